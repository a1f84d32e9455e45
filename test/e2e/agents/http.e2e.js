import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { calls, mockService, says, startCommand } from '../gateway/support.js';
import { useSite } from '../support/site.js';
import { frameOf, openPage, PUZZLE, RUBBISH, say, tick, typesOf } from './support.js';

const CORS = { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'content-type, authorization' };

/** `answer(last message, number of posts)` gives the lines of the response, or a status. */
async function httpServer(t, answer) {
  const posts = [];
  const server = createServer(async (request, response) => {
    if (request.method !== 'POST') return response.writeHead(204, CORS).end();
    const { messages } = await json(request);
    posts.push({ messages, headers: request.headers });
    const lines = answer(messages.at(-1), posts.length);
    if (typeof lines === 'number') return response.writeHead(lines, CORS).end();
    return response.writeHead(200, CORS).end(lines.map(frameOf).join('\n'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/`, posts };
}

describe('an agent over HTTP', () => {
  const site = useSite();

  it('gets the context, the history and what is new in each post', async (t) => {
    const { url, posts } = await httpServer(t, (_, count) =>
      count === 1 ? [tick('a'), say('One.'), tick('b')] : [say('Two.')],
    );
    const page = await openPage(site, url);
    await page.evaluate(() => void (window.touchpoint.headers = { authorization: 'Bearer t' }));
    assert.equal((await page.say(PUZZLE)).reply, 'One. Two.');
    await page.say(PUZZLE);
    const second = ['context', 'text', 'command', 'say', 'command', 'result', 'result'];
    const types = posts.map(({ messages }) => typesOf(messages));
    assert.deepEqual(types, [['context', 'text'], second, [...second, 'say', 'text']]);
    assert.equal(posts[0].headers.authorization, 'Bearer t');
  });

  it('has bad lines passed over, and is used again after an error', async (t) => {
    const lines = [...RUBBISH.map(([line]) => line), say('Fine.')];
    const page = await openPage(site, (await httpServer(t, (_, count) => (count === 1 ? 500 : lines))).url);
    assert.deepEqual([(await page.say(PUZZLE)).status, (await page.say(PUZZLE)).reply], ['failed', 'Fine.']);
    assert.deepEqual(await page.read('problems'), ['agent-unavailable', ...RUBBISH.map(([, code]) => code)]);
  });

  it('that repeats itself for ever is stopped', async (t) => {
    const { url, posts } = await httpServer(t, () => [tick('same')]);
    const page = await openPage(site, url);
    assert.match((await page.say(PUZZLE)).reply, /too many steps/);
    assert.deepEqual([posts.length, await page.read('ticks')], [20, 1]);
  });

  it('fills and, after a yes, submits through the gateway', async (t) => {
    const model = await mockService(t, (response) => {
      const { tools } = model.requests[0].body;
      const [id] = Object.keys(tools.find((tool) => tool.function.name === 'fill').function.parameters.properties);
      [calls(['fill', { [id]: 'Rome' }]), calls(['submit', {}]), says('It is on its way.')][model.requests.length - 1](
        response,
      );
    });
    const gateway = await startCommand(t, [
      '--chat-url',
      model.url,
      '--chat-model',
      'small',
      '--allow-origin',
      site.origin,
    ]);
    const page = await openPage(site, new URL('/agent', gateway.url));
    await page.evaluate(() => {
      document.addEventListener('submit', (event) => event.preventDefault());
      document.addEventListener('voice-reply', ({ detail }) => (window.reply = detail.text));
    });
    assert.deepEqual([(await page.say(PUZZLE)).status, await page.city()], ['asking', 'Rome']);
    assert.equal((await page.say('yes')).status, 'done');
    await page.waitForFunction(() => window.reply === 'It is on its way.');
  });
});
