import { Language, type Regional, type SharedWords } from '../language.js';
import type { List } from '../phrases.js';
import type { SortOrder } from '../request.js';
import type { PassengerType, SortKey, TravelCondition, TravelMode, TravelRequest } from './request.js';
import { words as english } from './words/en.js';

type Lists<Key extends string | number> = Record<Key, List>;

/** The small words that say what their neighbours are. */
export type Cue =
  | ('from' | 'to' | 'via' | 'for' | 'in' | 'and' | 'between')
  | ('at' | 'by' | 'before' | 'after' | 'orLater' | 'nextWeek')
  | ('under' | 'over' | 'orLess' | 'unit')
  | ('depart' | 'arrive' | 'back' | 'travel' | 'sortBy')
  | ('change' | 'changeTo' | 'only' | 'add' | 'more' | 'including' | 'not' | 'remove' | 'clear' | 'swap' | 'alone')
  | 'filler';

/** For each kind, the phrases of each value. A phrase has one meaning: the last that it is listed with. */
export interface Meanings {
  mode: Lists<Exclude<TravelMode, 'UNKNOWN'>>;
  trip: Lists<TravelRequest['tripType']>;
  filter: Lists<string>;
  sort: Partial<Lists<`${SortKey} ${SortOrder}`>>;
  /** With the order that each has unless one is said. */
  sortKey: Partial<Lists<`${SortKey} ${SortOrder}`>>;
  order: Lists<SortOrder>;
  period: Lists<'dawn' | 'morning' | 'afternoon' | 'evening' | 'night' | 'any'>;
  passenger: Lists<PassengerType | 'ANY' | 'TICKET'>;
  companion: Lists<PassengerType>;
  terminal: Lists<TravelMode>;
  days: Lists<1 | 7>;
  cue: Partial<Lists<Cue>>;
}

/** What a traveller says. The English file shows each list at work. */
export interface TravelTerms {
  meanings: Meanings;
  /** Cues that mean something else before a number or a time: "nach Köln", "nach 18 Uhr". */
  beforeNumber?: Partial<Lists<Cue>>;
  /** Cues that stand after what they govern: "दिल्ली से". */
  postpositions?: List;
  /** Verbs that may stand after their place or their time: "am Sonntag zurück". */
  lastVerbs?: List;
  /** From zero upward. */
  counts: List[];
  /** Single words. The full names are added. */
  weekdays: List;
  months: List;
  /** Words that tie a date to today, and words that otherwise count a return from the onward date. */
  fromToday: List;
  fromOnward: List;
  /** Words that count a new onward date from the last one. */
  fromLast: List;
  /** Words that settle a time's half of the day. A period that is listed here does no more than that beside a time. */
  halves: List;
  /** Small words inside a place's name. */
  joiners: List;
  /** Words of `elsewhere` that may also end a place's name. */
  nameEnds?: List;
  misheardTwo?: List;
  /** Names of fields that also open a search. */
  routeFields: List;
  /** Puts one name in the place of another. */
  replace: List;
  /** Opens a question about what is shown. */
  aboutPage: List;
  /** Modes that may follow "to" in a search. */
  modeVerbs?: List;
  insteadOf: List;
  /** Phrases that show a sentence to be no search. */
  elsewhere: List;
  /** Words that are no place, unless a station has that name. */
  everyday: List;
}

/** What a language gives the travel journey. */
export interface TravelWords extends SharedWords {
  terms: TravelTerms;
  /** For another script, as sites mostly list their stations in Latin letters. */
  inLatin?: (name: string) => string;
  search: {
    description: string;
    samples: string[];
    prompts: Lists<TravelCondition | 'START' | 'SUCCESS' | 'DATE_PASSED' | 'RETURN_TOO_EARLY'>;
  };
}

export type TripWords = Regional<TravelWords>;

function complete(words: TripWords): TripWords {
  const names = (part: 'weekday' | 'month', length: number): List => {
    const { format } = new Intl.DateTimeFormat(words.lang, { [part]: 'long' });
    // Steps of 32 days meet every month, and every day of the week.
    return Array.from({ length }, (_, at) => format(new Date(2000, 0, 1 + at * 32))).join();
  };
  const { terms } = words;
  const [weekdays, months] = [`${names('weekday', 7)}, ${terms.weekdays}`, `${names('month', 12)}, ${terms.months}`];
  return { ...words, terms: { ...terms, weekdays, months } };
}

export const travelLanguage = (): Language<TravelWords> =>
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
