import type { AnyDefinition, Phrase, SlotDefinition } from '../definition.js';
import { slotOf } from '../slots/slot.js';
import { currentValues, readItem } from '../slots/values.js';

export interface SlotDescription extends Omit<SlotDefinition, 'values'> {
  name: string;
  values?: { value: unknown; display: string; say: string[] }[];
}

/** What `describe('json')` gives for a command. It has no aliases, which are never shown. */
export interface CommandDescription {
  name: string;
  description?: string;
  phrases: { display: string; say?: string }[];
  examples: readonly string[];
  slots: SlotDescription[];
  when?: string[];
  route?: string;
  within?: string;
  confirm?: boolean;
  carry?: boolean;
  inline?: 'keep' | 'remove' | 'replace';
}

/** By set, in the order of first appearance. Commands in no set come first, under the empty name. */
export function bySet(definitions: readonly AnyDefinition[]): [string, AnyDefinition[]][] {
  const sets = new Map<string, AnyDefinition[]>([['', []]]);
  for (const definition of definitions) {
    const members = sets.get(definition.set ?? '') ?? [];
    members.push(definition);
    sets.set(definition.set ?? '', members);
  }
  return [...sets].filter(([, { length }]) => length);
}

const describePhrase = (phrase: Phrase): CommandDescription['phrases'][number] =>
  typeof phrase === 'string' || phrase instanceof RegExp
    ? { display: String(phrase) }
    : { display: String(phrase.display ?? phrase.say), say: String(phrase.say) };

function describeSlot(definition: AnyDefinition, name: string): SlotDescription {
  const { type, values, min, max, prefer, required, prompt, default: fallback } = slotOf(definition, name);
  const items = values && currentValues(values).map(readItem);
  const listed = items?.map(({ value, display, forms }) => ({ value, display, say: forms.slice(1) }));
  return { name, type, min, max, prefer, required, default: fallback, prompt, values: listed };
}

export function describeCommand(definition: AnyDefinition): CommandDescription {
  const { name, description, phrases = [], examples = [], when, route, within, confirm, carry, inline } = definition;
  const patterns = phrases.map((phrase) => (typeof phrase === 'object' && 'say' in phrase ? phrase.say : phrase));
  const marked = [...patterns, ...examples].flatMap((text) =>
    typeof text === 'string' ? Array.from(text.matchAll(/\{([^{}:]+)[^{}]*\}/g), ([, mark = '']) => mark.trim()) : [],
  );
  return {
    name,
    description,
    phrases: phrases.map(describePhrase),
    examples,
    slots: [...new Set([...Object.keys(definition.slots ?? {}), ...marked])].map((key) =>
      describeSlot(definition, key),
    ),
    when: when === undefined ? undefined : [when].flat(),
    route: route?.toString(),
    within: typeof within === 'object' ? within.localName + (within.id && `#${within.id}`) : within,
    confirm,
    carry,
    inline: typeof inline === 'object' ? 'replace' : inline,
  };
}
