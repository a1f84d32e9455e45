import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, draw, drawFrame, fields, newPage, write } from './setup.js';

const input = (attributes) => `<input aria-label="Field" ${attributes}>`;
const list = (attributes = '') =>
  `<select aria-label="Field" ${attributes}><option value="">None<option value="f" selected>Fig<option value="p">Pear<option disabled>Kiwi</select>`;
const group = (type) =>
  `<fieldset><legend>Field</legend><label><input type="${type}" name="g" value="f" checked>Fig</label><label><input type="${type}" name="g" value="p">Pear</label></fieldset>`;
const EVENTS = ['focus', 'focusin', 'beforeinput', 'click', 'input', 'change', 'blur', 'focusout'];

function record(element) {
  const seen = [];
  for (const type of EVENTS) element.addEventListener(type, () => seen.push(type), true);
  return seen;
}

const FITS = [
  [input('value="a"'), '', ''],
  [input('type="number" step="0.5"'), 2.5, '2.5'],
  [input('type="range"'), 0, '0'],
  [input('type="date"'), '2031-02-03', '2031-02-03'],
  [input('type="datetime-local"'), '2031-02-03T10:30:00', '2031-02-03T10:30'],
  [input('type="color"'), '#AA0000', '#aa0000'],
  [input('type="checkbox"'), 'true', true],
  [input('type="checkbox" checked'), false, false],
  ['<textarea aria-label="Field"></textarea>', 'a\nb', 'a\nb'],
  ['<div contenteditable aria-label="Field">Old</div>', '<b>New</b>', '<b>New</b>'],
  ['<div contenteditable aria-label="Field">Old</div>', '', ''],
  [list(), ' pear', 'p'],
  [list(), '', ''],
  [list('multiple'), ['Pear', 'f'], ['f', 'p']],
  [list('multiple'), [], []],
  [group('radio'), 'Pear', 'p'],
  [group('radio'), '', ''],
  [group('checkbox'), ['p'], ['p']],
];

const MISFITS = [
  [input('type="email" value="a@b.example"'), 'nobody', 'e-mail address'],
  [input('type="number" value="1"'), 'many', 'a number'],
  [input('type="number" min="2"'), 1, 'at least 2'],
  [input('type="range"'), 101, 'at most 100'],
  [input('type="number" step="5"'), 7, 'steps of 5'],
  [input('type="date" value="2031-01-01"'), '2031-02-30', 'a date'],
  [input('maxlength="2"'), 'abc', 'at most 2 characters'],
  [input('pattern="\\d+"'), 'abc', 'format'],
  [input(''), true, 'text'],
  [input('type="checkbox"'), 'perhaps', 'ticked'],
  [input('type="file"'), 'a.txt', 'tap'],
  [list(), 'Plum', 'no such option'],
  [list(), 'Kiwi', 'does not offer'],
  [list(), ['f', 'p'], 'one choice'],
  [group('checkbox'), ['p', 'Plum'], 'no such option'],
];

describe('writing', () => {
  cleanUpAfterEach();

  for (const [markup, value, expected] of FITS) {
    it(`puts ${JSON.stringify(value)} in ${markup}`, async () => {
      draw(markup);
      const [result] = await write({ Field: value });
      expect(result).to.eql({ id: fields()[0].id, ok: true, value: expected });
      expect(fields()[0].value).to.eql(expected);
    });
  }

  for (const [markup, value, cause] of MISFITS) {
    it(`refuses ${JSON.stringify(value)} for ${markup}`, async () => {
      const seen = record(draw(markup));
      const before = fields()[0].value;
      const [result] = await write({ Field: value });
      expect(result).to.deep.include({ ok: false, value: before });
      expect(result.error.message)
        .to.match(/^Field /)
        .and.to.include(cause);
      expect(seen).to.eql([]);
    });
  }

  it('edits as a person does, past a framework’s own setter, and leaves focus and markup alone', async () => {
    const [field, other] = draw(input('') + '<input aria-label="Other">').children;
    const { get } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    Object.defineProperty(field, 'value', {
      get,
      set() {
        expect.fail('used the element’s setter');
      },
    });
    other.focus();
    const [seen, markup] = [record(field), field.outerHTML];
    await write({ Field: 'a' });
    expect(seen).to.eql(EVENTS.filter((type) => type !== 'click'));
    expect([field.value, field.outerHTML, field.getAnimations().length]).to.eql(['a', markup, 1]);
    expect(document.activeElement === other).to.equal(true);
  });

  it('gives focus back after an editor, and writes in frames', async () => {
    const other = draw('<input aria-label="Other"><div contenteditable aria-label="Note"></div>').firstChild;
    await drawFrame(input(''));
    other.focus();
    const results = await write({ Note: 'Hello', Field: 'a' });
    expect([...results.map(({ value }) => value), other.value]).to.eql(['Hello', 'a', '']);
    expect(document.activeElement === other).to.equal(true);
  });

  for (const [given, kept, ok] of [
    ['ab1 2cd', 'AB12CD', true],
    ['2025550100', '+1 (202) 555-0100', true],
    ['1200', '$1,200.00', true],
    ['1.5', '1.50', true],
    ['1/3/2031', '01/03/2031', true],
    ['abc', '', false],
    ['abcdef', 'abc', false],
    ['500', '100', false],
    ['5', '15', false],
    ['1.5', '15', false],
  ]) {
    it(`${ok ? 'accepts' : 'takes back'} ${given} that the page turns into "${kept}"`, async () => {
      const field = draw(input('value="15"')).firstChild;
      field.oninput = () => field.value === given && setTimeout(() => (field.value = kept));
      const [result] = await write({ Field: given });
      expect([result.ok, result.value, field.value]).to.eql(ok ? [true, kept, kept] : [false, '15', '15']);
    });
  }

  it('fails a click that the page cancels', async () => {
    draw(group('radio')).onclick = (event) => event.preventDefault();
    expect((await write({ Field: 'p' }))[0]).to.include({ ok: false, value: 'f' });
  });

  for (const [code, change] of Object.entries({
    removed: (field) => field.remove(),
    hidden: (field) => (field.hidden = true),
    disabled: (field) => (field.disabled = true),
    private: (field) => (field.dataset.voicePrivate = ''),
    secret: (field) => (field.type = 'password'),
  })) {
    for (const isDuring of [false, true]) {
      it(`fails a field that is ${code} ${isDuring ? 'by the edit before it' : 'since the scan'}`, async () => {
        const [first, field] = draw('<input aria-label="First">' + input('value="old"')).children;
        const entries = fields().map(({ id }) => ({ id, value: 'new' }));
        if (isDuring) first.oninput = () => change(field);
        else change(field);
        const [good, bad] = (await newPage().write(entries)).results;
        expect([good.ok, bad.error.code, field.value]).to.eql([true, `field-${code}`, 'old']);
        expect(bad.value).to.equal(code === 'disabled' ? 'old' : '');
      });
    }
  }

  it('fails an id that it never gave', async () => {
    const [result] = (await newPage().write([{ id: '__proto__', value: 'a' }])).results;
    expect(result.error.code).to.equal('unknown-field');
  });

  const OPTIONS = '<option value="">Choose<option>Ontario<option>Shared';
  for (const [title, state, answer] of [
    ['at once', 'Ontario', (select) => (select.innerHTML = OPTIONS)],
    ['later', 'Ontario', (select) => setTimeout(() => (select.innerHTML = OPTIONS), 80)],
    ['after it was written', 'Shared', (select) => setTimeout(() => (select.innerHTML = OPTIONS))],
    [
      'with the list itself',
      'Ontario',
      (select) => (select.outerHTML = `<select aria-label="State">${OPTIONS}</select>`),
    ],
  ]) {
    it(`writes a state whose options are replaced ${title}`, async () => {
      const box = draw(
        '<select aria-label="State"><option>Ohio<option>Shared</select><select aria-label="Country"><option>US<option>Canada</select>',
      );
      box.lastChild.onchange = () => void answer(box.firstChild);
      const results = await write({ State: state, Country: 'Canada' });
      expect(results.map(({ ok, value }) => ok && value)).to.eql([state, 'Canada']);
      expect(box.firstChild.value).to.equal(state);
    });
  }

  it('fills an allowed secret without repeating it', async () => {
    const field = draw(input('type="password" maxlength="5" data-voice-allow')).firstChild;
    const results = [...(await write({ Field: 'hush' })), ...(await write({ Field: 'hush hush' }))];
    expect([field.value, ...results.map(({ ok }) => ok)]).to.eql(['hush', true, false]);
    expect(JSON.stringify(results)).not.to.include('hush');
  });
});
