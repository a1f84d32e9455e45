import type { CalendarDate, Setting } from '../../readers.js';
import { addMonths, endOfMonth, nthWeekday } from '../calendar.js';
import { dayOfMonth, dayOfYear, fixed, numericDate, strictly, yearly, type DateWords } from '../dates.js';
import { either, mark, maybe, rule, weigh, type Part } from '../grammar.js';
import { figures, within } from '../numbers.js';
import type { DateParts } from './date-words.js';
import { joined, listed, listFor, table } from './frames.js';
import { writesYearFirst, writtenDate } from './intl-words.js';
import { regionOf } from './regions.js';
import type { ValueWords } from './words.js';

/** A day that `pick` finds in a month, be it "mayo", "mayo de 2027" or "el mes que viene". */
type InMonth = (pick: (first: CalendarDate) => CalendarDate) => DateWords;

/** "Next Easter" is the first after today and "last Easter" the one before. "This" counts from today too. */
export function directed(date: DateWords, direction: number, setting: Setting): DateWords {
  if (direction) return strictly(date, Math.sign(direction), setting);
  return { ...date, resolve: (leaning) => date.resolve(leaning === 'nearest' ? 'future' : leaning) };
}

function inNumbers({ lang, codes }: ValueWords, parts: DateParts): Part<DateWords> {
  const { frame, cardinalDay, ordinalDay, day, twoDigits, fullYear, year } = parts;
  const slash = listed(
    joined(
      '/|\\',
      listFor(codes?.signs, (sign) => '/-.'.includes(sign)),
    ),
  );
  const yearFirst = writesYearFirst(lang);
  const month = within(cardinalDay, 1, 12);
  const between = either(slash, mark('-.'));
  const dated = (said: { day: number; month: number; year?: number }, setting: Setting): DateWords =>
    dayOfYear(said.day, said.month, said.year, setting);
  return either(
    numericDate(
      cardinalDay,
      fullYear,
      weigh(twoDigits, () => (yearFirst ? 0 : 1)),
      slash,
    ),
    rule`${figures(2)} ${between} ${month} ${between} ${cardinalDay}`(
      (y, _, m, __, d, setting) => yearFirst && dayOfYear(d, m, y, setting),
    ),
    frame('{day} $of {month} ~0.5; {day} $of {month} , $of? {year}', { day, month, year }, dated),
    frame('{day} {month} $of {year} ~0.7', { day, month, year: fullYear }, dated),
    frame(
      '$the? {day} {month} ~0.7; $the? {day} {month} , {year}',
      { day: ordinalDay, month: within(ordinalDay, 1, 12), year },
      dated,
    ),
  );
}

export function calendarDatesOf(language: ValueWords, parts: DateParts): Part<DateWords> {
  const { lang, dates = {} } = language;
  const { frame, day, month, year, namedYear, offset, nearMonth, weekday, ordinalDay, cardinalDay } = parts;

  const dayAndMonth = frame(
    '{day} . $link? {month}; {day} / {month}; {month} $of? {day} ~0.9',
    { day, month },
    (said) => said,
  );
  const holiday = frame(
    '$the? {name}; $the? $day $of? $the? {name}',
    { name: table(dates.holidays, 1, '.') },
    ({ name }, setting) =>
      (inYear: number) =>
        name(inYear, regionOf(setting.lang)),
  );
  const yearless = either(
    rule`${dayAndMonth}`((said, setting) => dayOfYear(said.day, said.month, undefined, setting)),
    rule`${holiday}`((inYear, setting) => yearly(inYear, undefined, setting), 0.8),
  );

  const inNearMonth = rule`${nearMonth}`<InMonth>(
    (months, { today }) =>
      (pick) =>
        fixed(pick(addMonths(today, months)), ['month', 'year']),
  );
  const inMonth = either(
    inNearMonth,
    frame(
      '{month}; {month} , $of? {namedYear}',
      { month, namedYear },
      (said, setting): InMonth =>
        (pick) =>
          yearly((inYear) => pick({ year: inYear, month: said.month, day: 1 }), said.namedYear, setting),
    ),
  );
  const anyMonth = either(
    inMonth,
    frame(
      '$the? $month',
      {},
      (_, { today }): InMonth =>
        (pick) =>
          fixed(pick(today)),
    ),
  );
  const nth = either(within(ordinalDay, 1, 5), table({ [dates.last ?? '']: -1 }));

  return either(
    yearless,
    frame(
      '{date} {joint} , $link? {year}; {date} / {year}; {namedYear} , $link? {date} ~0.9',
      { date: dayAndMonth, joint: maybe(mark('-.')), year, namedYear },
      (said, setting) => dayOfYear(said.date.day, said.date.month, said.year ?? said.namedYear, setting),
    ),
    frame(
      `${writtenDate(lang, true)}; ${writtenDate(lang, false)}`,
      { day: cardinalDay, month, monthNumber: within(cardinalDay, 1, 12), year: parts.fullYear },
      (said, setting) => dayOfYear(said.day, said.month ?? said.monthNumber, said.year, setting),
      0.9,
    ),
    frame('{holiday} , $link? {namedYear}; {namedYear} $link? {holiday}', { holiday, namedYear }, (said, setting) =>
      yearly(said.holiday, said.namedYear, setting),
    ),
    frame('$the? {offset} {yearless}; {yearless} {offset}', { offset, yearless }, (said, setting) =>
      directed(said.yearless, said.offset, setting),
    ),
    frame('{day} $of $the? $month', { day }, (said, setting) => dayOfMonth(said.day, setting), 0.9),
    frame('{day} $link? {find}; {find} , $link? {day} ~0.9', { day, find: inNearMonth }, (said) =>
      said.find((date) => ({ ...date, day: said.day })),
    ),
    frame(
      '$the? {nth} {weekday} $link? {find}; {find} $of $the? {nth} {weekday}',
      { nth, weekday, find: anyMonth },
      (said) =>
        said.find((date) => {
          const found = nthWeekday(date, said.weekday, said.nth);
          // A fifth Friday that the month lacks becomes a day that no month has.
          return found.month === date.month ? found : { ...date, day: 0 };
        }),
    ),
    frame(
      '$the? $end $link? {find}; $the? $last $day $link? {find}; {find} $of $end; {find} $of $last $day',
      { find: anyMonth },
      ({ find }) => find(endOfMonth),
      0.9,
    ),
    frame(
      '$the? $start $link? {find}; {find} $of $start',
      { find: anyMonth },
      ({ find }) => find((date) => ({ ...date, day: 1 })),
      0.8,
    ),
    frame(
      '$the? $end $of? $the? $year; $the? $end $of? {namedYear}; $year $of $end; {namedYear} $of $end',
      { namedYear },
      (said, { today }) => fixed({ year: said.namedYear ?? today.year, month: 12, day: 31 }),
      0.85,
    ),
    frame('$the? $day? {date}', { date: inNumbers(language, parts) }, ({ date }) => date),
  );
}
