import type { FieldValue } from '../../protocol/command.js';
import type { FieldOption } from '../../protocol/context.js';
import { squeeze } from '../text.js';
import { invalid, isEmpty, type Refusal } from './control.js';

export interface Choice<Item> {
  item: Item;
  option: FieldOption;
  isDisabled: boolean;
}

export const fold = (text: string): string => squeeze(text).normalize().toLowerCase();

export const offered = (choices: Choice<unknown>[]): FieldOption[] =>
  choices.filter(({ isDisabled }) => !isDisabled).map(({ option }) => option);

export const chosenValues = (choices: Choice<unknown>[]): string[] =>
  choices.filter(({ option }) => option.selected).map(({ option }) => option.value);

/** The choices that a value names: by value, else by text, exactly before loosely. */
export function pick<Item>(choices: Choice<Item>[], value: FieldValue, isMultiple: boolean): Item[] | Refusal {
  const wanted = isEmpty(value) ? [] : [value].flat().map(String);
  if (!isMultiple && wanted.length > 1) return invalid('takes only one choice');
  const byName = new Map<string, Choice<Item>>();
  // Later entries win, so the best ways to name a choice come last.
  const ranked = [...choices].reverse().sort((a, b) => +b.isDisabled - +a.isDisabled);
  for (const choice of ranked) byName.set(`~${fold(choice.option.value)}`, choice);
  for (const choice of ranked) byName.set(`~${fold(choice.option.text)}`, choice);
  for (const key of ['text', 'value'] as const)
    for (const choice of ranked) byName.set(`=${choice.option[key]}`, choice);

  const items: Item[] = [];
  for (const name of wanted) {
    const choice = byName.get(`=${name}`) ?? byName.get(`~${fold(name)}`);
    if (!choice) return { code: 'unknown-option', reason: 'has no such option' };
    if (choice.isDisabled && !choice.option.selected)
      return { code: 'disabled-option', reason: 'does not offer that option now' };
    items.push(choice.item);
  }
  return items;
}
