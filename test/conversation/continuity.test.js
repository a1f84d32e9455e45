import { expect } from '@open-wc/testing';
import { override } from '../support/override.js';
import { onCleanUp } from '../support/widget.js';
import { mountWithSpeech, until } from './speech-rig.js';

const KEY = 'voice-touchpoint:1';
/** Visitors' tabs hold records like this one across a site's upgrade, so it must stay readable as it is. */
const VERSION_1 =
  '{"id":"0b9e6c1e-5d0a-4a53-9a55-2f6f1c7d8e90","open":true,"listening":true,"mode":"commands","lang":"en-GB","states":["chart-open"]}';

const CONTINUOUS = { muted: '', continuous: '' };
const stored = () => JSON.parse(sessionStorage.getItem(KEY));
const sample = (changes) => JSON.stringify({ ...JSON.parse(VERSION_1), ...changes });
const permit = (state) => onCleanUp(override(navigator.permissions, 'query', async () => ({ state })).restore);
const transition = (type) => window.dispatchEvent(new PageTransitionEvent(type, { persisted: true }));

function arriveWith(json, attributes = CONTINUOUS) {
  sessionStorage.setItem(KEY, json);
  return mountWithSpeech(attributes);
}

describe('from page to page', () => {
  beforeEach(() => sessionStorage.clear());

  it('writes nothing until the widget is used', async () => {
    const { touchpoint } = mountWithSpeech(CONTINUOUS);
    touchpoint.lang = 'en-IN';
    await touchpoint.updateComplete;
    expect([touchpoint.conversationId.length > 15, sessionStorage.length]).to.eql([true, 0]);
  });

  it("keeps no words, no values and not the markup's language", async () => {
    const page = mountWithSpeech(CONTINUOUS);
    await page.touchpoint.start();
    await page.hear('city Leeds');
    const id = page.touchpoint.conversationId;
    expect(stored()).to.eql({ id, open: true, listening: true, mode: 'mixed', lang: '', states: [] });
    page.touchpoint.lang = 'en-IN';
    page.session.close();
    expect([stored(), sessionStorage.length]).to.eql([
      { ...stored(), open: false, listening: false, lang: 'en-IN' },
      1,
    ]);
  });

  it('reads format 1, and goes on listening', async () => {
    permit('granted');
    const page = arriveWith(VERSION_1);
    expect(page.touchpoint).to.include({ conversationId: JSON.parse(VERSION_1).id, lang: 'en-GB' });
    expect(page.session.state).to.deep.include({ open: true, mode: 'commands', states: ['chart-open'] });
    await page.listens();
    expect([page.speech.request.lang, sessionStorage.getItem(KEY)]).to.eql(['en-GB', VERSION_1]);
  });

  for (const [name, permission, attributes] of [
    ['the browser would ask', 'prompt', CONTINUOUS],
    ['the new page does not listen continuously', 'granted', {}],
    ['the widget is hidden', 'granted', { ...CONTINUOUS, hidden: '' }],
  ]) {
    it(`waits for a tap when ${name}`, async () => {
      permit(permission);
      const page = arriveWith(VERSION_1, attributes);
      await until(() => page.session.state.paused === 'tap');
      expect([page.speech.starts, stored().listening]).to.eql([0, false]);
    });
  }

  it('waits for a tap, with no error, when the engine refuses after all', async () => {
    permit('granted');
    const page = arriveWith(VERSION_1);
    page.speech.failure = { code: 'microphone-denied', message: 'No.' };
    await until(() => page.session.state.paused === 'tap');
    expect(page.details('voice-error')).to.eql([]);
  });

  for (const [name, json] of Object.entries({
    'not JSON': '{"id":',
    null: 'null',
    'a list': '[]',
    'an unknown mode': sample({ mode: 'shouting' }),
    'a wrong type': sample({ states: 'chart-open' }),
    'a flag that is text': sample({ listening: 'false' }),
    oversized: sample({ states: ['x'.repeat(100_000)] }),
  })) {
    it(`starts afresh from a record that is ${name}`, async () => {
      const page = arriveWith(json);
      expect(page.session.state).to.include({ open: false, mode: 'mixed' });
      await page.say('city Leeds');
      expect(stored().id).to.equal(page.touchpoint.conversationId).and.not.equal(JSON.parse(VERSION_1).id);
    });
  }

  it('leaves another version alone', async () => {
    sessionStorage.setItem('voice-touchpoint:2', VERSION_1);
    const page = mountWithSpeech(CONTINUOUS);
    expect(page.session.state.open).to.equal(false);
    await page.say('city Leeds');
    expect(sessionStorage.getItem('voice-touchpoint:2')).to.equal(VERSION_1);
  });

  it('works where storage is blocked', async () => {
    const refuse = () => {
      throw new DOMException('Blocked.', 'SecurityError');
    };
    for (const method of ['getItem', 'setItem', 'removeItem'])
      onCleanUp(override(Storage.prototype, method, refuse).restore);
    expect((await mountWithSpeech(CONTINUOUS).say('city Leeds')).status).to.equal('done');
  });

  it('follows what happened since, on returning from the back/forward cache', async () => {
    permit('granted');
    const page = mountWithSpeech(CONTINUOUS);
    await page.touchpoint.start();
    transition('pagehide');
    expect([page.speech.listening, stored().listening]).to.eql([false, true]);
    transition('pageshow');
    await page.listens();
    transition('pagehide');
    sessionStorage.setItem(KEY, sample({ open: false, listening: false }));
    transition('pageshow');
    await page.settle();
    expect([page.speech.listening, page.session.state.open, page.session.state.mode]).to.eql([
      false,
      false,
      'commands',
    ]);
  });
});
