import type { Slot, SlotDefinition, SlotValue } from '../../commands/definition.js';
import type { Locale } from '../../language/locale.js';

/** More than these are no help as buttons. */
const MOST_SUGGESTED = 50;

export function asSlot(answer: Slot | readonly SlotValue[]): SlotDefinition {
  if (Array.isArray(answer)) return { values: answer };
  return typeof answer === 'string' ? { type: answer } : (answer as SlotDefinition);
}

export function suggestionsFor(expects: SlotDefinition | 'yes-no', { prompts }: Locale): string[] {
  if (expects === 'yes-no') return [prompts.yes, prompts.no];
  const values = typeof expects.values === 'function' ? expects.values() : (expects.values ?? []);
  return values
    .slice(0, MOST_SUGGESTED)
    .map((item) => (typeof item === 'string' ? item : (item.display ?? String(item.value))));
}
