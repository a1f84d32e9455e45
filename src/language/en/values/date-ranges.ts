import type { SpokenDateRange } from '../../readers.js';
import { dayOfMonth, dayOfWeek, dayOfYear, range, type DateWords } from '../../values/dates.js';
import { anyOf, either, mark, rule, weigh, type Part } from '../../values/grammar.js';
import { dayAndMonth, onCalendar } from './calendar-dates.js';
import { day, namedYear } from './date-words.js';
import { anyDate, bareDay } from './dates.js';
import { byWeekday } from './weekdays.js';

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
