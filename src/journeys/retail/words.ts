import { Language, type Regional, type SharedWords } from '../language.js';
import { blend, type List } from '../phrases.js';
import type { SortOrder } from '../request.js';
import type { Filter, OrderCondition, SearchCondition, Sorting } from './types.js';
import { words as english } from './words/en.js';

type Lists<Key extends string | number> = Record<Key, List>;
type Sortings = Partial<Lists<`${Sorting['by']} ${SortOrder}`>>;

export interface Verbs {
  /** Means the cart only where that is named. */
  add: List;
  addAlone: List;
  search: List;
  wish: List;
  show: List;
  enquire: List;
}

/** What a visitor says in a shop. The English file shows each list at work. */
export interface RetailTerms {
  /** Left off the start and the end of a sentence. A word that also negates has no place here. */
  courtesy: List;
  closing: List;
  /** Left out wherever they stand. */
  particles?: List;
  /** Those that open a sentence, and those that close one. */
  verbs: Verbs;
  lastVerbs: Partial<Verbs>;
  /** Closes a sentence that a verb has opened: "füge Milch hinzu". */
  verbEnd?: List;
  /** Opens a sentence that a verb closes. */
  which: List;
  cart: List;
  /** Means adding even with no verb. */
  cartAlone: List;
  few: List;
  refine: List;
  reference: List;
  /** Stands for the item only as the last of several words. */
  one?: List;
  /** The references beside which other words describe the item, and name none. */
  ones?: List;
  unnamed: List;
  another: List;
  /** Left off both ends of an item's name. */
  edge: List;
  and: List;
  of: List;
  article: List;
  times: List;
  size: List;
  /** Before a category of the catalog, before any other, and after one. */
  category: List;
  inside: List;
  categoryEnd: List;
  /** "Tuna in oil" names no category. */
  packedIn?: List;
  brand: List;
  brandEnd?: List;
  /** Before a price, and after one. */
  bounds: Lists<'under' | 'over' | 'about'>;
  lastBounds: Partial<Lists<'under' | 'over' | 'about'>>;
  between: List;
  upTo: List;
  betweenEnd?: List;
  cents: List;
  /** Before the key of a sorting, and after it. */
  sortBy: List;
  sortedBy?: List;
  directions: Lists<SortOrder>;
  /** After a sorting. */
  first: List;
  /** Words that are an order by themselves. */
  sortings: Sortings;
  /** With the order that each has unless one is said. */
  sortKeys: Sortings;
  filters: Lists<Filter>;
  /** No name of a product starts with these. */
  otherVerbs: List;
  thenCommand: List;
  /** Words of sentences and of small talk, which no name of a product holds. */
  talk: List;
  /** Small talk when they are all that is said. */
  remarks: List;
  /** About the site, and not its goods. */
  site: List;
  /** Without a catalog, these tell a product from other words. */
  goods: List;
  /** Of the variants in one list, a later one replaces an earlier. Every language has the lists in the same order. */
  rivals: List[];
  /** The variants that add up. */
  qualities: List;
  /** By unit. The symbols and the full names of metric units are added. */
  measures: Lists<string>;
  containers: Lists<string>;
  /** By ISO code, or by none. The signs are added. */
  currencies: Lists<string>;
  numbers: {
    /** Those that add up: "twenty" and "five". */
    whole: Lists<number>;
    /** Those that multiply. */
    scales: Lists<number>;
    fractions: Lists<number>;
    /** Between tens and units. */
    joiner?: List;
    point: List;
    /** After a number, and before one. */
    andAHalf: List;
    halfMore?: List;
    /** From the first upward. */
    ordinals: List[];
    ordinalEnd: List;
    /** What is a number only as the whole answer to "How many?". */
    alone: Lists<number>;
  };
  orders: Lists<'one' | 'many' | 'reference' | 'cancel' | 'view' | 'last' | 'number' | 'own' | 'filler'> & {
    /** Asks whether it could be done, and not for it. */
    wondering: List;
  };
}

/** What a language gives the shop journey. */
export interface RetailWords extends SharedWords {
  terms: RetailTerms;
  /** By region, the currencies that go before the others. */
  localCurrencies?: Record<string, Lists<string>>;
  /** The noun stands before what describes it: "zumo de mango". */
  isNounFirst?: boolean;
  /** No word stands between an amount and its item: "3 Kilo Zwiebeln". */
  hasBareAmounts?: boolean;
  /** A noun may be the end of a longer word: "Mangosaft". */
  hasCompounds?: boolean;
  /** Makes the singular and the plural of a folded word equal. */
  stem(word: string): string;
  search: {
    description: string;
    samples: string[];
    /** `{item}` may have any gender and number. */
    prompts: Lists<SearchCondition | 'SUCCESS'>;
    cartPrompts: Lists<SearchCondition | 'SUCCESS'>;
    /** For `ITEM_AMBIGUOUS` with no choices. */
    whichKind: string;
    /** `{item}` where none was named, and the last of too many `{choices}`. */
    anyItem: string;
    otherChoice: string;
  };
  orders: {
    description: string;
    samples: string[];
    /** These and the next two are a command's phrases. */
    phrases: string[];
    /** After "Do you want to cancel it?", the word "cancel" does not call the question off. */
    confirming: string[];
    denying: string[];
    prompts: Lists<OrderCondition | 'START'>;
    shown: { all: string; one: string };
    /** `{order}` */
    name(index: number): string;
  };
}

export type ShopWords = Regional<RetailWords>;

const SIGNS = { USD: '$, usd', EUR: '€, eur', GBP: '£, gbp', INR: '₹, inr', JPY: '¥' };
const SYMBOLS = { kg: 'kg', g: 'g', mg: 'mg', l: 'l', ml: 'ml', cm: 'cm', GB: 'gb', TB: 'tb' };
/** The names of pounds and ounces mean other things in other languages. */
const UNITS = {
  kg: 'kilogram',
  g: 'gram',
  l: 'liter',
  ml: 'milliliter',
  m: 'meter',
  cm: 'centimeter',
  in: 'inch',
  GB: 'gigabyte',
  TB: 'terabyte',
};

function unitNames(unit: string, lang: string): List {
  const format = new Intl.NumberFormat(lang, { style: 'unit', unit, unitDisplay: 'long' });
  return [1, 2].map((count) => format.formatToParts(count).find(({ type }) => type === 'unit')?.value).join();
}

function complete(words: ShopWords): ShopWords {
  const { terms, lang, localCurrencies, mixesEnglish, stem } = words;
  const names = Object.fromEntries(Object.entries(UNITS).map(([key, unit]) => [key, unitNames(unit, lang)]));
  const local = localCurrencies?.[new Intl.Locale(lang).region ?? ''] ?? {};
  return {
    ...words,
    stem: mixesEnglish ? (word) => english.stem(stem(word)) : stem,
    terms: {
      ...terms,
      measures: blend(terms.measures, blend(SYMBOLS, names)),
      currencies: blend(local, blend(terms.currencies, SIGNS)),
    },
  };
}

export const retailLanguage = (): Language<RetailWords> =>
  new Language(
    english,
    {
      es: () => import('./words/es.js'),
      fr: () => import('./words/fr.js'),
      de: () => import('./words/de.js'),
      pt: () => import('./words/pt.js'),
      hi: () => import('./words/hi.js'),
    },
    complete,
  );
