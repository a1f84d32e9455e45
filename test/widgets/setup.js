import { expect } from '@open-wc/testing';
import { analyzePageForms } from '../../src/page/analyze.ts';
import { writeUndoably } from '../../src/page/write.ts';
import { mountPage, onCleanUp } from '../support/widget.js';

export { onCleanUp };
export const pause = (ms = 30) => new Promise((resolve) => setTimeout(resolve, ms));
export const fields = () => analyzePageForms().context;
export const listed = () => fields().map(({ name, type, value }) => [name, type, value]);

function entries(values) {
  const all = fields();
  return Object.entries(values).map(([name, value]) => {
    expect(all.map((field) => field.name)).to.include(name);
    return { id: all.find((field) => field.name === name).id, value };
  });
}

/** Writes by the names of the fields, and gives the way back. */
export const change = async (values) => (await writeUndoably(entries(values))).undo;

export function mount(html) {
  const page = mountPage(html);
  const attempt = (values) => page.touchpoint.execute({ classification: 'input', fields: entries(values) });
  return {
    ...page,
    find: (selector) => page.root.querySelector(selector),
    attempt,
    async fill(values) {
      const result = await attempt(values);
      expect(result.error).to.equal(undefined);
      return result;
    },
  };
}

export function loadStyles(path) {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `/node_modules/${path}` });
  return new Promise((resolve, reject) =>
    document.head.append(Object.assign(link, { onload: resolve, onerror: reject })),
  );
}
