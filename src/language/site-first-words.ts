import type { FirstWords } from './first-words.js';
import { sitePacks } from './language-pack.js';
import { nearest } from './nearest.js';

/** What a language has in a pack that the site has given whole. */
export function siteFirstWords(lang: string): Partial<FirstWords> | undefined {
  const pack = nearest(sitePacks, lang);
  return typeof pack === 'object' && pack.labels ? { ...pack.labels, lang } : undefined;
}
