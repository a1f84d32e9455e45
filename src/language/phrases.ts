export interface PhraseMatch<Value> {
  end: number;
  values: Value[];
}

interface Branch<Value> {
  next?: Map<string | undefined, Branch<Value>>;
  /** Set where a phrase ends. */
  values?: Value[];
}

function grow<Value>(root: Branch<Value>, words: string[], value: Value): void {
  let branch = root;
  for (const word of words) {
    const next = (branch.next ??= new Map<string | undefined, Branch<Value>>());
    branch = next.get(word) ?? {};
    next.set(word, branch);
  }
  (branch.values ??= []).push(value);
}

/** A set of phrases, each with values, to look for at a place in a list of words. */
export class Phrases<Value = true> {
  readonly #forward: Branch<Value> = {};
  readonly #backward: Branch<Value> = {};
  readonly #all: string[][] = [];

  add(words: string[], value: Value): this {
    if (!words.length) return this;
    grow(this.#forward, words, value);
    grow(this.#backward, [...words].reverse(), value);
    this.#all.push(words);
    return this;
  }

  all(): readonly string[][] {
    return this.#all;
  }

  /** The values of the phrase that is exactly these words. */
  get(words: string[]): Value[] | undefined {
    let branch: Branch<Value> | undefined = this.#forward;
    for (const word of words) branch = branch?.next?.get(word);
    return branch?.values;
  }

  /** The phrases that start at `start`, longest first. */
  from(words: string[], start: number): PhraseMatch<Value>[] {
    const matches: PhraseMatch<Value>[] = [];
    for (
      let end = start, branch = this.#forward.next?.get(words[end++]);
      branch;
      branch = branch.next?.get(words[end++])
    ) {
      if (branch.values) matches.unshift({ end, values: branch.values });
    }
    return matches;
  }

  /** Where the longest phrase that starts at `start` ends. */
  endFrom(words: string[], start: number): number | undefined {
    let found;
    for (
      let end = start, branch = this.#forward.next?.get(words[end++]);
      branch;
      branch = branch.next?.get(words[end++])
    ) {
      if (branch.values) found = end;
    }
    return found;
  }

  /** Where the longest phrase that ends at `end` starts. */
  startTo(words: string[], end: number): number | undefined {
    let found;
    for (
      let start = end, branch = this.#backward.next?.get(words[--start]);
      branch;
      branch = branch.next?.get(words[--start])
    ) {
      if (branch.values) found = start;
    }
    return found;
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
