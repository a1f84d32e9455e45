import { existsSync } from 'node:fs';
import { onPath } from './system.mjs';

const MODEL = '/usr/share/pocketsphinx/model/en-us/en-us.lm.bin';

/** The Debian packages that the test with real audio needs and this machine lacks. */
export function missingSpeechTools() {
  const found = {
    flite: onPath(['flite']),
    pocketsphinx: onPath(['pocketsphinx_continuous']),
    'pocketsphinx-en-us': existsSync(MODEL),
  };
  return Object.keys(found).filter((name) => !found[name]);
}
