export interface TextRange {
  start: number;
  end: number;
}

/** Something that is said by its name. */
export interface Mark {
  /** Its names, with commas between them. */
  said: string;
  text: string;
  /**
   * A `stop` ends a clause, and takes the place of the recognizer's own punctuation. It and a `close` hold on to the
   * word before, an `open` to the word after, a `link` and a `break` to both, and a `spaced` to neither.
   */
  kind: 'stop' | 'open' | 'close' | 'link' | 'break' | 'spaced';
  /** Given if its name is an everyday noun too: words that make it one when they stand just before or after it. */
  noun?: { after?: string; before?: string };
}

/** What a language gives to dictation. A list is in lower case, with white space between its words. */
export interface DictationWords {
  marks: Mark[];
  /** Before a mark's name, these ask for the name itself. */
  literal: string;
  /** No sentence ends with one of these, so a mark's name after it is a noun. */
  articles: string;
  /** They may begin a noun phrase, or stand alone. */
  demonstratives: string;
  /** After these, an article is a letter: "plan a". */
  lettered: string;
  /** After a noun phrase, these carry the sentence on. */
  continuations: string;
  /** After a continuation, these show that it began a new sentence after all: "is it", "of course". */
  restarts: string;
  /** Never names, so a capital on one comes from the recognizer. */
  functionWords: string;
  /** Always written with a capital. */
  capitalized: string;
  /** Their full stop, which is left out here, does not end a sentence. */
  abbreviations: string;
}

/** For a language with no words of its own: spacing and capitals still work. */
export const noWords: DictationWords = {
  marks: [],
  literal: '',
  articles: '',
  demonstratives: '',
  lettered: '',
  continuations: '',
  restarts: '',
  functionWords: '',
  capitalized: '',
  abbreviations: '',
};

const sets = new Map<string, Set<string>>();

export function isAmong(word: string | undefined, list = ''): boolean {
  if (!sets.has(list)) sets.set(list, new Set(list.split(/\s+/)));
  return !!word && sets.get(list)!.has(word.toLowerCase().replaceAll('’', "'"));
}
