import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { startNlxMock } from './support/nlx-mock.js';
import { speak, useSite } from './support/site.js';

const FORM = `<form>
  <label>City <input id="city" value="Ripon"></label>
  <label>Size <select id="size"><option>Small<option selected>Large</select></label>
  <label>Password <input id="password" type="password" value="hunter2"></label>
  <label data-voice-private>Diagnosis <input id="diagnosis" value="measles"></label>
</form>`;

/** A page as it is written for NLX. */
async function voicePlus(config, ownFields) {
  const { create, analyzePageForms } = await import('/dist/cdn/index.js');
  window.touchpoint = await create({
    config: { languageCode: 'en-US', bidirectional: true, ...config },
    input: 'voiceMini',
  });
  const handler = (window.handler = window.touchpoint.conversationHandler);
  const controls = [...document.forms[0].elements];
  const { context, formElements } = ownFields
    ? {
        context: controls.map(({ id, value }) => ({ id, name: id, value })),
        formElements: Object.fromEntries(controls.map((control) => [control.id, control])),
      }
    : analyzePageForms();
  window.commands = [];
  window.listener = (command) => {
    window.commands.push(command);
    for (const { id, value } of command.fields ?? []) formElements[id].value = `${value}!`;
  };
  handler.addEventListener('voicePlusCommand', window.listener);
  await handler.sendContext({
    'nlx:vpContext': { url: `${location.href}?token=t0ken`, fields: context, destinations: ['basket'] },
  });
}

async function until(isMet) {
  for (let tries = 0; !isMet(); tries++) {
    assert.ok(tries < 300, `Still waiting for ${isMet}`);
    await pause(50);
  }
}

describe('a page written for NLX Voice+', () => {
  const site = useSite();
  let mock;
  beforeEach(async () => (mock = await startNlxMock()));
  afterEach(() => mock.close());

  const application = () => ({
    applicationUrl: `http://${mock.host}/c/deployment/channel`,
    headers: { 'nlx-api-key': 'key' },
    userId: 'user',
    conversationId: 'talk',
  });
  async function open(config, { ownFields = false, widget = '' } = {}) {
    const page = await site.open(site.fixture(FORM, { widget }));
    await page.evaluate(voicePlus, config, ownFields);
    return page;
  }
  const send = (page, text) => page.evaluate((words) => window.handler.sendText(words), text);
  const cityIs = (page, value) => page.waitForFunction((city) => document.forms[0].city.value === city, {}, value);
  const sentPage = () => mock.contexts.at(-1).body.context['nlx:vpContext'];
  const fill = (value) => ({ classification: 'input', fields: [{ id: sentPage().fields[0].id, value }] });

  it('is answered by the built-in understanding with no application', async () => {
    const page = await open({});
    await speak(page, 'city Leeds');
    await cityIs(page, 'Leeds!');
    await send(page, 'go to basket');
    assert.equal(await page.evaluate(() => window.commands[1].destination), 'basket');
    assert.deepEqual(page.errors, []);
  });

  it('sends context and text, and gets commands in both shapes', async () => {
    const page = await open(application());
    const [{ url, headers, body }] = mock.contexts;
    assert.deepEqual(
      [url, headers['nlx-api-key'], headers['nlx-conversation-id'], body.userId, sentPage().destinations],
      ['/c/deployment/channel-en-US/context', 'key', 'talk', 'user', ['basket']],
    );
    const turn = await send(page, 'city Leeds');
    assert.deepEqual([turn.status, turn.reply], ['done', 'Noted.']);
    assert.deepEqual(mock.turns[0].body, {
      userId: 'user',
      conversationId: 'talk',
      languageCode: 'en-US',
      request: { unstructured: { text: 'city Leeds' } },
    });
    assert.deepEqual([mock.sockets.length, mock.sockets[0].query.apiKey], [1, 'key']);

    for (const rubbish of ['{', '{"classification":"input"}']) mock.push(rubbish);
    mock.push({ classification: 'navigation', action: 'page_custom', destination: 'javascript:alert(1)' });
    mock.push({ classification: 'navigation', payload: { action: 'page_custom', destination: 'basket' } });
    mock.push({ classification: 'custom', action: 'buy', payload: { count: 2 } });
    mock.push(fill('York'));
    await cityIs(page, 'York!');
    assert.deepEqual(await page.evaluate(() => window.commands), [
      { classification: 'navigation', action: 'page_custom', destination: 'basket' },
      { classification: 'custom', action: 'buy', payload: { count: 2 } },
      fill('York'),
    ]);
    await page.evaluate(() => window.handler.removeEventListener('voicePlusCommand', window.listener));
    mock.push(fill('Hull'));
    await cityIs(page, 'Hull');
    assert.deepEqual(page.errors, []);
  });

  it("keeps secrets, values and tokens in, also from the page's own fields", async () => {
    const page = await open(application(), { ownFields: true });
    await send(page, 'my password is swordfish');
    await send(page, 'hello');
    assert.doesNotMatch(
      JSON.stringify([mock.contexts, mock.turns]),
      /hunter2|swordfish|password|measles|diagnosis|Ripon|t0ken|"selected":true/i,
    );
    assert.deepEqual(
      sentPage().fields.map(({ id, filled }) => [id, filled]),
      [
        ['city', true],
        ['size', true],
      ],
    );
    mock.push(fill('York'));
    await cityIs(page, 'York!');
  });

  it('sends values, and still no secret, with agent-values', async () => {
    await open(application(), { ownFields: true, widget: '<voice-touchpoint agent-values></voice-touchpoint>' });
    assert.deepEqual(
      sentPage().fields.map(({ value }) => value),
      ['Ripon', 'Large'],
    );
  });

  it('reconnects, sends the context again, and hangs up at teardown', async () => {
    const page = await open(application());
    await send(page, 'hello');
    const posted = mock.contexts.length;
    mock.sockets[0].socket.terminate();
    await until(() => mock.sockets.length === 2 && mock.contexts.length > posted);
    mock.push(fill('York'));
    await cityIs(page, 'York!');
    await page.evaluate(() => window.touchpoint.teardown());
    await until(() => mock.sockets[1].socket.readyState > 1);
  });

  it('takes a command beside an empty reply as the answer', async () => {
    const page = await open(application());
    mock.answer = () => {
      mock.push(fill('York'));
      return { messages: [] };
    };
    const { status, commands } = await send(page, 'the usual place');
    assert.deepEqual([status, commands.length], ['done', 1]);
  });

  it('goes on working on the page when the application fails', async () => {
    mock.answer = () => 500;
    const page = await open(application());
    await send(page, 'city Leeds');
    await cityIs(page, 'Leeds!');
  });

  it('takes turns over a socket URL, with choices and a pending reply', async () => {
    const page = await open({ applicationUrl: `ws://${mock.host}?deploymentKey=d&channelKey=c` });
    mock.answer = ({ request }) =>
      request.unstructured
        ? { messages: [{ text: 'One moment.' }], metadata: { hasPendingDataRequest: true } }
        : { messages: [{ text: 'Which?', choices: [{ choiceId: 'tea-1', choiceText: 'Tea' }] }], metadata: {} };
    assert.match((await send(page, 'a drink')).reply, /Which\?/);
    await send(page, 'tea');
    await page.evaluate(() => window.handler.sendWelcomeFlow());
    assert.deepEqual(
      mock.turns.slice(1).map(({ body }) => body.request.structured),
      [{ poll: true }, { choiceId: 'tea-1' }, { intentId: 'NLX.Welcome' }],
    );
    assert.equal(mock.contexts[0].url, '/c/d/c-en-US/context');
  });
});
