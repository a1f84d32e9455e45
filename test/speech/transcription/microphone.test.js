import { expect, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { openMicrophone } from '../../../src/speech/transcription/microphone.ts';
import { override } from '../../support/override.js';
import { rms } from './signals.js';

describe('capturing a real track', () => {
  for (const way of ['as the browser does best', 'through the audio graph']) {
    it(`hears it ${way}, and stops it`, async function () {
      // Audio may run only after a gesture.
      await sendKeys({ press: 'a' });
      const context = new AudioContext();
      await Promise.race([context.resume(), new Promise((resolve) => setTimeout(resolve, 3_000))]);
      // Firefox runs no audio graph on a machine that has no sound output.
      if (context.state !== 'running') return this.skip();
      const destination = context.createMediaStreamDestination();
      const oscillator = context.createOscillator();
      oscillator.connect(destination);
      oscillator.start();
      const overrides = [override(navigator.mediaDevices, 'getUserMedia', async () => destination.stream)];
      if (way.includes('graph')) overrides.push(override(window, 'MediaStreamTrackProcessor', undefined));
      const capture = new AbortController();
      const told = [];
      try {
        const hear = (samples, rate) => told.push(Math.abs(rms(samples) - Math.SQRT1_2) < 0.03 && rate);
        await openMicrophone(hear, () => told.push('lost'), capture.signal);
        await waitUntil(() => told.includes(context.sampleRate), 'no tone', { timeout: 6_000 });
      } finally {
        capture.abort();
        overrides.forEach(({ restore }) => restore());
      }
      const count = told.length;
      expect(destination.stream.getTracks()[0].readyState).to.equal('ended');
      await context.close();
      expect([told.length, told.includes('lost')]).to.eql([count, false]);
    });
  }
});
