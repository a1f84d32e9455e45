import { SPEECH_RATE } from './resampler.js';

export const FRAMES_A_SECOND = 50;
export const FRAME_LENGTH = SPEECH_RATE / FRAMES_A_SECOND;

/** Two poles near 150 Hz take an offset, rumble and most of mains hum out of the measurements. */
const HIGH_PASS = 0.94;
/** One near 2.5 kHz takes out hiss, and leaves the band in which vowels are strongest. */
const LOW_PASS = 0.6;
/** In samples: the periods of voices from 400 Hz down to 60 Hz. */
const PERIODS = { shortest: 40, longest: 266 };
/** How like itself a voice is, one period later. A rumble stays under this. */
const VOICED = 0.6;

export interface Frame {
  /** As captured. */
  samples: Float32Array;
  /** In dB of full scale. */
  level: number;
  /** It has a pitch, as a vowel does. Worked out when it is first asked for. */
  isVoiced(): boolean;
}

/** `signal` is a frame with the one before it. */
function hasPitch(signal: Float32Array): boolean {
  // A fading knock is like itself at first too. A voice becomes unlike itself, and then like again.
  let hasTurned = false;
  for (let lag = 1; lag <= PERIODS.longest; lag++) {
    let product = 0;
    let energy = 0;
    for (let index = FRAME_LENGTH; index < signal.length; index++) {
      const now = signal[index] ?? 0;
      const before = signal[index - lag] ?? 0;
      product += now * before;
      energy += now * now + before * before;
    }
    hasTurned ||= product < 0;
    if (hasTurned && lag >= PERIODS.shortest && 2 * product > VOICED * energy) return true;
  }
  return false;
}

/** Cuts a 16 kHz stream into frames of 20 ms, and measures them. */
export class Framer {
  #samples = new Float32Array(FRAME_LENGTH);
  #filtered = new Float32Array(2 * FRAME_LENGTH);
  #filled = 0;
  #last = { sample: 0, once: 0, twice: 0, smooth: 0 };

  push(samples: Float32Array): Frame[] {
    const frames: Frame[] = [];
    const last = this.#last;
    for (const given of samples) {
      // One bad sample would stay in the filter for ever.
      const sample = Number.isFinite(given) ? given : 0;
      const once = HIGH_PASS * (last.once + sample - last.sample);
      last.twice = HIGH_PASS * (last.twice + once - last.once);
      last.smooth += LOW_PASS * (last.twice - last.smooth);
      last.once = once;
      last.sample = sample;
      this.#samples[this.#filled] = sample;
      this.#filtered[FRAME_LENGTH + this.#filled] = last.smooth;
      if (++this.#filled === FRAME_LENGTH) frames.push(this.#cut());
    }
    return frames;
  }

  #cut(): Frame {
    const samples = this.#samples;
    const signal = this.#filtered;
    const own = signal.subarray(FRAME_LENGTH);
    this.#samples = new Float32Array(FRAME_LENGTH);
    this.#filtered = new Float32Array(2 * FRAME_LENGTH);
    this.#filtered.set(own);
    this.#filled = 0;
    const power = own.reduce((sum, sample) => sum + sample * sample, 0) / FRAME_LENGTH;
    let voiced: boolean | undefined;
    return { samples, level: 10 * Math.log10(power + 1e-10), isVoiced: () => (voiced ??= hasPitch(signal)) };
  }
}
