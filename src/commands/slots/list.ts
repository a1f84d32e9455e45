import type { SlotValue } from '../definition.js';
import type { Choice } from '../match.js';
import { isNumberKey, isSameWord, nearness, keysOf, squash } from '../matching/keys.js';
import type { Words } from '../matching/words.js';
import { choiceOf, type SlotReading } from './slot.js';
import { currentValues, readItem, type Values } from './values.js';

/** More than these cannot be offered in a question. */
const MOST_CHOICES = 10;
const MOST_LETTERS_APART = 3;
const PART = 0.8;
const SLICE = 1000;

/** One way to say an item. */
interface Form {
  item: Choice;
  keys: string[];
}

/** A bit for each letter, to pass over most of a long list without comparing. */
function lettersOf(word: string): number {
  let bits = 0;
  for (let at = 0; at < word.length; at++) bits |= 1 << word.charCodeAt(at);
  return bits;
}

function areClose(a: number, b: number): boolean {
  let apart = a ^ b;
  for (let count = 0; count < MOST_LETTERS_APART; count++) apart &= apart - 1;
  return !apart;
}

function file(map: Map<string, Form[]>, key: string, form: Form): void {
  const forms = map.get(key);
  if (forms) forms.push(form);
  else map.set(key, [form]);
}

function choicesOf(forms: Form[]): Choice[] {
  const byValue = new Map<unknown, Choice>();
  for (const { item } of forms) {
    if (!byValue.has(item.value)) byValue.set(item.value, choiceOf(item.value, item.display));
    if (byValue.size === MOST_CHOICES) break;
  }
  return [...byValue.values()];
}

/** A slot's values, to find by a whole name, a part of one or a near miss. */
export class ListIndex {
  /** The most keys in one form. */
  longest = 0;
  #filed = 0;
  readonly #whole = new Map<string, Form[]>();
  readonly #byKey = new Map<string, Form[]>();
  #spellings?: { key: string; letters: number }[];

  constructor(
    readonly items: readonly SlotValue[],
    readonly words: Words,
  ) {}

  /** Files up to so many more items, and tells whether any are left. */
  fill(most = Infinity): boolean {
    const { items, words } = this;
    for (const last = Math.min(items.length, this.#filed + most); this.#filed < last; this.#filed++) {
      const item = readItem(items[this.#filed] as SlotValue, this.#filed);
      for (const text of item.forms) {
        const form = { item, keys: keysOf(text, words) };
        file(this.#whole, squash(form.keys), form);
        for (const key of form.keys) file(this.#byKey, key, form);
        this.longest = Math.max(this.longest, form.keys.length);
      }
    }
    return this.#filed < items.length;
  }

  whole(keys: string[]): Choice[] | undefined {
    const forms = keys.length ? this.#whole.get(squash(keys)) : undefined;
    return forms && choicesOf(forms);
  }

  /** The list's own keys that a said one may stand for, with how alike they are. */
  meanings(said: string, threshold: number): Map<string, number> {
    if (this.#byKey.has(said)) return new Map([[said, 1]]);
    const found = new Map<string, number>();
    if (threshold >= 1 || isNumberKey(said) || this.words.vocabulary.grammar.plain.has(said)) return found;
    this.#spellings ??= Array.from(this.#byKey.keys(), (key) => ({ key, letters: lettersOf(key) }));
    const own = lettersOf(said);
    for (const { key, letters } of this.#spellings) {
      if (Math.abs(key.length - said.length) > 2 || !areClose(letters, own)) continue;
      const alike = nearness(said, key, this.words);
      if (alike && alike >= threshold) found.set(key, alike);
    }
    return found;
  }

  /** The items that best hold a meaning of every said key. */
  holding(said: string[], meanings: Map<string, number>[], allowsPart: boolean): Omit<SlotReading, 'end'> | undefined {
    const formsOf = (keys: Map<string, number>): Form[][] => [...keys.keys()].map((key) => this.#byKey.get(key) ?? []);
    const count = (lists: Form[][]): number => lists.reduce((sum, { length }) => sum + length, 0);
    const [rarest = []] = meanings.map(formsOf).sort((a, b) => count(a) - count(b));
    let best = { forms: [] as Form[], sure: 0, alike: 0 };
    for (const forms of rarest) {
      for (const form of forms) {
        const isPart = form.keys.length > meanings.length;
        if (form.keys.length < meanings.length || (isPart && !allowsPart)) continue;
        const alike = alikeness(form.keys, meanings);
        const sure = alike * (isPart ? PART : 1);
        if (sure > best.sure) best = { forms: [], sure, alike };
        if (sure && sure === best.sure) best.forms.push(form);
      }
    }
    if (!best.sure) return undefined;
    const isHeard = ({ keys }: Form): boolean =>
      said.every((word) => keys.some((key) => isSameWord(word, key, this.words)));
    const choices = choicesOf(best.forms);
    if (choices.length === 1 && !best.forms.some(isHeard)) choices[0]!.doubtful = true;
    return { choices, sure: best.sure * 0.9, alike: best.alike, guess: best.sure < best.alike };
  }
}

/** The likeness of the least alike key, each key of the form being used once. */
function alikeness(keys: string[], meanings: Map<string, number>[]): number {
  let least = 1;
  let used = 0;
  for (const meaning of meanings) {
    const at = keys.findIndex((key, index) => !(used & (1 << index)) && meaning.has(key));
    if (at < 0) return 0;
    used |= 1 << at;
    least = Math.min(least, meaning.get(keys[at] ?? '') ?? 0);
  }
  return least;
}

/** A function often builds the same items afresh. */
function isSame(a: SlotValue, b: SlotValue | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  return a.value === b.value && a.display === b.display && String(a.say) === String(b.say);
}

const indexes = new WeakMap<Values, ListIndex>();

function currentIndex(values: Values, words: Words): ListIndex {
  const items = currentValues(values);
  const known = indexes.get(values);
  const isCurrent = known?.words === words && known.items.length === items.length;
  if (isCurrent && items.every((item, at) => isSame(item, known.items[at]))) return known;
  const index = new ListIndex([...items], words);
  indexes.set(values, index);
  return index;
}

/** The index of the list as it is now. It is built again only when the items have changed. */
export function indexOf(values: Values, words: Words): ListIndex {
  const index = currentIndex(values, words);
  index.fill();
  return index;
}

/** Builds the index a slice at a time. A function is called ahead of a match only once, or if its list was long. */
export function* indexInSlices(values: Values, words: Words): Generator<void> {
  if ((indexes.get(values)?.items.length ?? Infinity) <= SLICE) return;
  try {
    for (const index = currentIndex(values, words); index.fill(SLICE);) yield;
  } catch {
    // The match that needs the list reports what is wrong with it.
  }
}
