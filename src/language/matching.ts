import type { PhraseList } from './lexicon.js';

/** Words with spaces between them. */
type WordList = string;

/** What a language brings to site commands, beyond its lexicon. */
export interface MatchingWords {
  /** Before a command, beside the lexicon's fillers. */
  openers: PhraseList;
  /** After a command, and never the end of its free text. */
  courtesies: PhraseList;
  /** After a command, unless it ends in free text. */
  closers: PhraseList;
  /** Between two commands. */
  connectors: PhraseList;
  /** Change little when they are added or left out. */
  small: WordList;
  /** Lead to a slot, and are left out with it. */
  links: WordList;
  negators: WordList;
  /** Open a sentence that forbids. */
  prohibitions: PhraseList;
  /** Say that the visitor cannot tell, which is neither yes nor no. */
  doubts: PhraseList;
  /** Say how far a command reaches. */
  extents: WordList;
  /** Pairs of words. */
  opposites: PhraseList;
  /** Two words that differ only in these mean different things. */
  polarPrefixes: WordList;
  numbers: WordList;
  numberLinks: WordList;
  titles: WordList;
  /** Groups of words that are said alike or mean the same. */
  spellings: PhraseList;
  /** Other names than those of Intl, each after its code. */
  countries: PhraseList;
  languages: PhraseList;
  colors: PhraseList;
  shades: PhraseList;
}

/** Words for a value of each type of slot. A function gets an amount within the slot's bounds. */
export type SlotSamples = Record<string, string | ((amount: number) => string)>;
