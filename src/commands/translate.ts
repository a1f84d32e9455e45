import { nearest } from '../language/nearest.js';
import type { AnyDefinition, Slot, Translation } from './definition.js';

const known = new WeakMap<AnyDefinition, Map<Translation, AnyDefinition>>();

const spelledOut = (slot: Slot | undefined): object | undefined => (typeof slot === 'string' ? { type: slot } : slot);

const originals = new WeakMap<AnyDefinition, AnyDefinition>();

/** The command that this one is a translation of, or itself. */
export const originalOf = (definition: AnyDefinition): AnyDefinition => originals.get(definition) ?? definition;

function translate(definition: AnyDefinition, { slots = {}, ...words }: Translation): AnyDefinition {
  const own = definition.slots ?? {};
  const given = Object.entries(slots).map(([name, slot]) => [name, { ...spelledOut(own[name]), ...slot }] as const);
  return {
    ...definition,
    ...((words.phrases ?? words.aliases ?? words.examples) && { phrases: [], aliases: [], examples: [] }),
    ...words,
    slots: { ...own, ...Object.fromEntries(given) },
  };
}

/** A command in the words of a language. It is the same object each time, since matching caches by identity. */
export function inLanguage<Definition extends AnyDefinition>(definition: Definition, lang: string): Definition {
  const words = definition.translations && nearest(Object.entries(definition.translations), lang);
  if (!words) return definition;
  const versions = known.get(definition) ?? new Map<Translation, AnyDefinition>();
  known.set(definition, versions);
  if (!versions.has(words)) versions.set(words, translate(definition, words));
  const version = versions.get(words)!;
  originals.set(version, definition);
  return version as Definition;
}
