import { FRAME_LENGTH, Framer, FRAMES_A_SECOND, type Frame } from './frames.js';

const LONGEST_CLIP_SECONDS = 60;

/** In frames of 20 ms. */
const SPAN = {
  /** The noise floor is the quietest moment of this much. Speech always has a dip in it; a fan has none. */
  floor: 75,
  /** Held while waiting, since a sound is known for speech only some way into it. */
  waiting: 125,
  preRoll: 15,
  tail: 15,
  pause: 45,
  vowels: 3,
  clip: LONGEST_CLIP_SECONDS * FRAMES_A_SECOND,
};
/** In dB. */
const LEVEL = { overFloor: 7, quietest: -60, leastMovement: 2, meterRange: 35 };

/** A sound lasts three frames at least, which a click does not. This is the middle one. */
const isSound = (frames: Frame[], index: number, threshold: number): boolean =>
  [index - 1, index, index + 1].every((at) => (frames[at]?.level ?? -Infinity) > threshold);

/** Speech has a pitch, which noise lacks, and a loudness that moves, which a hum or a beep lacks. */
function holdsSpeech(frames: Frame[], threshold: number): boolean {
  const sounds = frames.filter((_, index) => isSound(frames, index, threshold));
  let vowels = 0;
  if (!sounds.some((frame) => frame.isVoiced() && ++vowels >= SPAN.vowels)) return false;
  const levels = sounds.map(({ level }) => level).sort((a, b) => a - b);
  const outliers = Math.floor(levels.length / 8);
  return (levels.at(-1 - outliers) ?? 0) - (levels[outliers] ?? 0) >= LEVEL.leastMovement;
}

/**
 * Finds an utterance in a 16 kHz stream. What it holds is judged again as the noise floor becomes known, so speech
 * may begin with the first sample, and a noise that sets in and stays is dropped.
 */
export class SpeechDetector {
  /** An utterance seems to have begun. */
  speaking = false;
  /** The newest frame's loudness over the noise, from 0 to 1. */
  level = 0;

  readonly #framer = new Framer();
  #frames: Frame[] = [];
  #recent: number[] = [];
  #threshold = LEVEL.quietest;

  /** Returns the clip once the utterance has ended. While `held`, a pause does not end it. */
  push(samples: Float32Array, held = false): Float32Array | undefined {
    for (const frame of this.#framer.push(samples)) {
      this.#frames.push(frame);
      this.#measure(frame);
      if (!this.speaking) this.#awaitSpeech();
      else if (this.#frames.length >= SPAN.clip || (!held && this.#hasPaused())) {
        const clip = this.finish();
        if (clip) return clip;
      }
    }
    return undefined;
  }

  /** Ends the utterance here. There is no clip if it was not speech after all. */
  finish(): Float32Array | undefined {
    const frames = this.#frames;
    const isSpeech = this.speaking && holdsSpeech(frames, this.#threshold);
    this.#frames = [];
    this.speaking = false;
    if (!isSpeech) return undefined;
    const last = frames.findLastIndex((_, index) => isSound(frames, index, this.#threshold));
    const kept = frames.slice(0, last + 2 + SPAN.tail);
    const clip = new Float32Array(kept.length * FRAME_LENGTH);
    kept.forEach(({ samples }, index) => clip.set(samples, index * FRAME_LENGTH));
    return clip;
  }

  #measure({ level }: Frame): void {
    const recent = (this.#recent = [...this.#recent.slice(1 - SPAN.floor), level]);
    // The louder of each two, so that one lost buffer is not taken for the floor.
    const floor = Math.min(...recent.map((own, index) => Math.max(own, recent[index - 1] ?? recent[1] ?? own)));
    this.#threshold = Math.max(floor + LEVEL.overFloor, LEVEL.quietest);
    this.level = Math.max(0, Math.min(1, (level - this.#threshold) / LEVEL.meterRange));
  }

  #awaitSpeech(): void {
    const frames = (this.#frames = this.#frames.slice(-SPAN.waiting));
    if (!holdsSpeech(frames, this.#threshold)) return;
    const first = frames.findIndex((_, index) => isSound(frames, index, this.#threshold));
    this.#frames = frames.slice(Math.max(0, first - 1 - SPAN.preRoll));
    this.speaking = true;
  }

  #hasPaused(): boolean {
    const last = this.#frames.slice(-SPAN.pause);
    return last.length === SPAN.pause && !last.some((_, index) => isSound(last, index, this.#threshold));
  }
}
