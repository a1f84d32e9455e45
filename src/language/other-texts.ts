import type { LanguagePack } from './language-pack.js';
import type { Locale } from './locale.js';
import { parsePattern, type Piece } from './pattern.js';

const MOST_CHARACTERS = 500_000;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');

const hasWord = (pieces: Piece[]): boolean =>
  pieces.some((piece) =>
    'text' in piece ? /\p{L}/u.test(piece.text) : 'either' in piece && piece.either.every(hasWord),
  );

/** `words` with those of `given` in their place. What `words` has no place for is left out. */
export function withTexts<Words extends object>(words: Words, given: unknown): Words {
  if (!isRecord(given)) return words;
  const entries = Object.entries(words).map(([key, own]: [string, unknown]) => {
    const text = given[key];
    if (isRecord(own)) return [key, withTexts(own, text)];
    if (Array.isArray(own) ? !isTexts(text) : typeof text !== 'string') return [key, own];
    const fill = (...parts: (string | number | undefined)[]): string =>
      (text as string).replace(/\{(\d)\}/g, (_, index: number) => `${parts[index] ?? ''}`);
    return [key, typeof own === 'function' ? fill : text];
  });
  return Object.fromEntries(entries) as Words;
}

/** Throws, naming the place, where a pack is not as documented. */
export function checkPack(pack: LanguagePack, { lexicon }: Locale, wordKinds: string[]): void {
  const need = (holds: unknown, cause: string): void => {
    if (!holds) throw new TypeError(`${cause}.`);
  };
  const isText = (value: unknown, depth = 0): boolean =>
    typeof value === 'string' ||
    isTexts(value) ||
    (isRecord(value) && depth < 4 && Object.values(value).every((inner) => isText(inner, depth + 1)));
  const parts: Record<string, [fits: (value: unknown) => unknown, wanted: string, keys?: string[]]> = {
    numbers: [Number.isFinite, 'a number'],
    signs: [(sign) => typeof sign === 'string', 'a string'],
    words: [isTexts, 'a list of strings', wordKinds],
    fields: [
      (field) => isRecord(field) && Object.values(field).every(isTexts),
      'lists of names and leads',
      Object.keys(lexicon.purposes),
    ],
    commands: [
      (phrases) => isTexts(phrases) && (phrases as string[]).every((phrase) => hasWord(parsePattern(phrase))),
      'a list of phrases, each with a word that must be said',
      Object.keys(lexicon.builtIns),
    ],
    labels: [isText, 'text'],
    replies: [isText, 'text'],
    problems: [
      (texts) => isRecord(texts) && Object.values(texts).every((text) => typeof text === 'string'),
      'texts by code',
      ['general', 'listening', 'field'],
    ],
  };
  need(isRecord(pack), 'It must be an object');
  need(JSON.stringify(pack).length <= MOST_CHARACTERS, `It may have at most ${MOST_CHARACTERS} characters as JSON`);
  const { version = 1, ...given } = pack;
  need(version === 1, `Its version is ${String(version)}, and only 1 is known`);
  for (const [name, part] of Object.entries(given)) {
    need(Object.hasOwn(parts, name), `"${name}" is no part of a pack`);
    need(isRecord(part), `${name} must be an object`);
    const [fits, wanted, keys] = parts[name]!;
    for (const [key, value] of Object.entries(part)) {
      need(keys?.includes(key) ?? true, `${name}.${key} is not known`);
      need(fits(value), `${name}.${key} must be ${wanted}`);
    }
  }
}
