import type { CalendarDate } from '../readers.js';

const DAY = 86_400_000;

/** Counts in UTC, where every day is as long as the next. `Date.UTC` would read the year 50 as 1950. */
function instant({ year, month, day }: CalendarDate): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  const moved = instant({ ...date, day: date.day + days });
  return { year: moved.getUTCFullYear(), month: moved.getUTCMonth() + 1, day: moved.getUTCDate() };
}

export function endOfMonth({ year, month }: CalendarDate): CalendarDate {
  return addDays({ year, month: month + 1, day: 1 }, -1);
}

/** A day that the month lacks becomes its last: a month after 31 January is the end of February. */
export function addMonths(date: CalendarDate, months: number): CalendarDate {
  const end = endOfMonth({ ...date, month: date.month + months });
  return { ...end, day: Math.min(date.day, end.day) };
}

/** Skips Saturdays and Sundays, and knows of no holidays. */
export function addWorkingDays(date: CalendarDate, days: number): CalendarDate {
  const weeks = Math.max(0, Math.ceil(Math.abs(days) / 5) - 1);
  const step = Math.sign(days);
  let moved = addDays(date, weeks * 7 * step);
  for (let left = Math.abs(days) - weeks * 5; left > 0;) {
    moved = addDays(moved, step);
    if (weekday(moved) < 6) left--;
  }
  return moved;
}

/** Negative when `to` is the earlier. */
export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return (instant(to).getTime() - instant(from).getTime()) / DAY;
}

/** From 1 for Monday to 7 for Sunday. */
export function weekday(date: CalendarDate): number {
  return instant(date).getUTCDay() || 7;
}

/** The ISO 8601 week, which belongs to the year of its Thursday. */
export function isoWeek(date: CalendarDate): { year: number; week: number } {
  const thursday = addDays(date, 4 - weekday(date));
  const { year } = thursday;
  return { year, week: Math.floor(daysBetween({ year, month: 1, day: 1 }, thursday) / 7) + 1 };
}

/** Whether the calendar has this day, in the years 1 to 9999. */
export function exists(date: CalendarDate): boolean {
  const { month, day } = addDays(date, 0);
  return date.year > 0 && date.year < 10_000 && month === date.month && day === date.day;
}

export function toIso({ year, month, day }: CalendarDate): string {
  return [year, month, day].map((part, index) => String(part).padStart(index ? 2 : 4, '0')).join('-');
}

/** Reads `YYYY-MM-DD`, with or without a time after it. */
export function fromIso(text: string): CalendarDate | undefined {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)(?:T|$)/.exec(text) ?? [];
  const date = { year: Number(year), month: Number(month), day: Number(day) };
  return exists(date) ? date : undefined;
}

/** The `nth` such weekday of the date's month, or with -1 the last. A fifth may fall in the month after. */
export function nthWeekday(date: CalendarDate, day: number, nth: number): CalendarDate {
  const start = nth < 0 ? addDays(endOfMonth(date), -6) : { ...date, day: nth * 7 - 6 };
  return addDays(start, (day - weekday(start) + 7) % 7);
}

/** Western Easter Sunday, by way of the Paschal full moon. */
export function easter(year: number): CalendarDate {
  const cycle = year % 19;
  const century = Math.floor(year / 100);
  const epact = (century - (century >> 2) - Math.floor((8 * century + 13) / 25) + 19 * cycle + 15) % 30;
  const fullMoon = addDays({ year, month: 3, day: 21 }, epact > 28 || (epact === 28 && cycle > 10) ? epact - 1 : epact);
  return addDays(fullMoon, 7 - (weekday(fullMoon) % 7));
}
