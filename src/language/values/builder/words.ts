import type { Duration } from '../../readers.js';
import type { Token } from '../../tokenize.js';
import type { Part } from '../grammar.js';
import type { Holiday } from '../holidays.js';
import type { Frames } from './frames.js';

/** Words or phrases, set apart by `|`. */
export type List = string;
/** What the words of each list stand for. */
export type Table<Value = number> = Record<List, Value>;

export interface NumberWords {
  /** Words that add: "tres", "treinta", "trescientos". */
  cardinals?: Table;
  /** Words that multiply: "mil", "docena". */
  scales?: Table;
  ordinals?: Table;
  /** Makes an ordinal of the cardinal that it is written to: "ste". */
  ordinalEnding?: List;
  /** The same after digits alone: the "er" of "1er". */
  writtenEnding?: List;
  /** Whether "3." is an ordinal in a date. */
  ordinalDot?: boolean;
  /** Denominators: "tercios". */
  parts?: Table;
  /** Makes a denominator of a cardinal: "avos". */
  partEnding?: List;
  /** Fractions in one word: "medio", "anderthalb". */
  fractions?: Table;
  /** Added to the number that follows: "साढ़े". */
  fractionsBefore?: Table;
  /** Whether "vier und fünfzig" is a number also when it is written apart. */
  unitsFirst?: boolean;
  /** The tens that go on to nineteen: "soixante-douze". */
  scores?: number[];
  point?: List;
  /** A decimal point that is mostly another word: "con". */
  weakPoint?: List;
  over?: List;
  minus?: List;
  plus?: List;
  percent?: List;
  /** ISO 4217, `$` for the region's dollar, `peso` for its peso, or an empty string. */
  currencies?: Table<string>;
  cents?: List;
  /** What no table can say. */
  more?: { small?: Part<number>; scale?: Part<number>; ordinal?: Part<number> };
}

export interface CodeWords {
  /** Digits that are no numbers elsewhere: "meia". */
  digits?: Table;
  /** Numbers that nobody says for a digit: "una". */
  notDigits?: List;
  repeats?: Table;
  /** Letters and signs by their names. */
  letters?: Table<string>;
  signs?: Table<string>;
  /** Signs whose name is mostly another word: "chez". */
  weakSigns?: List;
  /** Doubles a consonant inside a spelled word: "deux". */
  twice?: List;
  /** The words of the spelling alphabet, each for its first letter. */
  alphabet?: List;
  /** The "de" of "b de Barcelona". */
  asIn?: List;
  capital?: List;
  small?: List;
  /** The combining marks by their names, as said after a letter. */
  accents?: Table<string>;
  /** Pieces of an address that are not written as they are said: "triple doble u". */
  addressPieces?: Table<string>;
  /** Words that are more likely the sentence around an address than a piece of it. */
  filler?: List;
}

export interface DurationWords {
  /** Beside the names that `Intl` has. */
  units?: Partial<Record<Duration['unit'], List>>;
  /** Lengths with a name: "quincena". */
  lengths?: Table<[number, Duration['unit']]>;
  workingDays?: List;
  /** From now, with `{span}`. */
  ahead?: Frames;
  ago?: Frames;
}

export interface TimeWords {
  /** Read with the hour, and shows that it is one: "las". */
  article?: List;
  /** The same for one o'clock alone: "la". */
  articleOfOne?: List;
  /** Stands before a time without being part of it: "um". */
  at?: List;
  /** After the hour: "Uhr". */
  hours?: List;
  /** Whether the word for hours also counts them, so that "deux heures" may be a length. */
  hoursCount?: boolean;
  /** Between hour and minutes. */
  and?: List;
  /** In minutes: "cuarto". */
  fractions?: Table;
  /** Minutes added to the hour that follows: "halb". */
  beforeHour?: Table;
  /** Minutes on a twelve-hour face that have a word: "डेढ़". */
  faces?: Table;
  /** With `{hour}` and `{minutes}`, or `{plainMinutes}` where the word for them must be said. */
  past?: Frames;
  to?: Frames;
  /** Hours of the day: "midi". */
  named?: Table;
  /** The hour at which the twelve start that each part of the day can mean. */
  periods?: Table;
  /** In place of "am" and "pm", as 0 and 12. */
  halves?: Table;
  exactly?: List;
  now?: List;
}

export interface DateWordLists {
  /** Beside the names that `Intl` has. */
  months?: Table;
  weekdays?: Table;
  /** In days from today. */
  days?: Table;
  /** Days that lie before or after today, as the leaning has it: "कल". */
  daysEitherWay?: Table;
  /** In days from the date said before: "le lendemain". */
  daysFromLast?: Table;
  /** In weeks, months or years from the present one. They may stand before or after their noun. */
  offsets?: Table;
  /** The first such weekday after today, whatever its week. */
  coming?: List;
  /** Weeks after the coming weekday: "en huit". */
  weeksOn?: Table;
  /** May stand between a week and its day: "de préférence". */
  hedge?: List;
  /** "Día", before or after the number. */
  day?: List;
  /** "Año", before the number. */
  year?: List;
  /** May stand between a week and its day, or a year and its date. */
  on?: List;
  weekend?: List;
  last?: List;
  start?: List;
  end?: List;
  /** A day of the month by itself, with `{day}` or `{ordinal}`. */
  dayAlone?: Frames;
  /** From the date said before, with `{span}`. */
  later?: Frames;
  earlier?: Frames;
  /** With `{span}` and `{date}`. */
  after?: Frames;
  before?: Frames;
  until?: List;
  between?: List;
  /** Other ranges, with `{first}` and `{last}`. */
  ranges?: Frames;
  holidays?: Table<Holiday>;
}

/** All that a language says of values. What is left out is read in digits and signs, and by the names in `Intl`. */
export interface ValueWords {
  lang: string;
  the?: List;
  of?: List;
  and?: List;
  /** What is counted after a number, which then is no day, year or hour. */
  counted?: List;
  /** Scales how sure a reading of just this one word is. */
  everyday?: Table;
  /** Words that start no value after one of the others: "mañana" after "la". */
  notAfter?: Table<List>;
  /** The word that a token is read as, where spellings vary. */
  respell?: (tokens: Token[], at: number) => string | undefined;
  numbers?: NumberWords;
  codes?: CodeWords;
  durations?: DurationWords;
  times?: TimeWords;
  dates?: DateWordLists;
}
