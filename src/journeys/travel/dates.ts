import { isIn } from '../phrases.js';
import type { Piece } from './pieces.js';
import type { TravelTerms } from './words.js';

const DAY = 86_400_000;

export const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY;

export function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

/** The first date from `from` on that ends like this: `-09` for a day of the month, `-03-09` for one of the year. */
export function nextEnding(ending: string, from: string): string | undefined {
  for (let days = 0; days <= 366; days++) if (addDays(from, days).endsWith(ending)) return addDays(from, days);
  return undefined;
}

/** A number of days or weeks, with no day to count them from. */
export function isRelative({ words }: Piece, { fromOnward, fromToday, weekdays, months }: TravelTerms): boolean {
  const has = (list: string): boolean => words.some((word) => isIn(list, word));
  return has(fromOnward) && ![fromToday, weekdays, months].some(has);
}

/** A date that was read from today, read again from the onward date. It may still lie before it. */
export function returnAfter(onward: string, { value, words }: Piece, terms: TravelTerms): string {
  const has = (list: string): boolean => words.some((word) => isIn(list, word));
  const hasYear = words.some((word) => /^\d{4}$/.test(word));
  if (hasYear || (has(terms.fromToday) && !has(terms.weekdays))) return value;
  const behind = daysBetween(value, onward);
  const hasMonth = has(terms.months) || /\d\D+\d/.test(words.join(' '));
  if (!hasMonth && has(terms.weekdays)) return behind < 0 ? value : addDays(value, (Math.floor(behind / 7) + 1) * 7);
  if (!hasMonth && has(terms.fromOnward)) return addDays(onward, daysBetween(today(), value));
  return behind > 0 ? (nextEnding(value.slice(hasMonth ? 4 : 7), onward) ?? value) : value;
}
