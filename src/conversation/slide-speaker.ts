import type { SpeechRequest } from '../protocol/speech.js';
import { chooseVoice } from '../speech/choose-voice.js';

// Elements reach the other folders through this one.
export { loadNarrating, type Narrating } from '../language/narrating.js';
export { unlockSpeech } from '../speech/unlock.js';

/** In milliseconds. Some browsers never report the end of an utterance. */
const WAIT = { noVoices: 2_000, sentence: 4_000, perCharacter: 200 };
const SENTENCE_END = /(?<=[.!?]\s|[。！？\n])/;
/** Chrome stalls about 15 seconds into an utterance. */
const PIECE = /\S.{0,159}(?!\S)|\S{1,160}/gu;

const languageOf = (tag: string): string | undefined => tag.toLowerCase().split(/[-_]/)[0];

/** The voices that may speak, the best first. `wanted` is a language tag or a voice's name. */
export function voicesFor(wanted: string | undefined, { lang, onDevice }: SpeechRequest): SpeechSynthesisVoice[] {
  const all = (globalThis.speechSynthesis?.getVoices() ?? []).filter((voice) => voice.localService || !onDevice);
  const named = all.find(({ name }) => name === wanted);
  const tag = named?.lang ?? lang;
  const best = named ?? chooseVoice(all, { lang: tag, onDevice });
  return best ? [best, ...all.filter((voice) => voice !== best && languageOf(voice.lang) === languageOf(tag))] : [];
}

export interface SlideRequest extends SpeechRequest {
  voice?: SpeechSynthesisVoice;
  onWord(): void;
}

/** Speaks in a voice that the visitor picked, and reports each word, which a `Synthesizer` does not. */
export class SlideSpeaker {
  #slide?: object;
  /** Held, because browsers drop the events of an utterance that has been garbage collected. */
  #current?: { utterance: SpeechSynthesisUtterance; finish(goOn: boolean): void };

  /** Resolves with false if it was cancelled. */
  async speak(text: string, request: SlideRequest): Promise<boolean> {
    this.cancel();
    const slide = (this.#slide = {});
    // The browser's default voice may be a remote one.
    if (request.onDevice && !request.voice) return true;
    for (const piece of text.split(SENTENCE_END).flatMap((sentence) => sentence.match(PIECE) ?? [])) {
      if (this.#slide !== slide || !(await this.#say(piece.trim(), request).catch(() => false))) break;
    }
    return this.#slide === slide;
  }

  cancel(): void {
    this.#slide = undefined;
    if (!this.#current) return;
    this.#current.finish(false);
    speechSynthesis.cancel();
  }

  #say(text: string, { voice, lang, onDevice, onWord }: SlideRequest): Promise<boolean> {
    return new Promise((resolve) => {
      const utterance = new SpeechSynthesisUtterance(text);
      utterance.lang = voice?.lang.replaceAll('_', '-') ?? lang;
      try {
        if (voice) utterance.voice = voice;
      } catch {
        // A native utterance refuses a polyfill's voice. Then the browser chooses by `lang`.
        if (onDevice) return resolve(false);
      }
      const hasVoices = speechSynthesis.getVoices().length > 0;
      const longest = WAIT.sentence + text.length * WAIT.perCharacter;
      let watchdog: number | undefined;
      const finish = (goOn: boolean): void => {
        clearTimeout(watchdog);
        if (this.#current?.utterance === utterance) this.#current = undefined;
        resolve(goOn);
      };
      const watch = (milliseconds: number, goOn: boolean): void => {
        clearTimeout(watchdog);
        if (this.#current?.utterance !== utterance) return;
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
      on('boundary', onWord);
      this.#current = { utterance, finish };
      watch(hasVoices ? longest : WAIT.noVoices, false);
      speechSynthesis.speak(utterance);
    });
  }
}
