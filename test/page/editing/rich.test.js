import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, draw } from '../setup.js';
import { at, drawWidgetBox, edit, rangeOf, revert, typeAt, openEditor } from './setup.js';

const open = (content, more = '') => openEditor(draw(`<div contenteditable ${more}>${content}</div>`).firstChild);
const textOf = (editor, selector) =>
  Array.from(editor.element.querySelectorAll(selector), ({ textContent }) => textContent.replace(/\s/g, ' ')).join('|');

describe('editing a contenteditable', () => {
  cleanUpAfterEach();

  for (const [content, text] of [
    ['\n <p>one\n  <b>two</b> </p>\n <p>three&nbsp;</p>\n', 'one two\nthree '],
    ['<p>a</p><p><br></p><p>b<br>c<br></p>', 'a\n\nb\nc'],
    ['a<div>b</div>c<span hidden>d</span>', 'a\nb\nc'],
    ['<ul><li>a</li><li><br></li></ul>', 'a\n'],
    ['a <span data-voice-private>b</span> <span contenteditable=false>c</span>.', 'a \ufffc \ufffc.'],
    ['\n    Hi you\n  ', 'Hi you'],
    ['<p><br></p>', ''],
    ['', ''],
  ]) {
    it(`reads ${JSON.stringify(content)}, and types at each place in it`, async () => {
      for (let offset = 0; offset <= text.length; offset++) {
        const editor = open(content);
        expect(editor.text()).to.equal(text);
        editor.select(at(offset));
        expect(editor.selection()).to.eql(at(offset));
        const undo = await edit(editor, offset, 'X');
        expect(editor.text()).to.equal(`${text.slice(0, offset)}X${text.slice(offset)}`);
        await revert(undo);
        expect(editor.text()).to.equal(text);
        editor.element.remove();
      }
    });
  }

  it('remembers the caret that the visitor left', () => {
    const editor = open('<p>one <b>two</b> three</p>');
    editor.element.focus();
    getSelection().collapse(editor.element.querySelector('b').firstChild, 1);
    drawWidgetBox().focus();
    expect(openEditor(editor.element.querySelector('b')).selection()).to.eql(at(5));
  });

  for (const more of ['', 'style="white-space:pre-wrap"']) {
    it(`makes real lines ${more}`, async () => {
      const editor = open('<b>one</b>', more);
      await edit(editor, 3, '\n');
      expect(editor.selection()).to.eql(at(4));
      await edit(editor, 4, 'two\n\n<i>three ');
      expect(editor.text()).to.equal('one\ntwo\n\n<i>three ');
      expect(editor.element.querySelector('div,br')).not.to.equal(null);
      expect(editor.element.querySelector('i')).to.equal(null);
    });
  }

  it('keeps formatting, and the browser can undo', async () => {
    const editor = open('a <b>cat</b> and <a href="#x">more</a>');
    await edit(editor, 'cat', 'dog');
    expect([textOf(editor, 'b'), textOf(editor, 'a')]).to.eql(['dog', 'more']);
    document.execCommand('undo');
    expect(editor.text()).to.equal('a cat and more');
  });

  it('restores formatting and blocks', async () => {
    const content = '<h2>Title</h2><p>a <b>bold</b> <a href="#x">link</a></p><ul><li>item</li></ul>';
    for (const [part, text] of [
      ['bold link', ''],
      ['a bold', 'x'],
      ['le\na bo', ''],
      ['le\na bold link\nit', ''],
      ['Title\na bold link\nitem', ''],
    ]) {
      const editor = open(content);
      const undo = await edit(editor, part, text);
      const edited = editor.text();
      const redo = await revert(undo);
      expect(editor.element.innerHTML.replace(/&nbsp;/g, ' ').replace(/<br>/g, ''), part).to.equal(content);
      await revert(redo);
      expect(editor.text()).to.equal(edited);
    }
  });

  it('restores formatting after more was typed', async () => {
    const editor = open('<p>so <i>very</i> plain <b>bold</b> end</p>');
    const undo = await edit(editor, ' plain bold', '');
    typeAt(editor, editor.text().length, '!');
    await revert(undo);
    expect(editor.text()).to.equal('so very plain bold end!');
    expect([textOf(editor, 'i'), textOf(editor, 'b')]).to.eql(['very', 'bold']);
  });

  for (const tag of ['p', 'h2'])
    it(`neither removes a private part after a ${tag} nor lets it out`, async () => {
      const editor = open(`<${tag}>one</${tag}><p>pin <span data-voice-private>4711</span></p>`);
      expect((await editor.replace(rangeOf(editor, 'pin \ufffc'), '')).error.code).to.equal('field-private');
      await edit(editor, 9, ' ok');
      await revert(await edit(editor, '\n', ' '));
      expect(editor.text()).to.equal('one\npin \ufffc ok');
      expect(textOf(editor, '[data-voice-private]')).to.equal('4711');
      expect(editor.element.querySelector('[contenteditable]')).to.equal(null);
    });

  it('types once into an editor that makes its edits itself, late', async () => {
    const editor = open('one');
    editor.element.addEventListener('beforeinput', (event) => {
      event.preventDefault();
      setTimeout(() => editor.element.append(event.data));
    });
    await edit(editor, 3, ' two');
    expect(editor.text()).to.equal('one two');
  });

  it('says so when the editor puts its text back', async () => {
    const editor = open('one');
    editor.element.oninput = () => setTimeout(() => (editor.element.textContent = 'one'));
    expect((await editor.replace(at(3), ' two')).error.code).to.equal('value-rejected');
    expect(editor.text()).to.equal('one');
  });
});
