import type { AnyDefinition, Slot } from './definition.js';
import type { Interpretation, Match, MatchOptions, SlotAnswer } from './match.js';

export type { Choice, Interpretation, Match, MatchOptions, SlotAnswer } from './match.js';

export declare function interpret(
  text: string,
  definitions: readonly AnyDefinition[],
  options: MatchOptions,
): Interpretation;

/** The answer to a slot's prompt. To settle a tie, pass `{ values: choices }`. */
export declare function readSlot(text: string, slot: Slot, options: MatchOptions): SlotAnswer;

/** The command again, if the text does nothing but give some of its slots. */
export declare function carryOver(
  text: string,
  definition: AnyDefinition,
  previousSlots: Record<string, unknown>,
  options: MatchOptions,
): Match | undefined;
