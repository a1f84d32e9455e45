import type { Setting, SpokenTime } from '../readers.js';
import { either, mark, rule, weigh, type Part } from './grammar.js';
import { figures } from './numbers.js';

const DAY = 24 * 60;

/** An hour from 1 to 12 leaves the half of the day open. 24:00 is midnight. */
export function clock(hour: number, minute = 0, second?: number): SpokenTime | undefined {
  if (hour * 60 + minute > DAY || minute > 59 || (second ?? 0) > 59) return undefined;
  return {
    hour: hour % 24,
    minute,
    ...(second !== undefined && { second }),
    ...(hour > 0 && hour <= 12 && { eitherHalf: true }),
  };
}

/** The time as a 24-hour clock shows it. */
export function settled({ hour, minute, second }: SpokenTime): SpokenTime {
  return { hour, minute, ...(second !== undefined && { second }) };
}

/**
 * The time within the twelve hours from `start`: 0 for the morning, 17 for the night.
 * A time that is settled outside them contradicts the words, and is refused.
 */
export function inPeriod(time: SpokenTime, start: number): SpokenTime | undefined {
  const hour = (start + ((time.hour - start + 24) % 12)) % 24;
  return time.eitherHalf || hour === time.hour ? settled({ ...time, hour }) : undefined;
}

export function addMinutes(time: SpokenTime, minutes: number): SpokenTime {
  const sum = (time.hour * 60 + time.minute + minutes + DAY) % DAY;
  const hour = Math.floor(sum / 60);
  return { ...time, hour: time.eitherHalf ? hour % 12 || 12 : hour, minute: sum % 60 };
}

export function fromNow(seconds: number | undefined, { minutes }: Setting): SpokenTime | undefined {
  if (seconds === undefined || seconds % 60 || Math.abs(seconds) > DAY * 60) return undefined;
  return addMinutes({ hour: 0, minute: Math.floor(minutes) }, seconds / 60);
}

/** "08:30" is in the morning, where "8:30" could be either. */
export function withLeadingZero(part: Part<SpokenTime>): Part<SpokenTime> {
  return (utterance, at, setting) =>
    part(utterance, at, setting).map((match) =>
      utterance.tokens[at]?.word.startsWith('0') ? { ...match, value: settled(match.value) } : match,
    );
}

const colon = mark(':');

/** "17:45", "5.30", "7:56:30", "17h45", and "530", which only other words can show to be a time. */
export const writtenTime: Part<SpokenTime> = either(
  rule`${figures(1, 2)} ${either(
    colon,
    weigh(mark('.'), () => 0.45),
  )} ${figures(2)}`((hour, _, minute) => clock(hour, minute), 0.9),
  rule`${figures(1, 2)} ${colon} ${figures(2)} ${colon} ${figures(2)}`((hour, _, minute, __, second) =>
    clock(hour, minute, second),
  ),
  rule`${figures(1, 2)} h ${figures(2)}`((hour, minute) => clock(hour, minute), 0.7),
  rule`${figures(3, 4)}`((both) => clock(Math.floor(both / 100), both % 100), 0.15),
);
