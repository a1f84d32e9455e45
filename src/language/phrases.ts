export interface PhraseMatch<Value> {
  end: number;
  values: Value[];
}

/** A set of phrases, each with values, to look for at a place in a list of words. */
export class Phrases<Value = true> {
  readonly #values = new Map<string, Value[]>();
  readonly #firstWords = new Set<string>();
  #longest = 0;

  add(words: string[], value: Value): this {
    const [first] = words;
    if (first === undefined) return this;
    const key = words.join(' ');
    const values = this.#values.get(key);
    if (values) values.push(value);
    else this.#values.set(key, [value]);
    this.#firstWords.add(first);
    this.#longest = Math.max(this.#longest, words.length);
    return this;
  }

  all(): string[][] {
    return [...this.#values.keys()].map((key) => key.split(' '));
  }

  /** The values of the phrase that is exactly these words. */
  get(words: string[]): Value[] | undefined {
    return this.#values.get(words.join(' '));
  }

  /** The phrases that start at `start`, longest first. */
  from(words: string[], start: number): PhraseMatch<Value>[] {
    const matches: PhraseMatch<Value>[] = [];
    if (!this.#firstWords.has(words[start] ?? '')) return matches;
    for (let end = Math.min(words.length, start + this.#longest); end > start; end--) {
      const values = this.get(words.slice(start, end));
      if (values) matches.push({ end, values });
    }
    return matches;
  }

  /** Where the longest phrase that starts at `start` ends. */
  endFrom(words: string[], start: number): number | undefined {
    return this.from(words, start)[0]?.end;
  }

  /** Where the longest phrase that ends at `end` starts. */
  startTo(words: string[], end: number): number | undefined {
    for (let start = Math.max(0, end - this.#longest); start < end; start++) {
      if (this.#firstWords.has(words[start] ?? '') && this.get(words.slice(start, end))) return start;
    }
    return undefined;
  }

  /** Moves on from `start` over one phrase after another. */
  skip(words: string[], start: number, most = Infinity): number {
    for (let end; most-- > 0 && (end = this.endFrom(words, start));) start = end;
    return start;
  }

  /** Moves back from `end` over one phrase after another. */
  skipBack(words: string[], end: number, most = Infinity): number {
    for (let start; most-- > 0 && (start = this.startTo(words, end)) !== undefined;) end = start;
    return end;
  }
}
