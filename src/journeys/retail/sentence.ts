import { LONGEST_PHRASE, phrasesOf, type List } from '../phrases.js';
import { tokensOf, type Token } from '../tokens.js';
import type { RetailTerms, ShopWords } from './words.js';

interface Word extends Token {
  /** As it is written in a description, with what joins it to the token before. */
  text: string;
  joint: string;
  /** Part of a name in the catalog, and so no word of grammar. */
  isName?: boolean;
}

export interface Read<Value> {
  value: Value;
  end: number;
}

export const textOf = (tokens: Word[]): string =>
  tokens.map(({ text, joint }, at) => (at ? joint : '') + text).join('');

/** The words of an utterance, from which each reader takes what it understands. */
export class Sentence {
  readonly tokens: Word[];
  readonly words: ShopWords;
  readonly terms: RetailTerms;

  constructor(text: string, words: ShopWords) {
    this.words = words;
    this.terms = words.terms;
    this.tokens = tokensOf(text, words).map((token, at, all) => {
      const before = all[at - 1];
      const gap = before ? text.slice(before.end, token.start) : ' ';
      const isKept = /^[-/]?$/.test(gap) || (gap === '. ' && !!words.hasDecimalComma && /^\d/.test(before!.word));
      return { ...token, text: text.slice(token.start, token.end).toLowerCase(), joint: isKept ? gap : ' ' };
    });
  }

  get length(): number {
    return this.tokens.length;
  }

  get text(): string {
    return textOf(this.tokens);
  }

  word(at: number): string {
    const token = this.tokens[at];
    return !token || token.isName ? '' : token.word;
  }

  /** Where the longest phrase of the list that starts at `at` ends. */
  match(list: List | undefined, at: number): number | undefined {
    const phrases = phrasesOf(list);
    let found: number | undefined;
    for (let end = at, said = ''; end < at + LONGEST_PHRASE && this.word(end); end++) {
      said += (said && !this.tokens[end]!.isGlued ? ' ' : '') + this.word(end);
      if (phrases.has(said)) found = end + 1;
    }
    return found;
  }

  skip(list: List | undefined, at: number): number {
    return this.match(list, at) ?? at;
  }

  /** The key of the list with the longest phrase at `at`. */
  lookUp<Key extends string>(lists: Partial<Record<Key, List>>, at: number): { key: Key; end: number } | undefined {
    const found = (Object.keys(lists) as Key[]).map((key) => ({ key, end: this.skip(lists[key], at) }));
    return found.filter(({ end }) => end > at).sort((a, b) => b.end - a.end)[0];
  }

  has(list: List | undefined): boolean {
    return this.tokens.some((_, at) => this.match(list, at));
  }

  cut(start: number, end: number): Word[] {
    const next = this.tokens[end];
    if (next && end > start) Object.assign(next, { joint: ' ', isGlued: false });
    return this.tokens.splice(start, end - start);
  }

  takeStart(list: List | undefined): boolean {
    return this.cut(0, this.skip(list, 0)).length > 0;
  }

  /** Where the longest phrase of the list that closes the sentence starts. */
  matchEnd(list: List | undefined): number | undefined {
    const start = this.tokens.findIndex((_, at) => this.match(list, at) === this.length);
    return start < 0 ? undefined : start;
  }

  takeEnd(list: List | undefined): boolean {
    return this.cut(this.matchEnd(list) ?? this.length, this.length).length > 0;
  }

  /** Takes every phrase of the list. */
  take(list: List | undefined): boolean {
    const { length } = this;
    for (let at = 0; at < this.length; at++) if (this.cut(at, this.skip(list, at)).length) at--;
    return this.length < length;
  }

  /** Takes the first stretch that `read` makes something of. */
  takeFirst<Value>(read: (at: number) => Read<Value> | undefined): Value | undefined {
    for (let at = 0; at < this.length; at++) {
      const found = read(at);
      if (!found) continue;
      this.cut(at, found.end);
      return found.value;
    }
    return undefined;
  }

  trim(start: List, end = start): void {
    while (this.takeStart(start) || this.takeEnd(end));
  }
}
