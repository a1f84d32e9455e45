import { textOf } from '../../language/tokenize.js';
import type { Choice, Match } from '../match.js';
import { openChoices } from '../slots/slot.js';
import type { Command, Pattern } from './compile.js';
import { costOfWord, fitPattern, type Binding, type Fit, type Search } from './fit.js';
import type { Scene } from './scene.js';

/** A command that fits some of the utterance. */
export interface Candidate extends Pick<Fit, 'start' | 'end' | 'weight' | 'literal' | 'open' | 'bindings'> {
  command: Command;
  by: Match['by'];
  score: number;
  /** Slots that come from no binding. */
  given?: Record<string, unknown>;
}

/** A match, with those of its slots that have more than one possible value. */
export interface Outcome {
  match: Match;
  ties: [slot: string, choices: Choice[]][];
}

/** A slot that was read bears a near miss out as much as a word of these letters. */
const SLOT_LETTERS = 4;
const EXAMPLE_WEIGHT = -0.05;

export const hasLittleText = (words: number, letters: number): boolean => words < 2 || letters < 7;

/** The search for a phrase, unless too many of its words are absent. */
export function searchFor(scene: Scene, pattern: Pattern, near: boolean): Omit<Search, 'reach'> | undefined {
  const { command, needed, letters, isExample } = pattern;
  const threshold = scene.thresholdFor(command.definition.threshold);
  const budget = near && !isExample ? (1 - threshold) * (letters + command.slots.size * SLOT_LETTERS) : 0;
  let cost = 0;
  for (const key of needed) {
    if (scene.mayHold(key) || (budget && scene.nearnessTo(key))) continue;
    if ((cost += costOfWord(key, scene)) > budget) return undefined;
  }
  return { scene, pattern, threshold, budget };
}

/** A near miss must mean the same: nothing is negated, and no word gave way to its opposite. */
function keepsMeaning({ start, end, changed }: Fit, { scene, pattern }: Search): boolean {
  if (scene.negatorsIn(start, end).some((word) => !pattern.keys.has(word))) return false;
  return !changed.some((a, index) => changed.slice(0, index).some((b) => scene.words.areOpposite(a, b)));
}

export function candidatesOf(search: Search, starts: number[]): Candidate[] {
  const { command, isExample } = search.pattern;
  return fitPattern(search, starts).flatMap((fit): Candidate[] => {
    const { start, end, literal, letters, cost, open, bindings } = fit;
    if (!literal && !bindings.length) return [];
    const read = bindings.filter(({ choices }) => choices).length;
    const vouched = Math.max(read - 1, 0);
    const isLoose = !literal || (fit.guessed && hasLittleText(literal + vouched, letters + vouched * SLOT_LETTERS));
    const alike = cost ? 1 - cost / (letters + read * SLOT_LETTERS) : 1;
    if (cost && (isLoose || alike < search.threshold || !keepsMeaning(fit, search))) return [];
    const score = Math.min(alike, fit.alike);
    const by = isLoose ? 'loose' : score < 1 ? 'near' : 'exact';
    const weight = fit.weight + (isExample ? EXAMPLE_WEIGHT : 0);
    return [{ command, start, end, weight, literal, open, bindings, by, score }];
  });
}

/** Gives the slots their values: from the words, or else from the turn before, or else by default. */
export function outcomeOf(
  scene: Scene,
  { command, bindings, by, score, given }: Pick<Candidate, 'command' | 'bindings' | 'by' | 'score' | 'given'>,
): Outcome {
  const { name, carry } = command.definition;
  const { carried } = scene.options;
  const values = new Map(Object.entries({ ...(carry && carried?.name === name && carried.slots), ...given }));
  const textIn = ({ start, end }: Binding): string => textOf(scene.utterance, start, end);
  const ties: Outcome['ties'] = [];
  const wildcards = bindings.filter((binding) => !binding.name).map(textIn);
  if (wildcards.length) values.set('wildcards', wildcards);
  for (const binding of bindings.filter((each) => each.name)) {
    const { choices } = binding;
    const open = openChoices(choices);
    if (open) ties.push([binding.name, open]);
    else values.set(binding.name, choices ? choices[0]?.value : textIn(binding));
  }
  const missing: string[] = [];
  for (const [key, slot] of command.slots) {
    const isTied = ties.some(([tied]) => tied === key);
    if (isTied) values.delete(key);
    else if (!values.has(key) && slot.default !== undefined) values.set(key, slot.default);
    if (slot.required && !values.has(key)) missing.push(key);
  }
  return { match: { name, slots: Object.fromEntries(values), missing, score, by }, ties };
}
