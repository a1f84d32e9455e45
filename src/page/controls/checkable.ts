import { attribute, closest, firstMatch, matches, rootOf, tagOf } from '../tree.js';
import { chosenValues, offered, pick, type Choice } from './choices.js';
import { invalid, isEmpty, type Control, type ControlKind, type ControlParts, type Edit } from './control.js';
import { isFormAssociated } from './custom.js';
import { fireChange, setProperty, visit } from './events.js';
import { loadOperations } from './lazy-edit.js';

const NATIVE = 'input[type=checkbox],input[type=radio]';
export const CHECKABLE_ROLE = '[role=checkbox],[role=radio],[role=switch]';

const isNative = (element: Element): element is HTMLInputElement => tagOf(element) === 'input';

export const isChecked = (element: Element): boolean =>
  isNative(element) || attribute(element, 'aria-checked') === null
    ? !!(element as HTMLInputElement).checked
    : attribute(element, 'aria-checked') === 'true';

export const isRadio = (element: Element): boolean =>
  isNative(element)
    ? element.type === 'radio'
    : /radio/.test(attribute(element, 'role') ?? tagOf(element) + (element as HTMLInputElement).type);

const besideIt = (element: Element): Element[] =>
  [element.nextElementSibling, element.previousElementSibling].filter((other) => !!other);

/** The native input that a drawn checkbox keeps in step, for its form's sake. */
export const nativeTwin = (element: Element): HTMLElement | undefined =>
  isNative(element)
    ? undefined
    : ((firstMatch(element, NATIVE) ??
        besideIt(element).find(
          (other) => matches(other, NATIVE) && (matches(other, '[aria-hidden=true]') || !other.getClientRects().length),
        )) as HTMLElement | undefined);

async function setChecked(inputs: HTMLElement[], checked: Set<HTMLElement>): Promise<void> {
  for (const input of inputs) {
    const wanted = checked.has(input);
    // Frameworks listen for the click.
    if (isChecked(input) !== wanted && (wanted || !isRadio(input))) await visit(input, () => input.click());
  }
  if (![...checked].every(isChecked)) return;
  // No click clears a radio button.
  for (const input of inputs) {
    if (!isNative(input) || input.type !== 'radio' || !input.checked || checked.has(input)) continue;
    await visit(input, () => {
      setProperty(input, 'checked', false);
      fireChange(input);
    });
  }
}

function planChecks(inputs: HTMLElement[], wanted: HTMLElement[]): Edit {
  const [before, after] = [new Set(inputs.filter(isChecked)), new Set(wanted)];
  return {
    apply: () => setChecked(inputs, after),
    retry: inputs.every(isNative) ? undefined : async () => (await loadOperations()).insistOnChecks(inputs, after),
    isKept: () => inputs.every((input) => isChecked(input) === after.has(input)),
    revert: () => setChecked(inputs, before),
  };
}

function loneCheckbox(input: HTMLElement): Control {
  return {
    element: input,
    members: [input],
    type: 'checkbox',
    isLabelledAfter: true,
    inner: nativeTwin(input),
    read: () => isChecked(input),
    plan(value) {
      const word = isEmpty(value) ? 'false' : String(value).trim().toLowerCase();
      if (word !== 'true' && word !== 'false') return invalid('can only be ticked or cleared');
      return planChecks([input], word === 'true' ? [input] : []);
    },
  };
}

function choiceGroup(parts: ControlParts): Control {
  const { members, all } = parts;
  const usable = new Set(parts.usable);
  const isMultiple = !isRadio(members[0]!);
  const values = members.map((item) =>
    isNative(item) ? item.value : (attribute(item, 'value') ?? attribute(item, 'data-value')),
  );
  // Buttons without values of their own are all "on", so their text has to tell them apart.
  const hasValues = !values.includes(null) && new Set(values).size === members.length;
  const labelled = members.map((item) => ({ item, text: parts.choiceText(item) }));
  const choices = (): Choice<HTMLElement>[] =>
    labelled.map(({ item, text }, index) => ({
      item,
      isDisabled: !usable.has(item),
      option: { value: hasValues ? values[index]! : text, text, selected: isChecked(item) },
    }));
  return {
    element: members[0]!,
    members,
    type: isMultiple ? 'checkbox' : 'radio',
    isGroup: true,
    options: () => offered(choices()),
    remember() {
      const checked = all.filter(isChecked);
      return () => (all.every((input) => input.isConnected) ? planChecks(all, checked) : undefined);
    },
    read: () => (isMultiple ? chosenValues(choices()) : (chosenValues(choices())[0] ?? '')),
    plan(value) {
      const picked = pick(choices(), value, isMultiple);
      if (!Array.isArray(picked)) return picked;
      return planChecks(isMultiple || !picked.length ? [...usable] : all, picked);
    },
  };
}

/** A radio group, checkboxes that share a name, or a checkbox or switch on its own; native or by its role. */
export const checkable: ControlKind = {
  matches: (element, tag, role) =>
    tag === 'input'
      ? /^(checkbox|radio)$/.test((element as HTMLInputElement).type)
      : !!role && matches(element, CHECKABLE_ROLE) && attribute(element, 'aria-checked') !== null,

  groupKey(element) {
    const name = attribute(element, 'name');
    const type = `${isNative(element)} ${isRadio(element)}`;
    if (name) return [(element as HTMLInputElement).form ?? rootOf(element), `${type} ${name}`];
    if (!isRadio(element)) return undefined;
    const group = closest(element, (outer) => matches(outer, 'fieldset,[role=radiogroup]'));
    const owner = group ?? (isNative(element) ? null : element.parentNode);
    return owner ? [owner, type] : undefined;
  },

  standIn(element, sight, labels) {
    const twins = besideIt(element).filter((other) => isNative(element) && matches(other, CHECKABLE_ROLE));
    // A twin that states whether it is checked is the field itself.
    if (twins.some((twin) => !isNative(twin) && attribute(twin, 'aria-checked') !== null)) return undefined;
    return (
      [...labels, ...twins].find((face) => sight.isVisible(face)) ?? (sight.isOverlay(element) ? element : undefined)
    );
  },

  create(parts) {
    const first = parts.members[0]!;
    return !isRadio(first) && parts.all.length === 1 ? loneCheckbox(first) : choiceGroup(parts);
  },
};

/** One whose role is set through its internals, where no script can read it. */
export const formAssociatedCheckable: ControlKind = {
  ...checkable,
  matches: (element) => isFormAssociated(element) && 'checked' in element,
};
