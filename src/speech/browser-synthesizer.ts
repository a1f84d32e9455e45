import type { SpeechRequest, Synthesizer } from '../protocol/speech.js';
import { chooseVoice } from './choose-voice.js';

/** In milliseconds. */
const WAIT = { voices: 500, startWithNoVoices: 2_000, sentence: 4_000, perCharacter: 120, perDigit: 500 };
const SENTENCE_END = /(?<=[.!?]\s|[。！？\n])/;
/** Chrome stalls about 15 seconds into an utterance, so a long sentence is cut, between words where it has them. */
const PASSAGE = /\S.{0,159}(?!\S)|\S{1,160}/gu;

/** The browser's own voices. */
export class BrowserSynthesizer implements Synthesizer {
  /** Identifies the reply being spoken. */
  #reply?: object;
  #interrupt?: () => void;
  /** Held, because browsers drop the events of an utterance that has been garbage collected. */
  #utterance?: SpeechSynthesisUtterance;
  #waitedForVoices = false;

  /** Replaces what is being said. */
  async speak(text: string, request: SpeechRequest): Promise<void> {
    this.cancel();
    const reply = (this.#reply = {});
    try {
      if (!this.#waitedForVoices && !speechSynthesis.getVoices().length) await this.#voicesLoaded();
      const voices = speechSynthesis.getVoices();
      const voice = chooseVoice(voices, request);
      // The browser's default voice may be a remote one.
      if (request.onDevice && !voice) return;
      for (const passage of text.split(SENTENCE_END).flatMap((sentence) => sentence.match(PASSAGE) ?? [])) {
        if (this.#reply !== reply) return;
        const utterance = new SpeechSynthesisUtterance(passage.trim());
        utterance.lang = voice?.lang.replaceAll('_', '-') ?? request.lang;
        if (request.rate) utterance.rate = request.rate;
        try {
          if (voice) utterance.voice = voice;
        } catch {
          // A native utterance refuses a polyfill's voice. Then the browser chooses by `lang`.
          if (request.onDevice) return;
        }
        if (!(await this.#say(utterance, voices.length > 0))) return;
      }
    } catch {
      // The browser cannot speak. The reply is on the screen all the same.
    }
  }

  cancel(): void {
    this.#reply = undefined;
    const speaking = this.#utterance;
    this.#interrupt?.();
    // The queue is shared with the page, whose own speech is not ours to end.
    if (speaking) speechSynthesis.cancel();
  }

  #voicesLoaded(): Promise<void> {
    this.#waitedForVoices = true;
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        speechSynthesis.removeEventListener?.('voiceschanged', end);
        resolve();
      };
      const timer = setTimeout(end, WAIT.voices);
      this.#interrupt = end;
      // Before Safari 16 it is not an event target.
      speechSynthesis.addEventListener?.('voiceschanged', end);
    });
  }

  /** Resolves with whether the next passage is worth trying. */
  #say(utterance: SpeechSynthesisUtterance, hasVoices: boolean): Promise<boolean> {
    return new Promise((resolve) => {
      const { text } = utterance;
      const usual = text.length * WAIT.perCharacter + text.replace(/\D/g, '').length * WAIT.perDigit;
      const longest = WAIT.sentence + usual / Math.min(utterance.rate || 1, 1);
      let watchdog: number | undefined;
      const finish = (goOn: boolean): void => {
        clearTimeout(watchdog);
        if (this.#utterance === utterance) this.#utterance = undefined;
        resolve(goOn);
      };
      const watch = (milliseconds: number, goOn: boolean): void => {
        clearTimeout(watchdog);
        if (this.#utterance !== utterance) return;
        watchdog = setTimeout(() => {
          finish(goOn);
          speechSynthesis.cancel();
        }, milliseconds);
      };
      const on = (name: 'start' | 'end' | 'error', handle: () => void): void => {
        // Polyfills support one way or the other. Getting an event twice does no harm.
        utterance[`on${name}`] = handle;
        utterance.addEventListener?.(name, handle);
      };
      on('start', () => watch(longest, true));
      on('end', () => finish(true));
      on('error', () => finish(false));
      this.#utterance = utterance;
      this.#interrupt = () => finish(false);
      // With no voices, Firefox fires no event at all.
      watch(hasVoices ? longest : WAIT.startWithNoVoices, false);
      speechSynthesis.speak(utterance);
    });
  }
}
