import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { Attention } from '../../src/conversation/attention.ts';
import { Voice } from '../../src/conversation/voice.ts';
import { afterPhrase } from '../../src/conversation/wake-gate.ts';
import { installFakeClock } from '../support/fake-clock.js';
import { FORMS } from '../support/forms.js';
import { override } from '../support/override.js';
import { onCleanUp } from '../support/widget.js';
import { mountWithSpeech, until } from './speech-rig.js';

const CONTINUOUS = { continuous: '', muted: '' };
const NO_SPEECH = { code: 'no-speech', message: 'Nothing.' };

async function listening(attributes, html) {
  const page = mountWithSpeech(attributes, html);
  await page.touchpoint.start();
  return page;
}

/** Also lets the imports that a step began come to their end. */
function fakeTime(page) {
  const clock = installFakeClock();
  onCleanUp(() => clock.restore());
  return async (milliseconds) => {
    await clock.tick(milliseconds);
    await page.settle();
    await clock.tick();
  };
}

describe('continuous listening', () => {
  it('goes on after each reply, and never while it speaks', async () => {
    const page = await listening({ continuous: '' });
    await page.hear('city Leeds');
    expect([page.session.state.phase, page.speech.listening]).to.eql(['speaking', false]);
    page.speech.finish();
    await page.hear('city York');
    expect(page.values()).to.eql({ city: 'York' });
  });

  it('listens while a slow turn runs, and does not talk over the visitor', async () => {
    const page = await listening(CONTINUOUS);
    let done;
    page.touchpoint.commands.add('take your time', () => new Promise((resolve) => (done = resolve)));
    page.speech.listener.final(['take your time']);
    await until(() => done && page.speech.listening);
    page.touchpoint.muted = false;
    page.speech.listener.interim('city');
    done('Finished.');
    await page.listens();
    expect([page.session.state.reply, page.speech.spoken, page.speech.starts]).to.eql(['Finished.', [], 2]);
  });

  it('starts a new run when the engine ends in silence, with no error and no change of state', async () => {
    const page = await listening(CONTINUOUS);
    page.speech.listener.end(NO_SPEECH);
    await page.listens();
    expect([page.speech.starts, page.details('voice-error')]).to.eql([2, []]);
    expect(page.details('voice-state')).to.eql([{ state: 'listening' }]);
  });

  it('gives up on an engine that keeps ending at once', async () => {
    const page = await listening(CONTINUOUS);
    const pass = fakeTime(page);
    for (const pause of [0, 250, 750, 2000, 10_000]) {
      page.speech.listener.end();
      await pass(pause);
    }
    expect([page.speech.starts, page.speech.listening]).to.eql([5, false]);
    expect(page.details('voice-error').map(({ code }) => code)).to.eql(['speech-unstable']);
  });

  it('ends at a real failure', async () => {
    const page = await listening(CONTINUOUS);
    page.speech.listener.end({ code: 'microphone-denied', message: 'No.' });
    await page.settle();
    expect([page.speech.starts, page.session.state.problem.code]).to.eql([1, 'microphone-denied']);
  });

  it('ends after the silence timeout, which words put off', async () => {
    const page = await listening({ ...CONTINUOUS, 'silence-timeout': '20' });
    const pass = fakeTime(page);
    for (const words of ['my', 'my city']) {
      page.speech.listener.interim(words);
      await pass(19_000);
    }
    expect(page.speech.listening).to.equal(true);
    await pass(1_000);
    expect(page.session.state).to.include({ phase: 'idle', paused: 'silence', staying: false });
    expect([page.speech.listening, page.details('voice-error')]).to.eql([false, []]);
  });

  it('names a bad silence timeout once, and listens all the same', async () => {
    const page = await listening({ ...CONTINUOUS, 'silence-timeout': 'soon' });
    await page.hear('city Leeds');
    expect(page.details('voice-error').map(({ code }) => code)).to.eql(['invalid-attribute']);
  });

  it('rests in a hidden tab', async () => {
    const page = await listening(CONTINUOUS);
    const hidden = override(document, 'hidden', true);
    document.dispatchEvent(new Event('visibilitychange'));
    await page.say('city Leeds');
    await page.settle();
    const whileHidden = [page.speech.listening, page.session.state.phase];
    hidden.restore();
    expect(whileHidden).to.eql([false, 'idle']);
    document.dispatchEvent(new Event('visibilitychange'));
    await page.listens();
  });

  it('ends on Escape, with no panel too', async () => {
    const page = await listening({ ...CONTINUOUS, headless: '' });
    await sendKeys({ press: 'Escape' });
    expect(page.speech.listening).to.equal(false);
  });

  it('is not brought back by a turn that was running when it was stopped', async () => {
    const page = await listening(CONTINUOUS);
    page.speech.listener.final(['city Leeds']);
    page.touchpoint.stop();
    await page.say('city York');
    await page.settle();
    expect(page.speech.listening).to.equal(false);
  });

  it('never begins for typed text, even when it asks', async () => {
    const page = mountWithSpeech(CONTINUOUS, FORMS.checkout);
    expect((await page.say('my city is Derby')).status).to.equal('asking');
    await page.settle();
    expect(page.speech.starts).to.equal(0);
  });

  it('is what dictation mode does without the attribute', async () => {
    const page = await listening({ muted: '' });
    page.session.update({ mode: 'dictation' });
    page.speech.listener.end(NO_SPEECH);
    await page.listens();
    expect(page.session.state.staying).to.equal(true);
  });
});

describe('the wake phrase', () => {
  const WAKE = { ...CONTINUOUS, 'wake-phrase': 'Hey, Quillfern' };

  for (const [heard, rest] of [
    ['hey quillfern go back', 'go back'],
    ['Hey, Quillfern! City Leeds.', 'City Leeds.'],
    ['hey quill fern a room for two', 'a room for two'],
    ['hay quilfern undo', 'undo'],
    ['um okay hey quillfern $5', '$5'],
    ['Hey Quillfern.', ''],
    ['hey there go back', undefined],
    ['quillfern go back', undefined],
    ['and then I said hey quillfern go back', undefined],
    ['', undefined],
  ]) {
    it(`leaves ${JSON.stringify(rest)} of "${heard}"`, () => {
      expect(afterPhrase(heard, 'Hey, Quillfern', 2)).to.equal(rest);
    });
  }

  it('keeps other speech from the page, the panel and the events', async () => {
    const page = await listening(WAKE);
    await page.hear('city Leeds');
    await page.listens();
    expect([page.values(), page.details('voice-transcript')]).to.eql([{}, []]);
    expect(page.session.state).to.include({ asleep: 'Hey, Quillfern' });
    await page.hear('hey quillfern city York');
    expect(page.values()).to.eql({ city: 'York' });
    expect(page.details('voice-transcript').map(({ text }) => text)).to.eql(['city', 'city York', 'city York']);
  });

  it('alone, lets one utterance through', async () => {
    const page = await listening(WAKE);
    await page.hear('hey quillfern');
    expect(page.session.state.asleep).to.equal(undefined);
    await page.hear('city York');
    await page.hear('city Leeds');
    expect(page.values()).to.eql({ city: 'York' });
  });

  it('alone, waits only a short while', async () => {
    const page = await listening(WAKE);
    const pass = fakeTime(page);
    page.speech.listener.final(['hey quillfern']);
    await pass(8_000);
    expect(page.session.state.asleep).to.equal('Hey, Quillfern');
    page.speech.listener.final(['city Leeds']);
    await pass(0);
    expect(page.details('voice-transcript')).to.eql([]);
  });

  it('is not needed for an answer', async () => {
    const page = await listening(WAKE, FORMS.checkout);
    await page.hear('hey quillfern my city is Derby');
    await page.hear(page.session.state.suggestions[0]);
    expect(Object.values(page.values())).to.include('Derby');
  });

  it('is not needed in dictation', async () => {
    const page = await listening(WAKE);
    page.session.update({ mode: 'dictation' });
    page.speech.listener.interim('dear Sam');
    expect(page.details('voice-transcript')).to.eql([{ text: 'dear Sam', final: false }]);
  });

  it('is not needed to stop', async () => {
    const page = await listening(WAKE);
    await page.hear('Please stop listening.');
    await page.settle();
    expect([page.speech.listening, page.session.state.staying]).to.eql([false, false]);
  });
});

describe('a guide that the site begins', () => {
  function guided(failure) {
    const page = mountWithSpeech({ muted: '' });
    page.speech.failure = failure;
    const request = { lang: 'en', phrases: [], notices: {}, interim() {}, final() {} };
    const attention = new Attention(page.session, new Voice(page.session), async () => request);
    onCleanUp(() => (attention.stop(), attention.dispose()));
    const endTurn = (...how) => (attention.turnEnded(...how), attention.goOn());
    return { page, endTurn };
  }

  it('listens for each answer, typed ones too, and no longer', async () => {
    const { page, endTurn } = guided();
    const listened = [];
    for (const how of [[undefined, 'guide'], ['again', 'guide'], ['again'], [undefined]]) {
      await endTurn(...how);
      listened.push(page.speech.listening);
    }
    expect(listened).to.eql([false, true, true, false]);
  });

  it('ends its listening when a turn says so', async () => {
    const { page, endTurn } = guided();
    await endTurn('again', 'guide');
    await endTurn('stop', 'voice');
    expect(page.speech.listening).to.equal(false);
  });

  it('stays quietly with typing where recognition fails', async () => {
    const { page, endTurn } = guided({ code: 'speech-unsupported', message: 'None.' });
    await endTurn('again', 'guide');
    await endTurn('again');
    expect([page.speech.starts, page.details('voice-error'), page.session.state.paused]).to.eql([1, [], undefined]);
  });
});
