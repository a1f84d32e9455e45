import type { SpokenDateRange } from '../../readers.js';
import { addDays, addMonths, weekday as weekdayNumber } from '../calendar.js';
import {
  dayOfMonth,
  dayOfWeek,
  fixed,
  inWeek,
  moved,
  range,
  relative,
  strictly,
  wholeMonth,
  type DateWords,
} from '../dates.js';
import { moveBy } from '../durations.js';
import { before, either, mark, rule, weigh, type Part } from '../grammar.js';
import { calendarDatesOf, directed } from './calendar-dates.js';
import type { DateParts } from './date-words.js';
import type { Durations } from './durations.js';
import { joined, listed, table } from './frames.js';
import { relativeName } from './intl-words.js';
import type { Table, ValueWords } from './words.js';

function namedDaysOf({ lang, dates = {} }: ValueWords): Part<DateWords> {
  const oneWay: Table = {};
  const eitherWay: Table = {};
  for (const days of [-2, -1, 0, 1, 2]) {
    const name = relativeName(lang, days, 'day');
    (days && name === relativeName(lang, -days, 'day') ? eitherWay : oneWay)[name] = days;
  }
  return either(
    rule`${table({ ...oneWay, ...dates.days })}`((days, { today }) => fixed(addDays(today, days))),
    rule`${table({ ...eitherWay, ...dates.daysEitherWay })}`<DateWords>((days, { today }) => ({
      precision: 'day',
      resolve: (leaning) => addDays(today, leaning === 'past' ? -days : days),
    })),
  );
}

function weekdaysOf(
  { dates = {} }: ValueWords,
  parts: DateParts,
  { distance }: Durations,
  onCalendar: Part<DateWords>,
): Part<DateWords> {
  const { frame, weekday, fullWeekday, offset, nearWeek, day } = parts;
  const name = either(fullWeekday, table({ [dates.weekend ?? '']: 6 }, 0.5));
  const inWeeks = rule`${distance}`(
    ([[span, more], way]) => !more && span?.unit === 'week' && Number.isInteger(span.amount) && span.amount * way,
  );
  const lead = frame('$the? {offset}? {weekday}', { offset, weekday }, (said) => said.weekday);
  return either(
    frame('$the? {name}', { name }, (said, setting) => dayOfWeek(said.name, setting), 0.9),
    frame('$the? $coming {name}; $the? {name} $coming', { name }, (said, setting) =>
      strictly(dayOfWeek(said.name, setting), 1, setting),
    ),
    frame(
      '$the? {offset} {name}; $the? {name} {offset}',
      { offset, name },
      (said, setting) =>
        said.offset
          ? fixed(inWeek(setting.today, said.name, said.offset), ['week'])
          : directed(dayOfWeek(said.name, setting), 0, setting),
      0.98,
    ),
    frame(
      '$the? {weekday} , $link? {week}; {week} , $hedge? $link? $the? {weekday}',
      { weekday, week: either(nearWeek, inWeeks) },
      (said, { today }) => fixed(inWeek(today, said.weekday, said.week), ['week']),
    ),
    frame('$the? {weekday} {weeks}', { weekday, weeks: table(dates.weeksOn) }, (said, setting) =>
      moved(strictly(dayOfWeek(said.weekday, setting), 1, setting), (date) => addDays(date, said.weeks * 7)),
    ),
    frame('{lead} , {day} ~0.9; {day} , $of? {weekday} ~0.6', { lead, weekday: fullWeekday, day }, (said, setting) =>
      dayOfMonth(said.day, setting, said.lead ?? said.weekday),
    ),
    // The date is taken at its word, should the weekday disagree.
    frame(
      '{lead} , {date}; {date} , $the? {weekday} ~0.75',
      { lead, weekday: fullWeekday, date: onCalendar },
      ({ date }) => date.precision === 'day' && date,
    ),
    ...[1, -1].map((way) =>
      frame(way > 0 ? dates.after : dates.before, { span: lead, date: onCalendar }, ({ span: wanted, date }) =>
        moved(date, (from) => addDays(from, way * ((way * (wanted - weekdayNumber(from)) + 7) % 7 || 7))),
      ),
    ),
  );
}

function rangesOf(
  { and, dates = {} }: ValueWords,
  { frame, day }: DateParts,
  anyDate: Part<DateWords>,
): Part<SpokenDateRange> {
  const bareDay = rule`${day}`(dayOfMonth, 0.9);
  const end = either(anyDate, bareDay);
  const namesMonth = (date: DateWords): boolean => date.precision === 'day' && !!date.names?.includes('month');
  const ranges = (frames: string | undefined, link: Part<unknown>): Part<SpokenDateRange> =>
    either(
      frame(frames, { first: anyDate, link, last: anyDate }, ({ first, last }) => range(first, last)),
      // A bare number is a day when the other end has the month.
      frame(
        frames,
        { first: end, link, last: end },
        ({ first, last }) =>
          ((first.lacks === 'month' && namesMonth(last)) || (last.lacks === 'month' && namesMonth(first))) &&
          range(first, last),
      ),
    );
  const between = listed(dates.between);
  const weekend = listed(dates.weekend);
  return either(
    ranges(`{first} {link} {last}; ${dates.ranges ?? ''}`, either(listed(joined('~', dates.until)), mark('-–—'))),
    weigh(ranges('{first} {link} {last}', listed(and)), (_, utterance, at, setting) =>
      between(utterance, at - 1, setting).length ? 1 : 0,
    ),
    weigh(
      rule`${anyDate}`((saturday, setting) => range(saturday, dayOfWeek(7, setting))),
      ({ end: last }, utterance, at, setting) =>
        [0, 1, 2].some((skip) => at + skip < last && weekend(utterance, at + skip, setting).length) ? 1.4 : 0,
    ),
  );
}

export function datesOf(
  language: ValueWords,
  parts: DateParts,
  durations: Durations,
): { date: Part<DateWords>; dateRange: Part<SpokenDateRange> } {
  const { dates = {} } = language;
  const { frame, day, month, fullMonth, namedYear, offset, nearMonth, nearWeek, cardinalDay, ordinalDay } = parts;
  const onCalendar = calendarDatesOf(language, parts);
  const namedDay = namedDaysOf(language);
  const byWeekday = weekdaysOf(language, parts, durations, onCalendar);

  const simple = either(
    onCalendar,
    byWeekday,
    frame('{namedDay}; $the? $day $of? {namedDay}', { namedDay }, (said) => said.namedDay),
    frame('{namedDay} , {date}', { namedDay, date: onCalendar }, ({ date }) => date, 0.75),
    frame('{namedDay} , {weekday}', { namedDay, weekday: parts.fullWeekday }, (said) => said.namedDay, 0.75),
    frame('$the? {offset} $day {day}', { offset, day: cardinalDay }, (said, setting) =>
      directed(dayOfMonth(said.day, setting), said.offset, setting),
    ),
    frame(
      '$the? {days}',
      { days: table(dates.daysFromLast) },
      ({ days }, setting) => relative((from) => addDays(from, days), setting),
      0.75,
    ),
    before(
      frame(dates.dayAlone, { day: cardinalDay, ordinal: ordinalDay }, (said, setting) =>
        dayOfMonth(said.day ?? said.ordinal, setting),
      ),
      listed(language.counted),
      0.2,
    ),
  );

  // "Tres noches a partir del viernes" is a length and a start.
  const span = rule`${weigh(durations.spans, ({ value }) => (value[0]?.unit === 'night' ? 0.25 : 1))}`(moveBy);
  const anySpan = either(
    span,
    frame('$the? {unit}', { unit: durations.unit }, ({ unit }) => moveBy([unit])),
  );
  const start = either(
    simple,
    rule`${listed(language.times?.now)}`((_, { today }) => fixed(today)),
  );
  const byDistance = either(
    rule`${durations.distance}`(([spans, way], { today }) => {
      const by = moveBy(spans);
      return by && fixed(by(today, way));
    }, 0.95),
    ...[1, -1].flatMap((way) => [
      frame(
        way > 0 ? dates.later : dates.earlier,
        { span },
        (said, setting) => relative((from) => said.span(from, way), setting),
        0.75,
      ),
      frame(
        way > 0 ? dates.after : dates.before,
        { span: anySpan, date: start },
        ({ span: by, date }) => date.precision === 'day' && moved(date, (from) => by(from, way)),
      ),
    ]),
  );

  const byMonth = either(
    frame(
      '{month} , $link? {namedYear}; {namedYear} $of? {month} ~0.7',
      { month, namedYear },
      (said, setting) => wholeMonth(said.month, said.namedYear, setting),
      0.9,
    ),
    frame(
      '$the? {offset} {fullMonth}; {fullMonth} {offset}',
      { offset, fullMonth },
      (said, setting) => directed(wholeMonth(said.fullMonth, undefined, setting), said.offset, setting),
      0.7,
    ),
    rule`${nearMonth}`((months, setting) => {
      const first = addMonths(setting.today, months);
      return wholeMonth(first.month, first.year, setting);
    }, 0.6),
    // Alone, a month may be a name.
    frame('{fullMonth} ~0.3; $on {fullMonth} ~0.6', { fullMonth }, (said, setting) =>
      wholeMonth(said.fullMonth, undefined, setting),
    ),
  );

  const anyDate = either(simple, byDistance, byMonth);
  return {
    date: either(
      anyDate,
      rule`${nearWeek}`((weeks, { today }) => fixed(addDays(today, weeks * 7)), 0.2),
      rule`${day}`(dayOfMonth, 0.15),
    ),
    dateRange: rangesOf(language, parts, anyDate),
  };
}
