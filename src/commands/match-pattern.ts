import { wordsOf } from '../language/tokenize.js';
import type { Piece } from '../language/pattern.js';

/** One way in which a pattern fits the words up to `end`. */
export interface Fit {
  end: number;
  slots: Record<string, unknown>;
  /** How many words the pattern's own text accounts for. The more, the more exact the fit. */
  literal: number;
}

/** The values that a slot could take from the word at `start` on, each with where it ends. */
export type SlotReader = (slot: string, start: number) => { end: number; value: unknown }[];

const wordCache = new WeakMap<Piece, string[]>();

function advance(piece: Piece, fit: Fit, words: string[], readSlot: SlotReader): Fit[] {
  if ('slot' in piece) {
    return readSlot(piece.slot, fit.end).map(({ end, value }) => ({
      ...fit,
      end,
      slots: { ...fit.slots, [piece.slot]: value },
    }));
  }
  if ('either' in piece) return piece.either.flatMap((pieces) => fitsFrom(pieces, [fit], words, readSlot));
  const wanted = wordCache.get(piece) ?? wordsOf(piece.text);
  wordCache.set(piece, wanted);
  const isSaid = wanted.every((word, offset) => words[fit.end + offset] === word);
  return isSaid ? [{ ...fit, end: fit.end + wanted.length, literal: fit.literal + wanted.length }] : [];
}

/** Keeps one fit for each end, the most exact, so that the work does not multiply from piece to piece. */
function fitsFrom(pieces: Piece[], fits: Fit[], words: string[], readSlot: SlotReader): Fit[] {
  for (const piece of pieces) {
    if (!fits.length) break;
    const byEnd = new Map<number, Fit>();
    for (const next of fits.flatMap((fit) => advance(piece, fit, words, readSlot))) {
      if (next.literal > (byEnd.get(next.end)?.literal ?? -1)) byEnd.set(next.end, next);
    }
    fits = [...byEnd.values()];
  }
  return fits;
}

/** Every way in which a pattern fits the words from `start` on. */
export function matchPattern(pieces: Piece[], words: string[], start: number, readSlot: SlotReader): Fit[] {
  return fitsFrom(pieces, [{ end: start, slots: {}, literal: 0 }], words, readSlot);
}
