import type { Duration } from '../../readers.js';
import { wordsOf } from '../../tokenize.js';
import type { Frames } from './frames.js';
import type { List, Table } from './words.js';

export type IntlUnit = Exclude<Duration['unit'], 'night'>;

export const UNITS: IntlUnit[] = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'];
/** Counts that between them take every plural form. */
const COUNTS = [1, 2, 3, 5, 11, 21, 100];

function dateFormat(lang: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(lang, { ...options, calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' });
}

const partOf = (format: Intl.DateTimeFormat, time: number, type: string): string =>
  format.formatToParts(time).find((part) => part.type === type)?.value ?? '';

/** The names alone and as they stand in a date, numbered from January or Monday as 1. */
export function calendarNames(lang: string, unit: 'month' | 'weekday', width: 'long' | 'short'): Table {
  const alone = dateFormat(lang, { [unit]: width });
  const inDate = dateFormat(lang, { month: 'long', day: 'numeric', [unit]: width });
  return Object.fromEntries(
    Array.from({ length: unit === 'month' ? 12 : 7 }, (_, index) => {
      // 2001 began on a Monday.
      const time = unit === 'month' ? Date.UTC(2001, index) : Date.UTC(2001, 0, index + 1);
      const names = [alone.format(time), partOf(inDate, time, unit)].filter((name) => /\p{L}/u.test(name));
      return [names.join('|'), index + 1];
    }),
  );
}

export function halvesOfDay(lang: string): Table {
  const format = dateFormat(lang, { hour: 'numeric', hour12: true });
  return Object.fromEntries([0, 12].map((start) => [partOf(format, (start + 6) * 3_600_000, 'dayPeriod'), start]));
}

/** A date as the language writes it out, with `{day}`, `{month}` or `{monthNumber}`, and `{year}`. */
export function writtenDate(lang: string, withYear: boolean): Frames {
  const parts = dateFormat(lang, { day: 'numeric', month: 'long', ...(withYear && { year: 'numeric' }) });
  return parts
    .formatToParts(0)
    .map(({ type, value }, index, all) => {
      if (type === 'month' && /^\d+$/.test(value)) return '{monthNumber}';
      if (/^(day|month|year)$/.test(type)) return `{${type}}`;
      const said = wordsOf(value).join('-');
      return `. , ${said}${said && index === all.length - 1 ? '?' : ''}`;
    })
    .join(' ');
}

export function writesYearFirst(lang: string): boolean {
  return dateFormat(lang, {}).formatToParts(0)[0]?.type === 'year';
}

/** "Yesterday", "next month": the words for an offset, where there are any. */
export function relativeName(lang: string, offset: number, unit: IntlUnit): List {
  const name = new Intl.RelativeTimeFormat(lang, { numeric: 'auto' }).format(offset, unit);
  return /\p{Nd}/u.test(name) ? '' : name;
}

/** "In {count} days" in each of its forms, or with a direction of -1 "{count} days ago". */
export function distanceFrames(lang: string, direction: number, unit: IntlUnit): Frames {
  const format = new Intl.RelativeTimeFormat(lang);
  const frames = COUNTS.map((count) =>
    format
      .formatToParts(count * direction, unit)
      .map(({ type, value }) => (type === 'integer' ? '{count}' : wordsOf(value).join('-')))
      .join(' '),
  );
  return [...new Set(frames)].filter((frame) => frame.includes('{')).join(';');
}

export function unitNames(lang: string, unit: IntlUnit): List {
  const format = new Intl.NumberFormat(lang, { style: 'unit', unit, unitDisplay: 'long' });
  return COUNTS.map((count) => format.formatToParts(count))
    .filter((parts) => parts.some(({ type }) => type === 'integer'))
    .map((parts) => parts.findLast(({ type }) => type === 'unit')?.value ?? '')
    .join('|');
}

export function wordForAnd(lang: string): List {
  return wordsOf(new Intl.ListFormat(lang).format(['', ''])).join(' ');
}
