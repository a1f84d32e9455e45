import { Scan, type Sighting } from '../scan.js';
import { watchCarets } from './caret-memory.js';
import { Editor } from './editor.js';
import { plainSurface } from './plain-surface.js';
import { richSurface } from './rich-surface.js';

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

export function editorOf(fieldId: string): Editor | undefined {
  return editorFor(new Scan().fields().sightings.find(({ id }) => id === fieldId));
}
