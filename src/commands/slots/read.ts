import type { Duration, Reader, SpokenTime } from '../../language/readers.js';
import { textOf } from '../../language/tokenize.js';
import { toIso } from '../../language/values/calendar.js';
import type { SlotDefinition } from '../definition.js';
import type { Scene } from '../matching/scene.js';
import { namedValues } from './named.js';
import { readList } from './read-list.js';
import { choiceOf, type SlotReading } from './slot.js';

const DAY = 86_400;
const SECONDS: Record<Duration['unit'], number> = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: DAY,
  night: DAY,
  week: 7 * DAY,
  month: 30 * DAY,
  year: 365 * DAY,
};
/** A bare hour before this one is in the afternoon. */
const EARLIEST_MORNING = 7;
const LONGEST_NAME = 5;
const UNSURE = 0.3;
const HOMOPHONE = 0.85;

function clockOf({ hour, minute, eitherHalf }: SpokenTime): string {
  const hours = eitherHalf && hour % 12 < EARLIEST_MORNING ? (hour % 12) + 12 : hour;
  return [hours, minute].map((part) => String(part).padStart(2, '0')).join(':');
}

function startsDate(scene: Scene, at: number): boolean {
  const { locale, setting } = scene.options;
  const { date } = locale.readers;
  return scene.once(date, at, () => date(scene.utterance, at, setting)).some(({ sure }) => sure > 0.7);
}

/** Names have no end to their list: whatever words carry no sentence may be one. */
function readName(scene: Scene, at: number, type: 'person' | 'city'): SlotReading[] {
  const { grammar, purposes, isCommon } = scene.words.vocabulary;
  const { said, utterance, words } = scene;
  const known = purposes[type === 'city' ? 'city' : 'givenName'].known.from(said, at).map(({ end }) => end);
  const readings: SlotReading[] = [];
  let looksNamed = true;
  for (let end = at + 1; end <= Math.min(scene.length, at + LONGEST_NAME); end++) {
    const token = utterance.tokens[end - 1];
    if (token?.kind !== 'letters') break;
    const word = words.spellings.get(token.word) ?? token.word;
    const isTitle = words.titles.has(word);
    const isJoint = grammar.particles.get([word]) || (type === 'city' && grammar.joiners.get([word]));
    const isPlain = grammar.plain.has(word) && !(type === 'person' && grammar.plainNames.get([word]));
    if (isPlain && !token.glued && !known.some((last) => last >= end)) {
      if (end > at + 1 && isJoint && !words.connectors.get([word])) continue;
      break;
    }
    if (isTitle) continue;
    if (end > at + 1 && !known.some((last) => last >= end) && startsDate(scene, end - 1)) break;
    const followsTitle = words.titles.has(words.spellings.get(said[end - 2] ?? '') ?? said[end - 2] ?? '');
    looksNamed &&= !isCommon(word) || followsTitle || known.includes(end) || (end > 1 && token.text !== token.word);
    const heard = textOf(utterance, at, end);
    const name = /\p{Lu}/u.test(heard)
      ? heard
      : heard.replace(/(?<![\p{L}\p{M}])\p{L}/gu, (first) => first.toUpperCase());
    const isKnown = known.includes(end);
    readings.push({ end, choices: [choiceOf(name)], sure: isKnown ? 0.9 : looksNamed ? 0.5 : 0.2, guess: !isKnown });
  }
  return readings;
}

function readType(scene: Scene, slot: SlotDefinition, at: number, threshold: number): SlotReading[] {
  const { type, min = -Infinity, max = Infinity, prefer } = slot;
  const { locale, setting } = scene.options;
  const { readers } = locale;
  const { numbers, vocabulary } = scene.words;
  const isPlain = (word: string): boolean => vocabulary.grammar.plain.has(word) && !numbers.has(word);
  const within = (amount: number): number | undefined => (amount >= min && amount <= max ? amount : undefined);
  const read = <Value>(
    reader: Reader<Value>,
    convert: (value: Value) => unknown,
    isTypical: (value: Value) => unknown = () => true,
  ): SlotReading[] =>
    scene
      .once(reader, at, () => reader(scene.utterance, at, setting))
      .flatMap(({ end, value, sure }) => {
        const converted = convert(value);
        if (converted === undefined) return [];
        const choices = [choiceOf(converted, textOf(scene.utterance, at, end))];
        // "To" for "two" is a mishearing like any other.
        const isHomophone = sure < 0.4 && scene.said.slice(at, end).every(isPlain);
        if (isHomophone && threshold > HOMOPHONE) return [];
        return { end, choices, sure: isTypical(value) ? sure : sure * UNSURE, alike: isHomophone ? HOMOPHONE : 1 };
      });
  switch (type) {
    case undefined:
    case 'text':
      return [];
    case 'number':
      return read(
        readers.number,
        ({ amount, ordinal }) => (ordinal ? undefined : within(amount)),
        ({ currency }) => currency === undefined,
      );
    case 'ordinal':
      return read(
        readers.number,
        ({ amount, percent, currency }) =>
          Number.isInteger(amount) && amount > 0 && !percent && currency === undefined ? within(amount) : undefined,
        ({ ordinal }) => ordinal,
      );
    case 'money':
      return read(
        readers.number,
        ({ amount, ordinal, percent, currency }) =>
          ordinal || percent || within(amount) === undefined ? undefined : currency ? { amount, currency } : { amount },
        ({ currency }) => currency !== undefined,
      );
    case 'duration':
      return read(readers.duration, ({ amount, unit }) => within(Math.round(amount * SECONDS[unit] * 1000) / 1000));
    case 'date':
      return read(readers.date, (spoken) => {
        const date = spoken.resolve(prefer ?? 'nearest');
        return date && toIso(date);
      });
    case 'time':
      return read(readers.time, clockOf);
    case 'person':
    case 'city':
      return readName(scene, at, type);
    default:
      return readList(scene, namedValues(type, scene.words, setting.lang), at, threshold, false);
  }
}

/** Every reading of a slot from the token at `at` on. Free text has none, since it may end anywhere. */
export function readingsOf(scene: Scene, slot: SlotDefinition, at: number, threshold: number): SlotReading[] {
  if (at >= scene.length) return [];
  const { type, values, min, max, prefer } = slot;
  const typed = scene.once('type', `${type} ${min} ${max} ${prefer} ${threshold} ${at}`, () =>
    readType(scene, slot, at, threshold),
  );
  if (!values) return typed;
  return [...scene.once(values, `${threshold} ${at}`, () => readList(scene, values, at, threshold)), ...typed];
}
