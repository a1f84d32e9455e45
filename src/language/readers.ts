import type { Utterance } from './tokenize.js';

/** A day on the calendar, never an instant. `month` runs from 1 to 12. */
export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

export interface Setting {
  /** BCP 47. Its region decides the order of day and month, and the decimal mark. */
  lang: string;
  today: CalendarDate;
  /** The visitor's clock, in minutes after midnight. */
  minutes: number;
}

/** One way to read the tokens from the given index up to, and without, `end`. */
export interface Reading<Value> {
  end: number;
  value: Value;
  /**
   * How far the words alone show that this kind of value is meant. 1: nothing else is said so ("March 3rd", "5 pm").
   * About 0.6: likely ("the 9th", "nine thirty"). 0.3 or less: only where a field asks for it ("to" as 2, "5" as a time).
   */
  sure: number;
}

/** Every reading that starts at token `at`, longest first. It looks at a bounded number of tokens. */
export type Reader<Value> = (utterance: Utterance, at: number, setting: Setting) => Reading<Value>[];

export interface SpokenNumber {
  amount: number;
  ordinal?: boolean;
  percent?: boolean;
  /** ISO 4217 where the words tell, else an empty string for plain money. Absent when it is not money. */
  currency?: string;
}

export interface Duration {
  amount: number;
  unit: 'second' | 'minute' | 'hour' | 'day' | 'night' | 'week' | 'month' | 'year';
}

/** Where a date lies that leaves out its year, month or week. What the words state always wins. */
export type Leaning = 'future' | 'past' | 'nearest';

export interface SpokenDate {
  /** `month`: "March 2027", which resolves to the month's first day. */
  precision: 'day' | 'month';
  /** `from` stands in for today where the words leave parts out: a return "on the 9th" follows the departure. */
  resolve(leaning: Leaning, from?: CalendarDate): CalendarDate | undefined;
}

/** Two days that share words: "the 3rd to the 9th of May", "May 3-9", "Monday through Friday". */
export interface SpokenDateRange {
  resolve(leaning: Leaning): [CalendarDate, CalendarDate] | undefined;
}

export interface SpokenTime {
  /** From 0 to 23. */
  hour: number;
  minute: number;
  second?: number;
  /** The words do not say which half of the day; `hour` is then as spoken, from 1 to 12. */
  eitherHalf?: boolean;
}

/** A language's readers. Each takes words, digits or a mix, with or without case and punctuation. */
export interface Readers {
  number: Reader<SpokenNumber>;
  duration: Reader<Duration>;
  date: Reader<SpokenDate>;
  dateRange: Reader<SpokenDateRange>;
  time: Reader<SpokenTime>;
  /** A run of digits with its zeros kept, however it is grouped: "oh two double one", "forty-eight ten". */
  digits: Reader<string>;
  /** Digits after an optional `+`, with no separators. */
  phone: Reader<string>;
  /** A postcode in its written form. */
  postcode: Reader<string>;
  email: Reader<string>;
  url: Reader<string>;
  /** Letters and digits spelled out, by name or by the NATO alphabet; lower case unless "capital" is said. */
  spelling: Reader<string>;
}
