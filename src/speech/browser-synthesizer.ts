import type { SpeechRequest, Synthesizer } from '../protocol/speech.js';
import { chooseVoice } from './choose-voice.js';
import { Speaker } from './speaker.js';

/** In milliseconds. */
const WAIT = { voices: 500, perCharacter: 120, perDigit: 500 };

/** The browser's own voices. */
export class BrowserSynthesizer implements Synthesizer {
  readonly #speaker = new Speaker(
    (text) => text.length * WAIT.perCharacter + text.replace(/\D/g, '').length * WAIT.perDigit,
  );
  /** Ends the wait for voices, which only the first reply has. */
  #endWait?: () => void;
  /** Identifies the reply being spoken. */
  #reply?: object;

  /** Replaces what is being said. */
  async speak(text: string, request: SpeechRequest): Promise<void> {
    this.cancel();
    const reply = (this.#reply = {});
    try {
      if (!this.#endWait && !speechSynthesis.getVoices().length) await this.#voicesLoaded();
      if (this.#reply === reply)
        await this.#speaker.speak(text, { ...request, voice: chooseVoice(speechSynthesis.getVoices(), request) });
    } catch {
      // The browser cannot speak. The reply is on the screen all the same.
    }
  }

  cancel(): void {
    this.#reply = undefined;
    this.#endWait?.();
    this.#speaker.cancel();
  }

  #voicesLoaded(): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        speechSynthesis.removeEventListener?.('voiceschanged', end);
        resolve();
      };
      const timer = setTimeout(end, WAIT.voices);
      this.#endWait = end;
      // Before Safari 16 it is not an event target.
      speechSynthesis.addEventListener?.('voiceschanged', end);
    });
  }
}
