import { addDays, addMonths, addWorkingDays } from '../../values/calendar.js';
import { dayOfMonth, dayOfWeek, fixed, moved, relative, wholeMonth } from '../../values/dates.js';
import { moveBy } from '../../values/durations.js';
import { after, anyOf, before, either, rule, same, weigh, words } from '../../values/grammar.js';
import { directed, inMonthByRule, onCalendar } from './calendar-dates.js';
import { cardinalDay, fullMonth, fullWeekday, month, namedYear, offset, offsetOf, ordinalDay } from './date-words.js';
import { spans } from './durations.js';
import { byWeekday } from './weekdays.js';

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
  rule`today|tomorrow , ${onCalendar}`(same, 0.75),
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
  weigh(
    rule`in|within|in-another ${move} time|s-time|from-now?`((by, { today }) => fixed(by(today, 1)), 0.95),
    // "Check in three nights" gives the length of a stay.
    ({ end }, { tokens }) => (tokens[end - 1]?.word.startsWith('night') ? 0.3 : 1),
  ),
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

export const bareDay = rule`the? ${cardinalDay}`(dayOfMonth);
export const anyDate = either(simple, byDistance, byMonth);

export const date = either(
  anyDate,
  rule`${namedDay} s date?`((days, { today }) => fixed(addDays(today, days)), 0.8),
  rule`${offsetOf('week')}`((weeks, { today }) => fixed(addDays(today, weeks * 7)), 0.2),
  rule`${bareDay}`(same, 0.15),
);
