import { expect, waitUntil } from '@open-wc/testing';
import { recordWarnings } from '../../page/assist/setup.js';
import { mountPage } from '../../support/widget.js';

const add = (name) => (assist) => void assist.structuredData.push({ name });
const names = ({ assist }) => assist.structuredData.map(({ name }) => name);

describe('<voice-assist>', () => {
  it('runs page-wide providers first, then nested ones from the outside in', async () => {
    const { root, touchpoint } =
      mountPage(`<voice-assist id="outer"><voice-assist id="inner"></voice-assist></voice-assist>
      <voice-assist id="page"></voice-assist><p data-voice-private><voice-assist id="private"></voice-assist></p>`);
    const removers = ['inner', 'private', 'outer', 'page'].map((id) => root.querySelector(`#${id}`).provide(add(id)));
    expect(names(await touchpoint.getContext())).to.eql(['page', 'outer', 'inner']);
    removers[2]();
    root.querySelector('#page').remove();
    expect(names(await touchpoint.getContext())).to.eql(['inner']);
  });

  it('takes extras, an address and a selection from an async provider', async () => {
    const element = mountPage('<voice-assist></voice-assist>').root.firstChild;
    element.provide(async (assist) => {
      await Promise.resolve();
      assist.extras.cart = 2;
      Object.assign(assist, { webUri: 'https://example.org/a', selection: 'Row 3' });
    });
    expect(await element.getAssist()).to.eql({
      structuredData: [],
      webUri: 'https://example.org/a',
      selection: 'Row 3',
      extras: { cart: 2 },
    });
    expect(() => element.provide('text')).to.throw('provide() takes a function.');
  });

  it('skips a provider that throws, is slow or leaves a wrong shape, with all that it did', async () => {
    const warnings = recordWarnings();
    const { root, touchpoint } = mountPage('<voice-assist></voice-assist>');
    for (const spoil of [
      () => Promise.reject(new Error('Broken.')),
      () => new Promise(() => {}),
      (assist) => (assist.extras.self = assist),
      (assist) => (assist.webUri = 3),
    ])
      root.firstChild.provide((assist) => (add('bad')(assist), spoil(assist)));
    root.firstChild.provide(add('good'));
    expect(names(await touchpoint.getContext())).to.eql(['good']);
    expect(warnings).to.have.length(4);
  });

  it('runs no provider at load, for a form fill, or for a change while the panel is closed', async () => {
    const page = mountPage('<voice-assist><form><label>City <input name="city"></label></form></voice-assist>');
    const last = () => page.details('voice-context').at(-1);
    let runs = 0;
    page.root.firstChild.provide((assist) => add(++runs)(assist));
    await page.say('city Lyon');
    await waitUntil(() => last().fields[0].value === 'Lyon');
    expect(runs).to.equal(0);
    expect(last().assist).to.eql({ structuredData: [], webUri: last().url });

    await page.touchpoint.getContext();
    page.root.prepend('News');
    await waitUntil(() => last().assist.text === 'News');
    page.touchpoint.shadowRoot.querySelector('voice-panel').shadowRoot.querySelector('[part=close]').click();
    const before = runs;
    page.root.prepend('More');
    await waitUntil(() => last().assist.text === undefined);
    expect(runs).to.equal(before);
  });
});
