import { waitUntil } from '@open-wc/testing';
import { mountPage } from '../support/widget.js';

export const FORM = '<form><label>City <input name="city"></label><label>Email <input name="email"></label></form>';

export const until = (condition, message) => waitUntil(condition, message, { interval: 5, timeout: 5000 });

/** A touchpoint with a recognizer and a synthesizer that the test plays. */
export function mountWithSpeech(attributes, html = FORM) {
  const page = mountPage(html, { lang: 'en-US', ...attributes });
  const speech = { starts: 0, listening: false, spoken: [] };
  page.touchpoint.recognizer = {
    async start(request, listener) {
      speech.starts++;
      if (speech.failure) throw speech.failure;
      Object.assign(speech, { request, listener, listening: true });
      return { audio: 'site' };
    },
    stop: () => (speech.listening = false),
  };
  page.touchpoint.synthesizer = {
    speak: (text) => new Promise((resolve) => (speech.spoken.push(text), (speech.finish = resolve))),
    cancel: () => speech.finish(),
  };
  const { session } = page.touchpoint;
  return Object.assign(page, {
    speech,
    session,
    listens: () => until(() => speech.listening && session.state.phase === 'listening', 'it is not listening'),
    /** Says one utterance, word by word, and waits for its turn, if it has one. */
    async hear(text) {
      await page.listens();
      const words = text.split(' ');
      words.forEach((_, index) => speech.listener.interim(words.slice(0, index + 1).join(' ')));
      speech.listener.final([text]);
      await until(() => session.state.phase !== 'thinking');
    },
    /** Gives a restart that should not happen the time to. */
    settle: () => import('../../src/language/en/index.ts').then(() => page.touchpoint.getContext()),
  });
}
