import { isIn, type List } from '../phrases.js';
import { takeAmounts, takePrice } from './amounts.js';
import type { Catalog } from './catalog.js';
import { Sentence, textOf, type Read } from './sentence.js';
import type { Filter, Item, Sorting } from './types.js';
import type { Verbs } from './words.js';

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
  const { terms } = sentence;
  const start = sentence.skip(terms.sortBy, at);
  const whole = sentence.lookUp(terms.sortings, start);
  const key = whole ?? sentence.lookUp(terms.sortKeys, start);
  const keyEnd = key ? sentence.skip(terms.sortedBy, key.end) : start;
  const direction = sentence.lookUp(terms.directions, keyEnd);
  if (!whole && !direction && !(key && (start > at || keyEnd > key.end))) return undefined;
  const [by, order] = (key?.key ?? 'PRICE').split(' ');
  const end = sentence.skip(terms.first, direction?.end ?? keyEnd);
  return { value: { by, order: direction?.key ?? order } as Sorting, end };
}

/** "Price, highest first" and "by price, cheapest first" name the order twice: the last holds. */
function takeSorting(sentence: Sentence): Sorting | undefined {
  const take = (): Sorting | undefined => sentence.takeFirst((at) => sortingAt(sentence, at));
  const first = take();
  return first && (take() ?? first);
}

/** A category or a brand beside its marker: "in grocery", "by Sunvale", "ग्रोसरी में". */
function takeLabels(sentence: Sentence, catalog: Catalog): Pick<Item, 'brand' | 'category'> {
  const { terms } = sentence;
  const known = (marker: List, closer: List | undefined, index: Catalog['brands']): string | undefined =>
    sentence.takeFirst((at) => {
      const start = sentence.skip(marker, at);
      for (let end = Math.min(sentence.length, start + LONGEST_LABEL); end > start; end--) {
        const closed = sentence.match(closer, end);
        // "Grocery section" alone is a subject of its own.
        if (start === at && (!closed || closed - at === sentence.length)) continue;
        const [value] = index.closest(textOf(sentence.tokens.slice(start, end)));
        if (value) return { value, end: closed ?? end };
      }
      return undefined;
    });
  const trailing = (marker: List): string | undefined =>
    sentence.takeFirst((at) => {
      const start = sentence.match(marker, at);
      if (!start || start === sentence.length || sentence.length - start > LONGEST_LABEL) return undefined;
      const others = [
        ...terms.rivals,
        terms.qualities,
        terms.packedIn,
        terms.size,
        terms.talk,
        terms.site,
        terms.reference,
      ];
      const label = new Sentence(textOf(sentence.tokens.slice(start)), sentence.words);
      return others.some((list) => label.has(list)) ? undefined : { value: label.text, end: sentence.length };
    });
  const brand = known(terms.brand, terms.brandEnd, catalog.brands);
  const category =
    known(terms.category, terms.categoryEnd, catalog.categories) ??
    trailing(sentence.takeEnd(terms.categoryEnd) ? terms.category : terms.inside);
  return { category, brand: brand ?? trailing(terms.brand) };
}

/** From the strongest down: "ich möchte Milch hinzufügen" adds. */
const VERBS = ['add', 'addAlone', 'search', 'wish', 'show', 'enquire'] as const;

/** A verb may stand first, last, or in two parts. */
function takeVerb(sentence: Sentence, namesCart: boolean): Said['verb'] {
  const { verbs, lastVerbs, verbEnd, which } = sentence.terms;
  const usable = (all: Partial<Verbs>): Partial<Verbs> => ({ ...all, add: namesCart ? all.add : '' });
  const first = sortingAt(sentence, 0) ? undefined : sentence.lookUp(usable(verbs), 0);
  if (first) sentence.cut(0, first.end);
  const last = VERBS.find((key) => sentence.takeEnd(usable(lastVerbs)[key]));
  if (first) sentence.takeEnd(verbEnd);
  else if (last) sentence.takeStart(which);
  const verb = VERBS.find((key) => key === first?.key || key === last);
  return verb === 'addAlone' ? 'add' : verb === 'show' ? 'wish' : verb;
}

/** Without a verb, "card" and "bag" are more likely what they say. */
function mayAdd(sentence: Sentence): boolean {
  const { verbs, lastVerbs, cartAlone } = sentence.terms;
  const opening = sentence.lookUp(verbs, 0)?.key;
  const says = (key: keyof Verbs): boolean => opening === key || sentence.matchEnd(lastVerbs[key]) !== undefined;
  return says('add') || says('addAlone') || (!says('show') && (says('wish') || sentence.has(cartAlone)));
}

export function readUtterance(text: string, catalog: Catalog): Said {
  const sentence = new Sentence(text, catalog.words);
  const { terms } = sentence;
  catalog.markNames(sentence);
  sentence.take(terms.particles);
  sentence.trim(terms.courtesy, terms.closing);
  const hasCart = mayAdd(sentence) && sentence.take(terms.cart);
  const verb = takeVerb(sentence, hasCart);
  // "Ich möchte zum Warenkorb" only wants to go there.
  const namesCart = hasCart && (verb === 'add' || sentence.length > 0);
  const isUnnamed = namesCart && sentence.takeStart(terms.unnamed);
  const price = takePrice(sentence);
  const filters = (Object.keys(terms.filters) as Filter[]).filter((filter) => sentence.take(terms.filters[filter]));
  const sorting = takeSorting(sentence);
  const narrows = sentence.take(terms.refine);
  const another = sentence.takeStart(terms.another);
  const isLast = sentence.length > 1 && isIn(terms.one, sentence.word(sentence.length - 1));
  const endsInReference = isLast || sentence.has(terms.ones);
  const refers = [sentence.take(terms.reference), isLast && sentence.takeEnd(terms.one), another].includes(true);
  sentence.takeStart(terms.few);
  const { quantity, size } = takeAmounts(sentence);
  const isSingle = another || (!!sentence.match(terms.article, 0) && (namesCart || verb === 'add'));
  const labels = takeLabels(sentence, catalog);
  sentence.trim(terms.edge);
  return {
    ...labels,
    ...{ verb, namesCart, refers, endsInReference, narrows, isUnnamed, filters, sorting, price, size },
    quantity: quantity ?? (isSingle ? { amount: 1 } : undefined),
    subject: sentence,
  };
}
