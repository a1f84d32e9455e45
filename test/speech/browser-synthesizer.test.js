import { expect } from '@open-wc/testing';
import { BrowserSynthesizer } from '../../src/speech/browser-synthesizer.ts';
import { unlockSpeech } from '../../src/speech/unlock.ts';
import { installFakeClock } from '../support/fake-clock.js';
import { installFakeSynthesis } from '../support/fake-synthesis.js';
import { override } from '../support/override.js';

const ENGLISH = { lang: 'en-US', onDevice: false };
const voice = (name, lang, localService, rest) => ({ name, lang, localService, ...rest });
const installed = [];

async function speak(text, { request, ...options } = {}) {
  const run = { clock: installFakeClock(), fake: installFakeSynthesis(options), done: false };
  installed.push(run.clock, run.fake);
  run.synthesizer = new BrowserSynthesizer();
  run.synthesizer.speak(text, { ...ENGLISH, ...request }).then(() => (run.done = true));
  await run.clock.tick();
  return run;
}

function restoreAll() {
  for (const fake of installed.splice(0).reverse()) fake.restore();
}

describe('BrowserSynthesizer', () => {
  afterEach(restoreAll);

  it('speaks by sentence, and keeps addresses and numbers whole', async () => {
    const { fake, done, clock } = await speak('Email is a.b@example.com. Total 3.50!\nNext?');
    expect(fake.spoken).to.eql(['Email is a.b@example.com.', 'Total 3.50!', 'Next?']);
    expect([done, clock.pending]).to.eql([true, 0]);
  });

  for (const [text, joint] of [
    [Array(200).fill('word').join(' '), ' '],
    ['語'.repeat(400), ''],
  ]) {
    it(`cuts a long sentence and loses nothing (${text.slice(0, 4)})`, async () => {
      const { spoken } = (await speak(text)).fake;
      expect(Math.max(...spoken.map(({ length }) => length))).to.be.at.most(160);
      expect(spoken.join(joint)).to.equal(text);
    });
  }

  it('moves on when a sentence stalls', async () => {
    const run = await speak('One. Two.', { onSpeak: ['start'] });
    await run.clock.tick(5_000);
    expect([run.fake.spoken, run.fake.cancels, run.done]).to.eql([['One.', 'Two.'], 1, false]);
    run.fake.finish();
    await run.clock.tick();
    expect(run.done).to.equal(true);
  });

  it('gives up soon when there are no voices and no events', async () => {
    const run = await speak('One. Two.', { voices: [], onSpeak: [] });
    await run.clock.tick(2_500);
    expect([run.fake.spoken, run.fake.utterances[0].lang, run.done]).to.eql([['One.'], 'en-US', true]);
  });

  it('gives up after an error', async () => {
    const { fake, done } = await speak('One. Two.', { onSpeak: ['error'] });
    expect([fake.spoken, done]).to.eql([['One.'], true]);
  });

  it('waits for voices that load late', async () => {
    const { fake, clock } = await speak('Hello.', { voices: [] });
    fake.loadVoices([voice('Late', 'en_US', true)]);
    await clock.tick();
    expect(fake.utterances.map(({ voice, lang }) => [voice.name, lang])).to.eql([['Late', 'en-US']]);
  });

  for (const [name, voices] of Object.entries({
    'a local voice to the exact accent': [voice('no', 'en-US', false), voice('yes', 'en-GB', true)],
    'the exact accent': [voice('no', 'en-GB', true, { default: true }), voice('yes', 'en-US', true)],
    "the visitor's default": [voice('no', 'en-US', true), voice('yes', 'en-US', true, { default: true })],
    'the language to a local voice': [voice('no', 'de-DE', true), voice('yes', 'en-US', false)],
    'a plain voice to a novelty': [
      voice('no', 'en-US', true, { voiceURI: 'com.apple.speech.synthesis.voice.Bells' }),
      voice('yes', 'en-US', true),
    ],
  })) {
    it(`prefers ${name}`, async () => {
      expect((await speak('Hello.', { voices })).fake.utterances[0].voice.name).to.equal('yes');
    });
  }

  for (const voices of [[], [voice('Remote', 'en-US', false), voice('Local', 'de-DE', true)]]) {
    it(`stays silent for onDevice with no local voice among ${voices.length}`, async () => {
      const run = await speak('Hello.', { voices, request: { onDevice: true } });
      await run.clock.tick(500);
      expect([run.fake.spoken, run.done]).to.eql([[], true]);
    });
  }

  for (const [moment, options, spoken] of [
    ['speaking', { onSpeak: ['start'] }, ['One.']],
    ['waiting for voices', { voices: [] }, []],
  ]) {
    it(`falls silent when cancelled while ${moment}`, async () => {
      const run = await speak('One. Two.', options);
      run.synthesizer.cancel();
      await run.clock.tick();
      expect([run.done, run.fake.speaking]).to.eql([true, false]);
      await run.clock.tick(60_000);
      expect(run.fake.spoken).to.eql(spoken);
    });
  }

  it('replaces a reply with the next', async () => {
    const run = await speak('One. Two.', { onSpeak: ['start'] });
    run.synthesizer.speak('Three.', ENGLISH);
    await run.clock.tick();
    expect([run.fake.spoken, run.done, run.fake.speaking]).to.eql([['One.', 'Three.'], true, true]);
  });

  it("leaves the page's own speech alone", async () => {
    const { fake, synthesizer } = await speak('One.');
    synthesizer.cancel();
    expect(fake.cancels).to.equal(0);
  });

  it('resolves where the browser cannot speak', async () => {
    installed.push(override(window, 'speechSynthesis', undefined));
    expect(await new BrowserSynthesizer().speak('Hello.', ENGLISH)).to.equal(undefined);
    expect(unlockSpeech).not.to.throw();
  });
});

describe('unlockSpeech', () => {
  afterEach(restoreAll);

  it('speaks silence at once, until it has done so inside a tap', () => {
    const fake = installFakeSynthesis();
    const activation = { isActive: false };
    installed.push(fake, override(navigator, 'userActivation', activation));
    unlockSpeech();
    activation.isActive = true;
    unlockSpeech();
    unlockSpeech();
    expect(fake.utterances.map(({ text, volume }) => [text, volume])).to.eql(Array(2).fill(['', 0]));
  });
});
