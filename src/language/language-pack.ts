import type { Labels } from './labels.js';
import type { BuiltIn, Purpose } from './lexicon.js';
import type { Operating } from './operating.js';
import type { Problems } from './problems.js';
import type { Prompts } from './prompts.js';

/** Any of these texts. In one that has parts to fill in, `{0}` and `{1}` stand for them. */
type Texts<Words> = {
  [Key in keyof Words]?: Words[Key] extends string[]
    ? string[]
    : Words[Key] extends string | ((...parts: never[]) => string)
      ? string
      : Texts<Words[Key]>;
};

/** What a word of a pack does in a sentence. */
export type WordKind =
  'is' | 'my' | 'and' | 'yes' | 'no' | 'please' | 'from' | 'to' | 'goTo' | 'clear' | 'tick' | 'untick' | 'small';

/** A site's own words for a language. It is plain JSON, and adds to the built-in pack or, where there is none, to English. */
export interface LanguagePack {
  /** The format. Without it, 1. */
  version?: 1;
  /** Number words, scales too: `{ due: 2, cento: 100 }`. */
  numbers?: Record<string, number>;
  /** The words for signs in an e-mail or web address: `{ chiocciola: '@' }`. */
  signs?: Record<string, string>;
  words?: Partial<Record<WordKind, string[]>>;
  /** What a field is called, and the words that lead up to its value. */
  fields?: Partial<Record<Purpose, { names?: string[]; leads?: string[] }>>;
  /** More phrases for built-in commands. */
  commands?: Partial<Record<BuiltIn, string[]>>;
  labels?: Texts<Omit<Labels, 'lang'>>;
  replies?: Texts<Prompts & Omit<Operating, 'dictation' | 'ask'>> & { ask?: string };
  problems?: Texts<Pick<Problems, 'general' | 'listening' | 'field'>>;
}

export type PackSource = LanguagePack | (() => LanguagePack | Promise<LanguagePack>);

/** The site's packs, by their tags. */
export const sitePacks = new Map<string, PackSource>();
