import type { CalendarDate, Setting } from '../../readers.js';
import { addDays, addMonths, addWorkingDays, endOfMonth, nthWeekday } from '../../values/calendar.js';
import { dayOfMonth, dayOfYear, fixed, numericDate, strictly, yearly, type DateWords } from '../../values/dates.js';
import { anyOf, before, either, mark, maybe, rule, same, words } from '../../values/grammar.js';
import { within } from '../../values/numbers.js';
import {
  cardinalDay,
  day,
  fullWeekday,
  fullYear,
  month,
  namedYear,
  offset,
  offsetOf,
  ordinalDay,
  twoDigits,
  weekday,
  year,
} from './date-words.js';
import { holiday } from './holidays.js';

const anyYear = rule`of|in|/? ${year}`(same);
/** "3-May-27" and "May-3-27" join digits as no sentence does. */
const joint = maybe(mark('-.'));
const nearMonth = either(offsetOf('month'), words({ 'the month': 0 }));

export const dayAndMonth = either(
  // In "book 2 March 5th" the month has its own day.
  before(
    rule`the? ${day} ${maybe(mark('.'))} day? of|/? ${month}`((d, _, m) => [d, m] as const),
    ordinalDay,
    0.6,
  ),
  rule`the? ${month} the|/? ${day}`((m, d) => [d, m] as const),
);

/** A day that `pick` finds in a month, be it "May", "May 2027" or "next month". */
type InMonth = (pick: (first: CalendarDate) => CalendarDate) => DateWords;

function inNamedMonth(m: number, y: number | undefined, setting: Setting): InMonth {
  return (pick) => yearly((inYear) => pick({ year: inYear, month: m, day: 1 }), y, setting);
}

const inNearMonth = rule`${nearMonth}`<InMonth>(
  (months, { today }) =>
    (pick) =>
      fixed(pick(addMonths(today, months)), ['month', 'year']),
);
const inMonth = either(
  inNearMonth,
  rule`${month} , ${maybe(rule`of? ${namedYear}`(same))}`(inNamedMonth),
  rule`${offset} ${month}`<InMonth>(
    (direction, m, setting) => (pick) => directed(inNamedMonth(m, undefined, setting)(pick), direction, setting),
  ),
);

/** "Next Easter" is the first after today and "last Easter" the one before. "This" counts from today too. */
export function directed(date: DateWords, direction: number, setting: Setting): DateWords {
  if (direction) return strictly(date, direction, setting);
  return { ...date, resolve: (leaning) => date.resolve(leaning === 'nearest' ? 'future' : leaning) };
}

const nth = either(within(ordinalDay, 1, 5), words({ 'last|final': -1 }));

/** A fifth Friday that the month lacks becomes a day that no month has. */
function weekdayOf(date: CalendarDate, name: number, count: number): CalendarDate {
  const found = nthWeekday(date, name, count);
  return found.month === date.month ? found : { ...date, day: 0 };
}

const yearless = either(
  rule`${dayAndMonth}`(([d, m], setting) => dayOfYear(d, m, undefined, setting)),
  rule`${holiday}`((inYear, setting) => yearly(inYear, undefined, setting), 0.8),
);

export const onCalendar = either(
  yearless,
  rule`${dayAndMonth} ${joint} , ${anyYear}`(([d, m], _, y, setting) => dayOfYear(d, m, y, setting)),
  rule`${namedYear} , on|/? ${dayAndMonth}`((y, [d, m], setting) => dayOfYear(d, m, y, setting), 0.9),
  rule`${holiday} , of|in? ${namedYear}`(yearly),
  rule`${namedYear} s? ${holiday}`((y, inYear, setting) => yearly(inYear, y, setting)),
  rule`${offset} ${yearless}`((direction, date, setting) => directed(date, direction, setting)),
  rule`the? ${day} day? of the month`(dayOfMonth),
  rule`the? ${day} day? of|in? ${inNearMonth}`((d, find) => find((date) => ({ ...date, day: d }))),
  rule`${inNearMonth} , on? the? ${ordinalDay}`((find, d) => find((date) => ({ ...date, day: d }))),
  numericDate(cardinalDay, fullYear, twoDigits, anyOf('/|\\|slash|dash|stroke')),
);

export const inMonthByRule = either(
  rule`the? ${nth} ${weekday} of|in? ${inMonth}`((count, name, find) => find((date) => weekdayOf(date, name, count))),
  rule`the? ${within(ordinalDay, 1, 5)} ${fullWeekday}`(
    (count, name, { today }) => fixed(weekdayOf(today, name, count)),
    0.4,
  ),
  rule`the? end|last-day of? ${inMonth}`((find) => find(endOfMonth), 0.9),
  rule`the? start|beginning of ${inMonth}`((find) => find((date) => ({ ...date, day: 1 })), 0.8),
  rule`the? ${nth} working|business day of ${inMonth}`((count, find) =>
    find((date) => addWorkingDays(count < 0 ? addDays(endOfMonth(date), 1) : addDays(date, -date.day), count)),
  ),
  rule`the? end|last-day of the? year`(({ today }) => fixed({ ...today, month: 12, day: 31 }), 0.9),
  rule`the? end|last-day of ${namedYear}`((y) => fixed({ year: y, month: 12, day: 31 }), 0.9),
);
