import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, it } from 'node:test';
import { ROOT } from '../../../scripts/setup/command.mjs';
import { useSite } from '../support/site.js';
import { FORM, NARRATION, SCRIPT, until, visit } from './support.js';

const MESSAGE = /could not be loaded\. Check the connection/;

describe('a chunk that fails to load', () => {
  const site = useSite();
  const chunks = (pattern) =>
    readdirSync(join(ROOT, 'dist/cdn/chunks'))
      .filter((file) => new RegExp(`^(${pattern})-.{8}\\.js$`).test(file))
      .map((file) => `/dist/cdn/chunks/${file}`);
  const mend = () => chunks('.*').forEach((path) => site.pages.delete(path));
  function block(name) {
    assert.ok(chunks(name).length, `The build has no chunk named ${name}.`);
    for (const path of chunks(name)) site.pages.set(path, { status: 503, type: 'text/javascript' });
  }
  afterEach(mend);

  const failed = (page) => until(page, () => window.problems.includes('load-failed'));

  for (const [name, kind] of [
    ['conversation', 'the conversation'],
    ['page', 'one that others import'],
    ['en', 'the language'],
    ['times', 'one that the language imports'],
    ['open-shell', 'the panel'],
  ]) {
    it(`is reported, and loads at the next tap: ${kind}`, async () => {
      block(name);
      const page = await visit(site, site.fixture(FORM));
      await page.press('microphone');
      await failed(page);
      await until(page, () => /could not be loaded/.test(window.part('panel')?.textContent));
      await page.evaluate(() => window.touchpoint.stop());
      mend();
      await page.press('microphone');
      await page.hearCity('Leeds');
      await page.sees('filled');
      assert.deepEqual(page.errors, []);
    });
  }

  it('is tried as often as it takes, and then runs once', async () => {
    block('page');
    const page = await visit(site, site.fixture(FORM));
    for (let tries = 0; tries < 3; tries++) assert.match((await page.send('city Leeds')).reply, MESSAGE);
    mend();
    assert.equal((await page.send('city Leeds')).status, 'done');
    assert.equal((await page.send('undo')).status, 'done');
    assert.equal(await page.city(), '');
  });

  it('fails only the turn that needs it', async () => {
    const page = await visit(site, site.fixture(FORM));
    await page.send('city Leeds');
    for (const [name, text] of [
      ['actions', 'show numbers'],
      ['undo', 'undo'],
    ]) {
      block(name);
      const turn = await page.send(text);
      assert.deepEqual([turn.status, MESSAGE.test(turn.reply)], ['failed', true], turn.reply);
      mend();
      assert.equal((await page.send(text)).status, 'done', text);
    }
    assert.equal(await page.city(), '');

    block('privacy');
    await page.press('privacy-button');
    await page.sees('problem');
    mend();
    await page.press('privacy-button');
    await page.sees('privacy');
    assert.equal(await page.evaluate(() => !!window.part('problem')), false);

    block('builder');
    await page.evaluate(() => ((window.problems.length = 0), (window.touchpoint.lang = 'de')));
    await failed(page);
    mend();
    await page.send('City Bonn');
    assert.equal(await page.city(), 'Bonn');
    assert.deepEqual(page.errors, []);
  });

  for (const name of ['extras', 'load']) {
    it(`does not lose the configuration: ${name}`, async () => {
      block(name);
      const widget = `${SCRIPT}<voice-touchpoint position="top-left">
        { "commands": [{ "name": "hours", "phrases": ["opening hours"], "reply": "Nine to five." }] }</voice-touchpoint>`;
      const page = await visit(site, site.fixture(FORM, { widget }));
      await until(page, () => window.problems.length);
      await page.sees('microphone');
      mend();
      assert.equal((await page.send('opening hours')).reply, 'Nine to five.');
      assert.ok(await page.evaluate(() => window.part('microphone').getBoundingClientRect().top < 100));
    });
  }

  it('is tried again at the next slide of a narration', async () => {
    block('narrator');
    const page = await visit(site, site.fixture(NARRATION));
    await failed(page);
    mend();
    await page.evaluate(() => (document.querySelector('voice-narration').index = 1));
    await page.sees('caption');
    assert.deepEqual(page.errors, []);
  });
});
