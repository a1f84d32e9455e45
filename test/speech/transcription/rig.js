import { override } from '../../support/override.js';
import { join, pieces, RATE, silence, voice } from './signals.js';

export const utterance = (rate) => join(silence(0.4, rate), voice(0.75, { rate }), silence(1.2, rate));

/** Lets what is queued run, without the timers that a test may have replaced. */
export const settle = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

export async function until(condition) {
  while (!condition()) await settle();
}

/** A microphone that plays what a test gives it at once, and a service that answers as the test says. */
export function installRig() {
  let feed;
  const rig = {
    tracks: [],
    requests: [],
    permission: async () => {},
    answer: () => Response.json({ text: 'hello there' }),
    get open() {
      return rig.tracks.some(({ stopped }) => !stopped);
    },
    async play(samples, sampleRate = RATE) {
      const controller = feed;
      for (const piece of pieces(samples, sampleRate / 10)) {
        if (!rig.open || controller !== feed) return;
        const copyTo = (target) => target.set(piece);
        controller.enqueue({ sampleRate, numberOfFrames: piece.length, numberOfChannels: 2, copyTo, close() {} });
        await settle();
      }
    },
    restore: () => overrides.forEach(({ restore }) => restore()),
  };
  class Processor {
    readable = new ReadableStream({
      start(controller) {
        feed = controller;
        void rig.play(silence(0.02));
      },
    });
  }
  const overrides = [
    override(window, 'MediaStreamTrackProcessor', Processor),
    override(navigator.mediaDevices, 'getUserMedia', async () => {
      await rig.permission();
      const track = Object.assign(new EventTarget(), { stop: () => (track.stopped = true) });
      rig.tracks.push(track);
      return { getTracks: () => [track], getAudioTracks: () => [track] };
    }),
    override(window, 'fetch', async (url, options) => {
      options.signal.throwIfAborted();
      rig.requests.push({ url, ...options, microphoneOpen: rig.open });
      return rig.answer();
    }),
  ];
  return rig;
}
