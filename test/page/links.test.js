import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, draw, newPage, pause } from './setup.js';

const LINKS = `<a href="/plans">Our  Plans</a><a href="/other">our plans</a><a href="https://shop.example/a"><img alt="Shop" width="20" height="20"></a>
  <a href=" java&#9;script:void 0">Trick</a><a href="/hidden" hidden>Hidden</a><a href="https://private.example/" data-voice-private>Private</a>
  <nav><ul><li><a href="/help">Help</a><ul hidden><li><a href="/returns">Returns</a></ul><li hidden><a href="/admin">Admin</a></ul></nav>
  <details><summary>More</summary><a href="/jobs">Jobs</a></details>`;
const go = (destination) => newPage().navigate({ classification: 'navigation', action: 'page_custom', destination });

describe('destinations', () => {
  cleanUpAfterEach();

  it('names each safe link that a person can see or reach, once', () => {
    draw(LINKS);
    expect(newPage().describe().destinations).to.eql(['Our Plans', 'Shop', 'Help', 'Returns', 'Jobs']);
  });

  for (const [destination, url, linked] of [
    [' OUR plans ', '/plans', true],
    ['/plans', '/plans', true],
    ['https://shop.example/a', 'https://shop.example/a', true],
    ['/new?a=1', '/new?a=1', false],
  ]) {
    it(`finds ${destination}`, () => {
      draw(LINKS);
      expect(newPage().findDestination(destination)).to.include({ url: new URL(url, location.href).href, linked });
    });
  }

  for (const [code, destinations] of Object.entries({
    'unknown-destination': ['Pricing', 'Hidden', 'Private', 'shop.example', ''],
    'unsafe-destination': [
      'Trick',
      'javascript:void 0',
      '\u0001JaVa\nScript:void 0',
      'data:text/html,a',
      `blob:${location.origin}/a`,
      '//shop.example/b',
      '/\\shop.example',
      'https://private.example/',
    ],
  })) {
    for (const destination of destinations) {
      it(`refuses ${JSON.stringify(destination)}`, () => {
        draw(LINKS);
        expect(newPage().findDestination(destination).problem.code).to.equal(code);
      });
    }
  }

  it('clicks the page’s own link, for its router', async () => {
    const routed = [];
    draw(LINKS).onclick = (event) => {
      event.preventDefault();
      routed.push(event.target.pathname);
    };
    expect([await go('our plans'), await go('/returns')]).to.eql([{ ok: true }, { ok: true }]);
    expect((await go('Trick')).ok).to.equal(false);
    expect(routed).to.eql(['/plans', '/returns']);
  });

  it('opens an unlinked address, and steps through history', async () => {
    const step = async (action) => {
      const moved = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
      await newPage().navigate({ classification: 'navigation', action });
      await moved;
      return location.hash;
    };
    await go('#one');
    await pause(0);
    expect(location.hash).to.equal('#one');
    history.pushState(null, '', '#two');
    expect([await step('page_previous'), await step('page_next')]).to.eql(['#one', '#two']);
    expect(newPage().describe().url).to.equal(location.origin + location.pathname);
  });
});
