import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { it } from 'node:test';
import { ROOT } from '../../scripts/setup/command.mjs';
import { missingSpeechTools } from '../../scripts/setup/speech-tools.mjs';
import { launch } from '../../scripts/site/launch.mjs';
import { ENTRY, serve } from '../../scripts/site/serve.mjs';
import { tapMicrophone } from './support/site.js';

const SENTENCE = 'phone number is four one five five five five one two three four';
const FORM = '<form><label>Name <input name="name"></label><label>Phone number <input name="phone" type="tel"></label>';
const WAV_HEADER = 44;

/** The sentence, with a second of silence around it. */
function record(file) {
  execFileSync('flite', ['-voice', 'rms', '-t', SENTENCE, '-o', file]);
  const spoken = readFileSync(file);
  const second = Buffer.alloc(spoken.readUInt32LE(28));
  const padded = Buffer.concat([spoken.subarray(0, WAV_HEADER), second, spoken.subarray(WAV_HEADER), second]);
  padded.writeUInt32LE(padded.length - 8, 4);
  padded.writeUInt32LE(padded.length - WAV_HEADER, 40);
  writeFileSync(file, padded);
}

async function startGateway(origin, cleanUps) {
  const command = 'pocketsphinx_continuous -infile {file} -logfn /dev/null';
  const args = ['serve', '--port', '0', '--allow-origin', origin, '--transcribe-command', command];
  const gateway = spawn(process.execPath, [join(ROOT, 'dist/gateway/cli.js'), ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(gateway, 'exit');
  cleanUps.push(() => (gateway.kill(), exited));
  const [line] = await Promise.race([once(createInterface(gateway.stdout), 'line'), exited]);
  const [url] = /http:\/\/[\w.]+:\d+/.exec(line) ?? assert.fail(`The gateway did not start: ${line}`);
  return url;
}

/** The built scripts, as a CDN serves them to any origin. */
function sharedBuild() {
  const files = readdirSync(join(ROOT, 'dist/cdn'), { recursive: true }).filter((file) => file.endsWith('.js'));
  const shared = { type: 'text/javascript', headers: { 'access-control-allow-origin': '*' } };
  return new Map(
    files.map((file) => [`/dist/cdn/${file}`, { ...shared, body: readFileSync(join(ROOT, 'dist/cdn', file)) }]),
  );
}

/** Runs in the page. */
function watch() {
  const seen = (window.seen = { states: [], heard: [], errors: [], tracks: [] });
  addEventListener('voice-state', ({ detail }) => seen.states.push(detail.state));
  addEventListener('voice-transcript', ({ detail }) => seen.heard.push(detail.text));
  addEventListener('voice-error', ({ detail }) => seen.errors.push(detail.message));
  addEventListener('voice-reply', () => (seen.replied = true));
  addEventListener('securitypolicyviolation', (event) => seen.errors.push(event.violatedDirective));
  const getUserMedia = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  navigator.mediaDevices.getUserMedia = async (constraints) => {
    const stream = await getUserMedia(constraints);
    seen.tracks.push(...stream.getTracks());
    return stream;
  };
}

const missing = missingSpeechTools().join(', ');

it('fills a field from real audio, through the gateway', { skip: !!missing && `needs ${missing}` }, async (test) => {
  const cleanUps = [];
  test.after(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });
  const folder = mkdtempSync(join(tmpdir(), 'voice-touchpoint-'));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  const audio = join(folder, 'speech.wav');
  record(audio);

  // The page, the script and the gateway each have an origin of their own, and the policy allows no more than those.
  const site = await serve();
  const cdn = await serve({ pages: sharedBuild() });
  cleanUps.push(site.close, cdn.close);
  const gateway = await startGateway(site.origin, cleanUps);
  site.pages.set('/audio.html', {
    headers: { 'content-security-policy': `default-src 'none'; script-src ${cdn.origin}; connect-src ${gateway}` },
    body: `<!doctype html><html lang="en-US"><title>Audio</title>${FORM}</form>
      <script type="module" src="${cdn.origin}${ENTRY}"></script>
      <voice-touchpoint muted transcribe-url="${gateway}/v1/audio/transcriptions"></voice-touchpoint>`,
  });

  const browser = await launch('chromium', [
    '--use-fake-device-for-media-stream',
    '--use-fake-ui-for-media-stream',
    `--use-file-for-fake-audio-capture=${audio}%noloop`,
  ]);
  cleanUps.push(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.evaluateOnNewDocument(watch);
  await page.goto(`${site.origin}/audio.html`);
  await tapMicrophone(page);
  await page.waitForFunction(() => window.seen.replied || window.seen.errors.length, { polling: 100 });

  const { errors, heard, states, tracks, phone } = await page.evaluate(() => ({
    ...window.seen,
    tracks: window.seen.tracks.map(({ readyState }) => readyState),
    phone: document.querySelector('[name=phone]').value,
  }));
  assert.deepEqual(errors, []);
  assert.equal(phone.replace(/\D/g, ''), '4155551234', `Heard: ${heard}`);
  assert.deepEqual(states.slice(0, 2), ['listening', 'thinking']);
  assert.deepEqual(tracks, ['ended']);
});
