import { pause } from '../pause.js';
import { PRIVATE } from '../privacy.js';
import type { Sight } from '../sight.js';
import { squeeze } from '../text.js';
import { firstMatch, holdsMatch, matches, native } from '../tree.js';
import { chosenValues, offered, pick, type Choice } from './choices.js';
import { listControl } from './combobox.js';
import type { ControlKind, Edit } from './control.js';
import { fireChange, setProperty, visit } from './events.js';
import { lazyEdit } from './lazy-edit.js';
import { ListWidget } from './list-widget.js';

const COMBOBOX = '[role=combobox]';
const LIST_WIDGET = '[role=combobox],[role=listbox],[aria-haspopup],[aria-expanded]';
const ANOTHER_FIELD = 'label,select,textarea,input[name]:not([type=hidden])';

function textOf(option: HTMLOptionElement): string {
  return squeeze(option.getAttribute('data-voice-label') ?? option.label);
}

function choicesOf(select: HTMLSelectElement): Choice<HTMLOptionElement>[] {
  const hasPrivate = !!select.querySelector(PRIVATE);
  // A page that draws its own list hides every native option, and means none of them to be out of reach.
  const items = [...select.options];
  const drawsOwnList = items.every(({ hidden }) => hidden);
  return items
    .filter((item) => !hasPrivate || !(item.closest(PRIVATE) ?? item.querySelector(PRIVATE)))
    .map((item) => {
      const group = item.parentNode === select ? null : item.closest('optgroup');
      const isDisabled = [item, group].some(
        (part) =>
          part &&
          (part.disabled ||
            (part.hidden && !drawsOwnList) ||
            (part.hasAttribute('style') && part.style.display === 'none')),
      );
      const option = { value: item.value, text: textOf(item), selected: item.selected };
      return { item, isDisabled, option: group?.label ? { ...option, group: squeeze(group.label) } : option };
    });
}

/** The first option, where it only asks for a choice. */
function promptOf({ multiple, options }: HTMLSelectElement): HTMLOptionElement | undefined {
  const first = options[0];
  if (multiple || !first || (first.value && !first.disabled)) return undefined;
  return holdsMatch(first, PRIVATE) || first.closest(PRIVATE) ? undefined : first;
}

/** Enhanced selects put their widget right beside the select that they hide. */
function findWidget(select: HTMLSelectElement, sight: Sight): Element | undefined {
  const shownText = select.selectedOptions[0]?.text;
  const isWidget = (other: Element | null): other is Element =>
    !!other &&
    !holdsMatch(other, ANOTHER_FIELD) &&
    (holdsMatch(other, LIST_WIDGET) ||
      (!!shownText &&
        !matches(other, 'h1,h2,h3,h4,h5,h6,p') &&
        squeeze(native(other, 'textContent')).startsWith(shownText))) &&
    sight.isVisible(other);
  return [select.nextElementSibling, select.previousElementSibling].find(isWidget);
}

export const select: ControlKind = {
  matches: (_, tag) => tag === 'select',
  minimumSize: () => 8,
  standIn: (element, sight) =>
    findWidget(element as HTMLSelectElement, sight) ?? (sight.isOverlay(element) ? element : undefined),
  ownsStandIn: true,

  create({ members, face, reader }) {
    const element = members[0] as HTMLSelectElement;
    const { multiple } = element;
    const box = face === element ? null : matches(face, COMBOBOX) ? face : firstMatch(face, COMBOBOX);
    const widget = box && new ListWidget(box as HTMLElement, reader);
    // Such a widget fetches its options, and the select only records what was chosen.
    if (widget?.isEditable && [...element.options].every(({ value, selected }) => selected || !value))
      return listControl(widget, element);
    const promptText = promptOf(element)?.text ?? '';
    const shownText = (): string => reader.read(face, (part) => matches(part, '[role=listbox]'));
    const choose = async (items: HTMLOptionElement[]): Promise<void> => {
      const shown = widget && shownText();
      await visit(element, () => {
        const chosen = new Set(items);
        if (multiple) for (const item of element.options) item.selected = chosen.has(item);
        else if (items[0] && !element.contains(items[0])) setProperty(element, 'value', items[0].value);
        else element.selectedIndex = items[0]?.index ?? -1;
        fireChange(element);
      });
      if (!widget) return;
      await pause();
      // A widget that does not follow its select has a state of its own, and must be worked as a person would.
      const texts = items.filter(({ value }) => value).map(textOf);
      if (shownText() === shown) await lazyEdit(({ planChoice }) => planChoice(widget, texts, true)).apply();
    };
    // By value, since a page may draw the options anew.
    const holds = (items: HTMLOptionElement[]): boolean =>
      String(items.map(({ value }) => value).sort()) ===
      String(Array.from(element.selectedOptions, ({ value }) => value).sort());
    const edit = (items: HTMLOptionElement[], before = [...element.selectedOptions]): Edit => ({
      // Choosing again what is chosen would make the page reset the fields that depend on it.
      apply: () => (items.length === before.length && items.every((item) => item.selected) ? undefined : choose(items)),
      isKept: () => holds(items),
      revert: () => (holds(before) ? undefined : choose(before)),
    });

    return {
      element,
      members,
      type: element.type,
      placeholder:
        /\p{L}/u.test(promptText) && !/^\W*(please )?(select|choose)( one| an option)?\W*$/i.test(promptText)
          ? promptText
          : '',
      options: () => offered(choicesOf(element)),
      read() {
        if (!multiple && promptOf(element)?.selected) return '';
        if (!multiple && !element.querySelector(PRIVATE)) return element.value;
        const values = chosenValues(choicesOf(element));
        return multiple ? values : (values[0] ?? '');
      },
      remember() {
        const items = [...element.selectedOptions];
        const values = items.map(({ value }) => value);
        const areThere = (): boolean => items.every((item, at) => element.contains(item) && item.value === values[at]);
        return () => (areThere() ? edit(items) : undefined);
      },
      plan(value) {
        const choices = choicesOf(element);
        const picked = pick(choices, value, multiple);
        if (!Array.isArray(picked)) return picked;
        const before = [...element.selectedOptions];
        const changeable = new Set(choices.filter(({ isDisabled }) => !isDisabled).map(({ item }) => item));
        const prompt = promptOf(element);
        const blank = prompt
          ? [prompt]
          : choices
              .filter(({ option }) => !option.value)
              .slice(0, 1)
              .map(({ item }) => item);
        const items = multiple
          ? [...new Set([...picked, ...before.filter((item) => !changeable.has(item))])]
          : picked.length
            ? picked
            : blank;
        return edit(items);
      },
    };
  },
};
