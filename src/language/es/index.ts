import type { Locale } from '../locale.js';
import { labels } from './labels.js';
import { lexicon } from './lexicon/index.js';
import { matching } from './matching.js';
import { problems } from './problems.js';
import { prompts } from './prompts.js';
import { slotSamples } from './slot-samples.js';
import { readers } from './values/index.js';

export const locale: Locale = {
  lexicon,
  readers,
  prompts,
  labels,
  problems,
  matching,
  slotSamples,
  loadAnswering: async () => (await import('./answering.js')).answering,
  loadOperating: async () => (await import('./operating.js')).operating,
  loadThesaurus: async () => (await import('./thesaurus.js')).thesaurus,
};
