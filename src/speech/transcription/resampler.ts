/** Samples a second, as speech services expect them. */
export const SPEECH_RATE = 16_000;

/** The share of the lower rate's band at which the filter is 6 dB down. It is closed by the band's end. */
const CUTOFF = 0.9;
const ZERO_CROSSINGS = 28;
const STEPS_PER_CROSSING = 256;

/** One side of a Blackman-windowed sinc. */
function kernel(): Float32Array {
  return Float32Array.from({ length: ZERO_CROSSINGS * STEPS_PER_CROSSING + 2 }, (_, step) => {
    const x = (Math.PI * step) / STEPS_PER_CROSSING;
    const window = 0.42 + 0.5 * Math.cos(x / ZERO_CROSSINGS) + 0.08 * Math.cos((2 * x) / ZERO_CROSSINGS);
    return step ? (window * Math.sin(x)) / x : 1;
  });
}

/** Brings a stream of any rate to 16 kHz. The low-pass keeps what lies above 8 kHz from folding into the speech. */
export class Resampler {
  readonly rate: number;

  readonly #kernel = kernel();
  /** Zero crossings of the kernel for each input sample. */
  readonly #scale: number;
  /** The input samples on either side that an output sample is made of. */
  readonly #reach: number;
  #input: Float32Array;
  /** The place in the stream of the first sample that is still held. */
  #offset: number;
  #written = 0;

  constructor(rate: number) {
    this.rate = rate;
    this.#scale = CUTOFF * Math.min(1, SPEECH_RATE / rate);
    this.#reach = Math.floor(ZERO_CROSSINGS / this.#scale);
    this.#input = new Float32Array(this.#reach);
    this.#offset = -this.#reach;
  }

  push(samples: Float32Array): Float32Array {
    if (this.rate === SPEECH_RATE) return samples;
    const input = new Float32Array(this.#input.length + samples.length);
    input.set(this.#input);
    input.set(samples, this.#input.length);
    const output: number[] = [];
    for (; this.#centre + this.#reach < input.length; this.#written++) output.push(this.#sampleAt(input, this.#centre));
    const spent = Math.max(0, Math.floor(this.#centre) - this.#reach);
    this.#input = input.subarray(spent);
    this.#offset += spent;
    return Float32Array.from(output);
  }

  get #centre(): number {
    return (this.#written * this.rate) / SPEECH_RATE - this.#offset;
  }

  #sampleAt(input: Float32Array, centre: number): number {
    const weights = this.#kernel;
    const steps = this.#scale * STEPS_PER_CROSSING;
    const last = centre + this.#reach;
    let sum = 0;
    for (let index = Math.ceil(centre - this.#reach); index <= last; index++) {
      sum += (input[index] ?? 0) * (weights[Math.round(Math.abs(index - centre) * steps)] ?? 0);
    }
    return sum * this.#scale;
  }
}
