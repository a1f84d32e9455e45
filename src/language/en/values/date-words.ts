import { namesOf } from '../../values/conventions.js';
import { anyOf, before, either, rule, same, weigh, words, type Part } from '../../values/grammar.js';
import { figures, within } from '../../values/numbers.js';
import { afterZero, belowHundred, cardinal, ordinal, shortNumber } from './cardinals.js';

const MONTHS = namesOf('en-US', 'month', 'long');
const WEEKDAYS = namesOf('en-US', 'weekday', 'long');

/** The short names that differ from the long ones. */
function shortNames(unit: 'month' | 'weekday', more: Record<string, number>): Part<number> {
  const names = Object.entries(namesOf('en-US', unit, 'short')).filter(([name]) => !(name in MONTHS));
  return words({ ...Object.fromEntries(names), ...more }, 0.9, '.');
}

export const fullMonth = weigh(words(MONTHS), ({ value, end }, { tokens }) => {
  const isVerb =
    value === 5 && !tokens[end]?.pause && /^(i|we|you|be|have|not|need|want|as|also)$/.test(tokens[end]?.word ?? '');
  return isVerb ? 0.6 : 1;
});
export const month = either(fullMonth, shortNames('month', { sept: 9 }));

export const fullWeekday = words(WEEKDAYS);
export const shortWeekday = shortNames('weekday', { tues: 2, weds: 3, 'thur|thurs': 4 });
export const weekday = either(fullWeekday, shortWeekday);
export const weekdays = words(Object.fromEntries(Object.entries(WEEKDAYS).map(([name, day]) => [`${name}s`, day])));

/** What follows a number that counts or tells the time, and so is no day or year. */
const counting = anyOf(
  "am|pm|a m|p m|o'clock|people|persons|adults|children|kids|guests|tickets|rooms|nights|days|weeks|hours|minutes|dollars|hundred",
);

export const ordinalDay = within(ordinal, 1, 31);
export const cardinalDay = before(within(either(shortNumber, afterZero), 1, 31), counting, 0.3);
export const day = either(ordinalDay, rule`${cardinalDay}`(same, 0.95));

const spokenYear = rule`${within(shortNumber, 10, 21)} ${either(within(belowHundred, 10, 99), afterZero)}`(
  (century, rest) => century * 100 + rest,
);

export const fullYear = either(
  weigh(before(within(either(cardinal, spokenYear), 1000, 2999), counting, 0.3), ({ value }) =>
    value % 1 ? 0 : value >= 1900 && value < 2100 ? 1 : 0.5,
  ),
);

export const twoDigits = either(figures(2), within(belowHundred, 10, 99), afterZero);

/** A year of two digits is sure when it is written into the date, and likely when it is too large for an hour. */
const shortYear = weigh(before(twoDigits, counting, 0), ({ value }, { tokens }, at) => {
  const token = tokens[at];
  if (token?.kind === 'digits' && (token.glued || /['’]$/.test(token.gap))) return 1;
  return value > 31 ? 0.6 : 0.3;
});

/** How many weeks, months or years from the present one. */
export const offset = words({
  'this|the current|current|this current': 0,
  'next|the next|the following|following|coming|the coming|this coming|upcoming|the upcoming|this upcoming': 1,
  'last|the last|previous|the previous|past|the past|this past': -1,
});

export function offsetOf(unit: string): Part<number> {
  const name = anyOf(unit);
  return either(
    rule`${offset} ${name}`(same),
    rule`the? ${name} ${words({ 'after next': 2, 'before last': -2 })}`((_, count) => count),
  );
}

export const namedYear = either(
  rule`the-year|year? ${fullYear}`(same),
  rule`${offsetOf('year')}`((years, { today }) => today.year + years),
);
export const year = either(namedYear, shortYear);
