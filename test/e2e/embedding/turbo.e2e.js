import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../../scripts/setup/command.mjs';
import { ENTRY, useSite } from '../support/site.js';
import { FORM, until, visit } from './support.js';

const TURBO = readFileSync(join(ROOT, 'node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js'));
/** Runs once. */
const HEAD = `<!doctype html><html lang="en"><head><title>Turbo</title><script type="module">
  import '/turbo.js';
  import '${ENTRY}';
  window.loads = 0;
  addEventListener('turbo:load', () => window.loads++);
  window.removeGreeting = touchpoint.commands.add('greet me', () => 'Hello.');
  touchpoint.prompts = { clarification: 'Pardon?' };
</script></head>`;
/** Runs for each body. */
const bodyScript = (name) => `<script type="module">
  touchpoint.commands.add({ name: 'where', phrases: ['which room is this'], run: () => '${name}' });
  touchpoint.commands.after('where', () => void window.hooks++);
</script>`;
const config = (name) => JSON.stringify({ commands: [{ name, phrases: [`ring the ${name}`], reply: 'Rung.' }] });

describe('with Turbo', () => {
  const site = useSite();

  async function open(first, second) {
    site.pages.set('/turbo.js', { type: 'text/javascript', body: TURBO });
    site.pages.set('/hall', `${HEAD}<body><a href="/kitchen">Kitchen</a>${first}`);
    site.pages.set('/kitchen', `${HEAD}<body>${FORM}${second}`);
    const page = await visit(site, '/hall');
    await until(page, () => window.loads === 1);
    page.after = async (move) => {
      const loads = await page.read('loads');
      await move();
      await until(page, (before) => window.loads > before, loads);
    };
    page.back = () => page.after(() => page.evaluate(() => history.back()));
    page.reply = async (text) => (await page.send(text)).reply;
    page.widget = () =>
      page.evaluate(() => [window.deep('[part~=microphone]').length, window.touchpoint.conversationId]);
    return page;
  }

  it("goes on listening with the site's commands, after a visit and after a restore", async () => {
    const body = (name) => `<voice-touchpoint continuous muted>${config(name)}</voice-touchpoint>${bodyScript(name)}`;
    const page = await open(body('hall'), body('kitchen'));
    await page.press('microphone');
    await page.evaluate(() => (window.touchpoint.lang = 'en-GB'));
    const [, id] = await page.widget();

    async function assertGoesOn(here, there) {
      await page.sees('listening');
      assert.deepEqual(await page.widget(), [1, id]);
      assert.equal(await page.evaluate(() => ((window.hooks = 0), window.touchpoint.lang)), 'en-GB');
      assert.equal(await page.reply('greet me'), 'Hello.');
      assert.equal(await page.reply('which room is this'), here);
      assert.equal(await page.read('hooks'), 1);
      assert.equal(await page.reply(`ring the ${here}`), 'Rung.');
      const { actions } = await page.evaluate(() => window.touchpoint.getContext());
      assert.ok(!actions.some(({ action }) => action === there));
    }
    await page.sees('listening');
    await page.after(() => page.hear('go to kitchen'));
    await page.hearCity('Leeds');
    await assertGoesOn('kitchen', 'hall');
    await page.back();
    await assertGoesOn('hall', 'kitchen');

    await page.evaluate(() => window.removeGreeting());
    assert.match(await page.reply('greet me'), /^Pardon\?/);
    assert.deepEqual([await page.read('problems'), page.errors], [[], []]);
  });

  it('goes on in a permanent element', async () => {
    const widget = '<voice-touchpoint id="voice" data-turbo-permanent continuous muted></voice-touchpoint>';
    const page = await open(widget, widget);
    await page.press('microphone');
    const before = await page.widget();
    await page.after(() => page.hear('go to kitchen'));
    await page.hearCity('Leeds');
    await page.back();
    await page.sees('listening');
    assert.deepEqual(await page.widget(), before);
    assert.equal(await page.reply('greet me'), 'Hello.');
  });

  it('releases the microphone on a page without the widget, and is not restored inside a dialog', async () => {
    const dialog = `<dialog><a href="/kitchen">On</a></dialog><script>
      addEventListener('turbo:before-cache', () => document.querySelector('dialog')?.close())</script>`;
    const page = await open(`${dialog}<voice-touchpoint continuous muted></voice-touchpoint>`, '');
    await page.press('microphone');
    await page.sees('listening');
    await page.evaluate(() => document.querySelector('dialog').showModal());
    await until(page, () => !!window.touchpoint.closest('dialog'));
    await page.after(() => page.evaluate(() => document.querySelector('dialog a').click()));
    await until(page, () => !window.fakeRecognition.listening);
    await page.back();
    await page.sees('idle');
    assert.equal(await page.reply('greet me'), 'Hello.');
  });
});
