import type { AnyDefinition, Phrase, SlotDefinition } from './definition.js';
import { parsePattern } from '../language/pattern.js';

export const SLOT_TYPE = /^(number|ordinal|date|time|duration|money|text|person|city|state|country|colou?r|language)$/;

/** Throws, naming the cause, where a definition is wrong. The items of a list of values are checked when it is read. */
export function checkDefinition(definition: AnyDefinition): void {
  const { name, slots = {}, threshold = 1, inline = 'keep', run = checkDefinition } = definition ?? {};
  const need = (holds: unknown, cause: string): void => {
    if (!holds) throw new TypeError(`Command "${name}": ${cause}.`);
  };
  const isText = (text: unknown): text is string => typeof text === 'string' && /\S/.test(text);
  need(isText(name), 'it needs a name');
  need(!name.startsWith('page.'), '"page." names are built in');
  need(typeof run === 'function', 'run must be a function');
  need(threshold >= 0 && threshold <= 1, 'threshold must be from 0 to 1');
  need(
    typeof inline === 'string' ? /^(keep|remove)$/.test(inline) : /^(string|function)$/.test(typeof inline?.replace),
    'inline must be keep, remove or { replace }',
  );
  need(slots && typeof slots === 'object' && !Array.isArray(slots), 'slots must be an object');
  for (const [key, slot] of Object.entries(slots)) {
    const { type = 'text', values = [] } = (
      slot && typeof slot === 'object' && !Array.isArray(slot) ? slot : { type: slot }
    ) as SlotDefinition;
    need(SLOT_TYPE.test(type), `slot "${key}" has the unknown type "${type}"`);
    need(Array.isArray(values) || typeof values === 'function', `values of "${key}" must be a list or a function`);
  }
  for (const words of Object.values(definition.translations ?? {})) checkDefinition({ name, ...words, slots });
  for (const key of ['phrases', 'aliases', 'examples'] as const) {
    const list: readonly Phrase[] = definition[key] ?? [];
    const isPhrase = key !== 'examples';
    need(Array.isArray(list), `${key} must be a list`);
    for (const phrase of list) {
      const said = (isPhrase && (phrase as { say?: Phrase })?.say) || phrase;
      if (isPhrase && said instanceof RegExp) continue;
      need(isText(said) && said.length <= 2000, `${key} must be sentences of up to 2000 characters`);
      if (isPhrase) parsePattern(said as string);
      for (const [, mark = ''] of (said as string).matchAll(isPhrase ? /\{([^{}]*)/g : /\{([^{}:]*)/g)) {
        need(Object.hasOwn(slots, mark.trim()) || SLOT_TYPE.test(mark.trim()), `unknown slot "${mark}"`);
      }
    }
  }
}
