import type { SpeechRequest } from '../protocol/speech.js';

/** Apple lists its joke and robot voices among the others, and often first. */
const NOVELTY = /eloquence|speech\.synthesis\.voice/;

/** Android writes `en_US`. */
const subtags = (lang: string): string[] => lang.toLowerCase().split(/[-_]/);

/** Replies repeat the visitor's data, so a voice on the device beats a better accent. */
export function chooseVoice(
  voices: SpeechSynthesisVoice[],
  { lang, onDevice, voices: preferred = '' }: SpeechRequest,
): SpeechSynthesisVoice | undefined {
  const [language, region] = subtags(lang);
  const names = preferred
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean)
    .reverse();
  const rank = (voice: SpeechSynthesisVoice): number =>
    16 * (1 + names.map((name) => voice.name.toLowerCase().includes(name)).lastIndexOf(true)) +
    (voice.localService ? 8 : 0) +
    (NOVELTY.test(voice.voiceURI) ? 0 : 4) +
    (subtags(voice.lang)[1] === region ? 2 : 0) +
    (voice.default ? 1 : 0);
  return voices
    .filter((voice) => subtags(voice.lang)[0] === language && (voice.localService || !onDevice))
    .sort((a, b) => rank(b) - rank(a))[0];
}
