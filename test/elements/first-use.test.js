import { expect, fixture, nextFrame } from '@open-wc/testing';
import '../../src/define.ts';
import { LOAD_FAILED } from '../../src/conversation/session.ts';
import { words } from './mount.js';

// In a file of its own, so that nothing has been loaded yet.
describe('before first use', () => {
  it('starts no timer, observer or request', async () => {
    const page = await fixture('<div></div>');
    const names = ['setTimeout', 'setInterval', 'fetch', 'MutationObserver', 'ResizeObserver', 'IntersectionObserver'];
    const originals = Object.fromEntries(names.map((name) => [name, window[name]]));
    const used = [];
    for (const name of names) {
      window[name] = new Proxy(originals[name], {
        apply: (...call) => (used.push(name), Reflect.apply(...call)),
        construct: (...call) => (used.push(name), Reflect.construct(...call)),
      });
    }
    try {
      page.innerHTML = '<voice-touchpoint></voice-touchpoint><voice-form><input></voice-form>';
      await Promise.all([...page.children].map((element) => element.updateComplete));
    } finally {
      Object.assign(window, originals);
    }
    await nextFrame();
    expect(used).to.eql([]);
    const fetched = performance.getEntriesByType('resource').map(({ name }) => name);
    expect(fetched.filter((url) => /\/src\/(page|elements\/panel)\/|\/conversation\.[jt]s/.test(url))).to.eql([]);
  });

  it('can show a failed load without the panel or the language', async () => {
    const touchpoint = await fixture('<voice-touchpoint></voice-touchpoint>');
    touchpoint.session.report({ code: 'load-failed', message: LOAD_FAILED.message });
    await touchpoint.updateComplete;
    const shown = touchpoint.shadowRoot.querySelector('[part=panel]');
    expect(words(shown)).to.equal(LOAD_FAILED.message);
    shown.querySelector('button').click();
    await touchpoint.updateComplete;
    expect(shown.isConnected).to.equal(false);
  });
});
