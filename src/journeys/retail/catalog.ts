import { wordsOf } from '../likeness.js';
import { NameIndex, otherNames } from '../name-index.js';
import { MEASURES, stem } from './en.js';
import { phrasesOf, textOf, type Sentence } from './sentence.js';
import type { Amount, Product } from './types.js';

const LONGEST_NAME = 10;

const MEASURE = /(?<![\d.])(\d+(?:\.\d+)?) ?((?:fl )?\p{L}+)/gu;
let units: Map<string, string> | undefined;

/** The size in a product's name. It runs for whole catalogs, and so reads digits only. */
function sizeIn(name: string): (Amount & { text: string }) | undefined {
  units ??= new Map(
    Object.entries(MEASURES).flatMap(([unit, list]) => [...phrasesOf(list)].map((word) => [word, unit])),
  );
  MEASURE.lastIndex = 0;
  for (let found; (found = MEASURE.exec(name));) {
    const unit = units.get(found[2]!.toLowerCase());
    if (unit) return { amount: Number(found[1]), unit, text: found[0] };
  }
  return undefined;
}

/** The name without its brand and its size, as it is mostly said. */
export function shortName({ name, brand }: Product): string {
  const unbranded = brand && name.toLowerCase().startsWith(`${brand.toLowerCase()} `) ? name.slice(brand.length) : name;
  return unbranded.replace(sizeIn(unbranded)?.text ?? '', '').trim();
}

/** Undefined where the name has no size. */
export function hasSize({ name }: Product, { amount, unit }: Amount): boolean | undefined {
  const size = sizeIn(name);
  return size && size.amount === amount && size.unit === unit;
}

export const stemsOf = (text: string): string[] => wordsOf(text).map(stem);

function check(entries: readonly Product[]): void {
  const isList: boolean = Array.isArray(entries);
  if (!isList) throw new TypeError('retail(): catalog must be a list.');
  const isText = (value: unknown): boolean => typeof (value ?? '') === 'string';
  const at = entries.findIndex((one) => typeof one?.name !== 'string' || !isText(one.brand) || !isText(one.category));
  if (at >= 0) throw new TypeError(`retail(): catalog[${at}] needs a name; it, brand and category must be strings.`);
}

/** The shop's products, brands and categories, by the words for them. */
export class Catalog {
  readonly products: NameIndex<Product>;
  readonly brands: NameIndex<string>;
  readonly categories: NameIndex<string>;
  readonly isEmpty: boolean;
  readonly ready: Promise<unknown>;

  constructor(entries: readonly Product[] = []) {
    check(entries);
    const indexOf = (key: 'brand' | 'category'): NameIndex<string> =>
      new NameIndex([...new Set(entries.map((entry) => entry[key] ?? ''))], (name) => [name], stem);
    this.isEmpty = !entries.length;
    this.products = new NameIndex(
      entries,
      (entry) => [...new Set([entry.name, shortName(entry)]), ...otherNames(entry.names)],
      stem,
    );
    this.brands = indexOf('brand');
    this.categories = indexOf('category');
    this.ready = Promise.all([this.products.ready, this.brands.ready, this.categories.ready]);
  }

  /** Keeps names such as "7 Up" and "Best Foods" from being read as grammar. A size in a name is still read. */
  markNames(sentence: Sentence): void {
    const { tokens } = sentence;
    for (let start = 0; start < tokens.length; start++) {
      for (let end = Math.min(tokens.length, start + LONGEST_NAME); end > start + 1; end--) {
        const span = tokens.slice(start, end);
        const text = textOf(span);
        const isName = [this.products, this.brands, this.categories].some((index) => index.named(text).length);
        if (!isName || sizeIn(text)) continue;
        for (const token of span) token.isName = true;
        break;
      }
    }
  }
}
