import { wordsOf } from '../language/tokenize.js';
import type { Vocabulary } from '../language/vocabulary.js';

const MOST_FILLERS = 6;

/** The words of an utterance, and each shorter list that is left as the politeness at its edges is taken off. */
export function bareWords(text: string, { grammar }: Vocabulary): string[][] {
  const words = wordsOf(text);
  const starts = new Set<number>();
  const ends = new Set<number>();
  for (let count = 0; count <= MOST_FILLERS; count++) {
    starts.add(grammar.fillers.skip(words, 0, count));
    ends.add(grammar.closers.skipBack(words, words.length, count));
  }
  return [...starts].flatMap((start) => [...ends].filter((end) => end > start).map((end) => words.slice(start, end)));
}
