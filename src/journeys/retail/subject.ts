import { wordsOf } from '../tokens.js';
import type { Catalog } from './catalog.js';
import { Sentence, textOf, type Read } from './sentence.js';
import type { Item, Product } from './types.js';

export interface Subject extends Pick<Item, 'id' | 'description' | 'brand' | 'category' | 'productNames' | 'variants'> {
  /** Whether the words are those of the catalog or of everyday goods, only like them, or neither. */
  fit?: 'known' | 'near';
}

type Limits = Pick<Item, 'brand' | 'category' | 'size'>;

const MOST_NAMES = 20;
const LONGEST_BRAND = 4;

/** Of an item's words, the one that says what it is. */
const nounOf = (words: string[], catalog: Catalog): string => words.at(catalog.words.isNounFirst ? 0 : -1) ?? '';

export function takeVariants(sentence: Sentence): string[] {
  const { rivals, qualities, edge } = sentence.terms;
  const variants: string[] = [];
  const read = (at: number): Read<string> | undefined => {
    const end = Math.max(...[...rivals, qualities].map((list) => sentence.skip(list, at)));
    return end > at ? { value: textOf(sentence.tokens.slice(at, end)), end } : undefined;
  };
  for (let variant; (variant = sentence.takeFirst(read));) variants.push(variant);
  sentence.trim(edge);
  return variants;
}

/** A brand that is also the name of a product, or a word of one, is that product where nothing else is said. */
function takeBrand(sentence: Sentence, catalog: Catalog): { name: string; said: string } | undefined {
  const { brands, products } = catalog;
  if (
    products
      .named(sentence.text)
      .some(({ name, brand }) => !brand || !name.toLowerCase().startsWith(brand.toLowerCase()))
  )
    return undefined;
  const find = (mayMiss: boolean): ReturnType<typeof takeBrand> =>
    sentence.takeFirst((at) => {
      for (let end = Math.min(sentence.length, at + LONGEST_BRAND); end > at; end--) {
        const span = sentence.tokens.slice(at, end);
        const said = textOf(span);
        const isFree = mayMiss && span.every(({ word }) => !products.containing(word).length && !catalog.isGoods(word));
        const [name] = isFree ? brands.closest(said) : brands.named(said);
        if (name) return { value: { name, said }, end: sentence.skip(sentence.terms.brandEnd, end) };
      }
      return undefined;
    });
  return find(false) ?? find(true);
}

/** The products that the words name or, failing that, are part of the name of. */
function lookUp(text: string, catalog: Catalog, { brand, category, size }: Limits, mayMiss: boolean): Match {
  const { products } = catalog;
  const within = (found: readonly Product[]): Product[] =>
    found.filter(
      (one) =>
        (!brand || one.brand === brand) &&
        (!category || !one.category || one.category === category) &&
        (!size?.unit || catalog.hasSize(one, size) !== false),
    );
  const named = within(mayMiss && !catalog.isGoods(text) ? products.closest(text) : products.named(text));
  if (named.length) return { found: named, isNamed: true, text };
  const words = text.split(' ').map((word) => {
    const isHeard = !mayMiss || catalog.isGoods(word) || products.containing(word).length;
    return isHeard ? word : (products.nearestWord(word) ?? word);
  });
  return { found: within(products.containing(words.join(' '))), isNamed: false, text: words.join(' ') };
}

interface Match {
  found: Product[];
  isNamed: boolean;
  text: string;
}

/** "Juice" is the one juice that the shop has, but "mango" is not its mango juice. */
function onlyProduct({ found, isNamed, text }: Match, catalog: Catalog): Product | undefined {
  const [product] = found;
  if (!product || found.length > 1) return undefined;
  const said = catalog.stemsOf(text);
  return isNamed || said.includes(nounOf(catalog.stemsOf(catalog.shortName(product)), catalog)) ? product : undefined;
}

/** The word as the catalog spells it. */
const spelledAs = (word: string, { name }: Product, catalog: Catalog): string =>
  new Sentence(name, catalog.words).tokens.find((token) => catalog.stemsOf(token.word)[0] === catalog.stemsOf(word)[0])
    ?.text ?? word;

function readOne(text: string, catalog: Catalog, limits: Limits): Subject {
  const sentence = new Sentence(text, catalog.words);
  const branded = takeBrand(sentence, catalog);
  const brand = branded?.name ?? limits.brand;
  const whole = sentence.text;
  const variants = takeVariants(sentence);
  const bare = sentence.text;
  const subject: Subject = { description: text, brand, category: limits.category, variants, productNames: [] };
  if (branded && catalog.stemsOf(branded.said).join() !== catalog.stemsOf(branded.name).join())
    subject.description = text.replace(branded.said, () => branded.name);
  if (!bare && !catalog.products.named(whole).length) return { ...subject, fit: branded && 'known' };

  const [category] = catalog.products.named(bare).length ? [] : catalog.categories.named(bare);
  for (const mayMiss of [false, true]) {
    for (const words of new Set([whole, bare])) {
      const match = lookUp(words, catalog, { ...limits, brand }, mayMiss);
      const [first] = match.found;
      if (!first || (category && (mayMiss || !onlyProduct(match, catalog)))) continue;
      const product = onlyProduct(match, catalog);
      const names = match.isNamed || product ? [...new Set(match.found.map(({ name }) => name))] : [];
      const own = catalog.stemsOf(first.name);
      const spelled = match.text.replace(/\S+/g, (word) => spelledAs(word, first, catalog));
      const isOwn = catalog.stemsOf(words).every((word) => own.includes(word));
      const inOwnWords = names.length ? catalog.shortName(first) : spelled;
      return {
        ...subject,
        id: product?.id,
        description: isOwn ? subject.description : subject.description.replace(words, () => inOwnWords),
        productNames: names.length ? names.slice(0, MOST_NAMES) : [mayMiss ? spelled : bare],
        fit: mayMiss ? 'near' : 'known',
      };
    }
  }
  if (category) return { ...subject, category, fit: 'known' };
  const head = wordsOf(nounOf(bare.split(' '), catalog), catalog.words).at(-1) ?? '';
  const isKnown = !!branded || catalog.isGoods(head) || catalog.products.named(head).length > 0;
  return { ...subject, productNames: [bare], fit: isKnown ? 'known' : undefined };
}

/** What the words for an item mean in this shop. "Milk and eggs" are two products, unless one is called so. */
export function readSubject(text: string, catalog: Catalog, limits: Limits = {}): Subject {
  const whole = readOne(text, catalog, limits);
  const sentence = new Sentence(text, catalog.words);
  catalog.markNames(sentence);
  const parts = sentence.tokens.map((token, at) =>
    sentence.match(sentence.terms.and, at) ? '\n' : token.joint + token.text,
  );
  const texts = parts.join('').split('\n');
  if (texts.length < 2 || whole.id !== undefined) return whole;
  const subjects = texts.map((part) => readOne(part.trim(), catalog, limits));
  if (!subjects.every(({ fit, productNames }) => fit && productNames.length)) return whole;
  return { ...whole, productNames: subjects.flatMap(({ productNames }) => productNames), fit: 'known' };
}
