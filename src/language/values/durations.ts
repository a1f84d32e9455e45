import type { CalendarDate, Duration } from '../readers.js';
import { addDays, addMonths, addWorkingDays } from './calendar.js';
import { tidy } from './numbers.js';

/** A duration whose days may be working days. */
export interface Span extends Duration {
  working?: boolean;
}

/** Units convert only within their base: a month is no fixed number of days. */
const SIZES: Record<Duration['unit'], [size: number, base: Duration['unit']]> = {
  second: [1, 'second'],
  minute: [60, 'second'],
  hour: [3600, 'second'],
  day: [1, 'day'],
  night: [1, 'day'],
  week: [7, 'day'],
  month: [1, 'month'],
  year: [12, 'month'],
};

function amountIn(spans: Span[], base: Duration['unit']): number {
  return tidy(
    spans.reduce((sum, { amount, unit }) => sum + (SIZES[unit][1] === base ? amount * SIZES[unit][0] : 0), 0),
  );
}

/** The spans as one duration in the last unit, if each is smaller than the one before: "two hours ten minutes". */
export function total(spans: Span[]): Duration | undefined {
  const unit = spans.at(-1)?.unit;
  if (!unit) return undefined;
  const [size, base] = SIZES[unit];
  const add = spans.slice(0, -1).every((span) => SIZES[span.unit][1] === base && SIZES[span.unit][0] > size);
  return add ? { amount: tidy(amountIn(spans, base) / size), unit } : undefined;
}

/** The length in seconds, if the spans are all hours or shorter. */
export function secondsIn(spans: Span[]): number | undefined {
  return spans.every(({ unit }) => SIZES[unit][1] === 'second') ? amountIn(spans, 'second') : undefined;
}

export type Move = (date: CalendarDate, direction: number) => CalendarDate;

/** A move over the calendar, if the spans come to whole months and days. */
export function moveBy(spans: Span[]): Move | undefined {
  const months = amountIn(spans, 'month');
  const days = amountIn(spans, 'day');
  if (months % 1 || days % 1 || months + days > 100_000 || amountIn(spans, 'second')) return undefined;
  const add = spans.some(({ working }) => working) ? addWorkingDays : addDays;
  return (date, direction) => add(addMonths(date, months * direction), days * direction);
}
