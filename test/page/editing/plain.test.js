import { expect } from '@open-wc/testing';
import { editorOf } from '../../../src/page/editing/index.ts';
import { activeElement } from '../../../src/page/focus.ts';
import { cleanUpAfterEach, draw, drawFrame, fields, shadow } from '../setup.js';
import { at, drawWidgetBox, edit, revert, typeAt, openEditor } from './setup.js';

const open = (markup) => openEditor(draw(markup).querySelector('input,textarea,[contenteditable]'));

describe('opening an editor', () => {
  cleanUpAfterEach();

  for (const markup of [
    '<input type=password>',
    '<input aria-label="Card number">',
    '<input aria-label="Card number" data-voice-allow>',
    '<div data-voice-private><textarea></textarea></div>',
    '<div contenteditable data-voice-private>x</div>',
    '<textarea readonly></textarea>',
    '<input readonly class=datepicker>',
    '<fieldset disabled><textarea></textarea></fieldset>',
    '<div contenteditable aria-readonly=true>x</div>',
    '<textarea hidden></textarea>',
    '<input type=checkbox>',
  ])
    it(`refuses ${markup}`, () => expect(open(markup)).to.equal(undefined));

  it('finds a field by its id', () => {
    draw('<textarea aria-label=Note>Hi</textarea>');
    expect(editorOf(fields()[0].id).text()).to.equal('Hi');
    expect(editorOf('field-0')).to.equal(undefined);
  });

  it('stops reading and writing a field that turns private', async () => {
    const editor = open('<textarea>Hi</textarea>');
    const undo = await edit(editor, 2, '!');
    editor.element.dataset.voicePrivate = '';
    expect(editor.text()).to.equal('');
    expect((await editor.replace(at(0), 'x')).error.code).to.equal('field-private');
    expect((await undo.revert()).ok).to.equal(false);
    expect(editor.element.value).to.equal('Hi!');
  });

  for (const markup of ['<textarea>one three</textarea>', '<div contenteditable>one three</div>']) {
    const places = {
      page: () => draw(markup).firstChild,
      'shadow root': () => draw(`<div>${shadow(markup)}</div>`).firstChild.shadowRoot.firstChild,
      frame: async () => (await drawFrame(markup)).contentDocument.body.firstChild,
    };
    for (const [place, find] of Object.entries(places)) {
      it(`edits ${markup} in a ${place} while focus is in the widget`, async () => {
        const box = drawWidgetBox();
        const editor = openEditor(await find());
        expect(editor.selection()).to.eql(at(9));
        editor.select(at(3));
        box.focus();
        expect(editor.selection()).to.eql(at(3));
        await edit(editor, 3, ' two');
        expect(editor.text()).to.equal('one two three');
        expect(activeElement() === box).to.equal(true);
        expect(box.value).to.equal('');
        expect(openEditor(editor.element).selection()).to.eql(at(7));
      });
    }
  }
});

describe('editing a text control', () => {
  cleanUpAfterEach();

  it('types once, and the browser can undo it', async () => {
    const editor = open('<textarea>one</textarea>');
    const seen = [];
    for (const type of ['beforeinput', 'input']) editor.element.addEventListener(type, () => seen.push(type));
    await edit(editor, 3, ' two');
    expect(seen).to.eql(['beforeinput', 'input']);
    document.execCommand('undo');
    expect(editor.text()).to.equal('one');
  });

  it('knows a caret that was left at the start', () => {
    const editor = open('<textarea>one</textarea>');
    editor.element.focus();
    editor.element.setSelectionRange(0, 0);
    drawWidgetBox().focus();
    expect(editor.selection()).to.eql(at(0));
  });

  it('breaks lines only where there can be several', async () => {
    for (const [markup, wanted] of [
      ['<textarea>a</textarea>', 'a\nb'],
      ['<input value=a>', 'a b'],
    ]) {
      const editor = open(markup);
      await edit(editor, 1, '\nb');
      expect(editor.element.value).to.equal(wanted);
    }
  });

  it('edits an e-mail input, which has no caret', async () => {
    const editor = open('<input type=email value=sam@old.org>');
    await edit(editor, 'old', 'new');
    expect(editor.element.value).to.equal('sam@new.org');
  });

  it('refuses what is too long or out of range, and still shortens', async () => {
    const editor = open('<textarea maxlength=5>one two three</textarea>');
    for (const range of [at(3), at(99), at(-1), at(NaN), { start: 2, end: 1 }])
      expect((await editor.replace(range, 'x')).error.code).to.equal('invalid-value');
    const undo = await edit(editor, 'three', '3');
    expect(editor.text()).to.equal('one two 3');
    await revert(undo);
    expect(editor.text()).to.equal('one two three');
  });

  it('takes back an edit that the page cuts, and accepts one that it reformats', async () => {
    const editor = open('<textarea>ONE</textarea>');
    editor.element.oninput = ({ target }) => (target.value = target.value.slice(0, 8).toUpperCase());
    expect((await editor.replace(at(3), ' two three')).error.code).to.equal('value-rejected');
    expect(editor.text()).to.equal('ONE');
    await revert(await edit(editor, 3, ' two'));
    expect(editor.text()).to.equal('ONE');
  });

  it('reverts and repeats through several edits', async () => {
    const editor = open('<textarea>a cat</textarea>');
    const first = await edit(editor, 'cat', 'dog');
    const second = await edit(editor, 'a ', '');
    const redoSecond = await revert(second);
    const redoFirst = await revert(first);
    expect(editor.text()).to.equal('a cat');
    await revert(redoFirst);
    await revert(redoSecond);
    expect(editor.text()).to.equal('dog');
  });

  it('reverts around what was typed since, and never through it', async () => {
    const editor = open('<textarea>We saw a cat today</textarea>');
    const undo = await edit(editor, 'cat', 'big dog');
    typeAt(editor, 22, '!');
    typeAt(editor, 0, 'So: ');
    const redo = await revert(undo);
    expect(editor.text()).to.equal('So: We saw a cat today!');
    typeAt(editor, 15, 'r');
    expect((await redo.revert()).ok).to.equal(false);
    expect(editor.text()).to.equal('So: We saw a cart today!');
  });

  it('puts nothing back into a field that was cleared', async () => {
    const editor = open('<textarea>one two</textarea>');
    const undo = await edit(editor, ' two', '');
    editor.element.value = '';
    expect((await undo.revert()).ok).to.equal(false);
  });
});
