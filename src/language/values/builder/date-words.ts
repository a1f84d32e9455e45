import { before, either, rule, same, weigh, type Part } from '../grammar.js';
import { figures, within } from '../numbers.js';
import type { Cardinals } from './cardinals.js';
import type { Durations } from './durations.js';
import { framesWith, joined, keysOf, listed, listFor, table, type Framer } from './frames.js';
import { calendarNames, relativeName } from './intl-words.js';
import type { ValueWords } from './words.js';

/** The pieces that dates are made of. */
export interface DateParts {
  frame: Framer;
  month: Part<number>;
  fullMonth: Part<number>;
  weekday: Part<number>;
  fullWeekday: Part<number>;
  cardinalDay: Part<number>;
  ordinalDay: Part<number>;
  /** Either of them, with the word for "day" or without. */
  day: Part<number>;
  twoDigits: Part<number>;
  fullYear: Part<number>;
  /** In full, or as "next year". */
  namedYear: Part<number>;
  year: Part<number>;
  /** How many weeks, months or years from the present one. */
  offset: Part<number>;
  nearWeek: Part<number>;
  nearMonth: Part<number>;
}

export function datePartsOf(language: ValueWords, cardinals: Cardinals, { names }: Durations): DateParts {
  const { lang, the, of, and, dates = {} } = language;
  const { short, belowHundred, afterZero, cardinal, ordinal } = cardinals;
  const { on, coming, last, start, end, until, weekend } = dates;
  const frame = framesWith({
    ...{ the, of, and, on, coming, last, start, end, until, weekend },
    hedge: dates.hedge,
    day: dates.day,
    year: joined(dates.year, names.year),
    month: names.month,
    weeks: names.week,
    link: joined(of, on),
    slash: joined(
      '/',
      listFor(language.codes?.signs, (sign) => '/-.'.includes(sign)),
    ),
  });

  const fullMonth = either(table({ ...calendarNames(lang, 'month', 'long'), ...dates.months }));
  const fullWeekday = either(table({ ...calendarNames(lang, 'weekday', 'long'), ...dates.weekdays }));
  const shortName = (unit: 'month' | 'weekday', full: Part<number>, sure: number): Part<number> =>
    weigh(table(calendarNames(lang, unit, 'short'), sure, '.'), (_, utterance, at, setting) => {
      if (full(utterance, at, setting).length) return 0;
      // The French "sept" is a number far more often.
      const isNumber = utterance.tokens[at]?.kind === 'letters' && cardinal(utterance, at, setting).length;
      return isNumber ? (utterance.tokens[at - 1]?.kind === 'digits' ? 0.9 : 0) : 1;
    });

  const counting = listed(
    joined(
      ...[language.counted, language.times?.hours, 'h|pm|p m|%|€', keysOf(language.numbers?.currencies)],
      ...[names.minute, names.hour, names.night, names.week],
    ),
  );
  const dotted: Part<number> = (utterance, at, setting) =>
    figures(1, 2)(utterance, at, setting).flatMap((match) => {
      const after = utterance.text.charAt(utterance.tokens[at]?.end ?? 0);
      return after === '.' && language.numbers?.ordinalDot ? { ...match, marks: '.' } : [];
    });
  const ordinalDay = either(within(either(ordinal, dotted), 1, 31));
  const cardinalDay = either(before(within(either(short, afterZero), 1, 31), counting, 0.3));
  const number = either(ordinalDay, rule`${cardinalDay}`(same, 0.95));

  const twoDigits = either(figures(2), within(belowHundred, 10, 99), afterZero);
  const inHalves = rule`${within(belowHundred, 19, 20)} ${twoDigits}`((century, rest) => century * 100 + rest, 0.9);
  const fullYear = either(
    weigh(before(within(either(cardinal, inHalves), 1000, 2999), counting, 0.3), ({ value }) =>
      value % 1 ? 0 : value >= 1900 && value < 2100 ? 1 : 0.5,
    ),
  );
  // A year of two digits is sure when it is written into the date, and likely when it is too large for an hour.
  const shortYear = weigh(before(twoDigits, counting, 0), ({ value }, { tokens }, at) => {
    const token = tokens[at];
    if (token?.kind === 'digits' && (token.glued || /['’]$/.test(token.gap))) return 1;
    return value > 31 ? 0.85 : tokens[at - 1] && of?.split('|').includes(tokens[at - 1]!.word) ? 0.6 : 0.3;
  });

  const offset = either(table(dates.offsets));
  const near = (unit: 'week' | 'month' | 'year'): Part<number> =>
    either(
      table(Object.fromEntries([-1, 0, 1].map((count) => [relativeName(lang, count, unit), count]))),
      frame(
        '$the? {offset} {unit}; $the? {unit} {offset}',
        { offset, unit: listed(names[unit]) },
        (said) => said.offset,
      ),
    );
  const namedYear = either(
    frame('{fullYear}; $the? $year {fullYear}; {fullYear} $year ~0.8', { fullYear }, (said) => said.fullYear),
    rule`${near('year')}`((years, { today }) => today.year + years),
  );

  return {
    frame,
    month: either(fullMonth, shortName('month', fullMonth, 0.9)),
    fullMonth,
    weekday: either(fullWeekday, shortName('weekday', fullWeekday, 0.7)),
    fullWeekday,
    cardinalDay,
    ordinalDay,
    day: frame('$the? $day? {number}; $the? {number} $day', { number }, (said) => said.number),
    twoDigits,
    fullYear,
    namedYear,
    year: either(
      namedYear,
      frame('$year? {shortYear}', { shortYear }, (said) => said.shortYear),
    ),
    offset,
    nearWeek: near('week'),
    nearMonth: near('month'),
  };
}
