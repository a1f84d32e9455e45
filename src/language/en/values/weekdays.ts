import type { Setting } from '../../readers.js';
import { addDays, weekday as weekdayNumber } from '../../values/calendar.js';
import { dayOfMonth, dayOfWeek, fixed, inWeek, moved, relative, strictly, type DateWords } from '../../values/dates.js';
import { either, rule, weigh, words } from '../../values/grammar.js';
import { within } from '../../values/numbers.js';
import { directed, onCalendar } from './calendar-dates.js';
import { shortNumber } from './cardinals.js';
import { cardinalDay, fullWeekday, offsetOf, ordinalDay, shortWeekday, weekday, weekdays } from './date-words.js';

const week = offsetOf('week');

const inWeekFromToday = (name: number, weeks: number, { today }: Setting): DateWords =>
  fixed(inWeek(today, name, weeks), ['week']);

const weekCount = within(shortNumber, 1, 52);
const weekdayOrWeekend = either(weekday, words({ weekend: 6 }, 0.5));

export const byWeekday = either(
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
  rule`${weekday} in ${weekCount} weeks`(inWeekFromToday, 0.9),
  rule`in ${weekCount} weeks on ${weekday}`((weeks, name, setting) => inWeekFromToday(name, weeks, setting)),
  rule`the ${weekday} ${words({ after: 1, before: -1 })} ${onCalendar}`((name, way, date) =>
    moved(date, (from) => addDays(from, way * ((way * (name - weekdayNumber(from)) + 7) % 7 || 7))),
  ),
  rule`${weekCount} ${weekdays} ${words({ 'from now|from today|later': 1, ago: -1 })}`(
    (count, name, direction, setting) =>
      moved(strictly(dayOfWeek(name, setting), direction, setting), (date) =>
        addDays(date, (count - 1) * 7 * direction),
      ),
  ),
  rule`this|next|coming? ${weekday} , the? ${ordinalDay}`((name, d, setting) => dayOfMonth(d, setting, name), 0.95),
  rule`${weekday} the? ${cardinalDay}`((name, d, setting) => dayOfMonth(d, setting, name), 0.5),
  rule`the? ${ordinalDay} , ${weekday}`((d, name, setting) => d > 5 && dayOfMonth(d, setting, name), 0.8),
  // The date is taken at its word, should the weekday disagree.
  rule`this|next|coming? ${weekday} , on? ${onCalendar}`((_, date) => date.precision === 'day' && date),
  rule`${onCalendar} , ${weekday}`((date) => date.precision === 'day' && date, 0.75),
);
