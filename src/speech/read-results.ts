import type { EngineResult } from './web-speech.js';

export interface Heard {
  /** The likeliest first; empty when there are no words yet. */
  readings: string[];
  final: boolean;
  /** Android gives no confidence to the partial results that it marks final. */
  doubtful: boolean;
}

const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/**
 * Reads an engine's whole result list as one utterance. Desktop engines split it into pieces that follow each other;
 * Android lists every version of it, each marked final.
 */
export function readResults(results: ArrayLike<EngineResult>): Heard {
  let heard: Heard = { readings: [], final: false, doubtful: false };
  for (const result of Array.from(results)) {
    const pieces = Array.from(result, ({ transcript }) => transcript).filter((piece) => piece.trim());
    const [best] = pieces;
    if (!best) continue;
    const [before = ''] = heard.readings;
    const follows = (!heard.final || best.startsWith(' ')) && !letters(best).startsWith(letters(before));
    heard = {
      readings: [...new Set(pieces.map((piece) => (follows ? before + piece : piece).trim()))],
      final: Boolean(result.isFinal),
      doubtful: result[0]?.confidence === 0,
    };
  }
  return heard;
}
