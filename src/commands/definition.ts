/**
 * A pattern such as `(show|open) results [for {patient}] *`, a RegExp, or either with the form that help shows.
 * Named groups become slots, numbered ones go to `slots.groups`, and wildcards to `slots.wildcards`.
 */
export type Phrase = string | RegExp | { say: string | RegExp; display: string };

/**
 * The values are plain JSON:
 * - `number`, `ordinal`: a number
 * - `date`: `YYYY-MM-DD`; `time`: `HH:MM`; `duration`: a number of seconds
 * - `money`: `{ amount, currency }`, where `currency` is ISO 4217, and absent when the words do not tell
 * - `text`: as heard; `person`, `city`: as heard, with capitals
 * - `state`, `country`, `language`, `colour`: the name, such as `Ohio`, `Germany`, `French` or `red`
 */
export type SlotType =
  | 'number'
  | 'ordinal'
  | 'date'
  | 'time'
  | 'duration'
  | 'money'
  | 'text'
  | 'person'
  | 'city'
  | 'state'
  | 'country'
  | 'colour'
  | 'color'
  | 'language';

/** `display` is what the visitor sees, and `say` lists synonyms and spoken forms. The handler gets `value`. */
export type SlotValue = string | { value: unknown; display?: string; say?: string[] };

export interface SlotDefinition {
  /** Beside `values`, it reads what the list does not hold. With neither, the slot's name if that is a type, or text. */
  type?: SlotType;
  /** A function is called at each match. */
  values?: readonly SlotValue[] | (() => readonly SlotValue[]);
  /** Bounds of a number, an ordinal, a duration or an amount of money. */
  min?: number;
  max?: number;
  /** Where a date with no year lies. Without it, within six months either way. */
  prefer?: 'future' | 'past';
  default?: unknown;
  required?: boolean;
  /** The question that asks for it. */
  prompt?: string;
}

export type Slot = SlotType | SlotDefinition;

/** How sure a command's own reader is that some words are for it. */
export type Certainty = 'surely' | 'almost surely' | 'probably' | 'possibly';

/** A command's words in another language. Its phrases, aliases and examples take the place of all the usual ones. */
export interface Translation extends Pick<AnyDefinition, 'phrases' | 'aliases' | 'examples' | 'description'> {
  slots?: Record<string, Pick<SlotDefinition, 'prompt' | 'values'>>;
}

/** `Call` is what a handler gets. */
export interface CommandDefinition<Call> {
  /** The custom command's `action`. */
  name: string;
  phrases?: readonly Phrase[];
  /** Known mishearings: more phrases, which are never shown. */
  aliases?: readonly Phrase[];
  /** Whole sentences; others like them match too. They may mark slots: `{patient}` or `{patient: Mr. Pink}`. */
  examples?: readonly string[];
  /** Judges a whole utterance, for what phrases cannot describe. The words arrive in `slots.text`. */
  understands?: (text: string) => Certainty | undefined;
  description?: string;
  slots?: Record<string, Slot>;
  /** By BCP 47 tag. */
  translations?: Record<string, Translation>;
  /** Awaited with the visitor's language before words are matched, to load what `understands` needs. */
  prepare?: (lang: string) => unknown;
  /** How alike a near miss must be, from 0 to 1. At 1 there are no near misses. */
  threshold?: number;
  /** Finds the command inside dictation, and says what becomes of its words. */
  inline?: 'keep' | 'remove' | { replace: string | ((call: Call) => string | Promise<string>) };
  /** Given to the handler. */
  data?: unknown;
  /** The next utterance may change some slots and keep the others: "blue shirts", then "in red". */
  carry?: boolean;
  /** The paths on which it is active. */
  route?: string | RegExp;
  /** Active only while the focus is inside this element, or one that this selector matches. */
  within?: string | Element;
  set?: string;
  /** The state, or states, in which it is active. */
  when?: string | readonly string[];
  /** Asks the visitor for a "yes" first. */
  confirm?: boolean;
  /** May be async. A string that it returns is the reply. */
  run?: (call: Call) => unknown;
}

/** A definition with handlers of any kind, for code that never calls them. It is cached by identity: do not change it. */
export type AnyDefinition = CommandDefinition<never>;
