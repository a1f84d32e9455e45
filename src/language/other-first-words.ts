import { firstWords as de } from './de/first-words.js';
import { firstWords as es } from './es/first-words.js';
import { firstWords as fr } from './fr/first-words.js';
import { firstWords as hi } from './hi/first-words.js';
import { firstWords as pt } from './pt/first-words.js';
import type { FirstWords } from './first-words.js';
import { sitePacks } from './language-pack.js';
import { nearest } from './nearest.js';

const WORDS: Record<string, FirstWords> = { de, es, fr, hi, pt };

/** What a language has of its own, in a built-in pack or in one that the site has given whole. */
export function firstWordsIn(lang: string): Partial<FirstWords> {
  const pack = nearest(sitePacks, lang);
  const given = typeof pack === 'object' && pack.labels;
  return { ...nearest(Object.entries(WORDS), lang), ...(given && { ...given, lang }) };
}
