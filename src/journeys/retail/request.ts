import type { Catalog } from './catalog.js';
import { Sentence } from './sentence.js';
import { readSubject, takeVariants } from './subject.js';
import type { Amount, Item, SearchRequest } from './types.js';
import type { Said } from './utterance.js';
import type { ShopWords } from './words.js';

const amountText = (amount: Amount | undefined): string => [amount?.amount, amount?.unit].join(' ').trim();

function withoutGaps<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, part]) => part !== undefined)) as Value;
}

/** A noun with the words that describe it, in the language's order. */
export const described = (noun: string, others: string[], { isNounFirst }: ShopWords): string =>
  (isNounFirst ? [noun, ...others] : [...others, noun]).join(' ').trim();

/** A whole request from its parts. */
export function requestOf({
  item = {},
  filters = [],
  sorting,
  isAddToCart = false,
}: Partial<Omit<SearchRequest, 'item'>> & { item?: Partial<Item> }): SearchRequest {
  const { id, description = '', brand, category, productNames = [], variants = [], quantity, size, price } = item;
  const completeDescription = [amountText(quantity), description, amountText(size)].filter(Boolean).join(' ');
  const parts = {
    id,
    description,
    completeDescription,
    brand,
    category,
    productNames,
    variants,
    quantity,
    size,
    price,
  };
  return withoutGaps({ item: withoutGaps(parts), filters, sorting, isAddToCart });
}

/** Whether the words only say more about an item, and name none. */
export function isRefinement(said: Said, catalog: Catalog, last: SearchRequest | undefined): boolean {
  const { text } = said.subject;
  if (!text) return true;
  const { productNames, brand, category, fit } = readSubject(text, catalog);
  if (productNames.length) return (said.refers && said.endsInReference) || (said.narrows && !fit && !!last);
  if (category) return said.refers || said.narrows;
  if (!brand || said.refers || said.narrows) return true;
  // A brand alone is a new subject, unless it makes what was searched for.
  const products = last?.item.productNames.flatMap((name) => catalog.products.containing(name));
  return !!products?.some((product) => product.brand === brand);
}

/** The last description with the new words, and without those that they replace. */
function redescribe(last: Item, said: Said, catalog: Catalog): Pick<Item, 'description' | 'variants'> {
  const added = readSubject(said.subject.text, catalog);
  const fresh = [...added.variants, ...(added.productNames.length ? [unbranded(said, catalog, added.brand)] : [])];
  const rivals = catalog.words.terms.rivals.filter((list) => said.subject.has(list));
  const kept = new Sentence(last.description, catalog.words);
  for (const list of rivals) kept.take(list);
  const replaced = (added.brand ?? said.brand) && last.brand ? last.brand : '';
  const dropped = catalog.stemsOf(`${replaced} ${said.subject.text}`);
  for (let at = kept.length - 1; at >= 0; at--)
    if (dropped.includes(catalog.stemsOf(kept.word(at))[0]!)) kept.cut(at, at + 1);
  const old = last.variants.filter((variant) => !rivals.some((list) => new Sentence(variant, catalog.words).has(list)));
  return {
    description: described(kept.text, added.category ? [] : [added.description], catalog.words),
    variants: [...new Set([...old, ...fresh.filter(Boolean)])],
  };
}

/** Words such as "basmati" in "the basmati ones". */
function unbranded({ subject }: Said, catalog: Catalog, brand = ''): string {
  const rest = new Sentence(subject.text, catalog.words);
  takeVariants(rest);
  return rest.tokens
    .flatMap(({ text }) => (catalog.stemsOf(brand).includes(catalog.stemsOf(text)[0]!) ? [] : text))
    .join(' ');
}

/** The request, changed by what was said about it. */
export function refine(last: SearchRequest, said: Said, catalog: Catalog): SearchRequest {
  const { item } = last;
  const { text } = said.subject;
  const named = readSubject(text, catalog);
  const limits = {
    brand: said.brand ?? named.brand ?? item.brand,
    category: said.category ?? named.category ?? item.category,
    size: said.size ?? item.size,
  };
  let subject: Partial<Item> = {};
  if (text || said.brand || said.category || said.size) {
    const { description, variants } = redescribe(item, said, catalog);
    const read = readSubject(description, catalog, limits);
    subject = {
      ...read,
      id: read.id,
      variants,
      productNames: read.id === undefined ? item.productNames : read.productNames,
    };
  }
  return requestOf({
    item: { ...item, ...subject, ...limits, quantity: said.quantity ?? item.quantity, price: said.price ?? item.price },
    filters: [...new Set([...last.filters, ...said.filters])],
    sorting: said.sorting ?? last.sorting,
    isAddToCart: said.namesCart || said.verb === 'add',
  });
}

/** A refinement keeps the last request, and a new subject starts afresh. */
export function toRequest(said: Said, catalog: Catalog, last: SearchRequest | undefined): SearchRequest {
  if (last && !said.isUnnamed && isRefinement(said, catalog, last)) return refine(last, said, catalog);
  const { quantity, size, price, filters, sorting } = said;
  const item = { ...readSubject(said.subject.text, catalog, said), quantity, size, price };
  return requestOf({ item, filters, sorting, isAddToCart: said.namesCart || said.verb === 'add' });
}
