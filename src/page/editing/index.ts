import { isPrivate } from '../privacy.js';
import { Scan, type Sighting } from '../scan.js';
import { closest } from '../tree.js';
import { watchCarets } from './caret-memory.js';
import { Editor } from './editor.js';
import { plainSurface } from './plain-surface.js';
import { richSurface } from './rich-surface.js';

export { watchCarets } from './caret-memory.js';
export type { Editor, EditResult } from './editor.js';
export type { TextRange } from './surface.js';

function editorFor(field?: Sighting): Editor | undefined {
  if (!field) return undefined;
  const { element } = field.control;
  const surface = plainSurface(element) ?? richSurface(element);
  const editor = surface && new Editor(field.id, surface);
  if (!editor || editor.obstacle(field)) return undefined;
  watchCarets(element.ownerDocument);
  return editor;
}

/** The editor that an element is, or is a part of, if it may be edited. */
export function openEditor(element: Element): Editor | undefined {
  if (isPrivate(element)) return undefined;
  const fields = new Map<Element, Sighting>(new Scan().fields().sightings.map((one) => [one.control.element, one]));
  const isPart = (inner: Element): boolean =>
    (inner as HTMLElement).isContentEditable && !inner.matches('input,textarea');
  const host = closest(element, (outer) => fields.has(outer) || !isPart(outer));
  return editorFor(host ? fields.get(host) : undefined);
}

export function editorOf(fieldId: string): Editor | undefined {
  return editorFor(new Scan().fields().sightings.find(({ id }) => id === fieldId));
}
