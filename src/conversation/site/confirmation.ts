import type { CommandDefinition } from '../../commands/call.js';
import type { SlotDefinition } from '../../commands/definition.js';
import { interpret } from '../../commands/interpret.js';
import type { MatchOptions } from '../../commands/match.js';
import { listedItem } from '../../commands/slots/payload.js';
import { slotOf } from '../../commands/slots/slot.js';

const spaced = (name: string): string => name.replace(/[-_]|(?<=\p{Ll})(?=\p{Lu})/gu, ' ');

function shown(value: unknown, slot: SlotDefinition, lang: string): string {
  const item = listedItem(slot, value);
  if (item) return item.display;
  if (slot.type === 'duration' && typeof value === 'number')
    return value.toLocaleString(lang, { style: 'unit', unit: 'second', unitDisplay: 'long' });
  if (slot.type === 'money' && value && typeof value === 'object' && 'amount' in value)
    return [value.amount, 'currency' in value ? value.currency : ''].join(' ').trim();
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** What the visitor is to say yes to. Unless their own words were this command, it is named, with all of its values. */
export function whatToConfirm(
  definition: CommandDefinition,
  slots: Record<string, unknown>,
  transcript: string,
  options: MatchOptions,
): string {
  const { description, name } = definition;
  const heard = interpret(transcript, [definition], options);
  const isOwn = heard.kind === 'matches' && heard.matches.every(({ by }) => by !== 'example');
  if (isOwn) return description ?? transcript;
  const values = Object.entries(slots).flatMap(([key, value]) =>
    value === undefined ? [] : `${spaced(key)}: ${shown(value, slotOf(definition, key), options.setting.lang)}`,
  );
  const what = description?.replace(/[.?]$/, '') ?? spaced(name);
  return values.length ? `${what} (${values.join(', ')})` : what;
}
