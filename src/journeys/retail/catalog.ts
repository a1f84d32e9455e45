import type { Language } from '../language.js';
import { NameIndex, otherNames } from '../name-index.js';
import { phrasesOf } from '../phrases.js';
import { fold, plainDigits, wordsOf } from '../tokens.js';
import { textOf, type Sentence } from './sentence.js';
import type { Amount, Product } from './types.js';
import type { RetailWords, ShopWords } from './words.js';

const LONGEST_NAME = 10;
/** In letters. Shorter nouns end too many other words. */
const SHORTEST_IN_COMPOUND = 4;

const MEASURE = /(?<![\d.,])(\d+(?:[.,]\d+)?) ?((?:fl )?[\p{L}\p{M}]+)/gu;

function check(entries: readonly Product[]): void {
  const isList: boolean = Array.isArray(entries);
  if (!isList) throw new TypeError('retail(): catalog must be a list.');
  const isText = (value: unknown): boolean => typeof (value ?? '') === 'string';
  const at = entries.findIndex((one) => typeof one?.name !== 'string' || !isText(one.brand) || !isText(one.category));
  if (at >= 0) throw new TypeError(`retail(): catalog[${at}] needs a name; it, brand and category must be strings.`);
}

/** The shop's products, brands and categories, by one language's words for them. */
export class Catalog {
  readonly products: NameIndex<Product>;
  readonly brands: NameIndex<string>;
  readonly categories: NameIndex<string>;
  readonly isEmpty: boolean;
  readonly ready: Promise<unknown>;
  readonly words: ShopWords;
  readonly #units: Map<string, string>;
  readonly #goods: string[];

  constructor(entries: readonly Product[], words: ShopWords) {
    const { measures, goods } = words.terms;
    const stemsOf = (text: string): string[] => this.stemsOf(text);
    const indexOf = (key: 'brand' | 'category'): NameIndex<string> =>
      new NameIndex([...new Set(entries.map((entry) => entry[key] ?? ''))], (name) => [name], stemsOf);
    this.words = words;
    this.#units = new Map(
      Object.entries(measures).flatMap(([unit, list]) => [...phrasesOf(list)].map((word) => [word, unit])),
    );
    this.#goods = [...phrasesOf(goods)].map(words.stem);
    this.isEmpty = !entries.length;
    this.products = new NameIndex(
      entries,
      (entry) => [...new Set([entry.name, this.shortName(entry)]), ...otherNames(entry.names)],
      stemsOf,
    );
    this.brands = indexOf('brand');
    this.categories = indexOf('category');
    this.ready = Promise.all([this.products.ready, this.brands.ready, this.categories.ready]);
  }

  stemsOf(text: string): string[] {
    return wordsOf(text, this.words).map(this.words.stem);
  }

  /** Whether it is a word for everyday goods, which the shop may not have. */
  isGoods(word = ''): boolean {
    const stem = this.words.stem(fold(word));
    const mayEnd = (goods: string): boolean => !!this.words.hasCompounds && goods.length >= SHORTEST_IN_COMPOUND;
    return this.#goods.some((goods) => (mayEnd(goods) ? stem.endsWith(goods) : stem === goods));
  }

  /** The name without its brand and its size, as it is mostly said. */
  shortName({ name, brand }: Product): string {
    const unbranded =
      brand && name.toLowerCase().startsWith(`${brand.toLowerCase()} `) ? name.slice(brand.length) : name;
    return unbranded.replace(this.#sizeIn(unbranded)?.text ?? '', '').trim();
  }

  /** Undefined where the name has no size. */
  hasSize({ name }: Product, { amount, unit }: Amount): boolean | undefined {
    const size = this.#sizeIn(name);
    return size && size.amount === amount && size.unit === unit;
  }

  /** Keeps names such as "7 Up" and "Best Foods" from being read as grammar. A size in a name is still read. */
  markNames(sentence: Sentence): void {
    const { tokens } = sentence;
    for (let start = 0; start < tokens.length; start++) {
      for (let end = Math.min(tokens.length, start + LONGEST_NAME); end > start + 1; end--) {
        const span = tokens.slice(start, end);
        const text = textOf(span);
        const isName = [this.products, this.brands, this.categories].some((index) => index.named(text).length);
        if (!isName || this.#sizeIn(text)) continue;
        for (const token of span) token.isName = true;
        break;
      }
    }
  }

  /** The size in a product's name. It runs for whole catalogs, and so reads digits only. */
  #sizeIn(name: string): (Amount & { text: string }) | undefined {
    for (const [text, digits, word] of name.matchAll(MEASURE)) {
      const unit = this.#units.get(fold(word!));
      if (unit) return { amount: Number(plainDigits(digits!, this.words)), unit, text };
    }
    return undefined;
  }
}

/** Gives the catalog in the language that is spoken now. Each language has its own plurals, and so its own index. */
export function catalogIn(language: Language<RetailWords>, given: readonly Product[] = []): () => Catalog {
  check(given);
  const entries = [...given];
  let catalog: Catalog | undefined;
  return () => (catalog?.words === language.words ? catalog : (catalog = new Catalog(entries, language.words)));
}
