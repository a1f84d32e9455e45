import { attribute, closest, matches, rootOf } from '../tree.js';
import { chosenValues, offered, pick, type Choice } from './choices.js';
import { invalid, isEmpty, type Control, type ControlKind, type ControlParts, type Edit } from './control.js';
import { fireChange, setProperty, visit } from './events.js';

async function setChecked(inputs: HTMLInputElement[], checked: Set<HTMLInputElement>): Promise<void> {
  for (const input of inputs) {
    const wanted = checked.has(input);
    // Frameworks listen for the click.
    if (input.checked !== wanted && (wanted || input.type === 'checkbox')) await visit(input, () => input.click());
  }
  if ([...checked].some((input) => !input.checked)) return;
  // No click clears a radio button.
  for (const input of inputs) {
    if (input.type !== 'radio' || !input.checked || checked.has(input)) continue;
    await visit(input, () => {
      setProperty(input, 'checked', false);
      fireChange(input);
    });
  }
}

function planChecks(inputs: HTMLInputElement[], wanted: HTMLInputElement[]): Edit {
  const [before, after] = [new Set(inputs.filter((input) => input.checked)), new Set(wanted)];
  return {
    apply: () => setChecked(inputs, after),
    isKept: () => inputs.every((input) => input.checked === after.has(input)),
    revert: () => setChecked(inputs, before),
  };
}

function loneCheckbox(input: HTMLInputElement): Control {
  return {
    element: input,
    members: [input],
    type: 'checkbox',
    isLabelledAfter: true,
    read: () => input.checked,
    plan(value) {
      const word = isEmpty(value) ? 'false' : String(value).trim().toLowerCase();
      if (word !== 'true' && word !== 'false') return invalid('can only be ticked or cleared');
      return planChecks([input], word === 'true' ? [input] : []);
    },
  };
}

function choiceGroup(parts: ControlParts): Control {
  const members = parts.members as HTMLInputElement[];
  const usable = new Set(parts.usable as HTMLInputElement[]);
  const { type } = members[0]!;
  const isMultiple = type === 'checkbox';
  // Buttons without values of their own are all "on", so their text has to tell them apart.
  const hasValues = new Set(members.map(({ value }) => value)).size === members.length;
  const labelled = members.map((item) => ({ item, text: parts.choiceText(item) }));
  const choices = (): Choice<HTMLInputElement>[] =>
    labelled.map(({ item, text }) => ({
      item,
      isDisabled: !usable.has(item),
      option: { value: hasValues ? item.value : text, text, selected: item.checked },
    }));
  return {
    element: members[0]!,
    members,
    type,
    isGroup: true,
    options: () => offered(choices()),
    remember() {
      const all = parts.all as HTMLInputElement[];
      const checked = all.filter((input) => input.checked);
      return () => (all.every((input) => input.isConnected) ? planChecks(all, checked) : undefined);
    },
    read: () => (isMultiple ? chosenValues(choices()) : (chosenValues(choices())[0] ?? '')),
    plan(value) {
      const picked = pick(choices(), value, isMultiple);
      if (!Array.isArray(picked)) return picked;
      return planChecks(isMultiple || !picked.length ? [...usable] : (parts.all as HTMLInputElement[]), picked);
    },
  };
}

/** A radio group, checkboxes that share a name, or a checkbox on its own. */
export const checkable: ControlKind = {
  matches: (element, tag) => tag === 'input' && /^(checkbox|radio)$/.test((element as HTMLInputElement).type),

  groupKey(element) {
    const { name, type, form } = element as HTMLInputElement;
    if (name) return [form ?? rootOf(element), `${type} ${name}`];
    const group = type === 'radio' && closest(element, (outer) => matches(outer, 'fieldset,[role=radiogroup]'));
    return group ? [group, type] : undefined;
  },

  standIn(element, sight, labels) {
    const twins = [element.previousElementSibling, element.nextElementSibling].filter(
      (other): other is Element => !!other && /^(checkbox|radio|switch)$/.test(attribute(other, 'role') ?? ''),
    );
    return (
      [...labels, ...twins].find((face) => sight.isVisible(face)) ?? (sight.isOverlay(element) ? element : undefined)
    );
  },

  create(parts) {
    const first = parts.members[0] as HTMLInputElement;
    return first.type === 'checkbox' && parts.all.length === 1 ? loneCheckbox(first) : choiceGroup(parts);
  },
};
