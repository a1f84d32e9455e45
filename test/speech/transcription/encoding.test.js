import { expect } from '@open-wc/testing';
import { Resampler } from '../../../src/speech/transcription/resampler.ts';
import { encodeWav } from '../../../src/speech/transcription/wav.ts';
import { join, pieces, RATE, rms, tone } from './signals.js';

function resample(samples, rate, length = 480) {
  const resampler = new Resampler(rate);
  return join(...[...pieces(samples, length)].map((piece) => resampler.push(piece)));
}

describe('resampling', () => {
  for (const rate of [8_000, 11_025, 16_000, 22_050, 44_100, 48_000, 96_000, 192_000]) {
    it(`keeps the pitch, size and timing of a tone at ${rate} Hz`, () => {
      const output = resample(tone(0.25, 3_000, 0.5, rate), rate);
      const wanted = tone(0.25, 3_000, 0.5);
      expect(output.length).to.be.within(RATE / 4 - 64, RATE / 4);
      expect(rms(output.map((sample, index) => sample - wanted[index]).subarray(100))).to.be.below(0.002);
    });

    if (rate <= RATE) continue;
    it(`takes what is above 8 kHz down by 50 dB at ${rate} Hz`, () => {
      for (const hertz of [8_100, 9_000, 0.45 * rate]) {
        expect(rms(resample(tone(0.25, hertz, 1, rate), rate).subarray(100)), `${hertz} Hz`).to.be.below(0.002);
      }
    });
  }

  it('gives the same however the stream is cut', () => {
    const input = tone(0.1, 700, 0.5, 44_100);
    const whole = resample(input, 44_100, input.length);
    for (const length of [1, 128, 2_048]) {
      const cut = resample(input, 44_100, length);
      expect(cut.length).to.equal(whole.length);
      expect(rms(cut.map((sample, index) => sample - whole[index]))).to.be.below(1e-4);
    }
  });
});

describe('the WAV file', () => {
  it('is 16-bit mono at 16 kHz, and clips what is too loud', async () => {
    const bytes = await encodeWav(Float32Array.of(0, 0.5, -1, 3, -3)).arrayBuffer();
    const view = new DataView(bytes);
    expect([4, 24, 28, 40].map((at) => view.getUint32(at, true))).to.eql([46, 16_000, 32_000, 10]);
    expect([20, 22, 32, 34].map((at) => view.getUint16(at, true))).to.eql([1, 1, 2, 16]);
    expect([...new Int16Array(bytes, 44)]).to.eql([0, 16_384, -32_767, 32_767, -32_767]);
  });

  it('is read back by the browser', async () => {
    const samples = tone(0.1, 440, 0.5);
    const audio = await new OfflineAudioContext(1, 1, RATE).decodeAudioData(await encodeWav(samples).arrayBuffer());
    expect([audio.numberOfChannels, audio.length]).to.eql([1, samples.length]);
    expect(rms(audio.getChannelData(0).map((sample, index) => sample - samples[index]))).to.be.below(1e-4);
  });
});
