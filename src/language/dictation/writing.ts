/** What holds for writing in any language: spaces, capitals and the ends of sentences. */
import { isAmong, type DictationWords } from './words.js';

/** Stands in a text for something that is not text, or may not be read. */
export const OPAQUE = '\ufffc';
/** The inside of a character class, for the scripts that put no space between words. */
export const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}\\p{sc=Tibt}ー';
export const STOP = /[.,;:!?…।॥،؛؟。、，！？：；]/;
/** More than any rule here needs to see of the text around. */
export const CONTEXT = 80;

const TIGHT = `[\\s${UNSPACED}\\u3000-\\u303f\\uff01-\\uff65]`;
const HOLDS_NEXT = new RegExp(`(${TIGHT}|[\\p{Ps}¿¡@/]|\\S-|(^|[\\s\\p{Ps}])["'\\p{Pi}#$£€₹])$`, 'u');
const HOLDS_PREVIOUS = new RegExp(
  `^(${TIGHT}|(?!\\.\\d)${STOP.source}|[\\p{Pe}%@/’]|-\\p{L}|["'\\p{Pi}\\p{Pf}](?![\\p{L}\\p{N}]))`,
  'u',
);

export const holdsNext = (before: string): boolean => !before || HOLDS_NEXT.test(before.slice(-4));
export const holdsPrevious = (after: string): boolean => !after || HOLDS_PREVIOUS.test(after);

/** Where the run of characters that ends at `from` begins. */
export function skipBack(text: string, from: number, character: RegExp): number {
  while (from > 0 && character.test(text[from - 1]!)) from--;
  return from;
}

export function skipOn(text: string, from: number, character: RegExp): number {
  while (from < text.length && character.test(text[from]!)) from++;
  return from;
}

/** The word whose full stop ends the text, without that stop. */
export function dottedWord(text: string): string {
  return text.endsWith('.') ? text.slice(skipBack(text, text.length, /[\p{L}\p{M}.]/u), -1) : '';
}

export const isInitialism = (word: string): boolean => /^(\p{L}\.)+\p{L}$/u.test(word);

export function startsSentence(before: string, words: DictationWords): boolean {
  const text = before.slice(0, skipBack(before, before.length, /[^\S\n]|["'¿¡•\p{Ps}\p{Pe}\p{Pi}\p{Pf}]/u));
  if (/(^|\n)[-*]?$/.test(text.slice(-2))) return true;
  const word = dottedWord(text);
  if (text.endsWith('..') || isInitialism(word) || isAmong(word, words.abbreviations)) return false;
  return /\p{Sentence_Terminal}$/u.test(text.slice(-2));
}

/** A page's `lang` may be anything. */
export function localeOf(lang?: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(lang)[0];
  } catch {
    return undefined;
  }
}

/** Leaves alone an address, a word with capitals of its own ("iPhone") and a script with no title case. */
export function capitalize(word: string, lang: string): string {
  if (/\p{Lu}|@|:\/\/|\p{L}\.\p{L}{2}/u.test(word)) return word;
  return word.replace(
    /^(["'¿¡\p{Ps}\p{Pi}]*)(\p{Changes_When_Titlecased})/u,
    (_, opening: string, letter: string) => opening + letter.toLocaleUpperCase(localeOf(lang)),
  );
}
