import type { AnyDefinition, SlotDefinition } from '../definition.js';
import { readSlot } from '../interpret.js';
import type { Choice, MatchOptions } from '../match.js';
import { isOutOfBounds } from './bounds.js';
import { slotOf } from './slot.js';
import { currentValues, readItem } from './values.js';

const isEqual = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));

/** The item that has this value, or else the only one that is called so. */
export function listedItem({ values = [] }: SlotDefinition, given: unknown): Choice | undefined {
  const items = currentValues(values).map(readItem);
  const name = typeof given === 'string' ? given.trim().toLowerCase() : undefined;
  const named = items.filter(({ forms }) => forms.some((form) => form.toLowerCase() === name));
  return items.find(({ value }) => isEqual(value, given)) ?? (named.length === 1 ? named[0] : undefined);
}

function isDate(text: string): boolean {
  const date = new Date(`${text}T00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(text) && date.getUTCDate() === Number(text.slice(-2));
}

/** The value as a handler gets it, or what it would have to be. */
function checkValue(slot: SlotDefinition, value: unknown, options: MatchOptions): { value: unknown } | string {
  const { type, min = -Infinity, max = Infinity } = slot;
  const item = isEqual(value, slot.default) ? { value } : listedItem(slot, value);
  if (item) return item;
  const bounds = `${min > -Infinity ? `, at least ${min}` : ''}${max < Infinity ? `, at most ${max}` : ''}`;
  const isWithin = (amount: unknown): amount is number =>
    typeof amount === 'number' && Number.isFinite(amount) && amount >= min && amount <= max;
  const text = typeof value === 'string' ? value : '';
  const demand = (holds: boolean, what: string): { value: unknown } | string => (holds ? { value } : what);
  switch (type) {
    case undefined:
      return 'one of its listed values';
    case 'number':
      return demand(isWithin(value), `a number${bounds}`);
    case 'ordinal':
      return demand(isWithin(value) && Number.isInteger(value) && value > 0, `a whole number above 0${bounds}`);
    case 'duration':
      return demand(isWithin(value) && value >= 0, `a number of seconds${bounds}`);
    case 'money': {
      const { amount, currency = 'XXX' } = (value ?? {}) as Record<string, unknown>;
      const isCode = typeof currency === 'string' && /^[A-Z]{3}$/.test(currency);
      return demand(isWithin(amount) && isCode, `{ amount, currency? } with a number${bounds} and an ISO 4217 code`);
    }
    case 'date':
      return demand(isDate(text), 'a date as YYYY-MM-DD');
    case 'time':
      return demand(/^([01]\d|2[0-3]):[0-5]\d$/.test(text), 'a time as HH:MM');
    case 'text':
    case 'person':
    case 'city':
      return demand(typeof value === 'string', 'a text');
    default: {
      const read = readSlot(text.slice(0, 100), type, { ...options, threshold: 1 });
      return read && 'value' in read ? read : `the name of a ${type}`;
    }
  }
}

/** The slots whose value speech gave outside their bounds. */
export const slotsOutOfBounds = (definition: AnyDefinition, slots: Record<string, unknown>): string[] =>
  Object.keys(slots).filter((name) => {
    const [slot, value] = [slotOf(definition, name), slots[name]];
    return isOutOfBounds(slot, value) && !isEqual(value, slot.default) && !listedItem(slot, value);
  });

/** Holds a program's payload to what speech could have given. Keys that are no slot's pass as they are. */
export function checkPayload(
  definition: AnyDefinition,
  payload: object,
  options: MatchOptions,
): { slots: Record<string, unknown>; problems: string[] } {
  const { slots: declared = {}, phrases = [], examples = [] } = definition;
  const sentences = JSON.stringify([phrases, examples]);
  const slots: Record<string, unknown> = { ...payload };
  const problems: string[] = [];
  for (const [name, value] of Object.entries(slots)) {
    if (value === undefined || !(Object.hasOwn(declared, name) || sentences.includes(`{${name}}`))) continue;
    const checked = checkValue(slotOf(definition, name), value, options);
    if (typeof checked === 'string') problems.push(`${name} must be ${checked}`);
    else slots[name] = checked.value;
  }
  return { slots, problems };
}
