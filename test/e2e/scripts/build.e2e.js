import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readJson, ROOT } from '../../../scripts/setup/command.mjs';
import { ENTRY, speak, useSite } from '../support/site.js';

describe('the build', () => {
  const requested = [];
  const site = useSite({ onServe: (path) => requested.push(path) });

  it('has every file that the exports map names', () => {
    const { exports } = readJson('package.json');
    const files = Object.values(exports).flatMap((target) => (target.default ? Object.values(target) : target));
    assert.deepEqual(
      files.filter((file) => !existsSync(join(ROOT, file.replace('*', '')))),
      [],
    );
  });

  it('can be imported on a server, where it registers nothing', async () => {
    const { VoiceTouchpoint } = await import('voice-touchpoint');
    assert.equal(typeof VoiceTouchpoint, 'function');
    await import('voice-touchpoint/define');
    assert.equal(globalThis.customElements?.get('voice-touchpoint'), undefined);
  });

  it('fetches no file twice when the script has a query string', async () => {
    const widget = `<script type="module" src="${ENTRY}?v=2"></script><voice-touchpoint></voice-touchpoint>`;
    const page = await site.open(site.fixture('<label>City <input></label>', { widget }));
    await speak(page, 'city Leeds');
    await page.waitForFunction(() => document.querySelector('input').value === 'Leeds');
    assert.deepEqual(requested, [...new Set(requested)]);
    assert.deepEqual(page.errors, []);
  });

  it('gives a page with no bundler the API, and registers the elements', async () => {
    const page = await site.open(site.fixture('<label>City <input></label>', { widget: '' }));
    const found = await page.evaluate(async () => {
      const { analyzePageForms, VoiceTouchpoint } = await import('/dist/cdn/index.js');
      return [analyzePageForms().context[0].name, customElements.get('voice-touchpoint') === VoiceTouchpoint];
    });
    assert.deepEqual(found, ['City', true]);
  });

  it('is served with the demo, and with nothing else of the project', async () => {
    const paths = ['/', ENTRY, '/..%2Fpackage.json', '/dist/..%2Fpackage.json', '/%'];
    const statuses = await Promise.all(paths.map(async (path) => (await fetch(site.origin + path)).status));
    assert.deepEqual(statuses, [200, 200, 404, 404, 404]);
  });
});
