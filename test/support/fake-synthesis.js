/**
 * Replaces the browser's `speechSynthesis`, and returns the controls, which are also `window.fakeSynthesis`.
 * It refers to nothing outside itself, so `page.evaluateOnNewDocument(installFakeSynthesis, options)` works.
 *
 * @param {object} [options]
 * @param {object[]} [options.voices]
 * @param {string[]} [options.onSpeak] The events that each utterance gets. With `['start']`, it lasts until `finish()`.
 */
export function installFakeSynthesis(options = {}) {
  let { voices = [{ name: 'Local', lang: 'en-US', localService: true }] } = options;
  let current;

  class FakeUtterance extends EventTarget {
    constructor(text) {
      super();
      this.text = text;
    }
  }

  function emit(utterance, name) {
    if (name !== 'start' && current === utterance) current = undefined;
    const event = new Event(name);
    utterance[`on${name}`]?.(event);
    utterance.dispatchEvent(event);
  }

  const synthesis = Object.assign(new EventTarget(), {
    getVoices: () => [...voices],
    speak(utterance) {
      fake.utterances.push(utterance);
      if (!utterance.text) return;
      current = utterance;
      queueMicrotask(() => fake.onSpeak.forEach((name) => emit(utterance, name)));
    },
    cancel() {
      fake.cancels++;
      if (current) emit(current, 'error');
    },
  });

  const fake = {
    utterances: [],
    cancels: 0,
    onSpeak: options.onSpeak ?? ['start', 'end'],
    /** The texts so far, less the silent one that unlocks speech. */
    get spoken() {
      return fake.utterances.map(({ text }) => text).filter(Boolean);
    },
    get speaking() {
      return Boolean(current);
    },
    finish: () => emit(current, 'end'),
    loadVoices(loaded) {
      voices = loaded;
      synthesis.dispatchEvent(new Event('voiceschanged'));
    },
    restore() {
      for (const [name, descriptor] of originals) {
        if (descriptor) Object.defineProperty(window, name, descriptor);
        else delete window[name];
      }
    },
  };

  const replacements = { speechSynthesis: synthesis, SpeechSynthesisUtterance: FakeUtterance, fakeSynthesis: fake };
  const originals = Object.keys(replacements).map((name) => [name, Object.getOwnPropertyDescriptor(window, name)]);
  for (const [name, value] of Object.entries(replacements)) {
    Object.defineProperty(window, name, { value, configurable: true, writable: true });
  }
  return fake;
}
