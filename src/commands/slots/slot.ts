import { SLOT_TYPE } from '../check.js';
import type { AnyDefinition, Slot, SlotDefinition, SlotType } from '../definition.js';
import type { Choice } from '../match.js';

/** One way to read a slot up to the token at `end`. Several choices are a tie. */
export interface SlotReading {
  end: number;
  choices: Choice[];
  /** How far the words show that they are this slot's, from 0 to 1. */
  sure: number;
  /** Below 1 for a near miss. */
  alike?: number;
  /** Little but its place in the phrase says that it is a value. */
  guess?: boolean;
}

/** A slot in its long form, which has a type or values. */
export function slotFrom(slot: Slot = {}, name = ''): SlotDefinition {
  if (typeof slot === 'string') return { type: slot };
  return slot.type || slot.values ? slot : { ...slot, type: SLOT_TYPE.test(name) ? (name as SlotType) : 'text' };
}

export function slotOf({ slots = {} }: AnyDefinition, name: string): SlotDefinition {
  return slotFrom(Object.hasOwn(slots, name) ? slots[name] : undefined, name);
}

/** The choices to put to the visitor, if there are several or the only one is in doubt. */
export const openChoices = (choices: Choice[] = []): Choice[] | undefined =>
  choices.length > 1 || choices[0]?.doubtful ? choices.map(({ value, display }) => ({ value, display })) : undefined;

export const choiceOf = (value: unknown, display = String(value)): Choice => ({ value, display });
