import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import { WebSocketServer } from 'ws';
import { until } from '../gateway/support.js';
import { useSite } from '../support/site.js';
import { frameOf, openPage, PUZZLE, RUBBISH, say, tick, typesOf } from './support.js';

/** `answer(message, connection)` gets each message. A connection has what it `got`, `send(…)` and `drop()`. */
async function socketServer(t, answer = () => {}, options) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0, ...options });
  const connections = [];
  server.on('connection', (socket) => {
    const send = (...messages) => messages.forEach((message) => socket.send(frameOf(message)));
    const connection = { got: [], send, drop: () => socket.terminate() };
    connections.push(connection);
    socket.on('error', () => {});
    socket.on('message', (data) => {
      const message = JSON.parse(data);
      connection.got.push(message);
      answer(message, connection);
    });
  });
  await once(server, 'listening');
  t.after(() => {
    connections.forEach(({ drop }) => drop());
    server.close();
  });
  return { url: `ws://127.0.0.1:${server.address().port}`, connections };
}

describe('an agent over a socket', () => {
  const site = useSite();

  it('is connected at first use, gets the token first, and takes several steps', async (t) => {
    const { url, connections } = await socketServer(t, ({ type, id }, { got, send }) => {
      const fields = [{ id: got[1]?.context.fields[0].id, value: 'Rome' }];
      if (type === 'text') send({ type: 'command', id: 1, command: { classification: 'input', fields } });
      if (type === 'result' && id === 1) send(tick('b'));
      if (type === 'result' && id === 'b')
        send(say('<b>Done</b>'), { type: 'done', id: got.find(({ text }) => text).id });
    });
    const page = await openPage(site, url);
    await page.evaluate(() => void (window.touchpoint.headers = async () => ({ authorization: 'Bearer t' })));
    assert.equal(connections.length, 0);
    const turn = await page.say(PUZZLE);
    assert.deepEqual([turn.status, turn.commands.length, await page.city()], ['done', 2, 'Rome']);
    const shown = await page.$eval('voice-touchpoint >>> [part~="reply"]', ({ textContent }) => textContent);
    assert.match(shown, /<b>Done<\/b>/);
    assert.deepEqual(connections[0].got[0].headers, { authorization: 'Bearer t' });
    assert.deepEqual(typesOf(connections[0].got).slice(0, 5), ['headers', 'context', 'text', 'context', 'result']);
    assert.deepEqual(await page.read('states'), ['connecting', 'open']);
  });

  it('comes back after a drop with the context, and runs no command twice', async (t) => {
    const { url, connections } = await socketServer(t);
    const page = await openPage(site, url);
    assert.equal(await page.evaluate(() => window.touchpoint.connect()), true);
    connections[0].send(tick('a'), tick('a'));
    await until(() => typesOf(connections[0].got).includes('result'));
    connections[0].drop();
    await until(() => connections[1]?.got.length);
    connections[1].send(tick('a'), tick('b'));
    await until(() => connections[1].got.some(({ id }) => id === 'b'));
    assert.deepEqual(typesOf(connections[1].got), ['context', 'result', 'result']);
    assert.equal(await page.read('ticks'), 2);
    assert.deepEqual(await page.read('states'), ['connecting', 'open', 'reconnecting', 'open']);
  });

  it('may finish its turn on the next connection, without getting the text again', async (t) => {
    let asked;
    const { url, connections } = await socketServer(t, ({ type, id }, { send, drop }) => {
      if (type === 'context' && asked) send(say('Back.'), { type: 'done', id: asked });
      if (type !== 'text') return;
      asked = id;
      drop();
    });
    const page = await openPage(site, url);
    assert.equal((await page.say(PUZZLE)).reply, 'Back.');
    assert.ok(!typesOf(connections[1].got).includes('text'));
  });

  it('has its rubbish refused, and the conversation goes on', async (t) => {
    const rubbish = [...RUBBISH, [Buffer.from('{}'), 'invalid-message']];
    const { url, connections } = await socketServer(t, ({ type, id }, { send }) => {
      if (type !== 'text') return;
      send(...rubbish.map(([frame]) => frame), { type: 'command', id: 'x', command: null });
      send({ type: 'done', id: 'another' }, say('Still here.'), { type: 'done', id });
    });
    const page = await openPage(site, url);
    assert.equal((await page.say(PUZZLE)).reply, 'Still here.');
    assert.deepEqual(await page.read('problems'), [...rubbish.map(([, code]) => code), 'invalid-command']);
    assert.deepEqual([connections.length, page.errors], [1, []]);
  });

  it('that stalls leaves the turn to the page', async (t) => {
    const page = await openPage(site, (await socketServer(t)).url, 'agent-mode="remote"');
    const turn = await page.say('city is Paris');
    assert.deepEqual([turn.text, turn.status, await page.city()], ['city is Paris', 'done', 'Paris']);
    assert.deepEqual(await page.read('problems'), ['agent-timeout']);
  });

  it('that refuses the connection leaves the turn to the page', async (t) => {
    const { url } = await socketServer(t, undefined, { verifyClient: () => false });
    const page = await openPage(site, url, 'agent-mode="remote"');
    assert.match((await page.say('city is Paris')).reply, /can’t reach.*Paris/);
    assert.deepEqual(await page.read('problems'), ['agent-unavailable']);
  });
});
