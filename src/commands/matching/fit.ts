import type { Choice } from '../match.js';
import { readingsOf } from '../slots/read.js';
import type { Pattern, Step } from './compile.js';
import { isNumberKey } from './keys.js';
import type { Edge, Scene } from './scene.js';

/** The tokens that a slot took. Free text has no choices. */
export interface Binding {
  name: string;
  start: number;
  end: number;
  choices?: Choice[];
}

/** One way in which a phrase fits the tokens from `start` up to `end`. */
export interface Fit {
  start: number;
  end: number;
  /** How well it accounts for the tokens. A literal word counts 1, a slot's word less, and free text nothing. */
  weight: number;
  /** The phrase's own words that were said, and their letters. */
  literal: number;
  letters: number;
  /** The letters by which it misses. */
  cost: number;
  /** The words that a near miss added, left out or changed. */
  changed: string[];
  /** The likeness of its least alike slot value. */
  alike: number;
  /** It took words that nothing vouches for, or left a slot out. */
  guessed: boolean;
  /** Its last words are free text, or its last slot was left out, so nothing shows where it ends. */
  open?: 'text' | 'gap';
  bindings: Binding[];
}

export interface Search {
  scene: Scene;
  pattern: Pattern;
  threshold: number;
  /** The letters by which it may miss; 0 for an exact search. */
  budget: number;
  /** The most tokens of free text, other than up to the end of the utterance. */
  reach: number;
}

const SLOT_WEIGHT = 0.9;
const FREE_WEIGHT = -0.001;
const GAP_WEIGHT = -0.4;
const LETTER_WEIGHT = -0.1;
const MOST_SKIPPED = 3;

const fitAt = (at: number): Fit => ({
  start: at,
  end: at,
  weight: 0,
  literal: 0,
  letters: 0,
  cost: 0,
  changed: [],
  alike: 1,
  guessed: false,
  bindings: [],
});

/** What it costs to add a word or to leave it out. */
export function costOfWord(word: string, { words }: Scene): number {
  if (words.small.has(word)) return 0.75;
  const isFixed = words.decisive.has(word) || words.numbers.has(word) || isNumberKey(word);
  return isFixed ? Infinity : Math.max(word.length, 5) + 1;
}

/** Keeps the best fit for each end, so that the work does not multiply from step to step. */
function best(fits: Fit[]): Fit[] {
  if (fits.length < 2) return fits;
  const byEnd = new Map<number, Fit>();
  for (const fit of fits) if (fit.weight > (byEnd.get(fit.end)?.weight ?? -Infinity)) byEnd.set(fit.end, fit);
  return [...byEnd.values()];
}

const said = (fit: Fit, end: number, key: string): Fit => ({
  ...fit,
  end,
  weight: fit.weight + end - fit.end,
  literal: fit.literal + 1,
  letters: fit.letters + key.length,
  open: undefined,
});

const missed = (fit: Fit, cost: number, ...changed: string[]): Fit => ({
  ...fit,
  weight: fit.weight + cost * LETTER_WEIGHT,
  cost: fit.cost + cost,
  changed: [...fit.changed, ...changed],
});

/** The fits, and each again after passing over some words that the phrase does not have. */
function withSkips(fits: Fit[], { scene, budget }: Search): Fit[] {
  if (!budget) return fits;
  const all = [...fits];
  for (let fit of fits) {
    for (let count = 0, word; count < MOST_SKIPPED && !fit.open && (word = scene.said[fit.end]); count++) {
      const cost = costOfWord(word, scene);
      if (fit.cost + cost > budget) break;
      all.push((fit = { ...missed(fit, cost, word), end: fit.end + 1 }));
    }
  }
  return best(all);
}

function fitKeys(keys: string[], fits: Fit[], search: Search): Fit[] {
  const { scene, budget } = search;
  // Fits that have said this key already, as one word with the key before.
  let ahead: Fit[] = [];
  for (const [index, key] of keys.entries()) {
    const next = ahead;
    const following = keys[index + 1];
    const joined = following && !isNumberKey(following) ? key + following : undefined;
    const nearness = budget ? scene.nearnessTo(key) : undefined;
    ahead = [];
    for (const fit of withSkips(fits, search)) {
      for (const edge of scene.edges(fit.end)) {
        if (edge.key === key) next.push(said(fit, edge.end, key));
        else if (edge.key === joined && edge.end === fit.end + 1) ahead.push(said(fit, edge.end, joined));
      }
      const alike = nearness?.[fit.end] ?? 0;
      const cost = (1 - alike) * key.length;
      if (alike && alike < 1 && fit.cost + cost <= budget) next.push(missed(said(fit, fit.end + 1, key), cost, key));
    }
    const cost = budget ? costOfWord(key, scene) : Infinity;
    for (const fit of fits) if (fit.cost + cost <= budget) next.push(missed(fit, cost, key));
    fits = best(next);
    if (!fits.length && !ahead.length) break;
  }
  return fits;
}

/** One sweep, in which the best fit so far takes the words up to each end. */
function fitText(name: string, fits: Fit[], { scene, reach }: Search): Fit[] {
  const byEnd = new Map(fits.map((fit) => [fit.end, fit]));
  const ends = [...byEnd.keys()];
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  const firstFinal = Math.min(...scene.finals);
  const worth = (fit: Fit): number => fit.weight - fit.end * FREE_WEIGHT;
  const next: Fit[] = [];
  let from: Fit | undefined;
  for (let end = first + 1; end <= scene.length; end++) {
    const newest = byEnd.get(end - 1);
    if (newest && (!from || worth(newest) > worth(from))) from = newest;
    if (end > last + reach) end = Math.max(end, firstFinal);
    if (!from) continue;
    const bindings = [...from.bindings, { name, start: from.end, end }];
    next.push({ ...from, end, bindings, weight: worth(from) + end * FREE_WEIGHT, guessed: true, open: 'text' });
  }
  return next;
}

function fitSlot({ name, slot }: Step & { kind: 'slot' }, fits: Fit[], search: Search): Fit[] {
  const { scene, threshold } = search;
  // In "add a note, please" the note is still to be asked for.
  const mayBeLeftOut = slot.required || slot.default !== undefined;
  const before = mayBeLeftOut ? fits.filter(({ end }) => !scene.finals.has(end)) : fits;
  const next = slot.type === 'text' && before.length ? fitText(name, before, search) : [];
  if (slot.type === 'text' && !slot.values) return next;
  for (const fit of withSkips(fits, search)) {
    for (const { end, choices, sure, alike = 1, guess } of readingsOf(scene, slot, fit.end, threshold)) {
      next.push({
        ...fit,
        end,
        weight: fit.weight + (end - fit.end) * sure * SLOT_WEIGHT,
        alike: Math.min(fit.alike, alike),
        guessed: fit.guessed || !!guess,
        open: undefined,
        bindings: [...fit.bindings, { name, start: fit.end, end, choices }],
      });
    }
  }
  return best(next);
}

function fitSteps(steps: Step[], fits: Fit[], search: Search): Fit[] {
  for (const step of steps) {
    const before = fits;
    if (!before.length) break;
    if (step.kind === 'keys') fits = fitKeys(step.keys, before, search);
    else if (step.kind === 'slot') fits = fitSlot(step, before, search);
    else if (step.kind === 'either') fits = best(step.options.flatMap((option) => fitSteps(option, before, search)));
    else
      fits = before.map((fit) => ({ ...fit, weight: fit.weight + GAP_WEIGHT, guessed: true, open: fit.open ?? 'gap' }));
  }
  return fits;
}

/** A quick test that is never false where the steps fit exactly from a token with these edges on. */
export function mayOpen([step]: Step[], edges: Edge[]): boolean {
  if (step?.kind === 'either') return step.options.some((option) => mayOpen(option, edges));
  return step?.kind !== 'keys' || edges.some(({ key }) => key.startsWith(step.keys[0] ?? ''));
}

/** The best fit of a phrase for each end, from any of the starts. */
export function fitPattern(search: Search, starts: number[]): Fit[] {
  return withSkips(fitSteps(search.pattern.steps, starts.map(fitAt), search), search);
}
