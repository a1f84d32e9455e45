import type { CalendarDate, Leaning, Reader, Setting, SpokenDate, SpokenDateRange } from '../readers.js';
import { addDays, addMonths, daysBetween, exists, weekday } from './calendar.js';
import { conventionsOf } from './conventions.js';
import { CONVINCING, either, mark, reader, rule, weigh, type Part } from './grammar.js';
import { figures, writtenDigits } from './numbers.js';

type Unit = 'week' | 'month' | 'year';

/** A date that knows what its words say, so that the two ends of a range can share them. */
export interface DateWords extends SpokenDate {
  lacks?: Unit;
  names?: Unit[];
}

type Step = (date: CalendarDate) => CalendarDate;

const real = (date: CalendarDate | undefined): CalendarDate | undefined => (date && exists(date) ? date : undefined);

/** Chooses among dates in rising order. The day `from` is both future and past. */
function lean(dates: CalendarDate[], leaning: Leaning, from: CalendarDate): CalendarDate | undefined {
  const distance = (date: CalendarDate): number => daysBetween(from, date);
  if (leaning === 'future') return dates.find((date) => distance(date) >= 0);
  if (leaning === 'past') return dates.findLast((date) => distance(date) <= 0);
  return dates.reverse().sort((a, b) => Math.abs(distance(a)) - Math.abs(distance(b)))[0];
}

function around(reach: number, dateAt: (offset: number) => CalendarDate): CalendarDate[] {
  return Array.from({ length: reach * 2 + 1 }, (_, index) => dateAt(index - reach)).filter(exists);
}

export function fixed(date: CalendarDate, names?: Unit[]): DateWords {
  return { precision: 'day', names, resolve: () => real(date) };
}

/** Counted from the date that came before, or else from today: "the next day". */
export function relative(move: Step, { today }: Setting): DateWords {
  return { precision: 'day', resolve: (_, from = today) => real(move(from)) };
}

export function moved(date: DateWords, move: Step): DateWords {
  return {
    precision: 'day',
    resolve(leaning, from) {
      const start = date.resolve(leaning, from);
      return start && real(move(start));
    },
  };
}

/** The next such date after today, or the last before it, whatever the field's leaning. */
export function strictly(date: DateWords, direction: number, { today }: Setting): DateWords {
  const resolve = (): CalendarDate | undefined =>
    date.resolve(direction > 0 ? 'future' : 'past', addDays(today, direction));
  return { ...date, lacks: undefined, resolve };
}

/** A year of two digits is at most 30 years ahead, and not ahead at all when the date lies in the past. */
function fullYear(year: number, leaning: Leaning, today: CalendarDate): number {
  const latest = today.year + (leaning === 'past' ? 0 : 30);
  return year < 100 ? latest - ((latest - year) % 100) : year;
}

/** A day that each year has, in the year given or else in the one that the leaning picks. */
export function yearly(
  inYear: (year: number) => CalendarDate,
  year: number | undefined,
  { today }: Setting,
): DateWords {
  return {
    precision: 'day',
    lacks: year === undefined ? 'year' : undefined,
    names: year === undefined ? ['month'] : ['month', 'year'],
    resolve: (leaning, from = today) =>
      year === undefined
        ? // Leap days can be eight years apart.
          lean(
            around(8, (offset) => inYear(from.year + offset)),
            leaning,
            from,
          )
        : real(inYear(fullYear(year, leaning, today))),
  };
}

export function dayOfYear(day: number, month: number, year: number | undefined, setting: Setting): DateWords {
  return yearly((year) => ({ year, month, day }), year, setting);
}

export function wholeMonth(month: number, year: number | undefined, setting: Setting): DateWords {
  const first = dayOfYear(1, month, year, setting);
  return {
    ...first,
    precision: 'month',
    resolve: (leaning, from = setting.today) => first.resolve(leaning, { ...from, day: 1 }),
  };
}

/** "The 9th". With a weekday it is the month nearby in which the two agree, even against the leaning. */
export function dayOfMonth(day: number, { today }: Setting, onWeekday?: number): DateWords {
  return {
    precision: 'day',
    lacks: 'month',
    resolve(leaning, from = today) {
      const dates = around(2, (offset) => ({ ...addMonths(from, offset), day }));
      if (!onWeekday) return lean(dates, leaning, from);
      const agreeing = (reach: number): CalendarDate[] =>
        dates.filter((date) => weekday(date) === onWeekday && Math.abs(daysBetween(from, date)) <= reach);
      return lean(agreeing(62), leaning, from) ?? lean(agreeing(31), 'nearest', from);
    },
  };
}

/** The weekday in the week that is `weeks` from the date's. Weeks start on Monday. */
export function inWeek(date: CalendarDate, day: number, weeks: number): CalendarDate {
  return addDays(date, day - weekday(date) + weeks * 7);
}

/** A bare weekday is the coming one, unless the date lies in the past. */
export function dayOfWeek(day: number, { today }: Setting): DateWords {
  return {
    precision: 'day',
    lacks: 'week',
    resolve: (leaning, from = today) =>
      lean(
        around(1, (weeks) => inWeek(from, day, weeks)),
        leaning === 'past' ? leaning : 'future',
        from,
      ),
  };
}

export function range(first: DateWords, last: DateWords): SpokenDateRange | false {
  const shares = first.lacks && last.names?.includes(first.lacks);
  return (
    first.precision === last.precision && {
      resolve(leaning) {
        const anchor = (shares ? last : first).resolve(leaning);
        const [start, end] = shares
          ? [first.resolve('past', anchor), anchor]
          : [anchor, last.resolve('future', anchor)];
        return start && end && daysBetween(start, end) >= 0 ? [start, end] : undefined;
      },
    }
  );
}

/** Two numbers in the region's order, or in the other when only that can be meant. */
function inRegionOrder(a: number, b: number, year: number | undefined, setting: Setting): DateWords | false {
  const monthFirst = conventionsOf(setting.lang).monthFirst ? a <= 12 : b > 12;
  const [month, day] = monthFirst ? [a, b] : [b, a];
  return month > 0 && month <= 12 && day > 0 && day <= 31 && dayOfYear(day, month, year, setting);
}

/** Dates in numbers alone. `short` reads a day or a month, and `slash` the sign or a word for it. */
export function numericDate(
  short: Part<number>,
  year: Part<number>,
  shortYear: Part<number>,
  slash: Part<unknown>,
): Part<DateWords> {
  const anyYear = either(year, shortYear);
  const between = either(slash, mark('-.'));
  const yearFirst = (y: number, month: number, day: number, setting: Setting): DateWords | false =>
    y > 999 && month <= 12 && day <= 31 && dayOfYear(day, month, y, setting);
  return either(
    rule`${short} ${between} ${short} ${either(between, mark(','))} ${anyYear}`((a, _, b, __, y, setting) =>
      inRegionOrder(a, b, y, setting),
    ),
    rule`${year} ${between} ${short} ${between} ${short}`((y, _, month, __, day, setting) =>
      yearFirst(y, month, day, setting),
    ),
    rule`${short} ${slash} ${short} , ${year}`((a, _, b, y, setting) => inRegionOrder(a, b, y, setting), 0.75),
    rule`${short} ${short} , ${year}`(inRegionOrder, 0.6),
    rule`${short} ${short} ${shortYear}`(inRegionOrder, 0.25),
    rule`${year} ${short} ${short}`(yearFirst, 0.4),
    rule`${short} ${either(
      slash,
      weigh(mark('-.'), () => 0.4),
    )} ${short}`((a, _, b, setting) => inRegionOrder(a, b, undefined, setting), 0.6),
    rule`${short} ${between} ${year}`((month, _, y, setting) => month <= 12 && wholeMonth(month, y, setting), 0.7),
    rule`${short} ${slash} ${figures(2)}`((month, _, y, setting) => month <= 12 && wholeMonth(month, y, setting), 0.3),
    rule`${writtenDigits}`((digits, setting) => {
      const at = (start: number, length = 2): number => Number(digits.slice(start, start + length));
      if (/^(19|20)\d\d[01]\d{3}$/.test(digits) && at(4) <= 12) return yearFirst(at(0, 4), at(4), at(6), setting);
      return /^\d{4}(19|20)\d\d$/.test(digits) && inRegionOrder(at(0), at(2), at(4, 4), setting);
    }, 0.3),
  );
}

/** An impossible date is read whole and resolves to nothing, so that no piece of it passes for a date. */
export function dateReader(part: Part<DateWords>): Reader<SpokenDate> {
  const read = reader(part);
  return (utterance, at, setting) => {
    const readings = read(utterance, at, setting);
    const convincing = readings.find(({ sure }) => sure >= CONVINCING);
    return convincing && !convincing.value.resolve('nearest')
      ? readings.filter(({ end }) => end >= convincing.end)
      : readings;
  };
}
