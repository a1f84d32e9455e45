import type { CalendarDate, Setting, SpokenDateRange } from '../../readers.js';
import { addDays, addMonths, addWorkingDays, endOfMonth, nthWeekday } from '../../values/calendar.js';
import {
  dayOfMonth,
  dayOfWeek,
  dayOfYear,
  fixed,
  inWeek,
  moved,
  numericDate,
  range,
  relative,
  strictly,
  wholeMonth,
  yearly,
  type DateWords,
} from '../../values/dates.js';
import { moveBy } from '../../values/durations.js';
import {
  after,
  anyOf,
  before,
  either,
  mark,
  maybe,
  rule,
  same,
  weigh,
  words,
  type Part,
} from '../../values/grammar.js';
import { within } from '../../values/numbers.js';
import { shortNumber } from './cardinals.js';
import {
  cardinalDay,
  day,
  fullMonth,
  fullWeekday,
  fullYear,
  month,
  namedYear,
  offset,
  offsetOf,
  ordinalDay,
  shortWeekday,
  weekday,
  weekdays,
  year,
} from './date-words.js';
import { spans } from './durations.js';
import { holiday } from './holidays.js';

const anyYear = rule`of|in|/? ${year}`(same);
/** "3-May-27" and "May-3-27" join digits as no sentence does. */
const joint = maybe(mark('-.'));
const week = offsetOf('week');
const nearMonth = either(offsetOf('month'), words({ 'the month': 0 }));

const dayAndMonth = either(
  rule`the? ${day} ${maybe(mark('.'))} day? of|/? ${month}`((d, _, m) => [d, m] as const),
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
function directed(date: DateWords, direction: number, setting: Setting): DateWords {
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

const onCalendar = either(
  yearless,
  rule`${dayAndMonth} ${joint} , ${anyYear}`(([d, m], _, y, setting) => dayOfYear(d, m, y, setting)),
  rule`${namedYear} , on|/? ${dayAndMonth}`((y, [d, m], setting) => dayOfYear(d, m, y, setting), 0.9),
  rule`${holiday} , of|in? ${namedYear}`(yearly),
  rule`${namedYear} s? ${holiday}`((y, inYear, setting) => yearly(inYear, y, setting)),
  rule`${offset} ${yearless}`((direction, date, setting) => directed(date, direction, setting)),
  rule`the? ${day} day? of|in? ${inNearMonth}`((d, find) => find((date) => ({ ...date, day: d }))),
  rule`${inNearMonth} , on? the? ${ordinalDay}`((find, d) => find((date) => ({ ...date, day: d }))),
  numericDate(cardinalDay, fullYear, anyOf('/|\\|slash|dash|stroke')),
);

const inMonthByRule = either(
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

const inWeekFromToday = (name: number, weeks: number, { today }: Setting): DateWords =>
  fixed(inWeek(today, name, weeks), ['week']);

const weekdayOrWeekend = either(weekday, words({ weekend: 6 }, 0.5));

const byWeekday = either(
  rule`${either(
    fullWeekday,
    weigh(shortWeekday, () => 0.35),
  )}`(dayOfWeek, 0.9),
  rule`this|current ${weekdayOrWeekend}`((name, setting) => directed(dayOfWeek(name, setting), 0, setting)),
  rule`this|the? coming|upcoming ${weekdayOrWeekend}`((name, setting) =>
    strictly(dayOfWeek(name, setting), 1, setting),
  ),
  rule`this|the? past ${weekdayOrWeekend}`((name, setting) => strictly(dayOfWeek(name, setting), -1, setting)),
  rule`this|the? ${words({ next: 1, 'last|previous': -1 })} ${weekdayOrWeekend}`((weeks, name, setting) =>
    inWeekFromToday(name, weeks, setting),
  ),
  rule`the? following ${weekdayOrWeekend}`((name, setting) => relative((from) => inWeek(from, name, 1), setting)),
  rule`the|this? ${weekday} , of|in? ${week}`(inWeekFromToday),
  rule`the? ${weekday} ${words({ 'after next': 2, 'before last': -2 })}`(inWeekFromToday),
  rule`${week} s? , preferably|ideally|maybe|perhaps|probably|say? on? ${weekday}`((weeks, name, setting) =>
    inWeekFromToday(name, weeks, setting),
  ),
  rule`${weekday} in ${within(shortNumber, 1, 52)} weeks`(inWeekFromToday, 0.9),
  rule`${within(shortNumber, 1, 52)} ${weekdays} ${words({ 'from now|from today|later': 1, ago: -1 })}`(
    (count, name, direction, setting) =>
      moved(strictly(dayOfWeek(name, setting), direction, setting), (date) =>
        addDays(date, (count - 1) * 7 * direction),
      ),
  ),
  rule`this|next|coming? ${weekday} , the? ${ordinalDay}`((name, d, setting) => dayOfMonth(d, setting, name), 0.95),
  rule`${weekday} the? ${cardinalDay}`((name, d, setting) => dayOfMonth(d, setting, name), 0.6),
  rule`the? ${ordinalDay} , ${weekday}`((d, name, setting) => d > 5 && dayOfMonth(d, setting, name), 0.8),
  // The date is taken at its word, should the weekday disagree.
  rule`this|next|coming? ${weekday} , on? ${onCalendar}`((_, date) => date.precision === 'day' && date),
  rule`${onCalendar} , ${weekday}`((date) => date.precision === 'day' && date, 0.75),
);

const namedDay = either(
  words({
    'today|later today|earlier today|tonight|later tonight|this morning|this afternoon|this evening': 0,
    'tomorrow|tmr|tmrw|tomorow|tommorow|tommorrow': 1,
    'yesterday|last night': -1,
  }),
  words({ 'now|right now|this day|the current day|current date': 0 }, 0.25),
);

const fromPrevious = words(
  {
    'same day|same date': 0,
    'next day|following day|day after': 1,
    'previous day|day before|prior day': -1,
  },
  0.75,
);

const simple = either(
  onCalendar,
  inMonthByRule,
  byWeekday,
  rule`${namedDay}`((days, { today }) => fixed(addDays(today, days))),
  rule`the? ${fromPrevious}`((days, setting) => relative((from) => addDays(from, days), setting)),
  rule`${offset} working|business day`(
    (direction, { today }) => direction !== 0 && fixed(addWorkingDays(today, direction)),
  ),
  before(
    weigh(
      rule`the? ${ordinalDay}`(dayOfMonth),
      // "First" and "second" are everyday words, and an ordinal without "the" is mostly not a day.
      ({ end }, { tokens }, at) =>
        (tokens[at]?.word === 'the' ? 0.65 : 0.45) *
        (end - at < 3 && /^(first|second|third)$/.test(tokens[end - 1]?.word ?? '') ? 0.6 : 1),
    ),
    anyOf('street|st|avenue|ave|road|floor|name|class|one|time|option|grade|place|row|line|item|result'),
    0.2,
  ),
);

const move = rule`${spans}`(moveBy);
const oneUnit = rule`the? ${words({ day: 'day', night: 'day', week: 'week' } as const)}`((unit) =>
  moveBy([{ amount: 1, unit }]),
);
const direction = words({ 'from|after': 1, 'before|prior to': -1 });

const byDistance = either(
  rule`in|within ${move} time|s-time|from-now?`((by, { today }) => fixed(by(today, 1)), 0.95),
  rule`${move} ${words({ 'from now|hence|time|s time|in the future': 1, 'ago|back': -1 })}`((by, way, { today }) =>
    fixed(by(today, way)),
  ),
  rule`${move} ${words({ 'later|after|afterwards': 1, 'earlier|before': -1 })}`(
    (by, way, setting) => relative((from) => by(from, way), setting),
    0.75,
  ),
  rule`after ${move}`((by, setting) => relative((from) => by(from, 1), setting), 0.6),
  weigh(
    rule`in? ${either(move, oneUnit)} ${direction} ${simple}`(
      (by, way, date) => date.precision === 'day' && moved(date, (start) => by(start, way)),
    ),
    // "For three nights from Friday" is a length and a start.
    ({ end }, { tokens }, at) => {
      const said = tokens.slice(Math.max(0, at - 1), end).map(({ word }) => word);
      return said.includes('from') && (said[0] === 'for' || said.includes('nights') || said.includes('night'))
        ? 0.25
        : 1;
    },
  ),
  rule`a-week|one-week on ${fullWeekday}`(
    (name, setting) => moved(dayOfWeek(name, setting), (date) => addDays(date, 7)),
    0.5,
  ),
);

const byMonth = either(
  rule`${month} , of|/? ${namedYear}`(wholeMonth, 0.9),
  rule`${offset} ${fullMonth}`((way, m, setting) => directed(wholeMonth(m, undefined, setting), way, setting), 0.7),
  rule`${offsetOf('month')}`((months, setting) => {
    const first = addMonths(setting.today, months);
    return wholeMonth(first.month, first.year, setting);
  }, 0.6),
  after(
    // Alone, a month may be a name or a verb.
    weigh(
      rule`${fullMonth}`((m, setting) => wholeMonth(m, undefined, setting), 0.3),
      ({ sure }) => (sure < 0.3 ? 0 : 1),
    ),
    'in|of|until|since',
    2,
  ),
);

const bareDay = rule`the? ${cardinalDay}`(dayOfMonth);
const anyDate = either(simple, byDistance, byMonth);

export const date = either(
  anyDate,
  rule`${namedDay} s date?`((days, { today }) => fixed(addDays(today, days)), 0.8),
  rule`${week}`((weeks, { today }) => fixed(addDays(today, weeks * 7)), 0.2),
  rule`${bareDay}`(same, 0.15),
);

const until = either(anyOf('to|until|till|til|through|thru|up to|through to'), mark('-–—'));
/** The other end of a range makes a lone ordinal a day. */
const rangeEnd = weigh(anyDate, ({ sure, value }) => (value.lacks === 'month' && sure < 0.8 ? 1.35 : 1));
const namesMonth = (date: DateWords): boolean => date.precision === 'day' && !!date.names?.includes('month');

function ranges(link: Part<unknown>): Part<SpokenDateRange> {
  return either(
    rule`${rangeEnd} ${link} ${rangeEnd}`((first, _, last) => range(first, last)),
    rule`${bareDay} ${link} ${onCalendar}`((first, _, last) => namesMonth(last) && range(first, last), 0.9),
    rule`${onCalendar} ${link} ${bareDay}`((first, _, last) => namesMonth(first) && range(first, last), 0.9),
    rule`${dayAndMonth} ${link} the? ${day} , ${namedYear}`(([d, m], _, lastDay, y, setting) =>
      range(dayOfYear(d, m, y, setting), dayOfMonth(lastDay, setting)),
    ),
  );
}

export const dateRange = either(
  ranges(until),
  weigh(ranges(anyOf('and')), (_, { tokens }, at) => (tokens[at - 1]?.word === 'between' ? 1 : 0)),
  weigh(
    rule`${byWeekday}`((saturday, setting) => range(saturday, dayOfWeek(7, setting))),
    ({ end }, { tokens }) => (tokens[end - 1]?.word === 'weekend' ? 1.4 : 0),
  ),
);
