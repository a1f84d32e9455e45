export type TermKind =
  | 'mode'
  | 'trip'
  | 'filter'
  | 'sort'
  | 'sortKey'
  | 'order'
  | 'period'
  | 'passenger'
  | 'companion'
  | 'terminal'
  | 'days'
  | 'cue';

/** What a language gives the travel journey. Each list is a string of phrases separated by `|`. */
export interface TravelWords {
  /** For each kind, the phrases of each value. */
  terms: Record<TermKind, Record<string, string>>;
  /** From zero upward; the words of one number are separated by spaces. */
  counts: string;
  weekdays: string;
  months: string;
  /** Words that tie a date to today, and words that otherwise count a return from the onward date. */
  fromToday: string;
  fromOnward: string;
  /** Words that count a new onward date from the last one. */
  fromLast: string;
  /** Words that settle a time's half of the day. */
  halves: string;
  /** Small words inside a place's name. */
  joiners: string;
  /** Words of `elsewhere` that may also end a place's name. */
  nameEnds: string;
  misheardTwo: string;
  /** Names of fields that also open a search. */
  routeFields: string;
  /** Puts one name in the place of another. */
  replace: string;
  /** Two words that open a question about what is shown. */
  aboutPage: string;
  /** Modes that may follow "to" in a search. */
  modeVerbs: string;
  insteadOf: string;
  /** Phrases that show a sentence to be no search. */
  elsewhere: string;
  /** Words that are no place, unless a station has that name. */
  everyday: string;
  description: string;
  samples: string[];
  prompts: Record<string, string>;
}

export interface Word {
  word: string;
  start: number;
  end: number;
}

const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f'’]/g, '')
    .toLowerCase();

export const wordsIn = (text: string): Word[] =>
  [...text.matchAll(/[\p{L}\p{M}]+(?:['’]\p{L}+)?|\p{N}+|\p{Sc}/gu)].map(({ 0: word, index }) => ({
    word: fold(word),
    start: index,
    end: index + word.length,
  }));

export const keyOf = (text: string): string =>
  wordsIn(text)
    .map(({ word }) => word)
    .join(' ');

export const phrasesOf = (list: string): string[] => list.split('|').map((phrase) => phrase.trim());

const sets = new Map<string, Set<string>>();

export function isIn(list: string, phrase: string): boolean {
  if (!sets.has(list)) sets.set(list, new Set(phrasesOf(list)));
  return sets.get(list)!.has(phrase);
}
