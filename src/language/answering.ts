import type { PhraseList } from './lexicon.js';

export type Topic =
  | 'price'
  | 'availability'
  | 'hours'
  | 'author'
  | 'published'
  | 'phone'
  | 'email'
  | 'address'
  | 'ingredients'
  | 'steps'
  | 'prepTime'
  | 'cookTime'
  | 'totalTime'
  | 'rating'
  | 'brand'
  | 'starts'
  | 'ends';

export type ReadingStep = 'pause' | 'resume' | 'next' | 'stop';

/** The words for questions about a page and for reading it. They load when the first is needed. */
export interface Answering {
  /** Words that say nothing of what is asked, separated by spaces. */
  empty: string;
  /** Words for whatever the page is about, separated by spaces. */
  things: string;
  /** Question words of which two different ones never ask the same. */
  kinds: PhraseList[];
  /** What asks for an amount or a time, and the words, besides digits, that give one. */
  asksAmount: PhraseList;
  amounts: string;
  /** Words that stand for each other in a question, separated by spaces. */
  synonyms: string[];
  /** `cues` raise a topic, `also` may come with them, and `ask` is offered as a suggestion. */
  topics: Record<Topic, { cues: PhraseList; also?: string; ask?: string }>;
  /** Everyday names of schema.org properties. The first is the one that is said. */
  properties: Record<string, PhraseList>;
  days: Record<'now' | 'today' | 'tomorrow' | 'weekend', PhraseList>;
  /** What asks for a `potentialAction`, by its type. */
  actions: Record<string, PhraseList>;
  goUp: PhraseList;
  readingSteps: Record<ReadingStep, PhraseList>;

  /** These ask for a thing to be done, or for the way to do it. */
  asksHow: PhraseList;
  /** Ahead of its subject, these make a sentence ask about a thing, and not for it. */
  asksAbout: PhraseList;
  denials: PhraseList;
  /** Single words that change what a verb means: "sign in", "sign out". */
  particles: PhraseList;
  /** Words that add nothing to a request, with spaces between them. */
  urging: string;
  /** Single words that lead to where a thing comes from, and to where it goes. */
  roles: { from: PhraseList; to: PhraseList };
  /** The words of a time of day, apart from digits. */
  clock: PhraseList;
  /** By schema.org's `EventStatusType`, for an event that does not take place as its data says. */
  calledOff: Record<string, (name: string) => string>;
  forOffers(state: string, offers: string): string;
  needs(name: string, ingredients: string): string;
  /** `name` is empty for a thing that has none. */
  say: Record<Exclude<Topic, 'hours'>, (name: string, value: string) => string>;
  property(name: string, label: string, value: string): string;
  between(low: string, high: string): string;
  from(low: string): string;
  per(price: string, unit: string): string;
  /** By schema.org's `ItemAvailability`. */
  availability: Record<string, string>;
  rated(value: string, best: string, count?: string): string;
  step(number: number, text: string): string;
  hours: {
    span(opens: string, closes: string): string;
    allDay: string;
    on(day: string): string;
    through(first: string, last: string): string;
    today: string;
    tomorrow: string;
    open(name: string, times: string): string;
    closed(name: string, when: string): string;
    openNow(name: string, until?: string): string;
    closedNow(name: string, next?: { when: string; time: string }): string;
  };
  andOthers(count: number): string;
  dontKnow: string;
  searching(words: string): string;
  noSearch: string;
  reading: { nothing: string; notReading: string; paused: string; stopped: string; finished: string };
  /** Offered while reading, and while paused. */
  offers: Record<ReadingStep, string>;
}
