import { expect } from '@open-wc/testing';
import { TranscribingRecognizer } from '../../../src/speech/transcription/transcribing-recognizer.ts';
import { installFakeClock } from '../../support/fake-clock.js';
import { override } from '../../support/override.js';
import { installRig, settle, until, utterance } from './rig.js';
import { noise, voice } from './signals.js';

const never = () => new Promise(() => {});

describe('TranscribingRecognizer', () => {
  let rig, clock, recognizer, told, levels, hidden;

  function start(request, options) {
    told = [];
    levels = [];
    recognizer = new TranscribingRecognizer({ url: '/speech', onLevel: (level) => levels.push(level), ...options });
    const listener = {
      interim: () => told.push('interim'),
      final: (readings) => told.push(readings),
      end: (problem) => told.push(problem ?? 'end'),
    };
    return recognizer.start({ lang: 'en-GB', phrases: [], onDevice: false, ...request }, listener);
  }

  async function say(request, options) {
    await start(request, options);
    await rig.play(utterance());
    await until(() => told.length);
    return rig.requests.at(-1);
  }

  const refusal = (starting) => starting.catch(({ code }) => code);

  beforeEach(() => {
    rig = installRig();
    clock = installFakeClock();
  });

  afterEach(() => {
    recognizer.stop();
    hidden?.restore();
    clock.restore();
    rig.restore();
    expect([rig.open, clock.pending]).to.eql([false, 0]);
  });

  it('posts one clip, with the microphone released, and gives its words', async () => {
    expect(await start({ phrases: ['Email', ' Full\nname', 'Email', ''] })).to.eql({ audio: 'site' });
    await rig.play(utterance(44_100), 44_100);
    await until(() => told.length);
    expect(told).to.eql([['hello there'], 'end']);
    const [{ url, method, body, microphoneOpen }] = rig.requests;
    expect([rig.requests.length, url, method, microphoneOpen]).to.eql([1, '/speech', 'POST', false]);
    const { file, ...fields } = Object.fromEntries(body);
    expect(fields).to.eql({ model: 'whisper-1', language: 'en', prompt: 'Email, Full name' });
    expect([file.name, file.type]).to.eql(['speech.wav', 'audio/wav']);
    expect(file.size / 32_000).to.be.within(1.2, 1.5);
    expect(Math.max(...levels)).to.be.within(0.5, 1);
    expect(levels.at(-1)).to.equal(0);
  });

  it('bounds the prompt, and keeps its first phrases whole', async () => {
    const phrases = ['x'.repeat(5_000), ...Array.from({ length: 500 }, (_, index) => `Option ${index}.`)];
    const prompt = (await say({ phrases })).body.get('prompt');
    expect(prompt.length).to.be.within(550, 600);
    expect(prompt).to.match(/^Option 0\., .*\.$/);
  });

  it('names the language by two letters, or not at all', async () => {
    for (const [lang, code] of Object.entries({ 'PT-br': 'pt', 'nb-NO': 'no', fil: 'tl', haw: null, '': null })) {
      expect((await say({ lang })).body.get('language'), lang).to.equal(code);
    }
  });

  it('sends the model and the headers that it is given', async () => {
    const headers = async () => ({ authorization: 'Bearer a', 'Content-Type': 'application/json' });
    const request = await say({}, { model: 'small', headers });
    expect([request.body.get('model'), ...request.headers]).to.eql(['small', ['authorization', 'Bearer a']]);
  });

  it('sends nothing in 15 seconds of noise', async () => {
    await start();
    await rig.play(noise(17, 0.1));
    expect([told.map(({ code }) => code), rig.requests, rig.open]).to.eql([['no-speech'], [], false]);
  });

  it('sends what was said so far on finish(), and nothing if nothing was', async () => {
    for (const [sound, outcome] of [
      [voice(0.6), [['hello there'], 'end']],
      [noise(0.6, 0.1), ['end']],
    ]) {
      await start();
      await rig.play(sound);
      recognizer.finish();
      recognizer.finish();
      await clock.tick(200);
      await until(() => told.length);
      expect([told, rig.requests.length]).to.eql([outcome, 1]);
    }
  });

  it('drops the utterance on stop()', async () => {
    await start();
    await rig.play(voice(1));
    recognizer.stop();
    expect([rig.open, told, rig.requests]).to.eql([false, [], []]);
  });

  it('aborts the request on stop(), and drops a late answer', async () => {
    let answer;
    rig.answer = () => new Promise((resolve) => (answer = resolve));
    await start();
    await rig.play(utterance());
    recognizer.stop();
    answer(Response.json({ text: 'late' }));
    await clock.tick(100_000);
    expect([rig.requests[0].signal.aborted, told]).to.eql([true, []]);
  });

  for (const method of ['stop', 'finish']) {
    it(`releases a microphone that is allowed after ${method}()`, async () => {
      let allow;
      rig.permission = () => new Promise((resolve) => (allow = resolve));
      const starting = start();
      recognizer[method]();
      expect(await refusal(starting)).to.equal('speech-cancelled');
      allow();
      await settle();
      expect([rig.tracks.length, rig.open, told]).to.eql([1, false, []]);
    });
  }

  it('ends in a hidden tab, and does not start in one', async () => {
    await start();
    await rig.play(voice(1));
    hidden = override(document, 'hidden', true);
    document.dispatchEvent(new Event('visibilitychange'));
    expect([rig.open, told, rig.requests]).to.eql([false, ['end'], []]);
    expect([await refusal(start()), rig.tracks.length]).to.eql(['speech-cancelled', 1]);
  });

  for (const [name, code] of Object.entries({
    NotAllowedError: 'microphone-denied',
    SecurityError: 'microphone-blocked',
    NotFoundError: 'microphone-missing',
    NotReadableError: 'microphone-missing',
  })) {
    it(`rejects with ${code} for ${name}`, async () => {
      rig.permission = () => Promise.reject(new DOMException('', name));
      expect([await refusal(start()), told]).to.eql([code, []]);
    });
  }

  it('tells a policy from a refusal', async () => {
    const policy = override(document, 'permissionsPolicy', { allowsFeature: () => false });
    rig.permission = () => Promise.reject(new DOMException('', 'NotAllowedError'));
    expect(await refusal(start()).finally(policy.restore)).to.equal('microphone-blocked');
  });

  it('gives up on a prompt that is never answered', async () => {
    rig.permission = never;
    const code = refusal(start());
    await clock.tick(60_000);
    expect(await code).to.equal('speech-timeout');
  });

  it('reports a microphone that is unplugged, or gives no more audio', async () => {
    for (const fail of [() => rig.tracks.at(-1).dispatchEvent(new Event('ended')), () => clock.tick(5_000)]) {
      await start();
      await fail();
      expect([told.map(({ code }) => code), rig.open]).to.eql([['microphone-missing'], false]);
    }
  });

  const stream = (pull) => new Response(new ReadableStream({ pull }));
  for (const [name, answer, code, message] of [
    ['no connection', () => Promise.reject(new TypeError()), 'transcription-failed', 'could not be reached'],
    ['a refusal', () => new Response('', { status: 401 }), 'transcription-failed', 'refused'],
    ['an error', () => Response.json({ text: 'oops' }, { status: 500 }), 'transcription-failed', 'HTTP 500'],
    ['a cut answer', () => stream((body) => body.error(new TypeError())), 'transcription-failed', 'cut off'],
    ['an endless one', () => stream((body) => body.enqueue(new Uint8Array(65_536))), 'transcription-too-large', '1 MB'],
    ['a web page', () => new Response('<html>'), 'transcription-malformed', 'not a transcript'],
    ['no body', () => new Response(null, { status: 204 }), 'transcription-malformed', 'not a transcript'],
    ['text that is none', () => Response.json({ text: 7 }), 'transcription-malformed', 'not a transcript'],
    ['no words', () => Response.json({ text: ' \n' }), 'no-speech', 'catch'],
    ['a note of a sound', () => Response.json({ text: ' [BLANK_AUDIO]\n' }), 'no-speech', 'catch'],
  ]) {
    it(`ends with ${code} for ${name}`, async () => {
      rig.answer = answer;
      await say();
      expect(told.map((problem) => problem.code)).to.eql([code]);
      expect(told[0].message).to.include(message);
    });
  }

  it('gives up on a slow answer, and aborts the request', async () => {
    rig.answer = never;
    await start();
    await rig.play(utterance());
    await clock.tick(30_000);
    expect(told).to.eql([]);
    await clock.tick(2_000);
    expect([told[0].code, rig.requests[0].signal.aborted]).to.eql(['transcription-timeout', true]);
  });
});
