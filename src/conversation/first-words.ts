import type { FirstWords } from '../language/first-words.js';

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

/** The words of all other languages come in one small file. */
export const loadFirstWords = async (lang: string): Promise<typeof FIRST_WORDS & Partial<FirstWords>> => ({
  ...FIRST_WORDS,
  ...(await import('../language/other-first-words.js')).firstWordsIn(lang),
});
