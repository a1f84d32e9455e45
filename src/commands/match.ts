import type { Locale } from '../language/locale.js';
import type { Setting } from '../language/readers.js';

export interface MatchOptions {
  locale: Locale;
  setting: Setting;
  /** How alike a near miss must be, from 0 to 1, where a command has no threshold of its own. */
  threshold?: number;
  /** The command of the turn before. If it has `carry`, the utterance may change some of its slots. */
  carried?: { name: string; slots: Record<string, unknown> };
  /** Where nothing else fits, a slot may take a value outside its `min` and `max`, which the caller must then refuse. */
  beyondBounds?: boolean;
  /** Told of a list of values that throws or is malformed, which then counts as empty. Without it, the error is thrown. */
  onError?: (error: unknown) => void;
}

export interface Match {
  name: string;
  /** With defaults applied. */
  slots: Record<string, unknown>;
  /** The required slots that have no value, in the order of the definition. */
  missing: string[];
  /** From 0 to 1. */
  score: number;
  /** `loose`: it fits only through a wildcard, free text or a RegExp, with little literal text. */
  by: 'exact' | 'loose' | 'near' | 'example';
}

export interface Choice {
  value: unknown;
  display: string;
  /** @internal What was said is only similar to it, so it takes a question. */
  doubtful?: boolean;
}

/** The commands said in the same breath, around one that needs a question. */
interface Around {
  before: Match[];
  after: Match[];
}

export type Interpretation =
  | { kind: 'none' }
  /** One or more, in the order said. */
  | { kind: 'matches'; matches: Match[] }
  | ({ kind: 'tie'; candidates: Match[] } & Around)
  /** `match` lacks the slot. */
  | ({ kind: 'slot-tie'; match: Match; slot: string; choices: Choice[] } & Around);

export type SlotAnswer = { value: unknown } | { choices: Choice[] } | undefined;

export interface InlineMatch {
  /** Offsets into the text. */
  start: number;
  end: number;
  match: Match;
}
