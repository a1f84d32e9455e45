import { BrowserRecognizer } from '../../src/speech/browser-recognizer.ts';
import { installFakeClock } from '../support/fake-clock.js';
import { installFakeRecognition } from '../support/fake-recognition.js';
import { override } from '../support/override.js';

const installed = [];

export function pretend(object, name, value) {
  installed.push(override(object, name, value));
}

export function restoreAll() {
  for (const fake of installed.splice(0).reverse()) fake.restore();
}

/** Starts a recognizer on a fake engine and a fake clock, and records all that it reports. */
export async function listen({ request, permission = 'granted', prepare, ...engineOptions } = {}) {
  const clock = installFakeClock();
  const fake = installFakeRecognition(engineOptions);
  const recognizer = new BrowserRecognizer();
  installed.push(clock, fake, { restore: () => recognizer.stop() });
  pretend(navigator.permissions, 'query', async () => ({ state: permission }));
  prepare?.(fake);

  const run = { clock, fake, recognizer, interims: [], log: [] };
  const listener = {
    interim: (text) => run.interims.push(text),
    final: (alternatives) => run.log.push(alternatives),
    end: (problem) => run.log.push(problem ? `end: ${problem.code}` : 'end'),
  };
  run.start = () =>
    recognizer.start({ lang: 'en-GB', phrases: [], onDevice: false, ...request }, listener).then(
      ({ audio }) => run.log.push(audio),
      (error) => {
        run.error = error;
        run.log.push(`rejected: ${error.code}`);
      },
    );
  run.start();
  await clock.tick();
  /** Lets time pass, and gives the log. */
  run.after = async (milliseconds) => {
    await clock.tick(milliseconds);
    return run.log;
  };
  return run;
}
