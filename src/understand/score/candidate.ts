import type { Duration, SpokenDate, SpokenDateRange, SpokenNumber, SpokenTime } from '../../language/readers.js';
import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import type { Span } from '../hear/sentence.js';
import type { Street } from '../hear/street.js';

export type Value =
  | { text: string; spelled?: boolean }
  | { street: Street }
  | { number: SpokenNumber }
  | { duration: Duration }
  | { date: SpokenDate }
  | { range: SpokenDateRange }
  | { time: SpokenTime }
  | { option: string; wanted: boolean }
  | { all: boolean }
  | { checked: boolean }
  | { clear: true };

/** A value that a span could be, before the words around it are weighed. */
export interface Proposal extends Span {
  value: Value;
  /** What the span alone says for it. */
  shape: number;
  /** The same, where the field is named or the span is the whole answer. Defaults to `shape`. */
  shapeIfMeant?: number;
  /** How much of the sentence it explains, in words. Defaults to its length. */
  covers?: number;
  /** Its extent is a guess, as that of any free text is. */
  open?: boolean;
}

export type Proposer = (scene: Scene, slot: Slot) => Proposal[];

export type Shape = Required<Pick<Proposal, 'shape' | 'shapeIfMeant' | 'covers'>>;

/** A value for a slot. Its own span takes in the words that name the slot. */
export interface Candidate extends Span {
  slot: Slot;
  value: Value;
  /** The words of the value alone. */
  said: Span;
  named: boolean;
  /** It is named in a way that prose would hardly do by chance. */
  firm?: boolean;
  score: number;
}
