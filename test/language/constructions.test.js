import { expect } from '@open-wc/testing';
import { mountPage } from '../support/widget.js';
import { CASES, fieldsOf } from './constructions.js';

function control({ name, value, type, options }) {
  if (options) return `<select name="${name}"><option></option><option>${options.join('<option>')}</select>`;
  return type === 'textarea'
    ? `<textarea name="${name}"></textarea>`
    : `<input name="${name}" type="${type}" value="${value}">`;
}

describe('constructions that the shared code reads for any language', () => {
  for (const [lang, form, said, changes, focus] of CASES) {
    it(`${lang}: ${said}`, async () => {
      const fields = fieldsOf(form);
      const labels = fields.map((field) => `<label>${field.name} ${control(field)}</label>`);
      const page = mountPage(`<form>${labels.join('')}</form>`, { muted: '', lang });
      const read = ({ name, type }) => page.control(name)[type === 'checkbox' ? 'checked' : 'value'];
      const before = fields.map(read);
      if (focus) page.control(focus).focus();
      await page.say(said);
      const changed = fields.filter((field, at) => read(field) !== before[at]);
      expect(Object.fromEntries(changed.map((field) => [field.name, read(field)]))).to.deep.equal(changes);
    });
  }
});
