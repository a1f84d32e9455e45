export interface Token {
  /** Lower case, without apostrophes. */
  word: string;
  /** As it is written in a description, with what joins it to the token before. */
  text: string;
  joint: string;
  /** Part of a name in the catalog, and so no word of grammar. */
  isName?: boolean;
}

const TOKEN = /\d+(?:,\d{3})*(?:\.\d+)?|[\p{L}\p{M}]+(?:['’]\p{L}+)?|[$€£₹¥&@%]/gu;

function expand(pattern: string): string[] {
  const found = /[([]([^()[\]]*)[)\]]/.exec(pattern);
  if (!found) return [pattern.trim().replace(/\s+/g, ' ')];
  const ways = [...found[1]!.split('|'), ...(found[0].startsWith('[') ? [''] : [])];
  const [before, after] = [pattern.slice(0, found.index), pattern.slice(found.index + found[0].length)];
  return ways.flatMap((way) => expand(before + way + after));
}

const LONGEST_PHRASE = 8;
const expanded = new Map<string, Set<string>>();

export function phrasesOf(list: string): Set<string> {
  if (!expanded.has(list)) expanded.set(list, new Set(list.split(',').flatMap(expand)));
  return expanded.get(list)!;
}

export const textOf = (tokens: Token[]): string =>
  tokens.map(({ text, joint }, at) => (at ? joint : '') + text).join('');

/** The words of an utterance, from which each reader takes what it understands. */
export class Sentence {
  readonly tokens: Token[] = [];

  constructor(text: string) {
    const lower = text.toLowerCase();
    let end = -1;
    for (const { 0: said, index } of lower.matchAll(TOKEN)) {
      const gap = end < 0 ? ' ' : lower.slice(end, index);
      this.tokens.push({ word: said.replace(/['’,]/g, ''), text: said, joint: /^[-/]?$/.test(gap) ? gap : ' ' });
      end = index + said.length;
    }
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
  match(list: string, at: number): number | undefined {
    const phrases = phrasesOf(list);
    let found: number | undefined;
    for (let end = at, said = ''; end < at + LONGEST_PHRASE && this.word(end); end++) {
      said += (said && ' ') + this.word(end);
      if (phrases.has(said)) found = end + 1;
    }
    return found;
  }

  skip(list: string, at: number): number {
    return this.match(list, at) ?? at;
  }

  /** The key of the list with the longest phrase at `at`. */
  lookUp<Key extends string>(lists: Record<Key, string>, at: number): { key: Key; end: number } | undefined {
    const found = (Object.keys(lists) as Key[]).map((key) => ({ key, end: this.skip(lists[key], at) }));
    return found.filter(({ end }) => end > at).sort((a, b) => b.end - a.end)[0];
  }

  has(list: string): boolean {
    return this.tokens.some((_, at) => this.match(list, at));
  }

  cut(start: number, end: number): Token[] {
    const next = this.tokens[end];
    if (next && end > start) next.joint = ' ';
    return this.tokens.splice(start, end - start);
  }

  takeStart(list: string): boolean {
    return this.cut(0, this.skip(list, 0)).length > 0;
  }

  takeEnd(list: string): boolean {
    const start = this.tokens.findIndex((_, at) => this.match(list, at) === this.length);
    return start >= 0 && this.cut(start, this.length).length > 0;
  }

  /** Takes every phrase of the list. */
  take(list: string): boolean {
    const { length } = this;
    for (let at = 0; at < this.length; at++) if (this.cut(at, this.skip(list, at)).length) at--;
    return this.length < length;
  }

  /** Takes the first stretch that `read` makes something of. */
  takeFirst<Value>(read: (at: number) => { value: Value; end: number } | undefined): Value | undefined {
    for (let at = 0; at < this.length; at++) {
      const found = read(at);
      if (!found) continue;
      this.cut(at, found.end);
      return found.value;
    }
    return undefined;
  }

  trim(start: string, end = start): void {
    while (this.takeStart(start) || this.takeEnd(end));
  }
}
