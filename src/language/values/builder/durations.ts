import type { Duration } from '../../readers.js';
import type { Span } from '../durations.js';
import { either, weigh, type Part } from '../grammar.js';
import { within } from '../numbers.js';
import type { Cardinals } from './cardinals.js';
import { framesWith, joined, table } from './frames.js';
import { distanceFrames, unitNames, UNITS } from './intl-words.js';
import type { Numbers } from './numbers.js';
import type { List, ValueWords } from './words.js';

export interface Durations {
  names: Record<Duration['unit'], List>;
  /** One of a unit, said without a count. */
  unit: Part<Span>;
  /** Up to three spans of different units. */
  spans: Part<Span[]>;
  /** Spans before or after now, with -1 or 1 for the direction. */
  distance: Part<[Span[], number]>;
}

const times = (amount: number, size: Span): Span => ({ ...size, amount: amount * size.amount });

export function durationsOf(language: ValueWords, { short }: Cardinals, { quantity, proper }: Numbers): Durations {
  const { lang, and, of, durations = {} } = language;
  const names = Object.fromEntries([
    ['night', durations.units?.night ?? ''],
    ...UNITS.map((unit) => [unit, joined(unitNames(lang, unit), durations.units?.[unit])]),
  ]) as Durations['names'];
  const frame = framesWith({ and, of, hours: names.hour });

  const lengths = Object.entries(durations.lengths ?? {}).map(([list, [amount, unit]]) => [list, { amount, unit }]);
  const unit = either(
    table<Span>({
      ...Object.fromEntries(Object.entries(names).map(([unit, list]) => [list, { amount: 1, unit }])),
      ...Object.fromEntries(lengths),
      [durations.workingDays ?? '']: { amount: 1, unit: 'day', working: true },
    } as Record<List, Span>),
  );

  const span = either(
    // "Las dos de la noche" and "3 de mayo" count nothing, but "un cuarto de hora" does.
    frame('{count} {unit}', { count: quantity, unit }, (said) => times(said.count, said.unit)),
    frame('{proper} $of {unit}', { proper, unit }, (said) => times(said.proper, said.unit)),
    frame('{count}? {unit} $and {proper}', { count: quantity, unit, proper }, (said) =>
      times((said.count ?? 1) + said.proper, said.unit),
    ),
  );
  const spans = either(
    frame(
      '{a}; {a} , $and? {b}; {a} , $and? {b} , $and? {c}',
      { a: span, b: span, c: span },
      (said: Record<string, Span>) => {
        const all = [said.a, said.b, said.c].filter((one) => one !== undefined);
        return new Set(all.map((one) => one.unit)).size === all.length && all;
      },
    ),
    frame(
      '{hours} $hours $and? {minutes}',
      { hours: short, minutes: within(short, 5, 59) },
      ({ hours, minutes }): Span[] => [
        { amount: hours, unit: 'hour' },
        { amount: minutes, unit: 'minute' },
      ],
      0.7,
    ),
  );

  const distance = either(
    ...[1, -1].map((way) => {
      const own = way > 0 ? durations.ahead : durations.ago;
      const fromIntl = (unit: (typeof UNITS)[number]): Part<[Span[], number]> =>
        frame(distanceFrames(lang, way, unit), { count: quantity }, ({ count }) => [[{ amount: count, unit }], way]);
      return own
        ? // "En tres noches" gives the length of a stay.
          weigh(
            frame(own, { span: spans }, (said): [Span[], number] => [said.span, way]),
            ({ value }) => (value[0][0]?.unit === 'night' ? 0.3 : 1),
          )
        : either(...UNITS.map(fromIntl));
    }),
  );

  return { names, unit, spans, distance };
}
