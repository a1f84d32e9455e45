import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { ROOT } from '../../../scripts/setup/command.mjs';
import { serve } from '../../../scripts/site/serve.mjs';
import { ENTRY, useSite } from '../support/site.js';
import { FORM, NARRATION, SCRIPT, until, useEverything, visit } from './support.js';

const TOUCHPOINT = '<voice-touchpoint></voice-touchpoint>';
const TRUSTED_TYPES = "require-trusted-types-for 'script'; trusted-types lit-html";
const policy = (text) => ({ 'content-security-policy': text });

/** Serves the build under any first folder, to any origin. */
const CDN_FILES = {
  get: (path) => ({
    type: 'text/javascript',
    headers: { 'access-control-allow-origin': '*' },
    body: readFileSync(join(ROOT, 'dist/cdn', path.replace(/^\/\w+/, ''))),
  }),
};

describe('on a site with rules of its own', () => {
  const site = useSite();
  let cdn;
  before(async () => (cdn = await serve({ pages: CDN_FILES })));
  after(() => cdn.close());
  const script = (path, more = '') => `<script type="module" src="${cdn.origin}${path}" ${more}></script>`;

  async function assertUnharmed(page) {
    assert.deepEqual([await page.read('violations'), await page.read('problems'), page.errors], [[], [], []]);
  }

  it('draws every part from another origin, under a strict policy with Trusted Types', async () => {
    const widget = `${script('/a/voice-touchpoint.js')}
      <voice-touchpoint position="bottom-left" movable languages="en de">{ "destinations": { "Shop": "/shop" } }</voice-touchpoint>`;
    const headers = policy(`default-src 'none'; img-src 'self'; script-src ${cdn.origin}; ${TRUSTED_TYPES}`);
    const page = await visit(
      site,
      site.fixture(NARRATION + FORM, { widget: `${widget}<voice-form></voice-form>`, headers }),
    );
    await page.sees('caption');
    await useEverything(page);
    assert.equal(await page.evaluate(() => getComputedStyle(window.part('panel')).position), 'fixed');
    await assertUnharmed(page);
  });

  it('loads the rest under a nonce', async () => {
    const widget = script('/a/voice-touchpoint.js', 'nonce="abc"') + TOUCHPOINT;
    const headers = policy("default-src 'self'; script-src 'nonce-abc' 'strict-dynamic'");
    const page = await visit(site, site.fixture(FORM, { widget, headers }));
    await page.press('microphone');
    await page.hearCity('Leeds');
    await assertUnharmed(page);
  });

  it("shares Trusted Types with the site's own Lit", async () => {
    const contents = "import { html, render } from 'lit'; render(html`<b>Ours</b>`, document.querySelector('p'));";
    const [{ text }] = buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false }).outputFiles;
    site.pages.set('/own-lit.js', { type: 'text/javascript', body: text });
    const widget = `<script src="/own-lit.js"></script>${SCRIPT}${TOUCHPOINT}`;
    const headers = policy(`${TRUSTED_TYPES} 'allow-duplicates'`);
    const page = await visit(site, site.fixture(`<p></p>${FORM}`, { widget, headers }));
    await page.press('microphone');
    await page.hearCity('Leeds');
    assert.equal(await page.evaluate(() => document.querySelector('p b').textContent), 'Ours');
    await assertUnharmed(page);
  });

  it('is one widget when the script comes several times, under several addresses', async () => {
    const scripts = [
      SCRIPT,
      SCRIPT,
      SCRIPT.replace(ENTRY, `${ENTRY}?v=2`),
      script('/a/voice-touchpoint.js'),
      script('/b/index.js'),
    ];
    const page = await visit(site, site.fixture(FORM, { widget: scripts.join(TOUCHPOINT) }));
    await page.evaluate(() => addEventListener('voice-command', () => (window.commands = (window.commands ?? 0) + 1)));
    await page.press('microphone');
    await page.hearCity('Leeds');
    assert.deepEqual(await page.evaluate(() => [window.deep('[part~=microphone]').length, window.commands]), [1, 1]);
    await assertUnharmed(page);
  });

  it('works in a modal dialog that opened before the script came, and after it closes', async () => {
    const body = `<dialog>${FORM}</dialog><script>document.querySelector('dialog').showModal()</script>`;
    const page = await visit(site, site.fixture(body));
    await until(page, () => !!window.touchpoint.closest('dialog'));
    await page.press('microphone');
    await page.hearCity('Leeds');
    await page.press('text-box');
    await page.keyboard.type('city York\n');
    await until(page, () => document.forms[0].city.value === 'York');
    await page.evaluate(() => document.querySelector('dialog').close());
    await until(page, () => window.touchpoint.parentNode === document.body);
    await page.press('close');
    await until(page, () => !window.part('panel'));
    await assertUnharmed(page);
  });

  it("keeps its size and place under the page's resets, and can still be hidden", async () => {
    const page = await visit(site, site.fixture(`<style></style>${FORM}`));
    await page.send('city Leeds');
    await page.send('show numbers');
    const measure = (css) =>
      page.evaluate((text) => {
        document.querySelector('style').textContent = text;
        window
          .part('panel')
          .getAnimations()
          .forEach((animation) => animation.finish());
        const boxes = ['microphone', 'panel', 'reply', 'text-box'].map((name) =>
          window.part(name).getBoundingClientRect(),
        );
        const numbers = getComputedStyle(document.querySelector('[data-voice-numbers]')).display;
        return [numbers, ...boxes.map(({ width, height }) => [width, height].map(Math.round))];
      }, css);
    await until(page, () => !!window.part('idle'));
    const plain = await measure('');
    for (const reset of [
      '* { all: unset }',
      '*, ::before, ::after, ::backdrop { all: revert !important }',
      '[popover], dialog, :not(:defined), div:empty { display: none !important }',
      'html { font-size: 1px }',
      'html { font-size: 80px }',
      '* { font: italic 40px/3 serif !important; letter-spacing: 4px !important; box-sizing: content-box !important }',
    ])
      assert.deepEqual(await measure(reset), plain, reset);
    await measure('* { all: unset }');
    assert.equal(await page.evaluate(() => (window.touchpoint.hide(), !!window.part('microphone'))), false);
  });

  it("keeps typing from the site's shortcuts, has its live region ready, and returns focus", async () => {
    const body = `${FORM}<script>keys = []; addEventListener('keydown', ({ key }) => keys.push(key))</script>`;
    const page = await visit(site, site.fixture(body));
    await page.sees('microphone');
    const region = await page.evaluateHandle(() => window.touchpoint.shadowRoot.querySelector('[aria-live]'));
    assert.equal(await region.evaluate(({ textContent }) => textContent), '');
    await page.evaluate(() => document.forms[0].email.focus());
    await page.press('keyboard');
    await until(page, () => window.part('text-box')?.matches(':focus'));
    await page.keyboard.type('city York\n');
    await until(page, (live) => live.isConnected && live.textContent.includes('City'), region);
    await page.keyboard.press('Escape');
    await until(page, () => !window.part('panel') && document.activeElement.name === 'email');
    assert.deepEqual(await page.read('keys'), []);
  });

  for (const [kind, height] of [
    ['that scrolls', 2000],
    ['too short to scroll or to make room', 0],
  ])
    it(`keeps the panel off the field that it fills, on a page ${kind}`, async () => {
      const body = `<div style="height: 260px"></div><label>City <input name="city" style="width: 80%"></label>
      <div style="height: ${height}px"></div>`;
      const page = await visit(site, site.fixture(body));
      await page.setViewport({ width: 360, height: 520 });
      await page.send('city Leeds');
      await until(page, () => {
        const [field, panel] = [document.querySelector('input'), window.part('panel')].map((one) =>
          one.getBoundingClientRect(),
        );
        return field.top >= 0 && (field.bottom <= panel.top || field.top >= panel.bottom);
      });
    });
});

it('can be imported on a server, where it leaves no trace', async () => {
  const names = new Set(Object.keys(globalThis));
  await import('voice-touchpoint');
  await import('voice-touchpoint/define');
  const added = Object.keys(globalThis).filter((name) => !names.has(name));
  // Lit notes its versions, and stands in for the registry of elements.
  assert.deepEqual(
    added.filter((name) => !/^(lit|reactiveElement|customElements)/.test(name)),
    [],
  );
});
