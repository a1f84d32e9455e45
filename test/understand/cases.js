import { expect } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';

const unpunctuated = (text) => text.replace(/[,.!?;]+(?=\s|$)/g, '');
const STYLES = [(text) => text, unpunctuated, (text) => unpunctuated(text).toLowerCase()];
const loosely = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, unpunctuated(value).toLowerCase()]));

/**
 * A test for each `[form, said, values, focus]`. `said` is a sentence or several, and `values` all that the form then
 * holds. It is also heard without punctuation, and in lower case, where only the capitals of free text may differ.
 */
export function fills(cases) {
  for (const [form, said, values, focus] of cases) {
    it(`${form}${focus ? ` (in ${focus})` : ''}: ${[said].flat().join(' / ')}`, async () => {
      for (const [index, style] of STYLES.entries()) {
        const page = mountPage(FORMS[form]);
        if (focus) page.control(focus).focus();
        const sentences = [said].flat().map(style);
        await page.say(...sentences);
        const compare = index ? loosely : (same) => same;
        expect(JSON.stringify(compare(page.values())), sentences.join(' / ')).to.equal(JSON.stringify(compare(values)));
        page.root.remove();
        await Promise.resolve();
      }
    });
  }
}
