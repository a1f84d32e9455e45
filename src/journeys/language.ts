import type { SharedCondition } from './flow.js';
import { blend } from './phrases.js';
import type { Writing } from './tokens.js';

/** What a language gives every journey. */
export interface SharedWords extends Pick<Writing, 'breaks'> {
  /** Its speakers mix in English, so the English terms count too. */
  mixesEnglish?: boolean;
  prompts: Record<SharedCondition, string>;
}

/** A language's words as they are used in one region. */
export type Regional<Words> = Words & Writing & { lang: string };

/** The words of each language but English, which is always at hand. */
type Loaders<Words> = Record<string, () => Promise<{ words: Words }>>;

export type AnyLanguage = Pick<Language<SharedWords & { terms: unknown }>, 'lang' | 'words' | 'choose'>;

function canonical(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** The conversation's language, as far as it can be told before the first turn. */
export const likelyLang = ({ lang }: HTMLElement): string =>
  canonical(lang) ?? canonical(document.documentElement.lang) ?? navigator.language;

/** The words of the language that is spoken now. */
export class Language<Words extends SharedWords & { terms: unknown }> {
  /** The conversation's, for which there may be no words. */
  lang = 'en';
  words: Regional<Words>;
  readonly #english: Regional<Words>;
  readonly #loaders: Loaders<Words>;
  readonly #complete: (words: Regional<Words>) => Regional<Words>;

  /** `complete` adds what `Intl` knows. */
  constructor(english: Words, loaders: Loaders<Words>, complete: (words: Regional<Words>) => Regional<Words>) {
    this.words = this.#english = complete({ ...english, lang: 'en' });
    this.#loaders = loaders;
    this.#complete = complete;
  }

  /** Where the download fails, English stands in and the next call tries again. */
  async choose(lang: string): Promise<void> {
    this.lang = lang;
    if (this.words.lang === lang) return;
    let words = this.#english;
    try {
      const load = this.#loaders[lang.split('-')[0]!];
      if (load) words = this.#regional((await load()).words, lang);
    } finally {
      if (this.lang === lang && this.words.lang !== lang) this.words = words;
    }
  }

  #regional(words: Words, lang: string): Regional<Words> {
    const terms = words.mixesEnglish ? blend(words.terms, this.#english.terms) : words.terms;
    return this.#complete({ ...words, terms, lang, hasDecimalComma: (0.5).toLocaleString(lang).includes(',') });
  }
}
