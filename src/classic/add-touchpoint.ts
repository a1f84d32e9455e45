import { GLOBAL, readOptions, warn } from './options.js';

/** Marks a touchpoint as ours, even in a copy of the page that a router restores. */
const ADDED = 'data-voice-added';

/** The element's own attributes come first. */
function applyOptions(touchpoint: Element): void {
  for (const [key, value] of Object.entries(readOptions().attributes ?? {})) {
    // `onDevice` would otherwise become `ondevice`, and do nothing.
    const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (value === false || value === undefined || value === null || touchpoint.hasAttribute(name)) continue;
    if (!/^[a-z][a-z\d-]*$/.test(name)) warn(`"${key}" in ${GLOBAL}.attributes is not the name of an attribute.`);
    else if (value === true) touchpoint.setAttribute(name, '');
    else if (typeof value === 'string' || typeof value === 'number') touchpoint.setAttribute(name, String(value));
    else warn(`"${key}" in ${GLOBAL}.attributes must be a string, a number or a boolean.`);
  }
}

/** Gives the page a touchpoint if it has none, and gives that the page's options. */
export function addTouchpoint(): void {
  const { body } = document;
  if (!body) return;
  const existing = document.querySelector('voice-touchpoint');
  const touchpoint = existing ?? document.createElement('voice-touchpoint');
  applyOptions(touchpoint);
  if (!existing) {
    touchpoint.setAttribute(ADDED, '');
    body.append(touchpoint);
  }
  if (!touchpoint.hasAttribute(ADDED)) return;
  // A router that replaces the body does not run the head's scripts again. One that the site removes stays removed.
  customElements.upgrade(touchpoint);
  touchpoint.addController({
    hostDisconnected() {
      if (document.body !== body) addTouchpoint();
    },
  });
}
