import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { createGateway } from 'voice-touchpoint/gateway';

export const CLI = fileURLToPath(new URL('../../../dist/gateway/cli.js', import.meta.url));

export function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), 'gateway-test-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function until(holds) {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries > 1000) throw new Error(`Never came true: ${holds}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

/** A service on loopback that records its requests. Its `answer(response)` can be replaced. */
export async function mockService(t, answer) {
  const service = { requests: [], answer };
  const server = createServer(async (incoming, response) => {
    const request = { path: incoming.url, headers: incoming.headers, bytes: await buffer(incoming), closed: false };
    if (incoming.headers['content-type'] === 'application/json') request.body = JSON.parse(request.bytes);
    response.on('close', () => (request.closed = true));
    service.requests.push(request);
    service.answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  service.close = () => server.close().closeAllConnections();
  t.after(service.close);
  service.url = `http://127.0.0.1:${server.address().port}/v1`;
  return service;
}

/** Server-sent `chat.completion.chunk`s. With no `finish`, the stream is left open. */
export const streams = (deltas, finish) => (response) => {
  const send = (choices) => response.write(`data: ${JSON.stringify({ object: 'chat.completion.chunk', choices })}\n\n`);
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  send([]);
  for (const delta of [{ role: 'assistant' }, ...deltas]) send([{ index: 0, delta, finish_reason: null }]);
  if (!finish) return;
  send([{ index: 0, delta: {}, finish_reason: finish }]);
  response.end('data: [DONE]\n\n');
};

const pieces = (text) => text.match(/.{1,7}/gs) ?? [];

export const says = (text) =>
  streams(
    pieces(text).map((content) => ({ content })),
    'stop',
  );

export const callDeltas = (...list) =>
  list.flatMap(([name, args], index) => [
    { tool_calls: [{ index, id: `call_${index}`, type: 'function', function: { name, arguments: '' } }] },
    ...pieces(typeof args === 'string' ? args : JSON.stringify(args)).map((piece) => ({
      tool_calls: [{ index, function: { arguments: piece } }],
    })),
  ]);

export const calls = (...list) => streams(callDeltas(...list), 'tool_calls');

export const json = (status, body) => (response) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

export const PAGE = {
  url: 'https://shop.example/order',
  title: 'Order',
  lang: 'en',
  fields: [
    { id: 'f1', name: 'Full name', type: 'text', filled: false },
    {
      id: 'f2',
      name: 'Size',
      type: 'select-one',
      filled: true,
      options: [
        { value: 's', text: 'Small' },
        { value: 'l', text: 'Large' },
      ],
    },
    { id: 'f3', name: 'Gift wrap', type: 'checkbox', filled: false },
    { id: 'f4', name: 'Extras', type: 'checkbox', filled: false, options: [{ value: 'card', text: 'Card' }] },
  ],
  destinations: ['Pricing'],
  buttons: ['Add another'],
  actions: [
    { action: 'track', schema: { type: 'object', properties: { order: { type: 'number' } }, required: ['order'] } },
    { action: 'set theme', description: 'Change the colours', schema: { type: 'string' } },
  ],
  assist: { structuredData: [], webUri: 'https://shop.example/order', text: 'Every pot is glazed by hand.' },
};

export const context = (changes) => ({ type: 'context', context: { ...PAGE, ...changes } });
export const text = (words, id = 't1') => ({ type: 'text', id, text: words, conversationId: 'c1' });
export const post = (messages, init) => ({ method: 'POST', body: JSON.stringify({ messages }), ...init });
export const linesOf = async (response) =>
  (await response.text())
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** The handler in this process, before a mock model. */
export async function openAgent(t, answer, options) {
  const model = await mockService(t, answer);
  const log = [];
  const chat = { url: model.url, model: 'small', key: 'sk-test-key' };
  const gateway = createGateway({ chat, log: (line) => log.push(line), ...options });
  const send = async (...messages) => linesOf(await gateway(new Request('http://127.0.0.1/agent', post(messages))));
  const ask = (words, changes) => send(context(changes), text(words));
  return { model, gateway, log, send, ask };
}

export async function startCommand(t, args, env) {
  const child = spawn(process.execPath, [CLI, 'serve', '--port', '0', ...args], { env: { ...process.env, ...env } });
  const command = { child, output: '', exited: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (command.output += chunk));
  t.after(() => child.kill('SIGKILL'));
  const [first] = await Promise.race([once(child.stdout, 'data'), command.exited]);
  command.url = /^Listening on (\S+)/.exec(first)?.[1];
  if (!command.url) throw new Error(command.output);
  return command;
}
