import { expect } from '@open-wc/testing';
import { editorOf } from '../../../src/page/editing/index.ts';
import { Scan } from '../../../src/page/scan.ts';
import { draw } from '../setup.js';

/** The editor of the field that an element is, or is a part of. */
export function openEditor(element) {
  const field = new Scan().fields().sightings.find(({ control }) => control.element.contains(element));
  return field && editorOf(field.id);
}

export const at = (offset) => ({ start: offset, end: offset });

export function rangeOf(editor, part) {
  const start = editor.text().indexOf(part);
  expect(start, part).not.to.equal(-1);
  return { start, end: start + part.length };
}

/** Replaces a part of the text, or inserts at an offset, and resolves with the undo. */
export async function edit(editor, where, text) {
  const result = await editor.replace(typeof where === 'string' ? rangeOf(editor, where) : at(where), text);
  expect(result.error).to.equal(undefined);
  return result.undo;
}

export async function revert(change) {
  const { ok, redo } = await change.revert();
  expect(ok).to.equal(true);
  return redo;
}

/** Types as the visitor would, without the editor's knowing. */
export function typeAt(editor, offset, text) {
  editor.select(at(offset));
  document.execCommand('insertText', false, text);
}

export const drawWidgetBox = () => draw('<voice-touchpoint><input></voice-touchpoint>').querySelector('input');
