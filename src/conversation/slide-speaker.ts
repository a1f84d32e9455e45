import type { SpeechRequest } from '../protocol/speech.js';
import { chooseVoice } from '../speech/choose-voice.js';
import { Speaker } from '../speech/speaker.js';

// Elements reach the other folders through this one.
export { loadNarrating, type Narrating } from '../language/narrating.js';
export { unlockSpeech } from '../speech/unlock.js';

/** In milliseconds. */
const LONGEST_PER_CHARACTER = 200;

const languageOf = (tag: string): string | undefined => tag.toLowerCase().split(/[-_]/)[0];

/** The voices that may speak, the best first. `wanted` is a language tag or a voice's name. */
export function voicesFor(wanted: string | undefined, { lang, onDevice }: SpeechRequest): SpeechSynthesisVoice[] {
  const all = (globalThis.speechSynthesis?.getVoices() ?? []).filter((voice) => voice.localService || !onDevice);
  const named = all.find(({ name }) => name === wanted);
  const tag = named?.lang ?? lang;
  const best = named ?? chooseVoice(all, { lang: tag, onDevice });
  return best ? [best, ...all.filter((voice) => voice !== best && languageOf(voice.lang) === languageOf(tag))] : [];
}

/** Speaks in a voice that the visitor picked, and reports each word, which a `Synthesizer` does not. */
export class SlideSpeaker extends Speaker {
  constructor() {
    super(({ length }) => length * LONGEST_PER_CHARACTER);
  }
}
