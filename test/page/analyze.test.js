import { expect } from '@open-wc/testing';
import { analyzePageForms } from '../../src/page/analyze.ts';
import { cleanUpAfterEach, draw, drawFrame, fields, names, shadow } from './setup.js';

describe('analyzePageForms', () => {
  cleanUpAfterEach();

  it('lists every native type that holds a value', () => {
    const types =
      'text search tel url email number range date time datetime-local month week color file checkbox radio'.split(' ');
    const box = draw(
      [...types, 'hidden', 'submit', 'reset', 'button', 'image']
        .map((type) => `<input type="${type}" aria-label="x">`)
        .join('') +
        '<textarea></textarea><select><option>a</select><select multiple><option>a</select><div contenteditable>Hi</div>',
    );
    const drawn = [...box.querySelectorAll('input')].slice(0, types.length).map(({ type }) => type);
    expect(fields().map(({ type }) => type)).to.eql([
      ...drawn,
      'textarea',
      'select-one',
      'select-multiple',
      'contenteditable',
    ]);
  });

  it('reports constraints, hints and what the site says', () => {
    draw(`<form><fieldset><legend>Party</legend><label for="n">Guests</label>
      <input id="n" name="guests" type="number" min="1" max="8" value="2" required placeholder="2" autocomplete="off"
        aria-describedby="d" data-voice-aliases="people, heads" data-voice-prompt="How many?"></fieldset></form>
      <p id="d">Count children too</p><input aria-label="Outside">`);
    const [field, outside] = fields();
    expect(field).to.deep.include({
      name: 'Guests',
      description: 'Count children too',
      value: '2',
      required: true,
      placeholder: '2',
      group: 'Party',
      aliases: ['people', 'heads'],
      prompt: 'How many?',
      constraints: { min: '1', max: '8' },
      inView: true,
      hints: { autocomplete: 'off', name: 'guests', id: 'n', namedBy: 'label' },
    });
    expect(field.form).to.be.a('string');
    expect(outside).not.to.have.any.keys('form', 'group', 'constraints', 'options');
    expect(JSON.parse(JSON.stringify(field))).to.eql(field);
  });

  it('makes one field of a group, form by form', () => {
    const radios =
      '<label><input type="radio" name="s" value="s"> Small</label><label><input type="radio" name="s" value="l" checked> Large</label>';
    draw(`<form><fieldset><legend>Size</legend>${radios}</fieldset></form><form><p>Cup</p>${radios}</form>
      <div><b>Extras</b><input type="checkbox" name="e" checked> Milk <input type="checkbox" name="e"> Sugar</div>`);
    expect(fields().map(({ name, value, options }) => [name, value, options.map(({ text }) => text)])).to.eql([
      ['Size', 'l', ['Small', 'Large']],
      ['Cup', 'l', ['Small', 'Large']],
      ['Extras', ['Milk'], ['Milk', 'Sugar']],
    ]);
  });

  it('offers only the options that can be picked', () => {
    draw(
      '<select multiple><optgroup label="Fruit"><option value="f" selected>Fig<option disabled>Kiwi</optgroup><optgroup disabled><option>Kale</select>',
    );
    expect(fields()[0]).to.deep.include({
      value: ['f'],
      options: [{ value: 'f', text: 'Fig', selected: true, group: 'Fruit' }],
    });
  });

  it('enters shadow roots and frames in reading order, and keeps to its root', async () => {
    const box = draw(
      `<x-a>${shadow('<input aria-label="A"><slot></slot><input aria-label="C">')}<input aria-label="B"></x-a>`,
    );
    const frame = await drawFrame('<label>D <input></label>');
    expect(names()).to.eql(['A', 'B', 'C', 'D']);
    expect(analyzePageForms(box).context).to.have.length(3);
    const { context, formElements } = analyzePageForms(frame.contentDocument);
    expect(formElements[context[0].id] === frame.contentDocument.querySelector('input')).to.equal(true);
    frame.style.visibility = 'hidden';
    expect(names()).to.eql(['A', 'B', 'C']);
  });

  it('leaves out our own controls', () => {
    draw(
      `<voice-touchpoint>${shadow('<input>')}</voice-touchpoint><voice-form>${shadow('<slot></slot><input>')}<input aria-label="Site"></voice-form>`,
    );
    expect(names()).to.eql(['Site']);
  });

  it('keeps ids for life, and never reuses one', () => {
    const box = draw('<input name="a"><input type="radio" name="r" value="1"><input type="radio" name="r" value="2">');
    const [text, group] = fields().map(({ id }) => id);
    box.children[1].remove();
    box.firstChild.replaceWith(box.firstChild.cloneNode());
    const after = fields().map(({ id }) => id);
    expect(after[1]).to.equal(group);
    expect([text, group]).not.to.include(after[0]);
  });

  it('is not broken by names that shadow DOM properties', () => {
    const keys =
      'id parentElement parentNode nodeType localName firstChild nextSibling shadowRoot assignedSlot getAttribute matches ownerDocument childNodes previousSibling'.split(
        ' ',
      );
    draw(
      `<form>${keys.map((key) => `<input name="${key}">`).join('')}</form><img name="activeElement"><img name="getElementById"><input aria-labelledby="z"><b id="z">Last</b>`,
    );
    expect(names())
      .to.have.length(keys.length + 1)
      .and.to.include('Last');
  });

  it('refuses a root that is not a node', () => {
    expect(() => analyzePageForms('#form')).to.throw(TypeError, 'takes a document');
  });
});
