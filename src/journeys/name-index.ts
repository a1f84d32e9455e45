import { distance, editsAllowed, soundOf } from './likeness.js';
import { wordsOf } from './tokens.js';

/** Other names of an entry: a list, or one for each language, as in `{ hi: ['pyaaz'] }`. */
export type OtherNames = readonly string[] | Readonly<Record<string, string | readonly string[]>>;

/** In milliseconds: how long indexing may hold the page at a time. */
const SLICE = 8;

/** A visitor may use a name from one language in a sentence of another, so all count. */
export const otherNames = (names: OtherNames | undefined): string[] =>
  Object.values<string | readonly string[]>(names ?? {}).flat();

function file<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (!list) map.set(key, [value]);
  else if (list.at(-1) !== value) list.push(value);
}

/** Finds entries by their names. It is built in slices, and until `ready` knows only some of them. */
export class NameIndex<Entry> {
  readonly ready: Promise<void>;
  isReady = false;
  readonly #keys: (text: string) => string[];
  readonly #byName = new Map<string, Entry[]>();
  readonly #byWord = new Map<string, Entry[]>();
  /** Whole names and single words, by their sound, by its first letter and length. */
  readonly #sounds = new Map<string, [sound: string, key: string][]>();
  readonly #filed = new Set<string>();

  /** What `namesOf` gives that is no string is left out. `keysOf` cuts a name into the words that are compared. */
  constructor(
    entries: readonly Entry[],
    namesOf: (entry: Entry) => unknown[],
    keysOf: (text: string) => string[] = wordsOf,
  ) {
    this.#keys = keysOf;
    this.ready = this.#build([...entries], namesOf);
  }

  /** The entries with just this name, however it is spaced. */
  named(text: string): readonly Entry[] {
    return this.#byName.get(this.#keys(text).join('')) ?? [];
  }

  /** The entries whose names hold each of these words. */
  containing(text: string): readonly Entry[] {
    const lists = this.#keys(text).map((key) => this.#byWord.get(key) ?? []);
    const [shortest = [], ...others] = lists.sort((a, b) => a.length - b.length);
    return others.reduce((found, list) => {
      const kept = new Set(found);
      return kept.size ? list.filter((entry) => kept.has(entry)) : found;
    }, shortest);
  }

  /** The entries with this name or, failing that, with those that are nearest to it. */
  closest(text: string): readonly Entry[] {
    const named = this.named(text);
    if (named.length) return named;
    return [...new Set(this.#near(text, this.#byName).flatMap((key) => this.#byName.get(key)!))];
  }

  /** The word of some name that these words are nearest to, if there is just one. */
  nearestWord(text: string): string | undefined {
    const key = this.#keys(text).join('');
    const near = this.#byWord.has(key) ? [key] : this.#near(text, this.#byWord);
    return near.length === 1 ? near[0] : undefined;
  }

  #near(text: string, among: Map<string, unknown>): string[] {
    const said = soundOf(this.#keys(text).join(''));
    const allowed = editsAllowed(said.length);
    let least = allowed;
    let nearest: string[] = [];
    for (let length = said.length - allowed; length <= said.length + allowed; length++) {
      for (const [sound, key] of this.#sounds.get(`${said[0]}${length}`) ?? []) {
        const edits = among.has(key) ? distance(said, sound, least) : Infinity;
        if (edits < least) [least, nearest] = [edits, []];
        if (edits === least) nearest.push(key);
      }
    }
    return nearest;
  }

  #fileSound(key: string): void {
    if (this.#filed.has(key) || /\d/.test(key)) return;
    this.#filed.add(key);
    const sound = soundOf(key);
    file(this.#sounds, `${sound[0]}${sound.length}`, [sound, key]);
  }

  async #build(entries: Entry[], namesOf: (entry: Entry) => unknown[]): Promise<void> {
    let since = performance.now();
    for (const [at, entry] of entries.entries()) {
      for (const name of namesOf(entry)) {
        const keys = typeof name === 'string' ? this.#keys(name) : [];
        if (!keys.length) continue;
        file(this.#byName, keys.join(''), entry);
        for (const key of keys) file(this.#byWord, key, entry);
        for (const key of [...keys, keys.join('')]) this.#fileSound(key);
      }
      if (at % 20 < 19 || performance.now() - since < SLICE) continue;
      await new Promise((resolve) => setTimeout(resolve));
      since = performance.now();
    }
    this.isReady = true;
  }
}
