import type { FieldValue } from '../../../protocol/command.js';
import { pause } from '../../pause.js';
import { attribute, firstMatch, matches } from '../../tree.js';
import { fold } from '../choices.js';
import { invalid, isEmpty, type Edit, type Refusal } from '../control.js';
import { removerOf, type ListWidget } from '../list-widget.js';
import { borrowingFocus, enter, press, pressKey, until } from './gestures.js';
import { locate } from './locate.js';
import { findExact, splitList } from './match.js';
import { Popup } from './popup.js';

const ANSWER_MS = 300;
const CLEARER = '[aria-label*=clear i],[title*=clear i],[class*=clear i]:not([class*=clearfix])';
const ONLY_ONE = invalid('takes only one choice');

const stateOf = (widget: ListWidget): string => JSON.stringify(widget.chosen());
const asOptions = (texts: string[]): { text: string; value: string }[] => texts.map((text) => ({ text, value: text }));

/** Whether the gesture changed what is chosen. */
async function changes({ widget }: Popup, gesture: () => unknown): Promise<boolean> {
  const before = stateOf(widget);
  await gesture();
  const hasChanged = await until(() => stateOf(widget) !== before, ANSWER_MS);
  await pause();
  return hasChanged;
}

/** Without a modifier, a click in some lists drops the other choices. */
function click(popup: Popup, option: Element): void {
  const adds = popup.widget.isListbox && popup.isMultiple();
  press(option, { ctrlKey: adds, metaKey: adds });
}

/** Makes sure that a name is chosen, and gives the texts that it has come to stand for. */
async function add(popup: Popup, name: string): Promise<string[] | Refusal> {
  const held = findExact(asOptions(popup.widget.chosen()), name);
  if (held) return [held.text];
  const found = await locate(popup, name);
  if (typeof found === 'string') return [found];
  if ('code' in found) {
    const parts = splitList(name);
    if (parts.length < 2) return found;
    await popup.open();
    return popup.isMultiple() ? addAll(popup, parts) : found;
  }
  const { item, option } = found;
  if (option.selected && popup.isMultiple() && popup.widget.chosen().join().includes(option.text)) return [option.text];
  const before = popup.widget.chosen();
  popup.noteKind();
  await changes(popup, () => click(popup, item));
  // A widget may show a choice in other words than its list does.
  const shown = popup.widget.chips().map((chip) => popup.widget.chipText(chip));
  const added = shown.filter((text) => !before.includes(text));
  return added.length === 1 ? added : [option.text];
}

async function addAll(popup: Popup, names: string[]): Promise<string[] | Refusal> {
  const texts: string[] = [];
  for (const name of names) {
    const added = await add(popup, name);
    if ('code' in added) return added;
    // Not every widget says that it takes several.
    if (texts.length && !popup.isMultiple() && popup.widget.chosen().length < 2) return ONLY_ONE;
    texts.push(...added);
  }
  return texts;
}

async function clearOne(popup: Popup): Promise<void> {
  const { widget } = popup;
  const { input, element } = widget;
  const around = [widget.frame(), widget.frame().parentElement].filter((part) => part && !matches(part, 'form,body'));
  const isAlone = (part: Element): boolean =>
    part.querySelectorAll('input:not([type=hidden],[aria-hidden=true]),select,textarea,[role=combobox]').length < 2;
  const clearer = around.map((part) => isAlone(part!) && firstMatch(part!, CLEARER)).find(Boolean);
  const blank = (): Element | undefined =>
    popup
      .choices()
      .find(({ item, option }) => !option.text || (attribute(item, 'data-value') ?? attribute(item, 'value')) === '')
      ?.item;
  const ways: (() => unknown)[] = [
    ...(widget.isEditable && input!.value ? [() => popup.type('')] : []),
    ...(clearer ? [() => press(clearer)] : []),
    async () => {
      await popup.open();
      const option = blank();
      if (option) click(popup, option);
      else pressKey(input ?? element, 'Backspace');
    },
  ];
  for (const way of ways) if (widget.chosen().length) await changes(popup, way);
}

/** Takes away each choice but those to keep. */
async function dropOthers(popup: Popup, kept: string[]): Promise<void> {
  const { widget } = popup;
  const isExtra = (text: string): boolean => !kept.includes(text);
  if (!widget.chosen().some(isExtra)) return;
  if (!widget.chips().length && !widget.isEditable) {
    await popup.open();
    const extras = popup.choices().filter(({ option }) => option.selected && isExtra(option.text));
    for (const { option } of popup.isMultiple() ? extras : []) {
      await popup.open();
      const item = popup.choices().find((choice) => choice.option.text === option.text)?.item;
      if (item) await changes(popup, () => click(popup, item));
    }
  }
  for (let chip; (chip = widget.chips().find((other) => isExtra(widget.chipText(other))));) {
    const remover = removerOf(chip);
    enter(widget.input!);
    // Backspace takes the last, which may be one to keep; that one is added again afterwards.
    if (!(await changes(popup, () => (remover ? press(remover) : pressKey(widget.input!, 'Backspace'))))) break;
  }
  if (!kept.length) await clearOne(popup);
}

async function setChoices(popup: Popup, names: string[], replaces: boolean): Promise<string[] | Refusal> {
  const texts = await addAll(popup, names);
  if ('code' in texts || (!replaces && names.length)) return texts;
  const chips = popup.widget.chips().length;
  if (popup.isMultiple() || popup.widget.chosen().length > 1 || !names.length) await dropOthers(popup, texts);
  if (chips > 1) for (const text of texts) await add(popup, text);
  return texts;
}

/** Chooses by name in a combobox or listbox. In one that takes several, `replaces` drops what else is chosen. */
export function planChoice(widget: ListWidget, value: FieldValue, replaces: boolean): Edit | Refusal {
  if (typeof value === 'boolean') return invalid('needs one of its options');
  const names = isEmpty(value) ? [] : [...new Set([value].flat().map(String))];
  const longest = widget.isEditable ? widget.input!.maxLength : -1;
  if (longest >= 0 && names.some((name) => name.length > longest))
    return invalid(`takes at most ${longest} characters`);
  const before = widget.chosen();
  let keptState: string | undefined;

  const restore = async (popup: Popup): Promise<void> => {
    if (stateOf(widget) === JSON.stringify(before)) return;
    // Text that only looks like the old choice is not that choice, so it is chosen again where it can be.
    const failed = 'code' in (await setChoices(popup, before, true));
    if (failed && widget.isEditable && !widget.chips().length) await popup.type(before[0] ?? '');
    await popup.close();
  };

  return {
    apply: () =>
      borrowingFocus(async () => {
        const popup = new Popup(widget);
        const texts = await setChoices(popup, names, replaces);
        await popup.close();
        if ('code' in texts) return restore(popup).then(() => texts);
        const now = widget.chosen();
        const shown = now.flatMap((text) => [text, ...text.split(',')]).map(fold);
        const showsAll = texts.every((text) => shown.includes(fold(text)));
        const showsOtherwise = now.length === 1 && texts.length === 1 && now[0] !== before[0];
        const hasExtras = (replaces || !names.length) && now.length > texts.length;
        if ((showsAll || showsOtherwise) && !hasExtras) keptState = stateOf(widget);
        return undefined;
      }),
    isKept: () => keptState === stateOf(widget),
    revert: () => borrowingFocus(() => restore(new Popup(widget))),
  };
}
