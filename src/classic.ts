// The entry of the classic script. scripts/build/classic.mjs builds it.
import { addTouchpoint } from './classic/add-touchpoint.js';
import { noteScript } from './classic/packs.js';

/** The bundler makes this a plain call, so the elements are defined before the next line of a concatenated file. */
declare function require(path: './define.js'): void;

if (typeof document !== 'undefined') {
  noteScript(document.currentScript);
  // A second copy runs none of Lit, whose Trusted Types policy can be made only once.
  if (!customElements.get('voice-touchpoint')) require('./define.js');
  // The page's own touchpoint may be still to come.
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', addTouchpoint, { once: true, passive: true });
  else addTouchpoint();
}
