import type { Field } from '../../protocol/context.js';
import { attribute, firstMatch, matches, parentOf, tagOf } from '../tree.js';
import { offered, type Choice } from './choices.js';
import type { Control, ControlKind } from './control.js';
import { lazyEdit } from './lazy-edit.js';
import { ListWidget, TEXT_BOX } from './list-widget.js';
import { constraintsOf } from './text-input.js';

const comboboxAround = (input: Element): HTMLElement | null => input.closest('[role=combobox]');

export function listControl(widget: ListWidget, element: HTMLElement): Control {
  const { input, isMultiple } = widget;
  const isKnown = !!widget.knownChoices();
  const choices = (): Choice<Element>[] => {
    const chosen = widget.chosen();
    return widget
      .choices()
      .map((choice) => ({ ...choice, option: { ...choice.option, selected: chosen.includes(choice.option.text) } }));
  };
  const read = (): Field['value'] => {
    const known = isKnown ? widget.choices() : [];
    const values = widget
      .chosen()
      .map((text) => known.find(({ option }) => option.text === text)?.option.value ?? text);
    return widget.isMultiple || values.length > 1 ? values : (values[0] ?? '');
  };
  const unknownType = input?.type === 'search' && !input.readOnly ? 'search' : 'combobox';
  return {
    element,
    members: [element],
    type: isKnown ? (isMultiple ? 'select-multiple' : 'select-one') : unknownType,
    inner: widget.element === element ? undefined : widget.element,
    frame: widget.frame(),
    placeholder: widget.placeholder(),
    read,
    constraints: () => (input ? constraintsOf(input) : undefined),
    // Whether it takes several may show only while it is open.
    mark: () => widget.chosen().sort(),
    options: isKnown ? () => offered(choices()) : undefined,
    // Words that were heard, with no list to go by, must not cost the visitor their other choices.
    plan: (value) => lazyEdit(({ planChoice }) => planChoice(widget, value, isKnown || Array.isArray(value))),
    remember() {
      const chosen = widget.chosen();
      return () => lazyEdit(({ planChoice }) => planChoice(widget, chosen, true));
    },
  };
}

/** An ARIA combobox or listbox, or a button that opens a listbox. */
export const combobox: ControlKind = {
  matches(element, tag, role) {
    if (tag === 'input') {
      if (!comboboxAround(element)) return false;
      const isDatePicker = matches(element, '[aria-haspopup=dialog],[aria-haspopup=grid][readonly]');
      return /^(text|search)$/.test((element as HTMLInputElement).type) && !isDatePicker;
    }
    if (tag === 'select' || tag === 'textarea') return false;
    // A wrapper leaves it to the input that it shows.
    if (role === 'combobox') return !firstMatch(element, TEXT_BOX)?.getClientRects().length;
    // A list of links is no field.
    if (role === 'listbox') return !!firstMatch(element, '[role=option]:not([href]),slot');
    return (tag === 'button' || role === 'button') && attribute(element, 'aria-haspopup') === 'listbox';
  },

  // Its input may be a sliver, or transparent while a choice is drawn in its place.
  standIn(element, sight) {
    const parent = parentOf(element);
    const isDrawn = matches(element, 'input:not([tabindex="-1"])') && sight.isRendered(element);
    return isDrawn &&
      parent &&
      !matches(parent, 'form,body') &&
      sight.style(element).visibility === 'visible' &&
      sight.isVisible(parent)
      ? parent
      : undefined;
  },

  // An input that only takes the keys for a list calls itself read-only.
  isReadOnly: (element) => matches(element, '[aria-readonly=true]:not([inputmode=none])'),

  create({ members: [element], reader }) {
    const around = tagOf(element!) === 'input' && comboboxAround(element!);
    return listControl(new ListWidget(around || element!, reader), element!);
  },
};
