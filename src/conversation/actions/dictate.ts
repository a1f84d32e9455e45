import {
  findText,
  lastParagraph,
  lastSentence,
  lastWords,
  removalOf,
  replacementFor,
  type TextRange,
} from '../../language/dictation/index.js';
import { focusField } from '../../page/actions/index.js';
import { editorOf, type Editor } from '../../page/editing/index.js';
import { isMultiline } from '../../understand/form/kinds.js';
import { writing } from '../dictated.js';
import type { Done } from '../plan.js';
import type { Mode } from '../state.js';
import { done, needs, refused, type Action, type Call } from './action.js';

const MODES: string[] = ['mixed', 'dictation', 'commands'] satisfies Mode[];

/** The field that is meant where none is given: the focused one, the last one dictated into, or the only long text. */
function findEditor(id: string | undefined, { page, scope, desk }: Call): Editor | undefined {
  if (id !== undefined) return editorOf(id);
  const { fields } = page.describe(scope);
  const long = fields.filter(isMultiline);
  const candidates = [
    fields.find(({ focused }) => focused)?.id,
    desk.writing?.id,
    long.length === 1 ? long[0]?.id : undefined,
  ];
  return candidates.map((candidate) => (candidate ? editorOf(candidate) : undefined)).find(Boolean);
}

/** Tabbing into a field selects all of it, so only a selection that was made by voice is written over. */
function spokenSelection(editor: Editor, { desk }: Call): TextRange | undefined {
  const range = editor.selection();
  const isSpoken =
    desk.writing?.id === editor.fieldId && desk.writing.selected === editor.text().slice(range.start, range.end);
  return isSpoken ? range : undefined;
}

async function change(editor: Editor, range: TextRange, text: string, { desk, page }: Call): Promise<Done> {
  const { ok, error, undo } = await editor.replace(range, text);
  const id = editor.fieldId;
  desk.writing = { id };
  const value = page.describe().fields.find((field) => field.id === id)?.value ?? '';
  // The text is on the screen, and a spoken reply would talk over the next sentence.
  return {
    result: { ok, ...(error && { error }), fields: [{ id, ok, value, ...(error && { error }) }] },
    reply: ok ? '' : undefined,
    change: undo,
  };
}

/** An edit further back leaves the caret where the visitor was writing. */
async function changeInPassing(editor: Editor, range: TextRange, text: string, call: Call): Promise<Done> {
  const { end } = editor.selection();
  const following = editor.text().length - end;
  const changed = await change(editor, range, text, call);
  const caret = editor.text().length - following;
  if (changed.result.ok && end > range.end) editor.select({ start: caret, end: caret });
  return changed;
}

export const dictate: Action = (payload, call) => {
  const { id, text } = payload;
  const verbatim = 'verbatim' in payload && payload.verbatim === true;
  const { words, view } = call;
  if (text === undefined) return needs('a text');
  const editor = findEditor(id, call);
  if (!editor) return refused('no-editor', words.noEditor);
  return {
    run() {
      const { end } = editor.selection();
      const insertion = writing(
        editor.text(),
        spokenSelection(editor, call) ?? { start: end, end },
        { text, verbatim },
        words.dictation,
        view.lang,
      );
      return insertion.text ? change(editor, insertion.range, insertion.text, call) : done('');
    },
  };
};

function rangeToRemove(what: string, count: number, editor: Editor, { words, view }: Call): TextRange | undefined {
  const text = editor.text();
  const selection = editor.selection();
  if (what === 'word') return lastWords(text, selection.end, count);
  if (what === 'sentence') return lastSentence(text, selection.end, view.lang, words.dictation);
  if (what === 'paragraph') return lastParagraph(text, selection.end);
  return selection.start < selection.end ? removalOf(text, selection) : undefined;
}

export const editText: Action = ({ id, find, replace, remove = '', count = 1 }, call) => {
  const { words, view, desk } = call;
  if (find === undefined && !['word', 'sentence', 'paragraph', 'selection'].includes(remove))
    return needs('find, or remove: word, sentence, paragraph or selection');
  const editor = findEditor(id, call);
  if (!editor) return refused('no-editor', words.noEditor);
  return {
    run() {
      const text = editor.text();
      const range =
        find === undefined ? rangeToRemove(remove, count, editor, call) : findText(text, find, editor.selection().end);
      if (!range) return refused('not-found', find === undefined ? words.nothingToDelete : words.notFound(find));
      if (find === undefined) return change(editor, range, '', call);
      if (replace === '') return changeInPassing(editor, removalOf(text, range), '', call);
      if (replace !== undefined)
        return changeInPassing(editor, range, replacementFor(text, range, replace, words.dictation, view.lang), call);
      editor.select(range);
      desk.writing = { id: editor.fieldId, selected: text.slice(range.start, range.end) };
      return done(words.selected(find));
    },
  };
};

export const setMode: Action = ({ mode = '' }, call) => {
  if (!MODES.includes(mode)) return needs(`a mode: ${MODES.join(', ')}`);
  const { session, words, page, desk } = call;
  return {
    run() {
      const editor = mode === 'dictation' ? findEditor(undefined, call) : undefined;
      if (editor && !page.focused()) focusField(editor.fieldId);
      if (mode === 'dictation') desk.guide = undefined;
      session.update({ mode: mode as Mode });
      return done(words.modes[mode as Mode]);
    },
  };
};
