import { takeAmounts, takePrice } from './amounts.js';
import type { Catalog } from './catalog.js';
import { FILTERS, SORT_KEYS, SORTINGS, VARIANTS, WORDS } from './en.js';
import type { Read } from './numbers.js';
import { phrasesOf, Sentence, textOf } from './sentence.js';
import type { Filter, Item, Sorting } from './types.js';

/** What one utterance says, before the catalog's products and the last request come into it. */
export interface Said extends Pick<Item, 'brand' | 'category' | 'quantity' | 'size' | 'price'> {
  verb?: 'add' | 'search' | 'wish' | 'enquire';
  namesCart: boolean;
  /** "Them", "the red ones" */
  refers: boolean;
  /** The words before "ones" describe an item, where those after "these" name one. */
  endsInReference: boolean;
  /** "Only", "instead" */
  narrows: boolean;
  /** "Add something" does not mean the last item. */
  isUnnamed: boolean;
  filters: Filter[];
  sorting?: Sorting;
  /** The words for the item itself. */
  subject: Sentence;
}

const LONGEST_LABEL = 4;

function sortingAt(sentence: Sentence, at: number): Read<Sorting> | undefined {
  const start = sentence.skip(WORDS.sortBy, at);
  const directions = { ASCENDING: WORDS.ascending, DESCENDING: WORDS.descending };
  const whole = sentence.lookUp(SORTINGS, start);
  const key = whole ?? sentence.lookUp(SORT_KEYS, start);
  const direction = sentence.lookUp(directions, key?.end ?? start);
  if (!whole && !direction && !(key && start > at)) return undefined;
  const [by, order] = (key?.key ?? 'PRICE').split(' ');
  const end = sentence.skip(WORDS.first, (direction ?? key)!.end);
  return { value: { by, order: direction?.key ?? order } as Sorting, end };
}

/** "Price, highest first" and "by price, cheapest first" name the order twice: the last holds. */
function takeSorting(sentence: Sentence): Sorting | undefined {
  const take = (): Sorting | undefined => sentence.takeFirst((at) => sortingAt(sentence, at));
  const first = take();
  return first && (take() ?? first);
}

/** A category or a brand after its marker: "in grocery", "by Sunvale". */
function takeLabels(sentence: Sentence, catalog: Catalog): Pick<Item, 'brand' | 'category'> {
  const known = (marker: string, closer: string, index: Catalog['brands']): string | undefined =>
    sentence.takeFirst((at) => {
      const start = sentence.match(marker, at) ?? Infinity;
      for (let end = Math.min(sentence.length, start + LONGEST_LABEL); end > start; end--) {
        const [value] = index.closest(textOf(sentence.tokens.slice(start, end)));
        if (value) return { value, end: sentence.skip(closer, end) };
      }
      return undefined;
    });
  const trailing = (marker: string): string | undefined =>
    sentence.takeFirst((at) => {
      const start = sentence.match(marker, at);
      if (!start || start === sentence.length || sentence.length - start > LONGEST_LABEL) return undefined;
      const others = [...VARIANTS, WORDS.packedIn, WORDS.size, WORDS.talk, WORDS.site, WORDS.reference];
      const label = new Sentence(textOf(sentence.tokens.slice(start)));
      return others.some((list) => label.has(list)) ? undefined : { value: label.text, end: sentence.length };
    });
  const brand = known(WORDS.brand, WORDS.brandEnd, catalog.brands);
  const category =
    known(WORDS.category, WORDS.categoryEnd, catalog.categories) ??
    trailing(sentence.takeEnd(WORDS.categoryEnd) ? WORDS.category : WORDS.inside);
  return { category, brand: brand ?? trailing(WORDS.brand) };
}

function takeVerb(sentence: Sentence, namesCart: boolean): Said['verb'] {
  const { search, wish, enquire } = WORDS;
  const verb = sentence.lookUp({ add: namesCart ? WORDS.add : WORDS.addAlone, search, wish, enquire }, 0);
  if (verb && !sortingAt(sentence, 0)) {
    sentence.cut(0, verb.end);
    return verb.key;
  }
  if (!sentence.takeEnd(WORDS.enquiryEnd)) return undefined;
  sentence.takeStart(WORDS.which);
  return 'enquire';
}

export function readUtterance(text: string, catalog: Catalog): Said {
  const sentence = new Sentence(text);
  catalog.markNames(sentence);
  sentence.trim(WORDS.courtesy, WORDS.closing);
  // Without a verb, "card" and "bag" are more likely what they say.
  const mayAdd = !!sentence.lookUp({ add: WORDS.add, wish: WORDS.wish }, 0) || sentence.has(WORDS.cartAlone);
  const namesCart = mayAdd && sentence.take(WORDS.cart);
  const verb = takeVerb(sentence, namesCart);
  const isUnnamed = namesCart && sentence.takeStart(WORDS.unnamed);
  const price = takePrice(sentence);
  const filters = (Object.keys(FILTERS) as Filter[]).filter((filter) => sentence.take(FILTERS[filter]));
  const sorting = takeSorting(sentence);
  const narrows = sentence.take(WORDS.refine);
  const another = sentence.takeStart(WORDS.another);
  const isLast = sentence.length > 1 && phrasesOf(WORDS.one).has(sentence.word(sentence.length - 1));
  const endsInReference = isLast || sentence.has(WORDS.ones);
  const refers = [sentence.take(WORDS.reference), isLast && sentence.takeEnd(WORDS.one), another].includes(true);
  sentence.takeStart(WORDS.few);
  const { quantity, size } = takeAmounts(sentence);
  const isSingle = another || (!!sentence.match(WORDS.article, 0) && (namesCart || verb === 'add'));
  const labels = takeLabels(sentence, catalog);
  sentence.trim(WORDS.edge);
  return {
    ...labels,
    ...{ verb, namesCart, refers, endsInReference, narrows, isUnnamed, filters, sorting, price, size },
    quantity: quantity ?? (isSingle ? { amount: 1 } : undefined),
    subject: sentence,
  };
}
