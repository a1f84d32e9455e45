import { expect } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';

const manual = await (await fetch(new URL('../../docs/what-you-can-say.md', import.meta.url))).text();

/** Each row of each table that follows "On a … form:". */
function* examples() {
  for (const [, title, table] of manual.matchAll(/^On a ([\w-]+) form:\n\n((?:\|.*\n)+)/gm)) {
    const form = title.replace(/-(\w)/, (_, letter) => letter.toUpperCase());
    for (const row of table.trim().split('\n').slice(2))
      yield [
        form,
        ...row
          .split('|')
          .slice(1, 3)
          .map((cell) => cell.trim()),
      ];
  }
}

function shown({ value, options }) {
  if (options) return options.flatMap((option) => (option.selected ? [option.text] : [])).join(', ');
  return value === true ? 'Yes' : value === '#000000' ? '' : value;
}

describe('docs/what-you-can-say.md', () => {
  it('has no table of examples that is not run', () => {
    expect(manual.match(/^On a [\w-]+ form:$/gm)).to.have.length(manual.match(/^\| Say +\| Result/gm).length);
  });

  for (const [form, said, result] of examples()) {
    it(said, async () => {
      const page = mountPage(FORMS[form]);
      await page.say(...said.split(' → '));
      const { fields } = await page.touchpoint.getContext();
      const filled = fields.filter(shown).map((field) => `${field.name}: ${shown(field)}`);
      expect(filled.join('; ') || 'Nothing').to.equal(result);
    });
  }
});
