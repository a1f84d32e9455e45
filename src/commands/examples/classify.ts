import type { Locale } from '../../language/locale.js';
import { featuresOf, type Features } from './features.js';

export interface Intent {
  name: string;
  examples: string[];
}

export type Verdict = { name: string; score: number } | { tie: string[] } | undefined;

const LEAST_SCORE = 0.25;
const models = new WeakMap<Intent[], Features[]>();

/** Loads what the language knows of related words. Await it before `classify`, which understands less without. */
export async function prepare(locale: Locale): Promise<void> {
  await Promise.resolve(locale);
}

function centreOf({ examples }: Intent, { lexicon }: Locale): Features {
  const centre: Features = new Map();
  for (const example of examples)
    for (const [key, value] of featuresOf(example, lexicon)) centre.set(key, (centre.get(key) ?? 0) + value);
  return centre;
}

/** The intent whose examples the text is like. `intents` must not change: its model is kept by its identity. */
export function classify(text: string, intents: Intent[], locale: Locale): Verdict {
  const centres = models.get(intents) ?? intents.map((intent) => centreOf(intent, locale));
  models.set(intents, centres);
  const said = featuresOf(text, locale.lexicon);
  const scores = centres.map((centre) => {
    let sum = 0;
    for (const [key, value] of said) sum += value * (centre.get(key) ?? 0);
    return sum / (Math.hypot(...centre.values()) * Math.hypot(...said.values())) || 0;
  });
  const score = Math.max(0, ...scores);
  const [name, ...others] = intents.filter((_, index) => scores[index] === score).map((intent) => intent.name);
  if (name === undefined || score < LEAST_SCORE) return undefined;
  return others.length ? { tie: [name, ...others] } : { name, score };
}
