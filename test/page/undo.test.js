import { expect } from '@open-wc/testing';
import { writeUndoably } from '../../src/page/write.ts';
import { cleanUpAfterEach, draw, fields, pause } from './setup.js';

const values = () => fields().map(({ value }) => value);

async function change(given) {
  const all = fields();
  const entries = Object.entries(given).map(([name, value]) => ({ id: all.find((f) => f.name === name).id, value }));
  return (await writeUndoably(entries)).undo;
}

function editByHand(input, value) {
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

const STATES = {
  US: '<option value="">Choose<option>Ohio<option>Utah',
  Canada: '<option value="">Choose<option>Yukon',
};

describe('undoing a write', () => {
  cleanUpAfterEach();

  for (const [markup, value] of [
    ['<input aria-label="Field" type="email" value="half-typed">', 'a@b.example'],
    ['<input aria-label="Field" type="checkbox">', true],
    ['<select aria-label="Field"><option disabled selected>Choose<option>Fig</select>', 'Fig'],
    ['<select aria-label="Field"><option>Fig<option disabled selected>Sold out</select>', 'Fig'],
    ['<select aria-label="Field" multiple><option selected>Fig<option>Pear</select>', ['Pear']],
    [
      '<fieldset><legend>Field</legend><label><input type="radio" name="g" value="f">Fig</label><label><input type="radio" name="g" value="p">Pear</label></fieldset>',
      'p',
    ],
    ['<div contenteditable aria-label="Field">Old</div>', 'New'],
  ]) {
    it(`restores and repeats ${markup}`, async () => {
      const box = draw(markup);
      const before = values();
      const undo = await change({ Field: value });
      let events = 0;
      box.addEventListener('input', () => events++);
      const { ok, redo } = await undo.revert();
      expect([ok, values(), events]).to.eql([true, before, 1]);
      const again = await redo.revert();
      expect([again.ok, values()]).to.eql([true, [value]]);
      await again.redo.revert();
      expect(values()).to.eql(before);
    });
  }

  it('has nothing to undo where nothing changed', async () => {
    draw('<input aria-label="Field" value="a" maxlength="1">');
    expect([await change({ Field: 'a' }), await change({ Field: 'long' })]).to.eql([undefined, undefined]);
  });

  it('restores formatting and an allowed secret', async () => {
    const [note, secret] = draw(
      '<div contenteditable aria-label="Note">A <b>bold</b> word</div><input type="password" aria-label="Password" value="old" data-voice-allow>',
    ).children;
    const { ok } = await (await change({ Note: 'Plain', Password: 'new' })).revert();
    expect([ok, note.innerHTML, secret.value]).to.eql([true, 'A <b>bold</b> word', 'old']);
  });

  for (const [title, answer] of Object.entries({
    'at once': (reset) => reset(),
    later: (reset) => setTimeout(reset, 100),
    'by building it anew': (reset, box) => {
      box.children[1].replaceWith(box.children[1].cloneNode());
      reset();
    },
  })) {
    for (const given of [{ Country: 'Canada' }, { Country: 'Canada', State: 'Yukon' }]) {
      it(`restores what the page reset ${title} after ${Object.keys(given)}`, async () => {
        const box = draw(
          `<select aria-label="Country"><option>US<option>Canada</select><select aria-label="State">${STATES.US}</select><input aria-label="Postcode" value="84101">`,
        );
        box.children[1].value = 'Utah';
        const reset = () => {
          box.children[1].innerHTML = STATES[box.firstChild.value];
          box.lastChild.value = '';
        };
        box.firstChild.onchange = () => void answer(reset, box);
        const undo = await change(given);
        await pause(150);
        const { ok, redo } = await undo.revert();
        expect([ok, values()]).to.eql([true, ['US', 'Utah', '84101']]);
        await redo.revert();
        await pause(150);
        expect(values()).to.eql(['Canada', given.State ?? '', '']);
      });
    }
  }

  it('empties a field that the write revealed, before hiding it again', async () => {
    const [gift, note] = draw('<input type="checkbox" aria-label="Gift"><input aria-label="Note">').children;
    const entries = fields().map(({ id }, index) => ({ id, value: index ? 'Enjoy' : true }));
    note.hidden = true;
    gift.onchange = () => void (note.hidden = !gift.checked);
    const { ok, redo } = await (await writeUndoably(entries)).undo.revert();
    expect([ok, gift.checked, note.value]).to.eql([true, false, '']);
    await redo.revert();
    expect(values()).to.eql([true, 'Enjoy']);
  });

  it('keeps what was edited by hand since, and restores the rest', async () => {
    const [a, , c] = draw(
      '<input aria-label="A"><input aria-label="B" type="checkbox"><input aria-label="C" value="c">',
    ).children;
    const undo = await change({ A: 'a', B: true });
    editByHand(a, 'mine');
    editByHand(c, '');
    expect([(await undo.revert()).ok, values()]).to.eql([false, ['mine', false, '']]);
  });

  it('skips a field that is gone, and leaves one that has turned private', async () => {
    const [a, b] = draw('<input aria-label="A"><input aria-label="B">').children;
    const undo = await change({ A: 'a', B: 'b' });
    a.remove();
    const { ok, redo } = await undo.revert();
    expect([ok, b.value]).to.eql([true, '']);
    b.dataset.voicePrivate = '';
    expect([(await redo.revert()).ok, b.value]).to.eql([false, '']);
  });
});
