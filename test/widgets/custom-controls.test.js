import { expect } from '@open-wc/testing';
import { change, fields, listed, mount, onCleanUp } from './setup.js';

const BASIC = {
  selector: '.own',
  read: (element) => element.dataset.value ?? '',
  write: (element, value) => void (element.dataset.value = value),
};
const fail = () => {
  throw new Error('broken');
};

function teach(html, definition) {
  const page = mount(html);
  const remove = page.touchpoint.controls.add({ ...BASIC, ...definition });
  onCleanUp(remove);
  return { ...page, remove };
}

describe('a site’s own controls', () => {
  it('are listed once, filled, undone and removed', async () => {
    const options = () => ['Red', { value: 'b', text: 'Blue' }];
    const { find, say, attempt, remove } = teach('<div class="own"><input aria-label="Inner"></div>', {
      name: () => 'Colour',
      options,
    });
    expect(listed()).to.eql([['Colour', 'select-one', '']]);
    await say('the colour is blue');
    expect((await attempt({ Colour: 'Green' })).error.code).to.equal('unknown-option');
    await (await change({ Colour: 'red' })).revert();
    expect(find('.own').dataset.value).to.equal('b');
    remove();
    expect(listed()).to.eql([['Inner', 'text', '']]);
  });

  it('are read back', async () => {
    const write = async (element, value) => (element.dataset.value = Math.min(value, 5));
    const { attempt } = teach('<div class="own" aria-label="Stars" data-value="2">★</div>', { type: 'number', write });
    expect((await attempt({ Stars: 9 })).fields[0]).to.include({ ok: false, value: '2' });
    expect((await attempt({ Stars: '4' })).fields[0]).to.include({ ok: true, value: '4' });
  });

  for (const key of ['read', 'write', 'options', 'name']) {
    it(`fail alone when ${key} throws`, async () => {
      const { attempt } = teach('<div class="own" aria-label="Own">…</div><input aria-label="Other">', { [key]: fail });
      const { fields: results } = await attempt({ Own: 'a', Other: 'b' });
      expect(results.map(({ error }) => error?.code)).to.eql([
        key === 'name' ? undefined : 'control-failed',
        undefined,
      ]);
    });
  }

  for (const html of [
    '<div data-voice-private><div class="own">hush</div></div>',
    '<div class="own">Own <b data-voice-private>hush</b></div>',
    '<div class="own" aria-label="PIN">hush</div>',
    '<div class="own" aria-label="Entry"><input type="password"></div>',
    '<div class="own" aria-label="Entry"><input name="cardNumber"></div>',
  ]) {
    it(`keep ${html} out`, () => {
      teach(`<label>${html} Other <input></label>`, { read: () => 'hush', type: 'keypad' });
      expect(JSON.stringify(fields())).not.to.include('hush');
      expect(fields()).to.have.length(1);
    });
  }

  it('need a sound definition', () => {
    const { controls } = mount('').touchpoint;
    for (const bad of [
      undefined,
      {},
      { ...BASIC, write: 1 },
      { ...BASIC, options: [] },
      { ...BASIC, selector: '<' },
      { ...BASIC, selector: '' },
    ]) {
      expect(() => controls.add(bad)).to.throw();
    }
  });
});
