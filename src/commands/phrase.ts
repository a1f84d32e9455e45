import type { Phrase } from './definition.js';
import { parsePattern, type Piece } from '../language/pattern.js';

const EXAMPLE_MARK = /\{([^{}:]*)(?::([^{}]*))?\}/g;

const slotsIn = (pieces: Piece[]): string[] =>
  pieces.flatMap((piece) => ('slot' in piece ? piece.slot : 'either' in piece ? piece.either.flatMap(slotsIn) : []));

function haveSameSlots(a: string, b: string): boolean {
  const [first, second] = [a, b].map((phrase) => JSON.stringify(slotsIn(parsePattern(phrase)).sort()));
  return first === second;
}

/** What matches for a phrase. A displayed form does too if it gives the same slots, since visitors type what they see. */
export function spokenForms(phrase: Phrase): (string | RegExp)[] {
  if (typeof phrase === 'string' || phrase instanceof RegExp) return [phrase];
  const { say, display } = phrase;
  try {
    return typeof say === 'string' && haveSameSlots(say, display) ? [display, say] : [say];
  } catch {
    // A displayed form need not be a pattern.
    return [say];
  }
}

/** In an example, only the marks of slots are syntax. */
export function examplePieces(example: string): Piece[] {
  return example
    .split(EXAMPLE_MARK)
    .flatMap((part, index): Piece[] => (index % 3 === 2 ? [] : [index % 3 ? { slot: part.trim() } : { text: part }]));
}

/** An example with its marks turned into words. */
export const plainExample = (example: string, wordsFor = (name: string): string => name): string =>
  example.replace(EXAMPLE_MARK, (_, name: string, words?: string) => words?.trim() ?? wordsFor(name.trim()));
