import type { PhraseList } from './lexicon.js';

/** Groups with commas or line ends between them. A group is words with spaces between them; hyphens join two. */
export type WordGroups = string;

/** What a language knows of meanings, for comparing a sentence with a command's examples. */
export interface Thesaurus {
  /** Words that can stand for each other. */
  alike: WordGroups;
  /** Words for things of one kind. */
  related: WordGroups;
  /** Pairs of words. Each stands also for the group of `alike` that it is the first of. */
  opposites: WordGroups;
  /** Words that say next to nothing of what is wanted, with spaces between them. */
  light: string;
  /** How sentences on any subject begin, and those that fill a form. */
  openings: PhraseList;
  /** How a sentence begins that asks what has happened or would happen, and not for it to happen. */
  inquiries: PhraseList;
  /** How other questions begin that want to be told something. */
  questions: PhraseList;
  /** Hold a negator, yet ask for the thing: "I can't find my keys". */
  appeals: PhraseList;
}
