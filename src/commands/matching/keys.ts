import { likeness, sound } from '../../language/likeness.js';
import type { Setting, SpokenNumber } from '../../language/readers.js';
import { textOf, tokenize, type Token } from '../../language/tokenize.js';
import type { Words } from './words.js';

// A key stands for a word however it is written: "12" for "twelve", "#3" for "third" and "3rd", "dr" for "doctor".

const LONGEST_NUMBER = 12;
const MOST_REMEMBERED = 5000;
const PLAIN_TEXT = /^[a-z\d ]*$/i;
const GLUED_DIGITS = /\d[a-z]/i;
/** A written number does not depend on the day. */
const TIMELESS: Setting = { lang: 'en', today: { year: 2000, month: 1, day: 1 }, minutes: 0 };

export const isNumberKey = (key: string): boolean => /^#?-?\d/.test(key);

export const numberKey = ({ amount, ordinal, percent, currency }: SpokenNumber): string | undefined =>
  percent || currency !== undefined ? undefined : `${ordinal ? '#' : ''}${amount}`;

export const startsNumber = ({ kind, word }: Token, words: Words): boolean =>
  kind === 'digits' || words.numbers.has(word);

type NumberRun = { key: string; length: number } | undefined;

const numbersRead = new WeakMap<Words, Map<string, NumberRun>>();

/** The number that a run of words starts with. Readers are slow beside a long list, so each run is read once. */
function readNumber(run: string, words: Words): NumberRun {
  let known = numbersRead.get(words);
  if (!known || known.size > MOST_REMEMBERED) numbersRead.set(words, (known = new Map<string, NumberRun>()));
  if (!known.has(run)) {
    const readings = words.locale.readers.number(tokenize(run), 0, TIMELESS);
    const reading = readings.find(({ sure, value }) => sure > 0.55 && numberKey(value));
    known.set(run, reading && { key: numberKey(reading.value) ?? '', length: reading.end });
  }
  return known.get(run);
}

export function keysOf(text: string, words: Words): string[] {
  if (PLAIN_TEXT.test(text) && !GLUED_DIGITS.test(text)) {
    const plain = text.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
    if (!plain.some((word) => words.numbers.has(word))) return plain.map((word) => words.spellings.get(word) ?? word);
  }
  const utterance = tokenize(text);
  const { tokens } = utterance;
  const goesOn = (token: Token | undefined): boolean =>
    !!token && (token.glued || words.numbers.has(token.word) || words.numberLinks.has(token.word));
  const keys: string[] = [];
  for (let at = 0, token; (token = tokens[at]);) {
    let number: NumberRun = undefined;
    if (startsNumber(token, words)) {
      let end = at + 1;
      while (end < at + LONGEST_NUMBER && goesOn(tokens[end])) end++;
      if (token.kind !== 'digits' || end > at + 1) number = readNumber(textOf(utterance, at, end), words);
    }
    keys.push(number?.key ?? words.spellings.get(token.word) ?? token.word);
    at += number?.length ?? 1;
  }
  return keys;
}

/** Spaces count only between numbers, so that "check out" is "checkout" and "1 2" is not "12". */
export const squash = (keys: string[]): string => keys.map((key) => (isNumberKey(key) ? ` ${key}` : key)).join('');

const firstVowel = (word: string): string | undefined => /[aeiouy]/.exec(word)?.[0].replace('y', 'i');

/** Whether two keys are one word in two spellings or forms. The first vowel tells "Hill" from "Hall". */
export function isSameWord(said: string, meant: string, { vocabulary: { stem } }: Words): boolean {
  return stem(said) === stem(meant) || (sound(said) === sound(meant) && firstVowel(said) === firstVowel(meant));
}

/** How well one word may stand for another that was meant, from 0 to 1. Numbers and opposites never do. */
export function nearness(said: string, meant: string, words: Words): number {
  if (said === meant) return 1;
  const { stem } = words.vocabulary;
  const alike = said[0] === meant[0] && stem(said) === stem(meant) ? 0.9 : likeness(said, meant);
  if (alike < 0.6) return 0;
  const isFixed = (word: string): boolean => isNumberKey(word) || words.numbers.has(word) || words.negators.has(word);
  if (isFixed(said) || isFixed(meant) || (words.decisive.has(said) && words.decisive.has(meant))) return 0;
  return words.areOpposite(said, meant) ? 0 : alike;
}
