import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ENTRY, say, tapMicrophone, useSite } from './support/site.js';

const widget = `<script type="module" src="${ENTRY}"></script><voice-touchpoint continuous></voice-touchpoint>`;
const conversationId = () => document.querySelector('voice-touchpoint').conversationId;

describe('across a page load', () => {
  const requested = [];
  const site = useSite({ onServe: (path) => requested.push(path) });

  async function openListening(permission) {
    site.fixture('<label>City <input></label>', { path: '/plans.html', widget });
    const page = await site.open(site.fixture('<a href="/plans.html">Pricing</a>', { widget }));
    await page.evaluateOnNewDocument((state) => (navigator.permissions.query = async () => ({ state })), permission);
    await tapMicrophone(page);
    return page;
  }

  it('arrives listening, in the same conversation', async () => {
    const page = await openListening('granted');
    const id = await page.evaluate(conversationId);
    await Promise.all([page.waitForNavigation(), say(page, 'go to pricing')]);
    await page.waitForSelector('voice-touchpoint >>> [part~="listening"]', { visible: true });
    await say(page, 'city Leeds');
    await page.waitForFunction(() => document.querySelector('input').value === 'Leeds');
    assert.equal(await page.evaluate(conversationId), id);
    assert.deepEqual(page.errors, []);
  });

  it('asks for a tap where the browser would prompt', async () => {
    const page = await openListening('prompt');
    await Promise.all([page.waitForNavigation(), say(page, 'go to pricing')]);
    await page.waitForSelector('voice-touchpoint >>> [part~="paused"]', { visible: true });
    assert.equal(await page.evaluate(() => window.fakeRecognition.engines.length), 0);
  });

  it('loads nothing more once the panel was closed', async () => {
    const page = await openListening('granted');
    const id = await page.evaluate(conversationId);
    await (await page.waitForSelector('voice-touchpoint >>> [part~="close"]', { visible: true })).click();
    await page.waitForNetworkIdle();
    requested.length = 0;
    await page.goto(`${site.origin}/plans.html`);
    await page.waitForNetworkIdle();
    assert.equal(await page.evaluate(conversationId), id);
    assert.deepEqual(
      requested.filter((path) => /chunks\/(?!core)/.test(path)),
      [],
    );
  });
});
