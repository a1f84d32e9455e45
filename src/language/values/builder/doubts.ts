import { wordsOf } from '../../tokenize.js';
import { weigh, type Part } from '../grammar.js';
import { table } from './frames.js';
import type { ValueWords } from './words.js';

/** Lowers the matches that are as likely words of the sentence. */
export function doubts({ everyday, notAfter }: ValueWords): <Value>(part: Part<Value>) => Part<Value> {
  const factor = table(everyday);
  const barred = table(notAfter);
  return (part) =>
    weigh(part, ({ end }, utterance, at, setting) => {
      const { tokens } = utterance;
      const previous = tokens[at]?.pause ? undefined : tokens[at - 1]?.word;
      if (previous && barred(utterance, at, setting).some(({ value }) => wordsOf(value).includes(previous))) return 0.1;
      return factor(utterance, at, setting).find((word) => word.end === end)?.value ?? 1;
    });
}
