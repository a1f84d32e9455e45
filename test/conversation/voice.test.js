import { expect, waitUntil } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';

/** A site's own recognizer and synthesizer, which log what is asked of them. */
function withSpeech(html, attributes = { lang: 'en-GB' }) {
  const page = mountPage(html, attributes);
  const speech = { log: [], listening: false };
  page.touchpoint.recognizer = {
    async start(request, listener) {
      Object.assign(speech, { request, listener, listening: true });
      speech.log.push('start');
      return { audio: 'browser-service' };
    },
    stop: () => (speech.listening = false),
  };
  page.touchpoint.synthesizer = {
    speak: (text) => new Promise((resolve) => Object.assign(speech, { spoken: text, finish: resolve })),
    cancel: () => (speech.log.push('cancel'), speech.finish()),
  };
  const states = () => page.details('voice-state').map(({ state }) => state);
  return { page, speech, states };
}

describe('listening and speaking', () => {
  it('takes one turn a tap, and does not listen while it speaks', async () => {
    const { page, speech, states } = withSpeech(FORMS.train);
    await Promise.all([page.touchpoint.start(), page.touchpoint.start()]);
    expect(speech.request).to.include({ lang: 'en-GB', onDevice: false });
    expect(speech.request.phrases).to.include.members(['Tickets', 'First class']);
    speech.listener.final(['two tickets']);
    speech.listener.final(['three tickets']);
    await waitUntil(() => speech.spoken);
    expect([speech.spoken, speech.listening]).to.deep.equal(['Tickets: 2.', false]);
    speech.finish();
    await waitUntil(() => states().at(-1) === 'idle');
    expect(states()).to.deep.equal(['listening', 'thinking', 'speaking', 'idle']);
    expect(speech.log).to.deep.equal(['start']);
  });

  it('is listening when either of two starts resolves', async () => {
    const { page, speech } = withSpeech('');
    await Promise.race([page.touchpoint.start(), page.touchpoint.start()]);
    expect(speech.listening).to.equal(true);
  });

  it('tries the other readings when the first means nothing', async () => {
    const { page, speech } = withSpeech(FORMS.train);
    await page.touchpoint.start();
    speech.listener.final(['tooth icket', 'two tickets']);
    await waitUntil(() => speech.spoken);
    expect(page.values()).to.deep.equal({ tickets: '2' });
  });

  it('listens again after a question', async () => {
    const { page, speech } = withSpeech(FORMS.checkout);
    await page.touchpoint.start();
    speech.listener.final(['my city is Derby']);
    await waitUntil(() => speech.spoken);
    speech.finish();
    await waitUntil(() => speech.listening);
  });

  it('falls silent when it is asked to listen', async () => {
    const { page, speech } = withSpeech(FORMS.train);
    await page.say('two tickets');
    await page.touchpoint.start();
    expect(speech.log).to.deep.equal(['cancel', 'start']);
  });

  it('does not start after a stop that came while it loaded, and drops late results', async () => {
    const { page, speech } = withSpeech(FORMS.train);
    const starting = page.touchpoint.start();
    page.touchpoint.stop();
    await starting;
    expect(speech.log).to.deep.equal([]);
    await page.touchpoint.start();
    page.touchpoint.stop();
    speech.listener.final(['two tickets']);
    await page.say('');
    expect(page.values()).to.deep.equal({});
  });

  it('says where the audio goes, and why listening failed', async () => {
    const { page, speech } = withSpeech('');
    await page.touchpoint.start();
    expect(page.touchpoint.session.state.notice).to.include('speech service');
    speech.listener.end({ code: 'speech-network', message: 'No connection.' });
    expect(page.details('voice-error')).to.deep.equal([{ code: 'speech-network', message: 'No connection.' }]);
  });

  it('keeps the audio on the device for a form that asks for it', async () => {
    const { page, speech } = withSpeech(`<voice-form on-device lang="en-IN">${FORMS.train}</voice-form>`);
    await page.root.querySelector('voice-form').start();
    expect(speech.request).to.include({ lang: 'en-IN', onDevice: true });
  });

  it('releases the microphone when the element is removed', async () => {
    const { page, speech } = withSpeech('');
    await page.touchpoint.start();
    page.touchpoint.remove();
    await waitUntil(() => !speech.listening);
  });
});
