import type { CalendarDate } from '../readers.js';
import { addDays, easter, nthWeekday } from './calendar.js';

export type Holiday = (year: number, region?: string) => CalendarDate;

export const on =
  (month: number, day: number): Holiday =>
  (year) => ({ year, month, day });
export const fromEaster =
  (days: number): Holiday =>
  (year) =>
    addDays(easter(year), days);
export const nth =
  (count: number, weekday: number, month: number, days = 0): Holiday =>
  (year) =>
    addDays(nthWeekday({ year, month, day: 1 }, weekday, count), days);
export const regional =
  (usual: Holiday, others: Record<string, Holiday>): Holiday =>
  (year, region = '') =>
    (others[region] ?? usual)(year);
