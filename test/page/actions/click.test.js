import { expect } from '@open-wc/testing';
import { click } from '../../../src/page/actions/index.ts';
import { override } from '../../support/override.js';
import { byId, clickOn, draw, newPage, speakInEach, target } from './setup.js';

describe('click', () => {
  speakInEach();

  it('plays the whole sequence, and focuses', async () => {
    const order = ['pointerover', 'mouseover', 'pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];
    const seen = [];
    const page = draw('<button id="b">Open</button>');
    for (const type of order) page.addEventListener(type, () => seen.push(type));
    expect(await clickOn('Open')).to.eql({ ok: true });
    expect([seen, document.activeElement.id]).to.eql([order, 'b']);
  });

  it('works checkboxes, summaries and text fields', async () => {
    draw(`<label><input id="c" type="checkbox" hidden>Gift</label><details id="d"><summary>More</summary></details>
      <label>City <input id="t" value="Rome"></label>`);
    for (const name of ['Gift', 'More', 'City']) await clickOn(name);
    expect([byId('c').checked, byId('d').open, document.activeElement.id]).to.eql([true, true, 't']);
    expect(byId('t').selectionStart).to.equal(4);
  });

  it('refuses a target that has changed', async () => {
    const page = draw('<button>Keep</button>');
    const keep = target('Keep');
    page.onclick = () => (page.hidden = true);
    keep.element.textContent = 'Delete';
    expect([(await click(keep)).error.code, page.hidden]).to.eql(['stale-target', false]);
  });

  it('refuses script links, and gives empty ones only their handlers', async () => {
    const clicked = [];
    const page =
      draw(`<a href=" JavaScript:document.title='x'">Script</a><a href="data:text/html,a"><button>Data</button></a>
      <a href="javascript:void(0);">Void</a><a href="#">Hash</a>`);
    page.addEventListener('click', (event) => clicked.push(event.target.textContent));
    const { href } = location;
    const codes = [];
    for (const name of ['Script', 'Data', 'Void', 'Hash']) codes.push((await clickOn(name)).error?.code);
    expect(codes).to.eql(['unsafe-destination', 'unsafe-destination', undefined, undefined]);
    expect([clicked, location.href]).to.eql([['Void', 'Hash'], href]);
  });

  for (const markup of [
    '<input id="x" type="file" aria-label="It">',
    '<input id="x" type="color" aria-label="It">',
    '<a id="x" href="/a" target="_blank">It</a>',
    '<button id="x" onclick="window.open(`/a`)">It</button>',
    '<button id="x" onclick="Object.assign(document.createElement(`input`), {type: `file`}).click()">It</button>',
    '<button id="x" onclick="this.requestFullscreen().catch(() => {})">It</button>',
    '<form target="_blank"><button id="x">It</button></form>',
  ]) {
    it(`asks for a tap on ${markup}`, async () => {
      const blocker = override(window, 'open', () => null);
      Object.defineProperty(window, 'open', { writable: true });
      const globals = () => [window.open, HTMLElement.prototype.click, Element.prototype.requestFullscreen];
      const before = globals();
      draw(markup);
      const { error } = await clickOn('It');
      const after = globals();
      blocker.restore();
      expect([error?.code, document.activeElement.id]).to.eql(['needs-tap', 'x']);
      expect(after).to.eql(before);
    });
  }

  it('is as honest when navigating, unless the page’s router takes the link', async () => {
    const page = draw('<a href="/a" target="_blank">Terms</a>');
    const go = () => newPage().navigate({ classification: 'navigation', action: 'page_custom', destination: 'Terms' });
    expect((await go()).error.code).to.equal('needs-tap');
    page.onclick = (event) => event.preventDefault();
    expect([await go(), await clickOn('Terms')]).to.eql([{ ok: true }, { ok: true }]);
  });
});
