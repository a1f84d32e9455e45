import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import {
  CLI,
  context,
  linesOf,
  mockService,
  post,
  says,
  scratch,
  startCommand,
  streams,
  text,
  until,
} from './support.js';

const run = (...args) => spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', timeout: 20_000 });
const chatFlags = ({ url }) => ['--chat-url', url, '--chat-model', 'small'];
const hello = ({ url }, init) => fetch(`${url}/agent`, post([context(), text('my zebra')], init));

test('the help and the manual list the same flags', () => {
  const flagsIn = (words) => [...new Set(words.match(/(?<=^ {2}|^\| `)--[a-z-]+/gm))].sort();
  const { status, stdout } = run('--help');
  assert.equal(status, 0);
  assert.deepEqual(
    flagsIn(stdout),
    flagsIn(readFileSync(new URL('../../../docs/gateway.md', import.meta.url), 'utf8')),
  );
});

test('the bundle imports no package, and the handler nothing of Node’s', () => {
  for (const name of readdirSync(dirname(CLI)).filter((file) => file.endsWith('.js'))) {
    const imports = readFileSync(join(dirname(CLI), name), 'utf8').match(/(?<=^(import|export) .*from ')[^']+/gm) ?? [];
    for (const path of imports) assert.match(path, name === 'cli.js' ? /^(node:|\.\/)/ : /^\.\//);
  }
});

test('names a bad flag or file, and fails', async (t) => {
  const service = await mockService(t);
  const folder = scratch(t);
  const chat = chatFlags(service);
  writeFileSync(join(folder, 'latin.txt'), Buffer.from('café', 'latin1'));
  writeFileSync(join(folder, 'empty.txt'), '\n');
  for (const [args, expected] of [
    [['--prot', '1'], /Unknown option '--prot'/],
    [['--port', 'eighty'], /--port must be a whole number/],
    [['--port', new URL(service.url).port], /in use/],
    [['--timeout', '0'], /--timeout must be/],
    [['--allow-origin', 'shop.example'], /--allow-origin takes origins/],
    [['--chat-model', 'small'], /--chat-model needs --chat-url/],
    [chatFlags({ url: `${service.url}/chat/completions` }), /--chat-url must be the base URL/],
    [[...chat, '--grounding', 'firm'], /--grounding must be strict or best-effort/],
    [[...chat, '--knowledge', join(folder, 'none.txt')], /none\.txt", which does not exist/],
    [[...chat, '--knowledge', folder], /is a folder/],
    [[...chat, '--knowledge', join(folder, 'latin.txt')], /Save it as UTF-8/],
    [[...chat, '--instructions', join(folder, 'empty.txt')], /is empty/],
    [['--transcribe-command', 'node'], /\{file\}/],
    [['--transcribe-command', 'node "{file}'], /not closed/],
    [['--transcribe-command', 'node {file} | sort'], /no shell/],
    [['--transcribe-command', 'no-such-engine {file}'], /not installed/],
  ]) {
    const { status, stderr } = run('serve', '--port', '0', ...args);
    assert.match(stderr, expected);
    assert.equal(status, 1);
  }
});

test('reads files as Windows saves them, and sends nothing from OPENAI_ variables', async (t) => {
  const model = await mockService(t, says('Hi zebra.'));
  const [first, second] = ['a.txt', 'b.txt'].map((name) => join(scratch(t), name));
  writeFileSync(first, Buffer.from('\ufeffCafé  \r\nopen\r\n', 'utf16le'));
  writeFileSync(second, '\ufeffdaily');
  const env = {
    OPENAI_API_KEY: 'other',
    OPENAI_ORG_ID: 'other',
    OPENAI_CUSTOM_HEADERS: 'x-a: other',
    OPENAI_LOG: 'debug',
    VOICE_CHAT_KEY: '',
  };
  const gateway = await startCommand(t, [...chatFlags(model), '--knowledge', first, '--knowledge', second], env);
  assert.equal((await linesOf(await hello(gateway)))[0].text, 'Hi zebra.');
  const [{ body, headers }] = model.requests;
  assert.match(body.messages[0].content, /<knowledge>\nCafé\nopen\n\ndaily\n/);
  assert.equal(headers.authorization, undefined);
  assert.ok(!Object.values(headers).includes('other'));
  assert.doesNotMatch(gateway.output, /zebra/);
});

test('listens on loopback, and answers only to its own names', async (t) => {
  const { url } = await startCommand(t, ['--allow-host', 'voice.example']);
  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+$/);
  const statuses = [];
  for (const host of ['localhost:1', 'voice.example', 'other.example', 'not a host']) {
    const sent = request(`${url}/agent`, { method: 'POST', headers: { host } }).end('{"messages":[]}');
    statuses.push((await once(sent, 'response'))[0].resume().statusCode);
  }
  assert.deepEqual(statuses, [200, 200, 403, 400]);
});

test('refuses a body that outgrows the limit without declaring its length', async (t) => {
  const { url } = await startCommand(t, []);
  const sent = request(`${url}/agent`, { method: 'POST' });
  for (let megabytes = 0; megabytes < 20; megabytes++) sent.write(Buffer.alloc(1_000_000));
  const [[response]] = await Promise.all([once(sent, 'response'), once(sent.end(), 'finish')]);
  assert.equal(response.resume().statusCode, 413);
});

test('a visitor who leaves cancels the model', async (t) => {
  const model = await mockService(t, streams([]));
  const gateway = await startCommand(t, chatFlags(model));
  const visitor = new AbortController();
  await hello(gateway, { signal: visitor.signal });
  await until(() => model.requests.length);
  visitor.abort();
  await until(() => model.requests[0].closed);
  assert.equal((await fetch(`${gateway.url}/health`)).status, 200);
});

test('on SIGTERM it takes no more, finishes the answer in hand and exits', async (t) => {
  let held;
  const model = await mockService(t, (response) => (held = response));
  const gateway = await startCommand(t, chatFlags(model));
  const response = await hello(gateway);
  await until(() => held);
  gateway.child.kill('SIGTERM');
  await until(() =>
    fetch(`${gateway.url}/health`).then(
      () => false,
      () => true,
    ),
  );
  says('Goodbye.')(held);
  assert.equal((await linesOf(response))[0].text, 'Goodbye.');
  assert.deepEqual(await gateway.exited, [0, null]);
});
