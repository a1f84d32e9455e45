import type { Answering } from '../../language/answering.js';
import type { PhraseList } from '../../language/lexicon.js';
import type { Setting } from '../../language/readers.js';
import { wordsOf } from '../../language/tokenize.js';
import { splitList, type Vocabulary } from '../../language/vocabulary.js';

/** A question, with the means to compare it to other texts. */
export class Inquiry {
  readonly words: Answering;
  readonly vocabulary: Vocabulary;
  readonly setting: Setting;
  readonly said: string[];
  readonly stems: string[];
  readonly #empty: Set<string>;
  readonly #synonyms = new Map<string, string>();

  constructor(text: string, words: Answering, vocabulary: Vocabulary, setting: Setting) {
    this.words = words;
    this.vocabulary = vocabulary;
    this.setting = setting;
    this.said = wordsOf(text);
    this.stems = this.said.map(vocabulary.stem);
    this.#empty = new Set(wordsOf(words.empty));
    for (const group of words.synonyms) for (const stem of vocabulary.stemsOf(group)) this.#synonyms.set(stem, group);
  }

  /** The places of the words that belong to any of the phrases. */
  find(phrases: PhraseList, stems = this.stems): number[] {
    const places = splitList(phrases)
      .map(this.vocabulary.stemsOf)
      .flatMap((phrase) =>
        stems.flatMap((_, at) =>
          phrase.every((stem, next) => stems[at + next] === stem) ? phrase.map((_, next) => at + next) : [],
        ),
      );
    return [...new Set(places)];
  }

  /** The stems that carry meaning, apart from those at the given places. */
  rest(used: number[]): string[] {
    return this.stems.filter((_, at) => !used.includes(at) && !this.#empty.has(this.said[at]!));
  }

  /** What a text is about. Synonyms give the same term. */
  termsOf(text: string): Set<string> {
    const stems = wordsOf(text).flatMap((word) => (this.#empty.has(word) ? [] : this.vocabulary.stem(word)));
    return new Set(stems.map((stem) => this.#synonyms.get(stem) ?? stem));
  }

  /** Whether it asks when, where, who and so on; -1 for none of them. */
  kindOf(text: string): number {
    const stems = this.vocabulary.stemsOf(text);
    return this.words.kinds.findIndex((phrases) => this.find(phrases, stems).length);
  }
}
