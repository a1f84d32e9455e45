import type { Locale } from '../locale.js';
import { labels } from './labels.js';
import { lexicon } from './lexicon/index.js';
import { prompts } from './prompts.js';
import { readers } from './values/index.js';

export const locale: Locale = {
  lexicon,
  readers,
  prompts,
  labels,
  loadAnswering: async () => (await import('./answering.js')).answering,
  loadOperating: async () => (await import('./operating.js')).operating,
  loadThesaurus: async () => (await import('./thesaurus.js')).thesaurus,
};
