import { expect } from '@open-wc/testing';
import { listen, pretend, restoreAll } from './listen.js';

const SERVICE = 'browser-service';

describe('BrowserRecognizer: starting', () => {
  afterEach(restoreAll);

  for (const options of [{ onStart: ['start'] }, { onStart: ['audiostart'] }, { names: ['webkitSpeechRecognition'] }]) {
    it(`begins with ${JSON.stringify(options)}`, async () => {
      expect((await listen(options)).log).to.eql([SERVICE]);
    });
  }

  it('resolves before it reports a result that came with no start', async () => {
    const { fake, after } = await listen({ onStart: [] });
    fake.say('hello');
    expect(await after()).to.eql([SERVICE, ['hello'], 'end']);
  });

  it('says so, and offers typing, where the browser has no recognition', async () => {
    const { error } = await listen({ names: [] });
    expect(error).to.be.an('error').with.property('code', 'speech-unsupported');
    expect(error.message).to.equal('This browser has no speech recognition. You can type instead.');
  });

  for (const [error, code] of Object.entries({
    'not-allowed': 'microphone-denied',
    'service-not-allowed': 'speech-disabled',
    'audio-capture': 'microphone-missing',
    network: 'speech-network',
    'language-not-supported': 'language-unsupported',
    'no-speech': 'no-speech',
    'something-new': 'speech-unstable',
  })) {
    it(`rejects with ${code} on ${error}, with no end to wait for`, async () => {
      const { log, fake } = await listen({ onStart: [`error:${error}`] });
      expect([log, fake.listening]).to.eql([[`rejected: ${code}`], false]);
    });

    it(`ends once with ${code} when ${error} comes later`, async () => {
      const { after } = await listen({ onStart: ['start', `error:${error}`, 'end'] });
      expect(await after(60_000)).to.eql([SERVICE, `end: ${code}`]);
    });
  }

  for (const [cause, ...property] of [
    ['plain HTTP', window, 'isSecureContext', false],
    ['a Permissions-Policy', document, 'permissionsPolicy', { allowsFeature: () => false }],
  ]) {
    it(`tells ${cause} from the visitor's refusal`, async () => {
      pretend(...property);
      expect((await listen({ onStart: ['error:not-allowed', 'end'] })).log).to.eql(['rejected: microphone-blocked']);
    });
  }

  it('backs off and gives up when the engine ends without starting', async () => {
    const { fake, after } = await listen({ onStart: ['end'] });
    expect(fake.engines).to.have.length(1);
    expect(await after(60_000)).to.eql(['rejected: speech-unstable']);
    expect(fake.engines).to.have.length(3);
  });

  it('recovers when only the first try fails', async () => {
    const { fake, after } = await listen({ onStart: ['error:aborted', 'end'] });
    fake.onStart = ['start'];
    expect(await after(200)).to.eql([SERVICE]);
  });

  it('gives up when start() keeps throwing', async () => {
    const prepare = () => {
      window.SpeechRecognition.prototype.start = () => {
        throw new DOMException('Busy.', 'InvalidStateError');
      };
    };
    expect(await (await listen({ prepare })).after(1_000)).to.eql(['rejected: speech-unstable']);
  });

  it('does not restart an engine that starts and ends at once', async () => {
    const { fake, after } = await listen({ onStart: ['start', 'end'] });
    expect(await after(60_000)).to.eql([SERVICE, 'end: speech-unstable']);
    expect(fake.engines).to.have.length(1);
  });

  for (const [permission, focused, limit] of [
    ['granted', false, 5_000],
    ['prompt', true, 10_000],
    ['prompt', false, 65_000],
  ]) {
    it(`waits ${limit} ms for a silent engine (permission ${permission}, page focused: ${focused})`, async () => {
      pretend(document, 'hasFocus', () => focused);
      const { fake, after } = await listen({ onStart: [], permission });
      expect(await after(limit - 1)).to.eql([]);
      expect(await after(1)).to.eql(['rejected: speech-timeout']);
      expect(fake.listening).to.equal(false);
    });
  }

  for (const options of [{ onStart: [] }, { available: 'hang' }, { onStart: ['end'] }]) {
    it(`settles at once when stopped while starting (${JSON.stringify(options)})`, async () => {
      const { fake, after, recognizer } = await listen(options);
      const started = fake.engines.length;
      recognizer.stop();
      expect(await after()).to.eql(['rejected: speech-cancelled']);
      await after(60_000);
      expect([fake.engines.length, fake.listening]).to.eql([started, false]);
    });
  }
});

describe('BrowserRecognizer: on the device', () => {
  afterEach(restoreAll);
  const phrases = ['Postcode', 'Postcode', '', 'Pricing'];

  it("uses it where it is available, with the page's words", async () => {
    const { fake, log } = await listen({ available: 'available', request: { phrases } });
    expect([log, fake.engine.processLocally]).to.eql([['device'], true]);
    expect(fake.engine.phrases.map(({ phrase }) => phrase)).to.eql(['Postcode', 'Pricing']);
  });

  for (const available of [undefined, 'downloadable', 'downloading', 'unavailable', 'hang', 'throw']) {
    it(`uses the service, with no phrases, when available() is ${available}`, async () => {
      const { fake, after } = await listen({ available, request: { phrases } });
      expect(await after(1_000)).to.eql([SERVICE]);
      expect(fake.engine).not.to.have.any.keys('processLocally', 'phrases');
    });

    it(`starts nothing for onDevice when available() is ${available}`, async () => {
      const { fake, after } = await listen({ available, request: { onDevice: true } });
      expect(await after(1_000)).to.eql(['rejected: on-device-unavailable']);
      expect(fake.engines).to.eql([]);
    });
  }

  /** The first engine fails with the error, and later ones start. */
  async function failOnce(error, request) {
    const run = await listen({ available: 'available', onStart: [], request: { phrases, ...request } });
    run.fake.onStart = ['start'];
    run.fake.error(error);
    await run.after();
    return run;
  }

  it('goes on without phrases where the engine refuses them', async () => {
    const { fake, log } = await failOnce('phrases-not-supported');
    expect([log, fake.engine.processLocally, fake.engine.phrases]).to.eql([['device'], true, undefined]);
  });

  it('turns to the service when the language pack is missing after all', async () => {
    const { fake, log } = await failOnce('language-not-supported');
    expect([log, fake.engine.processLocally]).to.eql([[SERVICE], undefined]);
  });

  it('never turns to the service for onDevice', async () => {
    const { fake, log } = await failOnce('language-not-supported', { onDevice: true });
    expect([log, fake.engines.length]).to.eql([['rejected: on-device-unavailable'], 1]);
  });

  it('never turns to the service once it has said that the audio stays on the device', async () => {
    const { fake, log } = await listen({ available: 'available', onStart: ['start', 'error:language-not-supported'] });
    expect([log, fake.engines.length]).to.eql([['device', 'end: language-unsupported'], 1]);
  });
});
