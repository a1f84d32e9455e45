import { expect } from '@open-wc/testing';
import { SpeechDetector } from '../../../src/speech/transcription/detector.ts';
import { clicks, hum, join, mix, noise, pieces, RATE, silence, tone, voice } from './signals.js';

/** The first clip, with where it lies in the signal and when it was given, in seconds. */
function detect(signal, { held, detector = new SpeechDetector() } = {}) {
  let heard = 0;
  for (const piece of pieces(signal, 441)) {
    heard += piece.length;
    const clip = detector.push(piece, held);
    if (!clip) continue;
    const matches = (at) => clip.every((sample, index) => sample === signal[at + index]);
    let start = 0;
    while (start < heard && !matches(start)) start += 320;
    return { start: start / RATE, end: (start + clip.length) / RATE, at: heard / RATE };
  }
  return undefined;
}

const between = (sound) => join(silence(1.013), sound, silence(2));

describe('finding speech', () => {
  const NOT_SPEECH = {
    silence: () => silence(4),
    'an offset': () => silence(4).fill(0.3),
    'steady noise': () => noise(4, 0.3),
    'a rumble': () => noise(6, 0.03, { smoothing: 0.98 }),
    'noise that sets in': () => join(silence(1), noise(4, 0.2)),
    'a rumble that sets in': () => join(silence(1), noise(4, 0.03, { smoothing: 0.98 })),
    'a burst of noise': () => between(noise(0.6, 0.3)),
    'a burst of rumble': () => between(noise(1, 0.03, { smoothing: 0.98 })),
    'noise that swells': () => noise(5, 0.4).map((sample, index) => (sample * index) / (5 * RATE)),
    'a 50 Hz hum': () => hum(4, 50, 0.3),
    'a 60 Hz hum that sets in': () => join(silence(1), hum(4, 60, 0.3)),
    'a hum that fades in': () => hum(6, 100, 0.3).map((sample, index) => sample * Math.min(1, index / RATE)),
    'a hum that stops': () => join(hum(2, 60, 0.3), silence(2)),
    'a beep': () => between(tone(0.4, 440, 0.4)),
    clicks: () => join(clicks(3, 0.15, 0.005), silence(2)),
    'knocks in a room': () => join(clicks(3, 0.5, 0.3), silence(2)),
    'clicks over a hum': () => mix(hum(5, 60, 0.05), clicks(3, 0.2, 0.01)),
  };
  for (const [name, signal] of Object.entries(NOT_SPEECH)) {
    it(`gives no clip for ${name}`, () => {
      const detector = new SpeechDetector();
      expect(detect(signal(), { detector })).to.equal(undefined);
      expect(detector.finish()).to.equal(undefined);
    });
  }

  it('finds no pitch in bursts of low noise, whatever the seed', () => {
    for (let seed = 1; seed <= 8; seed++) {
      for (const smoothing of [0.9, 0.995]) {
        expect(detect(between(noise(1.2, 0.02, { seed, smoothing }))), `seed ${seed}`).to.equal(undefined);
      }
    }
  });

  const ROOMS = {
    'a quiet room': [{}, () => noise(5, 0.001)],
    'a faint voice': [{ size: 0.01 }, () => noise(5, 0.0003)],
    'a deep voice': [{ pitch: 75 }, () => noise(5, 0.001)],
    'a high voice': [{ pitch: 330 }, () => noise(5, 0.001)],
    'loud noise': [{}, () => noise(5, 0.04)],
    'a hum': [{}, () => mix(hum(5, 50, 0.05), noise(5, 0.001))],
  };
  for (const [name, [speaker, room]] of Object.entries(ROOMS)) {
    it(`keeps the whole utterance and little more: ${name}`, () => {
      const { start, end, at } = detect(mix(room(), join(silence(2), voice(1.5, speaker))));
      expect(start).to.be.within(1.6, 1.9);
      expect(end).to.be.within(3.6, 3.9);
      expect(at).to.be.within(4.2, 4.6);
    });
  }

  it('keeps speech that begins with the first sample', () => {
    expect(detect(join(voice(1), silence(2))).start).to.equal(0);
  });

  it('keeps a soft consonant before the first vowel', () => {
    expect(detect(between(join(noise(0.25, 0.01), silence(0.1), voice(1)))).start).to.be.below(1);
  });

  it('hears one syllable', () => {
    expect(detect(between(voice(0.2))).end).to.be.above(1.2);
  });

  it('goes on through a short pause, and through a long one while held', () => {
    expect(detect(between(join(voice(1), silence(0.7), voice(1)))).end).to.be.above(3.7);
    const detector = new SpeechDetector();
    expect(detect(between(join(voice(1), silence(2), voice(1))), { detector, held: true })).to.equal(undefined);
    expect(detector.finish().length / RATE).to.be.within(4, 4.8);
  });

  it('is not kept open by clicks, nor by a noise that sets in', () => {
    expect(detect(join(voice(1), clicks(3, 0.2, 0.005))).at).to.be.below(2.2);
    expect(detect(join(voice(1), silence(0.3), noise(4, 0.02))).at).to.be.below(3.5);
  });

  it('ends a clip at 60 seconds', () => {
    const two = voice(2);
    const { start, end } = detect(join(...Array(32).fill(two)));
    expect([start, end]).to.eql([0, 60]);
  });

  it('outlives a sample that is no number', () => {
    expect(detect(join(Float32Array.of(NaN), between(voice(1)))).end).to.be.above(2);
  });

  it('gives a level for a voice, and none for the room', () => {
    const detector = new SpeechDetector();
    detector.push(noise(1, 0.01));
    expect(detector.level).to.equal(0);
    detector.push(voice(0.14));
    expect(detector.level).to.be.within(0.3, 1);
  });
});
