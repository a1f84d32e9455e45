import type { ControlKind } from './controls/control.js';
import type { Sight } from './sight.js';
import { attribute, matches } from './tree.js';

const LOCKED = ':disabled,[aria-disabled=true],[role=radiogroup]:is([aria-disabled=true],[aria-readonly=true]) *';

/** The control itself if a person sees it, else the thing through which they operate it, if there is one. */
export function findFace(
  element: HTMLElement,
  kind: ControlKind,
  sight: Sight,
  labels: Element[],
): Element | undefined {
  // Hidden from screen readers and from the keyboard alike is how a trap for robots is made.
  const isDecoy = attribute(element, 'tabindex') === '-1' && !!element.closest('[aria-hidden=true]');
  if (!isDecoy && sight.isVisible(element, kind.minimumSize?.(element))) return element;
  return kind.standIn?.(element, sight, labels);
}

export function isLocked(element: HTMLElement, kind: ControlKind): boolean {
  const isReadOnly = kind.isReadOnly?.(element) ?? matches(element, '[aria-readonly=true]');
  return isReadOnly || matches(element, LOCKED);
}
