import type { SpeechRequest } from '../protocol/speech.js';

/** In milliseconds. Some browsers never report the end of an utterance. */
const WAIT = { startWithNoVoices: 2_000, sentence: 4_000 };
const SENTENCE_END = /(?<=[.!?]\s|[。！？\n])/;
/** Chrome stalls about 15 seconds into an utterance, so a long sentence is cut, between words where it has them. */
const PASSAGE = /\S.{0,159}(?!\S)|\S{1,160}/gu;

export interface Delivery extends SpeechRequest {
  voice?: SpeechSynthesisVoice;
  onWord?(): void;
}

/** Gives a text to `speechSynthesis` passage by passage, and never waits for ever. */
export class Speaker {
  readonly #longestFor: (passage: string) => number;
  /** Identifies the text being spoken. */
  #speech?: object;
  #interrupt?: () => void;
  /** Held, because browsers drop the events of an utterance that has been garbage collected. */
  #utterance?: SpeechSynthesisUtterance;

  /** `longestFor` gives the milliseconds that a passage's words may take at the usual rate. */
  constructor(longestFor: (passage: string) => number) {
    this.#longestFor = longestFor;
  }

  /** Replaces what is being said. Resolves with false if it was cancelled. */
  async speak(text: string, delivery: Delivery): Promise<boolean> {
    this.cancel();
    const speech = (this.#speech = {});
    // The browser's default voice may be a remote one.
    if (delivery.onDevice && !delivery.voice) return true;
    for (const passage of text.split(SENTENCE_END).flatMap((sentence) => sentence.match(PASSAGE) ?? [])) {
      if (this.#speech !== speech || !(await this.#say(passage.trim(), delivery).catch(() => false))) break;
    }
    return this.#speech === speech;
  }

  cancel(): void {
    this.#speech = undefined;
    // The queue is shared with the page, whose own speech is not ours to end.
    if (!this.#utterance) return;
    this.#interrupt?.();
    speechSynthesis.cancel();
  }

  /** Resolves with whether the next passage is worth trying. */
  #say(text: string, { voice, lang, rate, onDevice, onWord }: Delivery): Promise<boolean> {
    return new Promise((resolve) => {
      const utterance = new SpeechSynthesisUtterance(text);
      utterance.lang = voice?.lang.replaceAll('_', '-') ?? lang;
      if (rate) utterance.rate = rate;
      try {
        if (voice) utterance.voice = voice;
      } catch {
        // A native utterance refuses a polyfill's voice. Then the browser chooses by `lang`.
        if (onDevice) return resolve(false);
      }
      const longest = WAIT.sentence + this.#longestFor(text) / Math.min(rate || 1, 1);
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
      const on = (name: 'start' | 'end' | 'error' | 'boundary', handle: () => void): void => {
        // Polyfills support one way or the other. Getting an event twice does no harm.
        utterance[`on${name}`] = handle;
        utterance.addEventListener?.(name, handle);
      };
      on('start', () => watch(longest, true));
      on('end', () => finish(true));
      on('error', () => finish(false));
      if (onWord) on('boundary', onWord);
      // With no voices, Firefox fires no event at all.
      const wait = speechSynthesis.getVoices().length ? longest : WAIT.startWithNoVoices;
      this.#utterance = utterance;
      this.#interrupt = () => finish(false);
      watch(wait, false);
      speechSynthesis.speak(utterance);
    });
  }
}
