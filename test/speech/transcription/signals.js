export const RATE = 16_000;

const make = (seconds, at, rate = RATE) =>
  Float32Array.from({ length: Math.round(seconds * rate) }, (_, index) => at(index / rate));
const sine = (hertz, time) => Math.sin(2 * Math.PI * hertz * time);

export const silence = (seconds, rate) => make(seconds, () => 0, rate);
export const tone = (seconds, hertz, size, rate) => make(seconds, (time) => size * sine(hertz, time), rate);
export const hum = (seconds, hertz, size) =>
  make(seconds, (time) => size * (sine(hertz, time) + sine(2 * hertz, time) / 2 + sine(3 * hertz, time) / 3));

/** Seeded. With a `smoothing` near 1 it is a rumble. */
export function noise(seconds, size, { seed = 1, smoothing = 0 } = {}) {
  let last = 0;
  return make(seconds, () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    return (last = smoothing * last + (size * seed) / 2 ** 31);
  });
}

/** Knocks that die away in `decay` seconds. */
export const clicks = (seconds, every, decay) =>
  noise(seconds, 0.8).map((sample, index) => sample * Math.exp((-7 * ((index / RATE) % every)) / decay));

/** Four syllables a second, with a pitch that wanders. */
export function voice(seconds, { size = 0.2, pitch = 120, rate = RATE } = {}) {
  const at = (time) => {
    const cycles = pitch * (time + 0.01 * sine(1.5, time));
    const vowel = [1, 2, 3, 4, 5, 6].reduce((sum, harmonic) => sum + sine(harmonic, cycles) / 3, 0);
    return size * vowel * (0.05 + Math.abs(sine(2, time)));
  };
  return make(seconds, at, rate);
}

export function join(...parts) {
  const whole = new Float32Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

export const mix = (first, second) => first.map((sample, index) => sample + (second[index] ?? 0));
export const rms = (samples) => Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);

export function* pieces(samples, length) {
  for (let at = 0; at < samples.length; at += length) yield samples.subarray(at, at + length);
}
