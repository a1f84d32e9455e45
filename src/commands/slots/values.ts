import type { SlotDefinition, SlotValue } from '../definition.js';
import type { Choice } from '../match.js';
import { choiceOf } from './slot.js';

export type Values = NonNullable<SlotDefinition['values']>;

const MOST_VALUES = 200_000;

/** The list as it is now. */
export function currentValues(values: Values): readonly SlotValue[] {
  const list = typeof values === 'function' ? values() : values;
  if (!Array.isArray(list)) throw new TypeError('The function for the values of a slot must return a list, at once.');
  if (list.length > MOST_VALUES) {
    throw new RangeError(`A slot has ${list.length} values, and the limit is ${MOST_VALUES}.`);
  }
  return list as readonly SlotValue[];
}

const isWritable = (value: unknown): value is string | number | boolean =>
  /^(string|number|boolean)$/.test(typeof value);

/** What an item gives and shows, and every way to say it. */
export function readItem(item: SlotValue, index: number): Choice & { forms: string[] } {
  if (typeof item === 'string' || typeof item === 'number') return { ...choiceOf(item), forms: [String(item)] };
  const { value, display, say = [] } = item ?? {};
  const forms: unknown[] = [display ?? (isWritable(value) ? String(value) : []), say].flat();
  if (value === undefined || !forms.length || !forms.every((form) => typeof form === 'string')) {
    throw new TypeError(
      `Value ${index + 1} of a slot must be a string or { value, display?, say? }, with words to say.`,
    );
  }
  return { ...choiceOf(value, forms[0]), forms };
}
