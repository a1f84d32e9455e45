import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { json, mockService, scratch, startCommand, until } from './support.js';

const wav = (content = '') => `RIFF0000WAVE${content}`;

function transcribe({ url }, audio, fields = {}, { name = 'speech.wav', signal } = {}) {
  const body = new FormData();
  if (audio !== undefined) body.set('file', new Blob([audio], { type: 'audio/wav' }), name);
  for (const [key, value] of Object.entries(fields)) body.set(key, value);
  return fetch(`${url}/v1/audio/transcriptions`, { method: 'POST', body, signal });
}

async function refusal(pending) {
  const response = await pending;
  return `${response.status} ${(await response.json()).error.code}`;
}

/** An engine that notes each start, and does what the "audio" says. */
const ENGINE = `
  const fs = require('node:fs');
  const args = process.argv.slice(2);
  const wish = fs.readFileSync(args.at(-1), 'utf8').slice(12);
  fs.appendFileSync(__filename + '.pids', process.pid + '\\n');
  console.error('heard zebra');
  if (wish === 'fail') process.exit(3);
  else if (wish === 'hang') setTimeout(() => {}, 60000);
  else if (wish === 'flood') console.log('a'.repeat(200000));
  else if (wish === 'args') console.log(JSON.stringify([process.env.VOICE_CHAT_KEY, ...args]));
  else console.log(wish);`;

async function startEngine(t, args = []) {
  const script = join(scratch(t), 'my engine.cjs');
  const temporary = scratch(t);
  writeFileSync(script, ENGINE);
  const line = `"${process.execPath}" '${script}' --in {file}`;
  const env = { TMPDIR: temporary, TEMP: temporary, VOICE_CHAT_KEY: 'sk-test-key' };
  const gateway = await startCommand(t, ['--transcribe-command', line, ...args], env);
  const pids = () => (existsSync(`${script}.pids`) ? readFileSync(`${script}.pids`, 'utf8').match(/\d+/g) : null) ?? [];
  return Object.assign(gateway, { pids, isClean: () => !readdirSync(temporary).length });
}

test('a local program gets the audio and nothing else of the request', async (t) => {
  const gateway = await startEngine(t);
  assert.deepEqual(await (await transcribe(gateway, wav(' my zebra\n is here\n'))).json(), {
    text: 'my zebra is here',
  });
  const fields = { model: '--model', prompt: '--prompt', language: 'en' };
  const { text } = await (await transcribe(gateway, wav('args'), fields, { name: '--name.wav' })).json();
  assert.match(text, /^\[null,"--in","[^"]*clip\.wav"\]$/);
  assert.ok(gateway.isClean());
  assert.doesNotMatch(gateway.output, /zebra/);
});

test('bad input and a failing program get clear errors', async (t) => {
  const gateway = await startEngine(t);
  assert.equal(await refusal(transcribe(gateway, undefined, { model: 'x' })), '400 bad-request');
  assert.equal(await refusal(transcribe(gateway, wav(), { language: 'Plain English' })), '400 bad-request');
  assert.equal(await refusal(transcribe(gateway, 'not audio at all')), '415 not-wav');
  assert.equal(await refusal(transcribe(gateway, wav('a'.repeat(6_000_000)))), '413 too-large');
  assert.equal(await refusal(transcribe(gateway, wav('fail'))), '502 command-failed');
  assert.equal(await refusal(transcribe(gateway, wav('flood'))), '502 command-output');
  assert.ok(gateway.isClean());
});

test('a program that hangs is ended', async (t) => {
  const gateway = await startEngine(t, ['--timeout', '1']);
  assert.equal(await refusal(transcribe(gateway, wav('hang'))), '504 upstream-timeout');
  await until(gateway.isClean);
});

test('clips wait their turn up to a limit, and a visitor who leaves frees theirs', async (t) => {
  const gateway = await startEngine(t, ['--transcribe-concurrency', '1']);
  const visitors = new AbortController();
  const clips = Array.from({ length: 18 }, () => transcribe(gateway, wav('hang'), {}, { signal: visitors.signal }));
  assert.equal(await refusal(Promise.race(clips)), '503 busy');
  await until(() => gateway.pids().length);
  assert.equal(gateway.pids().length, 1);
  visitors.abort();
  await Promise.allSettled(clips);
  await until(async () => (await transcribe(gateway, wav('next'))).ok);
  assert.throws(() => process.kill(Number(gateway.pids()[0]), 0), { code: 'ESRCH' });
  assert.ok(gateway.isClean());
});

test('a second signal ends the program and removes its file', async (t) => {
  const gateway = await startEngine(t);
  const clip = assert.rejects(transcribe(gateway, wav('hang')));
  await until(() => gateway.pids().length);
  gateway.child.kill('SIGTERM');
  gateway.child.kill('SIGINT');
  assert.deepEqual(await gateway.exited, [0, null]);
  await clip;
  assert.ok(gateway.isClean());
});

test('an upstream service gets the audio with the site’s model and key', async (t) => {
  const service = await mockService(t, json(200, { text: ' my zebra ' }));
  const args = ['--transcribe-url', service.url, '--transcribe-model', 'tiny'];
  const gateway = await startCommand(t, args, { VOICE_TRANSCRIBE_KEY: 'sk-test-key' });
  const response = await transcribe(gateway, wav('x'), { model: 'huge', language: 'pt-BR', prompt: 'Size' });
  assert.deepEqual(await response.json(), { text: 'my zebra' });
  const [{ path, headers, bytes }] = service.requests;
  const { file, ...fields } = Object.fromEntries(await new Response(bytes, { headers }).formData());
  assert.deepEqual([path, headers.authorization], ['/v1/audio/transcriptions', 'Bearer sk-test-key']);
  assert.deepEqual([await file.text(), fields], [wav('x'), { model: 'tiny', language: 'pt', prompt: 'Size' }]);

  for (const [answer, expected] of [
    [json(401, { error: { message: 'Bad key sk-test-key' } }), '502 upstream-401'],
    [json(429, {}), '429 upstream-429'],
    [json(200, {}), '502 upstream-malformed'],
  ]) {
    service.answer = answer;
    assert.equal(await refusal(transcribe(gateway, wav())), expected);
  }
  assert.doesNotMatch(gateway.output, /zebra|sk-test/);
});

test('says so when nothing is set up to transcribe', async (t) => {
  assert.equal(await refusal(transcribe(await startCommand(t, []), wav('a'.repeat(2_000_000)))), '501 not-configured');
});
