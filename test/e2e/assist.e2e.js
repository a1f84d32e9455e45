import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ENTRY, speak, TEST_BROWSER, useSite } from './support/site.js';

const BODY = `<h1>Order</h1><a href="#help">Help</a>
  <form onsubmit="window.sent = true; return false">
    <label>City <input name="city"></label>
    <label>Email <input name="email" type="email" value="ann@example.org"></label>
    <label>Count <input name="count" type="number" value="731"></label>
    <label>Password <input type="password" value="hunter2"></label>
    <button>Place order</button>
  </form>`;
const widget = (attributes) =>
  `<script type="module" src="${ENTRY}"></script><voice-touchpoint muted ${attributes}></voice-touchpoint>`;

describe('assist in the built files', () => {
  const served = [];
  const site = useSite({ onServe: (path) => served.push(path) });

  it('is not downloaded to fill a form', async () => {
    const page = await site.open(site.fixture(BODY));
    const isCollector = (path) => path.includes('/collect-');
    await speak(page, 'city Lyon');
    await page.waitForFunction(() => document.forms[0].city.value === 'Lyon');
    await page.waitForNetworkIdle();
    assert.ok(!served.some(isCollector));
    assert.equal(
      await page.$eval('voice-touchpoint', async (it) => (await it.getContext()).assist.text),
      '# Order\nHelp',
    );
    assert.ok(served.some(isCollector));
  });
});

describe('WebMCP', { skip: TEST_BROWSER !== 'chromium' && 'Only Chromium has it.' }, () => {
  const site = useSite({ args: ['--enable-experimental-web-platform-features'] });

  async function open(attributes = 'webmcp') {
    const page = await site.open(site.fixture(BODY, { widget: widget(attributes) }));
    const offers = (count) =>
      page.waitForFunction(async (n) => (await document.modelContext.getTools()).length === n, { polling: 50 }, count);
    await offers(attributes ? 5 : 0);
    const call = (name, input = {}) =>
      page.evaluate(
        async (name, input) => {
          const tool = (await document.modelContext.getTools()).find((tool) => tool.name === name);
          return JSON.parse(await document.modelContext.executeTool(tool, input));
        },
        name,
        input,
      );
    const say = (text) => page.$eval('voice-touchpoint', (it, text) => it.sendText(text), text);
    return { page, offers, call, say };
  }

  it('offers tools only while the touchpoint is in the page with the attribute', async () => {
    const { page, offers } = await open('');
    const touchpoint = await page.$('voice-touchpoint');
    for (const [change, count] of [
      [(it) => it.setAttribute('webmcp', ''), 5],
      [(it) => it.remove(), 0],
      [(it) => document.body.append(it), 5],
      [(it) => it.removeAttribute('webmcp'), 0],
    ]) {
      await touchpoint.evaluate(change);
      await offers(count);
    }
    assert.deepEqual(page.errors, []);
  });

  it('describes and fills the page, and tells no values', async () => {
    const { page, call } = await open();
    const context = await call('get_page_context');
    assert.equal(context.assist.text, '# Order\nHelp');
    const [city, , count] = context.fields;
    const result = await call('fill_fields', {
      fields: [
        { id: city.id, value: 'Lyon' },
        { id: count.id, value: 'many' },
      ],
    });
    assert.deepEqual(
      result.fields.map(({ ok }) => ok),
      [true, false],
    );
    assert.equal(await page.$eval('[name=city]', ({ value }) => value), 'Lyon');
    await page.$eval('[name=email]', (input) => (input.value = 'ann@'));
    const refused = await call('press_button', { name: 'Place order' });
    assert.equal(refused.error.code, 'form-invalid');
    const told = JSON.stringify([context.fields, result, refused, (await call('get_page_context')).fields]);
    assert.doesNotMatch(told, /ann@|731|hunter2|Lyon/);
    assert.equal((await call('fill_fields', { fields: 3 })).error.code, 'invalid-command');
  });

  it('tells values with agent-values, but no secret', async () => {
    const { fields } = await (await open('webmcp agent-values')).call('get_page_context');
    assert.deepEqual(
      fields.map(({ value }) => value),
      ['', 'ann@example.org', '731'],
    );
  });

  it('submits only on the yes of the visitor, and does nothing else meanwhile', async () => {
    const { page, call, say } = await open();
    assert.equal((await call('press_button', { name: 'Place order' })).error.code, 'needs-confirmation');
    const reply = await page.waitForFunction(() =>
      document
        .querySelector('voice-touchpoint')
        .shadowRoot.querySelector('voice-panel')
        ?.shadowRoot.querySelector('[part=reply]'),
    );
    assert.match(await reply.evaluate((it) => it.textContent), /Another assistant.*Place order/);
    assert.equal((await call('navigate', { destination: '/other' })).error.code, 'busy');
    assert.equal(await page.evaluate(() => window.sent), undefined);
    await say('yes');
    assert.equal(await page.evaluate(() => window.sent), true);
  });

  it('follows links, asks about other addresses, and refuses unsafe ones', async () => {
    const { page, call, say } = await open();
    assert.equal((await call('navigate', { destination: 'Help' })).ok, true);
    assert.equal((await call('navigate', { destination: 'javascript:void 0' })).error.code, 'unsafe-destination');
    await page.$eval('voice-touchpoint', (it) => {
      it.commands.destinations = { Returns: '#returns' };
      it.setState({ step: 2 });
    });
    const { destinations, state } = await call('get_page_context');
    assert.deepEqual([destinations, state], [['Help', 'Returns'], { step: 2 }]);
    assert.equal((await call('navigate', { destination: 'Returns' })).ok, true);
    for (const [answer, hash] of [
      ['no', '#returns'],
      ['yes', '#made-up'],
    ]) {
      assert.equal((await call('navigate', { destination: '#made-up' })).error.code, 'needs-confirmation');
      await say(answer);
      assert.equal(await page.evaluate(() => location.hash), hash);
    }
  });

  it('runs the commands of the site, and asks for those with confirm', async () => {
    const { page, call, say } = await open();
    await page.$eval('voice-touchpoint', ({ commands }) => {
      commands.add({
        name: 'greet',
        phrases: ['greet {who}'],
        slots: { who: { required: true } },
        run: ({ slots }) => `Hello ${slots.who}`,
      });
      commands.add({ name: 'wipe', phrases: ['wipe'], confirm: true, run: () => void (window.wiped = true) });
    });
    assert.deepEqual(await call('run_action', { action: 'greet', payload: { who: 'Ann' } }), {
      ok: true,
      reply: 'Hello Ann',
    });
    assert.equal((await call('run_action', { action: 'greet' })).error.code, 'missing-slot');
    assert.equal((await call('run_action', { action: 'page.read-back' })).error.code, 'unknown-action');
    assert.equal((await call('run_action', { action: 'wipe' })).error.code, 'needs-confirmation');
    assert.equal(await page.evaluate(() => window.wiped), undefined);
    await say('yes');
    assert.equal(await page.evaluate(() => window.wiped), true);
  });
});
