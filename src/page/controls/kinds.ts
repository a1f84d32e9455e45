import { checkable } from './checkable.js';
import type { ControlKind } from './control.js';
import { editable } from './editable.js';
import { fileInput } from './file-input.js';
import { select } from './select.js';
import { textInput } from './text-input.js';

/** The first that matches an element operates it. */
const KINDS: ControlKind[] = [textInput, checkable, select, fileInput, editable];

export function kindOf(element: HTMLElement, tag: string): ControlKind | undefined {
  return KINDS.find((kind) => kind.matches(element, tag));
}
