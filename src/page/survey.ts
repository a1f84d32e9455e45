import { kindOf, kindOfComponent } from './controls/kinds.js';
import type { ControlKind } from './controls/control.js';
import {
  attribute,
  eachChild,
  elementById,
  innerRoot,
  isElement,
  isShadowRoot,
  native,
  rootOf,
  tagOf,
} from './tree.js';

/** What one walk over the page finds, in reading order. Nothing here is yet known to be visible or public. */
export interface Survey {
  controls: Map<HTMLElement, ControlKind>;
  /** The controls with the headings between them. */
  outline: HTMLElement[];
  labels: Map<Element, HTMLElement[]>;
  links: HTMLElement[];
  /** Elements that say they open another. */
  openers: HTMLElement[];
  dialogs: HTMLElement[];
  /** The document, its open shadow roots and its same-origin frames. */
  roots: Node[];
  customTags: Set<string>;
}

const NOTHING_INSIDE = /^(input|select|textarea|script|style|head|voice-touchpoint)$/;

export function labelTarget(label: HTMLLabelElement): Element | null {
  // A label whose `for` points nowhere still reads as the label of what it wraps.
  return (
    label.control ??
    elementById(label, label.htmlFor) ??
    label.querySelector('input:not([type=hidden]),select,textarea')
  );
}

/** Walks the whole tree that `start` is in, since labels and dialogs outside it still matter. */
export function surveyPage(start: Node = document): Survey {
  let top = rootOf(start);
  while (isShadowRoot(top) && top.mode === 'open') top = rootOf(top.host);
  const survey: Survey = {
    controls: new Map(),
    outline: [],
    labels: new Map(),
    links: [],
    openers: [],
    dialogs: [],
    roots: [top],
    customTags: new Set(),
  };

  let isInControl = false;

  function visit(node: Node): void {
    if (!isElement(node)) return;
    const tag = tagOf(node);
    const kind = isInControl ? undefined : kindOf(node, tag);
    if (kind) survey.controls.set(node, kind);
    if (kind || /^h[1-6]$/.test(tag) || attribute(node, 'role') === 'heading') survey.outline.push(node);
    if (NOTHING_INSIDE.test(tag) || (kind && node.isContentEditable)) return;

    // `element.labels` searches the whole document for each control.
    const target = tag === 'label' && labelTarget(node as HTMLLabelElement);
    if (target) survey.labels.set(target, [...(survey.labels.get(target) ?? []), node]);
    if ((tag === 'a' || tag === 'area') && attribute(node, 'href') !== null) survey.links.push(node);
    if (attribute(node, 'aria-controls') ?? attribute(node, 'popovertarget')) survey.openers.push(node);
    if (tag === 'dialog' || attribute(node, 'aria-modal') === 'true') survey.dialogs.push(node);
    if (tag.includes('-')) survey.customTags.add(tag);
    const root = innerRoot(node, tag);
    if (root) survey.roots.push(root);
    const [wasInControl, count] = [isInControl, survey.controls.size];
    // A widget may hold links, but no other field.
    isInControl ||= !!kind;
    eachChild(node, visit, tag);
    isInControl = wasInControl;
    const component =
      !kind && !isInControl && tag.includes('-') && count === survey.controls.size && kindOfComponent(node, tag);
    if (component) {
      survey.controls.set(node, component);
      survey.outline.push(node);
    }
  }

  for (const child of native(top, 'childNodes')) visit(child);
  return survey;
}
