import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, draw, pause } from '../setup.js';
import { loadLibraries } from './libraries.js';
import { at, drawWidgetBox, edit, revert, openEditor } from './setup.js';

describe('editing in libraries', () => {
  let libraries;
  let quillStyle;
  before(async () => {
    libraries = await loadLibraries();
    quillStyle = await (await fetch('/node_modules/quill/dist/quill.core.css')).text();
  });
  cleanUpAfterEach();

  describe('a React textarea', () => {
    function mount(first, accept = (value) => value) {
      const { createElement, useState } = libraries.react;
      const state = {};
      function Note() {
        const [value, setValue] = useState(first);
        state.value = value;
        return createElement('textarea', { value, onChange: ({ target }) => setValue(accept(target.value, value)) });
      }
      const container = draw('');
      const root = libraries['react-dom/client'].createRoot(container);
      libraries['react-dom'].flushSync(() => root.render(createElement(Note)));
      return { state, editor: openEditor(container.firstChild) };
    }

    it('changes the state, and changes it back', async () => {
      const { state, editor } = mount('one three');
      const undo = await edit(editor, 3, '\ntwo');
      expect(state.value).to.equal('one\ntwo three');
      expect(editor.selection()).to.eql(at(7));
      await revert(await edit(editor, ' three', ''));
      await revert(undo);
      expect(state.value).to.equal('one three');
    });

    it('reports what the component refuses', async () => {
      const { state, editor } = mount('one', (value, old) => (value.length > 5 ? old : value));
      expect((await editor.replace(at(3), ' two')).error.code).to.equal('value-rejected');
      expect(state.value).to.equal('one');
    });
  });

  describe('Quill', () => {
    const CONTENT = [
      { insert: 'Title' },
      { insert: '\n', attributes: { header: 2 } },
      { insert: 'a ' },
      { insert: 'bold', attributes: { bold: true } },
      { insert: ' and ' },
      { insert: 'link', attributes: { link: 'https://example.org/' } },
      { insert: ' end\nitem' },
      { insert: '\n', attributes: { list: 'bullet' } },
    ];

    function mount(content) {
      const quill = new libraries.quill(draw(`<div></div><style>${quillStyle}</style>`).firstChild);
      if (content) quill.setContents(content);
      return { quill, editor: openEditor(quill.root) };
    }

    it('takes lines and paragraphs while focus is in the widget', async () => {
      const { quill, editor } = mount();
      const box = drawWidgetBox();
      box.focus();
      const changes = [];
      for (const text of ['Dear Sam,', '\n', 'Hello.\n\nBye', ' now.'])
        changes.unshift(await edit(editor, editor.selection().end, text));
      expect(quill.getContents().ops).to.eql([{ insert: 'Dear Sam,\nHello.\n\nBye now.\n' }]);
      expect(document.activeElement === box).to.equal(true);
      for (const change of changes) await revert(change);
      expect(quill.getText()).to.equal('\n');
    });

    it('follows its caret, keeps its formats and feeds its history', async () => {
      const { quill, editor } = mount(CONTENT);
      quill.history.clear();
      quill.setSelection(12, 0);
      drawWidgetBox().focus();
      await pause(10);
      expect(editor.selection()).to.eql(at(12));
      await edit(editor, 'bold', 'strong');
      expect(quill.getContents().ops).to.eql(CONTENT.with(3, { insert: 'strong', attributes: { bold: true } }));
      quill.history.undo();
      expect(quill.getContents().ops).to.eql(CONTENT);
    });

    for (const [part, text] of [
      [' bold and link', ''],
      ['bold and', 'x'],
      ['link', 'one\ntwo'],
      ['\nitem', ''],
      ['item', ''],
      ['item', 'one\ntwo'],
      ['Title\n', ''],
      ['le\na bo', ''],
      ['le\na bo', 'x'],
      ['\n', ' '],
      ['Title\na bold and link end\nitem', ''],
    ]) {
      it(`replaces ${JSON.stringify(part)} with ${JSON.stringify(text)}, and restores every format`, async () => {
        const { quill, editor } = mount(CONTENT);
        const wanted = quill.getText().replace(part, text);
        const undo = await edit(editor, part, text);
        expect(quill.getText()).to.equal(wanted);
        const redo = await revert(undo);
        expect(quill.getContents().ops).to.eql(CONTENT);
        await revert(redo);
        expect(quill.getText()).to.equal(wanted);
      });
    }

    it('restores formats and keeps what was typed since', async () => {
      const { quill, editor } = mount(CONTENT);
      const undo = await edit(editor, ' bold and link', '');
      quill.insertText(0, 'My ', 'user');
      await revert(undo);
      expect(quill.getContents().ops).to.eql(CONTENT.with(0, { insert: 'My Title' }));
    });

    it('is not opened while it is disabled', () => {
      const { quill } = mount(CONTENT);
      quill.disable();
      expect(openEditor(quill.root)).to.equal(undefined);
    });
  });
});
