import { wordsOf } from '../language/tokenize.js';
import type { Vocabulary } from '../language/vocabulary.js';
import type { Span } from './hear/sentence.js';

const MOST_FILLERS = 6;

/** All of an utterance, and each shorter span that is left as the politeness at its edges is taken off. */
export function bareSpans(words: string[], { grammar }: Vocabulary): Span[] {
  const starts = new Set<number>();
  const ends = new Set<number>();
  for (let count = 0; count <= MOST_FILLERS; count++) {
    starts.add(grammar.fillers.skip(words, 0, count));
    ends.add(grammar.closers.skipBack(words, words.length, count));
  }
  return [...starts].flatMap((start) => [...ends].filter((end) => end > start).map((end) => ({ start, end })));
}

/** The words of those spans. */
export function bareWords(text: string, vocabulary: Vocabulary): string[][] {
  const words = wordsOf(text);
  return bareSpans(words, vocabulary).map(({ start, end }) => words.slice(start, end));
}
