import type { AnyDefinition, Slot, SlotDefinition } from '../definition.js';
import { slotOf } from './slot.js';

const isImpossible = ({ min = -Infinity, max = Infinity }: SlotDefinition): boolean => min > max;

/** The names of the slots that no value can fit. */
export const impossibleSlots = (definition: AnyDefinition): string[] =>
  Object.keys(definition.slots ?? {}).filter((name) => isImpossible(slotOf(definition, name)));

/** Whether a number or an amount of money lies outside a slot's bounds. */
export function isOutOfBounds({ min = -Infinity, max = Infinity }: SlotDefinition, value: unknown): boolean {
  const amount = (value as { amount?: unknown } | undefined)?.amount ?? value;
  return typeof amount === 'number' && (amount < min || amount > max);
}

const isBounded = (slot: Slot): slot is SlotDefinition =>
  typeof slot === 'object' && (slot.min ?? slot.max) !== undefined && !isImpossible(slot);

const unbounded = new WeakMap<AnyDefinition, AnyDefinition>();

/** The command with its bounds lifted, if it has any. It is the same object each time, since matching caches by identity. */
export function withoutBounds(definition: AnyDefinition): AnyDefinition | undefined {
  const { slots = {} } = definition;
  if (!unbounded.has(definition) && Object.values(slots).some(isBounded)) {
    const lifted = Object.entries(slots).map(([name, slot]): [string, Slot] => [
      name,
      isBounded(slot) ? { ...slot, min: undefined, max: undefined } : slot,
    ]);
    unbounded.set(definition, { ...definition, slots: Object.fromEntries(lifted) });
  }
  return unbounded.get(definition);
}
