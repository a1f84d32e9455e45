import { attribute } from '../tree.js';
import type { FieldConstraints } from '../../protocol/context.js';
import type { ControlKind } from './control.js';
import { lazyEdit } from './lazy-edit.js';

export function ariaLimits(element: Element): FieldConstraints | undefined {
  const [min, max] = [attribute(element, 'aria-valuemin'), attribute(element, 'aria-valuemax')];
  return min || max ? { ...(min && { min }), ...(max && { max }) } : undefined;
}

/** A slider or spin button that takes no typing, and is worked with the arrow keys. */
export const ariaRange: ControlKind = {
  matches: (element, tag, role) =>
    (role === 'slider' || role === 'spinbutton') &&
    (tag === 'input' ? (element as HTMLInputElement).readOnly : !element.querySelector('input:not([type=hidden])')),

  create({ members }) {
    const element = members[0]!;
    return {
      element,
      members,
      type: attribute(element, 'role') === 'slider' ? 'range' : 'number',
      read: () => attribute(element, 'aria-valuenow') ?? '',
      constraints: () => ariaLimits(element),
      plan: (value) => lazyEdit(({ planSteps }) => planSteps(element, value)),
    };
  },
};
