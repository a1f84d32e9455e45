import type { Phrases } from '../../language/phrases.js';
import { tokenize, type Utterance } from '../../language/tokenize.js';
import type { MatchOptions } from '../match.js';
import { isNumberKey, keysOf, nearness, numberKey, startsNumber } from './keys.js';
import { wordsFor, type Words } from './words.js';

const LONGEST_TEXT = 10_000;
/** In tokens. A longer utterance is no near miss of a command. */
const LONGEST_NEAR = 60;
const MOST_POLITE_PHRASES = 8;
const DEFAULT_THRESHOLD = 0.8;

export interface Edge {
  key: string;
  end: number;
}

/** One utterance, and all that has been worked out about it. */
export class Scene {
  readonly utterance: Utterance;
  readonly words: Words;
  /** The folded tokens. */
  readonly said: string[];
  readonly length: number;
  readonly allowsNear: boolean;
  /** Where a command may end with nothing but politeness after it. */
  readonly finals: Set<number>;
  readonly #squashed: string;
  readonly #hasNumber: boolean;
  readonly #edges: Edge[][] = [];
  readonly #memos = new Map<unknown, Map<unknown, unknown>>();

  constructor(
    text: string,
    readonly options: MatchOptions,
  ) {
    if (text.length > LONGEST_TEXT) {
      throw new RangeError(`The text has ${text.length} characters, and the limit is ${LONGEST_TEXT}.`);
    }
    const words = (this.words = wordsFor(options.locale));
    this.utterance = tokenize(text);
    this.said = this.utterance.tokens.map(({ word }) => word);
    this.length = this.said.length;
    this.allowsNear = this.length <= LONGEST_NEAR;
    this.finals = this.endsBefore(words.closers);
    this.#squashed = `${this.said.join('')} ${this.said.map((word) => words.spellings.get(word) ?? word).join('')}`;
    this.#hasNumber = this.utterance.tokens.some((token) => startsNumber(token, words));
  }

  thresholdFor(own?: number): number {
    return own ?? this.options.threshold ?? DEFAULT_THRESHOLD;
  }

  /** Works something out once for each topic and key. */
  once<Value>(topic: unknown, key: unknown, work: () => Value): Value {
    let memo = this.#memos.get(topic);
    if (!memo) this.#memos.set(topic, (memo = new Map()));
    if (!memo.has(key)) memo.set(key, work());
    return memo.get(key) as Value;
  }

  /** The places from which only these phrases lead to the end. */
  endsBefore(phrases: Phrases): Set<number> {
    const ends = new Set([this.length]);
    for (const end of ends) {
      const start = ends.size > MOST_POLITE_PHRASES ? undefined : phrases.startTo(this.said, end);
      if (start !== undefined) ends.add(start);
    }
    return ends;
  }

  /** Where a command may start if only politeness and connectors come between `at` and it. */
  startsFrom(at: number): number[] {
    const starts = new Set([at]);
    for (const start of starts) {
      if (starts.size > MOST_POLITE_PHRASES * 2) break;
      for (const { end } of this.words.openers.from(this.said, start)) starts.add(end);
    }
    return [...starts].filter((start) => start < this.length);
  }

  hasConnectorAt(at: number): boolean {
    const { connectors, courtesies } = this.words;
    return connectors.endFrom(this.said, courtesies.skip(this.said, at, 1)) !== undefined;
  }

  /** The keys that the tokens from `at` on can be read as. */
  edges(at: number): Edge[] {
    return (this.#edges[at] ??= this.#readEdges(at));
  }

  #readEdges(at: number): Edge[] {
    const { words, utterance } = this;
    const [token, next] = [utterance.tokens[at], utterance.tokens[at + 1]];
    if (!token) return [];
    const edges = [{ key: keysOf(token.word, words)[0] ?? token.word, end: at + 1 }];
    if (token.kind === 'letters' && next?.kind === 'letters') edges.push({ key: token.word + next.word, end: at + 2 });
    if (startsNumber(token, words) || (next && words.small.has(token.word) && words.numbers.has(next.word))) {
      for (const { end, value, sure } of words.locale.readers.number(utterance, at, this.options.setting)) {
        const key = numberKey(value);
        if (key && sure >= 0.4) edges.push({ key, end });
      }
    }
    return edges;
  }

  /** A quick test that is never false for a key which was said. */
  mayHold(key: string): boolean {
    return this.once('holds', key, () => (isNumberKey(key) ? this.#hasNumber : this.#squashed.includes(key)));
  }

  /** How well each token stands for the key, or nothing where none does. */
  nearnessTo(key: string): number[] | undefined {
    return this.once('near', key, () => {
      const scores = this.said.map((word) => nearness(word, key, this.words));
      return scores.some(Boolean) ? scores : undefined;
    });
  }

  negatorsIn(start: number, end: number): string[] {
    return this.said.slice(start, end).filter((word) => this.words.negators.has(word));
  }
}
