import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../../scripts/setup/command.mjs';
import { TEST_BROWSER, useSite } from '../support/site.js';
import { openStates, states } from './states.js';
import { FORM, SCRIPT, until, visit } from './support.js';

const AXE = readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');

/** Runs in the page. */
async function violations() {
  const found = [];
  for (const scheme of ['light', 'dark']) {
    document.documentElement.style.cssText = `color-scheme: ${scheme}; --voice-color-scheme: ${scheme};
      background: ${scheme === 'dark' ? '#121212' : '#fff'}`;
    for (const animation of window.deep('*').flatMap((one) => one.getAnimations())) animation.cancel();
    const { violations } = await window.axe.run({ exclude: ['form'] }, { resultTypes: ['violations'], preload: false });
    found.push(...violations.map(({ id, nodes }) => `${scheme} ${id}: ${nodes.map(({ html }) => html)}`));
  }
  return found;
}

/** Runs in the page. */
function misfits() {
  const found = document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : [];
  const panel = window.part('panel');
  panel?.getAnimations().forEach((animation) => animation.finish());
  const isInside = (element, { left, right, top, bottom }) => {
    const box = element.getBoundingClientRect();
    return box.left >= left && box.right <= right && box.top >= top && box.bottom <= bottom;
  };
  const floating = [panel, window.part('nudge'), window.touchpoint.shadowRoot.querySelector('.launcher')];
  for (const one of floating)
    if (one && !isInside(one, new DOMRect(0, 0, innerWidth, innerHeight))) found.push(`${one.part} is off screen`);
  if (!panel) return found;
  for (const name of ['close', 'privacy-button', 'text-box', 'send'])
    if (!isInside(window.part(name), panel.getBoundingClientRect())) found.push(`${name} is cut off`);
  for (const one of window.deep('.conversation, .header'))
    if (one.scrollWidth > one.clientWidth) found.push(`${one.className} is too wide`);
  if (window.part('header').offsetHeight > 50) found.push('the header wraps');
  if (window.deep('.conversation')[0].clientHeight < 40) found.push('the conversation has no room');
  return found;
}

describe('accessibility', () => {
  const site = useSite();

  it('has no axe violation in any state, light or dark', async () => {
    const page = await openStates(site);
    await page.evaluate(AXE);
    for await (const state of states(page)) assert.deepEqual(await page.evaluate(violations), [], state);
    await page.evaluate(() => window.touchpoint.style.setProperty('--voice-text', '#ddd'));
    assert.match((await page.evaluate(violations)).join(), /light color-contrast/, 'axe sees into the panel');
  });

  it('has none in a form that stands alone, or when loading fails', async (t) => {
    const page = await openStates(site, { alone: true });
    await page.evaluate(AXE);
    const chunk = readdirSync(join(ROOT, 'dist/cdn/chunks')).find((file) => file.startsWith('conversation-'));
    site.pages.set(`/dist/cdn/chunks/${chunk}`, { status: 503, type: 'text/javascript' });
    t.after(() => site.pages.delete(`/dist/cdn/chunks/${chunk}`));
    await page.press('microphone');
    await page.sees('panel');
    assert.deepEqual(await page.evaluate(violations), [], 'load failure');
    site.pages.delete(`/dist/cdn/chunks/${chunk}`);
    await page.press('microphone');
    await page.hearCity('Leeds');
    await page.sees('filled');
    assert.deepEqual(await page.evaluate(violations), [], 'filled');
  });

  // 200% zoom in a window of 1280 × 720 is 640 × 360, and 400% in one of 1280 × 1024 is 320 × 256.
  for (const [name, options, sizes] of [
    [
      'German',
      { lang: 'de' },
      [
        [320, 256],
        [640, 360],
        [320, 568],
      ],
    ],
    ['Hindi', { lang: 'hi' }, [[320, 568]]],
    ['a right-to-left page', { lang: 'ar', dir: 'rtl' }, [[320, 568]]],
  ]) {
    it(`fits small and zoomed windows in every state: ${name}`, async () => {
      const page = await openStates(site, options);
      for await (const state of states(page)) {
        for (const [width, height] of sizes) {
          if (page.viewport().height !== height) await page.setViewport({ width, height });
          assert.deepEqual(await page.evaluate(misfits), [], `${state}, ${width} × ${height}`);
        }
      }
    });
  }

  it('works by keyboard alone, with focus always in sight', async () => {
    const widget = `${SCRIPT}<voice-touchpoint muted languages="en de"></voice-touchpoint>`;
    const page = await visit(site, site.fixture(FORM, { widget }));
    const focused = () =>
      page.evaluate(() => {
        const one = window.deep(':focus').at(-1);
        const isRinged = !!one && getComputedStyle(one).outlineStyle !== 'none';
        return isRinged ? (one.part[0] ?? one.getAttribute('role') ?? one.localName) : 'no ring';
      });
    async function tabTo(name, { back = false } = {}) {
      if (back) await page.keyboard.down('Shift');
      for (let presses = 0, at; at !== name; presses++) {
        await page.keyboard.press('Tab');
        at = await focused();
        assert.ok(presses < 12 && at !== 'no ring', `On the way to ${name}: ${at}`);
      }
      if (back) await page.keyboard.up('Shift');
    }
    await page.sees('microphone');
    await tabTo('microphone');
    await page.keyboard.press(' ');
    await page.hearCity('Leeds');
    await page.sees('undo');
    await tabTo('undo');
    await page.keyboard.press('Enter');
    await until(page, () => !document.forms[0].city.value && !!window.part('text-box').matches(':focus'));
    await page.keyboard.type('help\n');
    await page.sees('close-help');
    await tabTo('suggestion', { back: true });
    await page.evaluate(() => window.part('close-help').focus());
    await page.keyboard.press('Enter');
    await until(page, () => !window.part('help') && window.part('text-box').matches(':focus'));
    await tabTo('languages', { back: true });
    await tabTo('privacy-button', { back: true });
    await page.keyboard.press('Enter');
    await page.sees('privacy');
    await tabTo('switch');
    await tabTo('summary');
    await page.keyboard.press('Escape');
    await until(page, () => !window.part('panel'));
    assert.notEqual(await focused(), 'no ring');
  });

  it(
    'keeps its edges and icons in forced colours',
    { skip: TEST_BROWSER !== 'chromium' && 'needs emulation' },
    async () => {
      const page = await openStates(site);
      const features = [{ name: 'forced-colors', value: 'active' }];
      await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
      for await (const state of states(page)) {
        const lost = await page.evaluate(() =>
          [
            ...window
              .deep(
                '[part~=panel], .launcher, .microphone, .nudge, .notice, .problem, [part~=suggestion], [part~=text-box]',
              )
              .filter((one) => !parseFloat(getComputedStyle(one).borderTopWidth)),
            ...window
              .deep('svg')
              .filter((one) => getComputedStyle(one).color !== getComputedStyle(one.parentNode).color),
          ].map((one) => one.outerHTML),
        );
        assert.deepEqual(lost, [], state);
      }
    },
  );
});
