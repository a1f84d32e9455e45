import type { Action } from '../protocol/context.js';
import type { AnyDefinition, Slot, SlotDefinition, SlotType, SlotValue } from './definition.js';

/** A longer list would crowd the page out of an agent's context. */
const MOST_LISTED = 50;

const SHAPES: Partial<Record<SlotType, object>> = {
  number: { type: 'number' },
  ordinal: { type: 'integer' },
  date: { type: 'string', format: 'date' },
  time: { type: 'string', description: 'HH:MM' },
  duration: { type: 'number', description: 'In seconds' },
  money: { type: 'object', properties: { amount: { type: 'number' }, currency: { type: 'string' } } },
};

/** A list that is a function is the site's code, and may be its data, so it is not called for an agent. */
function slotSchema({ type, values, min, max }: SlotDefinition): object {
  const listed = Array.isArray(values) && values.length <= MOST_LISTED && !type;
  if (listed) return { enum: (values as SlotValue[]).map((item) => (typeof item === 'object' ? item?.value : item)) };
  return {
    ...((type && SHAPES[type]) ?? { type: 'string' }),
    ...(min !== undefined && { minimum: min }),
    ...(max !== undefined && { maximum: max }),
  };
}

/** The JSON Schema of a command's payload, if it declares slots. */
function schemaOf({ slots = {} }: Pick<AnyDefinition, 'slots'>): object | undefined {
  const all = Object.entries<Slot>(slots).map(([name, slot]): [string, SlotDefinition] => [
    name,
    typeof slot === 'string' ? { type: slot } : slot,
  ]);
  if (!all.length) return undefined;
  return {
    type: 'object',
    properties: Object.fromEntries(all.map(([name, slot]) => [name, slotSchema(slot)])),
    required: all.filter(([, slot]) => slot.required && slot.default === undefined).map(([name]) => name),
  };
}

/** A command as the context lists it. */
export function actionOf(definition: AnyDefinition): Action {
  const { name, description } = definition;
  const schema = schemaOf(definition);
  return { action: name, ...(description && { description }), ...(schema && { schema }) };
}
