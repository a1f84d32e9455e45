import type { Phrases } from '../../language/phrases.js';
import { isAmong, meaningsOf, type Language, type Word } from './words.js';

/** From so many examples on, the model itself can tell which of their words matter. */
const ENOUGH_EXAMPLES = 8;

export const hasFew = (examples: string[]): boolean => examples.length < ENOUGH_EXAMPLES;

const subjectsOf = (words: Word[]): Word[] => words.filter(({ kind }) => kind === 'content');

const opensWith = (openings: Phrases, words: Word[]): boolean =>
  !!openings.endFrom(
    words.map(({ text }) => text),
    0,
  );

/**
 * Whether a sentence has too little in common with a few examples: it asks about what they ask for, or it has the deed
 * without its object, or the object without the deed. A command whose examples are mostly questions needs less.
 */
export function lacksEvidence(said: Word[], examples: Word[][], { inquiries, questions }: Language): boolean {
  if (!examples.length || examples.filter((words) => opensWith(questions, words)).length * 2 > examples.length)
    return false;
  if (opensWith(inquiries, said) && !examples.some((words) => opensWith(questions, words))) return true;
  const spoken = meaningsOf(said);
  if (examples.some((words) => subjectsOf(words).every((word) => isAmong(word, spoken)))) return false;
  const known = meaningsOf(examples.flat());
  return new Set(subjectsOf(said).flatMap((word) => (isAmong(word, known) ? word.stem : []))).size < 2;
}
