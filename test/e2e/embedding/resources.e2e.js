import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { WebSocketServer } from 'ws';
import { ROOT } from '../../../scripts/setup/command.mjs';
import { useSite } from '../support/site.js';
import { FORM, NARRATION, SCRIPT, until, useEverything, visit } from './support.js';
import { trackResources } from './track-resources.js';

describe('what the widget takes from the page', () => {
  const requested = [];
  const site = useSite({ onServe: (path) => requested.push(path) });
  const open = (body, widget, options) =>
    visit(site, site.fixture(body, { widget }), { scripts: [trackResources], ...options });

  /** A timer that is merely left to run out would be caught: nothing is awaited but the end of the task. */
  async function assertReleasesAll(page) {
    assert.notDeepEqual(await page.evaluate(() => window.held()), []);
    const left = await page.evaluate(async () => {
      document
        .querySelectorAll('voice-touchpoint, voice-form, voice-narration, voice-assist')
        .forEach((one) => one.remove());
      await new Promise((resolve) => setTimeout(resolve));
      const { fakeRecognition, fakeSynthesis } = window;
      const numbers = !!document.querySelector('[data-voice-numbers]');
      return [window.held(), fakeRecognition.listening, fakeSynthesis.speaking, numbers];
    });
    assert.deepEqual(left, [[], false, false, false]);
    assert.deepEqual(page.errors, []);
  }

  it('is nothing at the import of the package', async () => {
    const contents = "export * from './dist/index.js'";
    const [{ text }] = buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      format: 'esm',
      logLevel: 'error',
      write: false,
    }).outputFiles;
    site.pages.set('/dist/bundle.js', { type: 'text/javascript', body: text });
    const page = await open('', '');
    const found = await page.evaluate(async () => [!!(await import('/dist/bundle.js')).assistContext, window.held()]);
    assert.deepEqual(found, [true, []]);
  });

  it('is no timer, observer or request while it is unused', async () => {
    const widget = `${SCRIPT}<voice-touchpoint></voice-touchpoint><voice-assist></voice-assist>`;
    requested.length = 0;
    const page = await open(`<voice-form>${FORM}</voice-form>`, widget);
    await page.sees('microphone');
    await page.evaluate(() => document.forms[0].city.focus());
    await page.keyboard.type('Leeds');
    await page.evaluate(() => document.body.append(document.createElement('input')));
    await pause(200);
    assert.equal(await page.city(), 'Leeds');
    assert.deepEqual(await page.read('started'), []);
    assert.deepEqual(
      requested.filter((path) => /chunks\/(?!core)/.test(path)),
      [],
    );
    await assertReleasesAll(page);
  });

  it('is all given back on removal, in the middle of listening', async (t) => {
    const agent = new WebSocketServer({ host: '127.0.0.1', port: 0 });
    await once(agent, 'listening');
    t.after(() => (agent.clients.forEach((client) => client.terminate()), agent.close()));
    const widget = `${SCRIPT}<voice-touchpoint continuous movable hotkey="Alt+V"
      agent-url="ws://127.0.0.1:${agent.address().port}"></voice-touchpoint>`;
    const page = await open(`${NARRATION}${FORM}<dialog><input></dialog>`, widget);
    await useEverything(page);
    await page.evaluate(() => document.querySelector('dialog').showModal());
    await until(page, () => !!window.touchpoint.closest('dialog') && window.fakeRecognition.listening);
    assert.match((await page.evaluate(() => window.held())).join(), /WebSocket/);
    await assertReleasesAll(page);
  });

  for (const [state, synthesis] of [
    ['speaking', { onSpeak: ['start'] }],
    ['waiting for voices', { voices: [] }],
  ]) {
    it(`is all given back while it is ${state}`, async () => {
      const page = await open(FORM, undefined, { synthesis });
      await page.send('city Leeds');
      await assertReleasesAll(page);
    });
  }

  it('is all given back when it is removed while it loads', async () => {
    const page = await open(FORM);
    await page.evaluate(async () => {
      const { touchpoint } = window;
      const turn = touchpoint.sendText('city Leeds');
      touchpoint.remove();
      await turn;
      await new Promise((resolve) => setTimeout(resolve));
    });
    assert.deepEqual([await page.evaluate(() => window.held()), await page.city()], [[], '']);
  });
});
