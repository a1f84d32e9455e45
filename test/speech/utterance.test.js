import { expect } from '@open-wc/testing';
import { listen, pretend, restoreAll } from './listen.js';

const SERVICE = 'browser-service';
const final = (text, confidence) => ({ text, final: true, confidence });

describe('BrowserRecognizer: one utterance', () => {
  afterEach(restoreAll);

  for (const delivery of ['both', 'handlers', 'events']) {
    it(`gives interim text, the alternatives and the end, once each (${delivery})`, async () => {
      const { fake, after, interims, clock } = await listen({ delivery });
      expect(fake.engine).to.include({ lang: 'en-GB', continuous: false, interimResults: true, maxAlternatives: 5 });
      fake.interim('go to');
      fake.say('go to sail', ' go to sale', 'go to sail', '');
      expect(await after()).to.eql([SERVICE, ['go to sail', 'go to sale'], 'end']);
      expect(interims).to.eql(['go to', 'go to sail']);
      expect([fake.engines.length, fake.listening, clock.pending]).to.eql([1, false, 0]);
    });
  }

  it('keeps the capitals and punctuation that Edge adds', async () => {
    const { fake, after } = await listen();
    fake.say('Call me. Thanks!');
    expect(await after()).to.eql([SERVICE, ['Call me. Thanks!'], 'end']);
  });

  it('joins the pieces of an interim result', async () => {
    const { fake, after, interims } = await listen();
    fake.results({ text: 'my city' }, { text: ' is Le' });
    fake.results(final('my city'), final([' is Leeds', ' is leads']));
    fake.end();
    expect(await after()).to.eql([SERVICE, ['my city is Leeds', 'my city is leads'], 'end']);
    expect(interims[0]).to.equal('my city is Le');
  });

  for (const [confidence, gap] of [
    [0, 1_200],
    [0.9, 400],
  ]) {
    it(`acts once when Android marks partials final and repeats them (confidence ${confidence})`, async () => {
      const { fake, after } = await listen();
      const versions = ['said', 'set city', 'set the city to Leeds', 'Set the city to Leeds', ' Set the city to Leeds'];
      for (let count = 1; count <= versions.length; count++) {
        fake.results(...versions.slice(0, count).map((text) => final(text, confidence)));
        await after(gap);
      }
      fake.end();
      expect(await after(60_000)).to.eql([SERVICE, ['Set the city to Leeds'], 'end']);
      expect(fake.engines).to.have.length(1);
    });
  }

  it('acts on a final result that no end follows', async () => {
    const { fake, after } = await listen();
    fake.results(final('go back'));
    expect(await after(600)).to.eql([SERVICE, ['go back'], 'end']);
    expect(fake.listening).to.equal(false);
  });

  it('takes the last words when the visitor has finished and Safari goes on listening', async () => {
    const { fake, after } = await listen();
    fake.interim('go back');
    expect(await after(2_900)).to.eql([SERVICE]);
    expect(await after(100)).to.eql([SERVICE, ['go back'], 'end']);
  });

  it('does not act on a sentence that was cut off', async () => {
    const { fake, after } = await listen();
    fake.interim('the amount is 1');
    fake.end();
    expect(await after()).to.eql([SERVICE, 'end: no-speech']);
  });

  it('does not act on a partial that Android marked final before an error', async () => {
    const { fake, after } = await listen();
    fake.results(final('the amount is 1', 0));
    fake.error('network');
    expect(await after()).to.eql([SERVICE, 'end: speech-network']);
  });

  it('keeps a finished utterance that an error follows', async () => {
    const { fake, after } = await listen();
    fake.results(final('go back'));
    fake.error('aborted');
    expect(await after()).to.eql([SERVICE, ['go back'], 'end']);
  });

  it('takes an empty result for silence', async () => {
    const { fake, after } = await listen();
    await after(2_000);
    fake.say(' ');
    expect(await after()).to.eql([SERVICE, 'end: no-speech']);
  });

  it('releases the microphone when the engine never ends a silence', async () => {
    const { fake, after } = await listen();
    expect(await after(15_000)).to.eql([SERVICE, 'end: no-speech']);
    expect(fake.listening).to.equal(false);
  });

  it('drops what Safari delivers after stop()', async () => {
    const { fake, after, recognizer, clock } = await listen();
    fake.results(final('delete'));
    recognizer.stop();
    recognizer.stop();
    fake.say('delete it');
    expect([fake.listening, clock.pending]).to.eql([false, 0]);
    expect(await after(60_000)).to.eql([SERVICE]);
  });

  it('runs one engine when started twice, and ignores the first', async () => {
    const { fake, after, start } = await listen();
    start();
    await after();
    expect(fake.engines.map(({ running }) => running)).to.eql([false, true]);
    fake.engines[0].emit('error', { error: 'network' });
    fake.say('hello');
    expect(await after()).to.eql([SERVICE, SERVICE, ['hello'], 'end']);
  });

  it('ends when the tab is hidden, and does not start there', async () => {
    const { fake, after, start } = await listen();
    fake.interim('half a');
    pretend(document, 'hidden', true);
    document.dispatchEvent(new Event('visibilitychange'));
    expect(await after()).to.eql([SERVICE, 'end']);
    start();
    expect(await after()).to.eql([SERVICE, 'end', 'rejected: speech-cancelled']);
    expect([fake.engines.length, fake.listening]).to.eql([1, false]);
  });
});
