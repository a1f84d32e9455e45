import type { Flow, Handler, Outcome, Prompts, Question } from '../flow.js';
import { otherNames } from '../name-index.js';
import { fold } from '../tokens.js';
import type { Catalog } from './catalog.js';
import { certaintyOf, isOtherTalk } from './certainty.js';
import { described, isRefinement, refine, requestOf, toRequest } from './request.js';
import { Sentence } from './sentence.js';
import { readSubject } from './subject.js';
import type { Product, SearchContext, SearchRequest } from './types.js';
import { readUtterance, type Said } from './utterance.js';
import type { RetailWords } from './words.js';

/** In characters. Anything longer is prose. */
const LONGEST_REQUEST = 300;
const MOST_SPOKEN_CHOICES = 5;

/** Products of one name are told apart by their brands. */
function choicesOf({ choices }: Outcome): { product: Product; label: string }[] {
  const products = (Array.isArray(choices) ? (choices as (string | Product)[]) : [])
    .map((choice) => (typeof choice === 'string' ? { name: choice } : choice))
    .filter((choice) => typeof choice?.name === 'string' && choice.name.trim());
  const isRepeated = new Set(products.map(({ name }) => name)).size < products.length;
  return products.map((product) => ({
    product,
    label: isRepeated && product.brand ? `${product.brand} ${product.name}` : product.name,
  }));
}

function defaultPrompts({ prompts, cartPrompts, whichKind }: RetailWords['search']): Prompts<SearchRequest> {
  const conditions = Object.keys(prompts) as (keyof typeof prompts)[];
  const defaults = Object.fromEntries(
    conditions.map((condition) => [
      condition,
      ({ isAddToCart }: SearchRequest, outcome: Outcome) =>
        condition === 'ITEM_AMBIGUOUS' && !choicesOf(outcome).length
          ? whichKind
          : (isAddToCart ? cartPrompts : prompts)[condition],
    ]),
  );
  return { ...defaults, START: prompts.ITEM_NOT_SPECIFIED };
}

export function searchFlow(catalog: () => Catalog, handler: Handler<SearchRequest>): Flow<SearchRequest> {
  const hear = (text: string): Said | undefined => {
    const said = text.length > LONGEST_REQUEST ? undefined : readUtterance(text, catalog());
    return said && !isOtherTalk(said, catalog()) ? said : undefined;
  };
  const isEmpty = ({ item, sorting, filters, isAddToCart }: SearchRequest): boolean =>
    !(
      item.completeDescription ||
      item.price ||
      item.category ||
      item.brand ||
      sorting ||
      filters.length ||
      isAddToCart
    );

  const withItem = (request: SearchRequest, said: Said): SearchRequest | undefined => {
    const rest = isRefinement(said, catalog(), undefined) ? undefined : request.item.variants;
    if (!rest) return said.subject.length ? refine(request, said, catalog()) : undefined;
    const { item, filters, sorting } = refine(
      request,
      { ...said, subject: new Sentence('', catalog().words) },
      catalog(),
    );
    const words = described(
      said.subject.text,
      rest.filter((variant) => !said.subject.text.includes(variant)),
      catalog().words,
    );
    return requestOf({ item: { ...item, id: undefined, ...readSubject(words, catalog(), item) }, filters, sorting });
  };
  const withQuantity = (request: SearchRequest, said: Said): SearchRequest | undefined => {
    const quantity = said.quantity ?? said.size;
    const { item } = request;
    const isSame = said.subject.tokens.every(({ word }) => fold(item.description).includes(word));
    if (!quantity?.amount || !isSame) return undefined;
    return requestOf({ ...request, item: { ...item, quantity, size: (said.quantity && said.size) ?? item.size } });
  };
  const withKind = (request: SearchRequest, said: Said): SearchRequest | undefined =>
    said.subject.length || said.size || said.brand ? refine(request, said, catalog()) : undefined;

  /** Words that do not answer may still be a new search. */
  const freely = (request: SearchRequest, merge: typeof withItem): Question<SearchRequest> => ({
    merge(answer) {
      const words = new Sentence(String(answer), catalog().words);
      const count = merge === withQuantity && words.length === 1 && words.lookUp<string>(words.terms.numbers.alone, 0);
      const said = hear(count ? count.key : String(answer));
      if (!said) return undefined;
      const isNew = merge === withKind && !!said.verb && !isRefinement(said, catalog(), request);
      const merged = isNew ? undefined : merge(request, said);
      if (merged) return { ...merged, isAddToCart: request.isAddToCart || said.namesCart || said.verb === 'add' };
      return certaintyOf(said, catalog(), request) ? toRequest(said, catalog(), request) : undefined;
    },
  });
  const among = (request: SearchRequest, choices: ReturnType<typeof choicesOf>): Question<SearchRequest> => ({
    expects: choices.map(({ label, product }, value) => ({
      value,
      display: label,
      say: [label, ...otherNames(product.names)],
    })),
    merge(answer) {
      const { id, name, brand, category } = choices[answer as number]!.product;
      const { item } = request;
      const read = readSubject(name.toLowerCase(), catalog(), { brand, category, size: item.size });
      const chosen = { id: id ?? read.id, description: name, productNames: [name], variants: read.variants };
      return requestOf({ ...request, item: { ...item, ...chosen, brand: read.brand ?? item.brand } });
    },
  });

  return {
    name: 'retail.search',
    handler,
    words() {
      const { search } = catalog().words;
      return { ...search, prompts: defaultPrompts(search) };
    },
    details({ item }, outcome) {
      const { search, lang } = catalog().words;
      const labels = choicesOf(outcome).map(({ label }) => label);
      const spoken =
        labels.length > MOST_SPOKEN_CHOICES ? [...labels.slice(0, MOST_SPOKEN_CHOICES), search.otherChoice] : labels;
      const name = item.description || (item.brand ?? item.category ?? search.anyItem);
      return {
        item: typeof outcome.item === 'string' ? outcome.item : name,
        choices: new Intl.ListFormat(lang, { type: 'disjunction' }).format(spoken),
      };
    },
    understands(text, last) {
      const said = hear(text);
      return said && certaintyOf(said, catalog(), last);
    },
    async read(text, last) {
      await catalog().ready;
      const said = hear(text);
      return said && !isEmpty(toRequest(said, catalog(), undefined)) ? toRequest(said, catalog(), last) : undefined;
    },
    complete(given) {
      const context = given as SearchContext;
      if (typeof context === 'string')
        return toRequest(readUtterance(context.slice(0, LONGEST_REQUEST), catalog()), catalog(), undefined);
      if (typeof context !== 'object' || !context || typeof (context.item ?? {}) !== 'object')
        throw new TypeError('context.set() needs the typed words, or a request such as { item: { description } }.');
      const { productNames, variants = [] } = context.item ?? {};
      const description =
        context.item?.description ?? described(productNames?.join(' ') ?? '', variants, catalog().words);
      const read = context.item?.description && !productNames ? readSubject(description.toLowerCase(), catalog()) : {};
      return requestOf({ ...context, item: { ...read, ...context.item, description } });
    },
    question(outcome, request) {
      if (outcome.condition === 'ITEM_AMBIGUOUS_FORCE_UI') return 'site';
      if (outcome.condition === 'ITEM_NOT_SPECIFIED') return freely(request, withItem);
      if (outcome.condition === 'ITEM_QUANTITY_REQUIRED') return freely(request, withQuantity);
      if (outcome.condition !== 'ITEM_AMBIGUOUS') return undefined;
      const choices = choicesOf(outcome);
      return choices.length ? among(request, choices) : freely(request, withKind);
    },
    isSearch: ({ isAddToCart }) => !isAddToCart,
  };
}
