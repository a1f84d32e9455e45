import { attribute } from '../tree.js';
import { ariaRange } from './aria-range.js';
import { checkable, formAssociatedCheckable } from './checkable.js';
import { combobox } from './combobox.js';
import type { ControlKind } from './control.js';
import { custom, formAssociated } from './custom.js';
import { editable } from './editable.js';
import { fileInput } from './file-input.js';
import { select } from './select.js';
import { textInput } from './text-input.js';

/** The first that matches an element operates it. */
const KINDS: ControlKind[] = [custom, combobox, ariaRange, textInput, checkable, select, fileInput, editable];
const LAST_RESORTS: ControlKind[] = [formAssociatedCheckable, formAssociated];

export function kindOf(element: HTMLElement, tag: string, kinds = KINDS): ControlKind | undefined {
  const role = attribute(element, 'role');
  return kinds.find((kind) => kind.matches(element, tag, role));
}

/** For a custom element in which no control was found. */
export const kindOfComponent = (element: HTMLElement, tag: string): ControlKind | undefined =>
  kindOf(element, tag, LAST_RESORTS);
