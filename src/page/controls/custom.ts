import type { FieldValue } from '../../protocol/command.js';
import type { Field } from '../../protocol/context.js';
import type { ControlDefinition } from '../../protocol/custom-controls.js';
import { keepingFocus } from '../focus.js';
import { isMarkedPrivate } from '../privacy.js';
import { definitionOf, squeeze } from '../text.js';
import { attribute, findInside, matches, tagOf } from '../tree.js';
import { offered, type Choice } from './choices.js';
import type { Control, ControlKind } from './control.js';
import { fireChange } from './events.js';
import { lazyEdit } from './lazy-edit.js';

/** What a site's function throws must not end the scan. */
function guarded<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** A control that is read and written through functions. Each gives undefined where the site's own has thrown. */
export interface Taught {
  type: string;
  read(): Field['value'] | undefined;
  choices?(): Choice<string>[] | undefined;
  write(value: FieldValue): unknown;
}

function taughtControl(element: HTMLElement, definition: Omit<ControlDefinition, 'selector'>): Control {
  const read: Taught['read'] = () =>
    guarded(() => {
      const value = definition.read(element) ?? '';
      return typeof value === 'boolean' ? value : Array.isArray(value) ? value.map(String) : String(value);
    });
  const choices: Taught['choices'] =
    definition.options &&
    (() =>
      guarded(() => {
        const held = [read()].flat();
        return definition.options!(element).map((given) => {
          const { value, text } = typeof given === 'object' ? given : { value: given, text: given };
          const item = String(value);
          const option = { value: item, text: squeeze(String(text)), selected: held.includes(item) };
          return { item, isDisabled: false, option };
        });
      }));
  const held = read();
  const list = Array.isArray(held) ? 'select-multiple' : 'select-one';
  const type = definition.type ?? (typeof held === 'boolean' ? 'checkbox' : choices ? list : 'text');
  const taught: Taught = { type, read, choices, write: (value) => definition.write(element, value) };
  return {
    element,
    members: [element],
    type,
    isOpaque: true,
    isLabelledAfter: typeof held === 'boolean',
    name: guarded(() => squeeze(definition.name?.(element) ?? '')),
    placeholder: attribute(element, 'placeholder'),
    inner: findInside(element, (part) => /^(input|select|textarea)$/.test(tagOf(part)))[0],
    read: () => read() ?? '',
    options: choices && (() => offered(choices() ?? [])),
    plan: (value) => lazyEdit(({ planTaught }) => planTaught(taught, value)),
    remember() {
      const value = read() ?? '';
      return () => lazyEdit(({ planTaught }) => planTaught({ ...taught, choices: undefined }, value));
    },
  };
}

const holdsPrivate = (element: Element): boolean => findInside(element, isMarkedPrivate).length > 0;

/** What a site has registered with `controls.add`. */
export const custom: ControlKind = {
  matches: (element) => !!definitionOf(element),
  holdsPrivate,
  create: ({ members: [element] }) => taughtControl(element!, definitionOf(element!)!),
};

type Valued = HTMLElement & { value: unknown; type?: unknown };

export const isFormAssociated = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

/** A form-associated custom element that shows no control inside it, and so is known only by its `value`. */
export const formAssociated: ControlKind = {
  matches: (element, tag) =>
    isFormAssociated(element) &&
    'value' in element &&
    !/button|btn|submit|reset|file|option/.test([tag, (element as Valued).type, attribute(element, 'role')].join()),
  holdsPrivate,
  isReadOnly: (element) => matches(element, '[readonly],[aria-readonly=true]'),
  create({ members }) {
    const element = members[0] as Valued;
    const { type } = element;
    return taughtControl(element, {
      type:
        typeof type === 'string' && /^[a-z-]+$/.test(type) && type !== tagOf(element)
          ? type
          : guarded(() => (typeof element.value === 'number' ? 'number' : undefined)),
      read: () => element.value as string,
      write: (_, value) =>
        keepingFocus(() => {
          element.value = typeof element.value === 'number' ? Number(value) : value;
          fireChange(element);
        }),
    });
  },
};
