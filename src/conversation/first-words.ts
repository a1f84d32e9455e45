import type { FirstWords } from '../language/first-words.js';
import { sitePacks } from '../language/language-pack.js';

export type { FirstWords };
export { sitePacks, type LanguagePack, type PackSource } from '../language/language-pack.js';

export const FIRST_WORDS = {
  lang: 'en',
  listen: 'Start voice input',
  listenToForm: 'Fill in by voice',
  type: 'Type instead',
  close: 'Close',
  loadFailed: 'The voice assistant could not be loaded. Check the connection and try again.',
} satisfies Partial<FirstWords>;

/** A small file for each language, so that a page loads only its own. */
const LOADERS: Record<string, () => Promise<{ firstWords: FirstWords }>> = {
  es: () => import('../language/es/first-words.js'),
  fr: () => import('../language/fr/first-words.js'),
  de: () => import('../language/de/first-words.js'),
  pt: () => import('../language/pt/first-words.js'),
  hi: () => import('../language/hi/first-words.js'),
};

/** English, under the words of the built-in pack, under those of the site's. */
export const loadFirstWords = async (lang: string): Promise<typeof FIRST_WORDS & Partial<FirstWords>> => ({
  ...FIRST_WORDS,
  ...(await LOADERS[lang.toLowerCase().replace(/[-_].*/, '')]?.())?.firstWords,
  ...(sitePacks.size && (await import('../language/site-first-words.js')).siteFirstWords(lang)),
});
