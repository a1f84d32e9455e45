/**
 * Replaces the browser's `SpeechRecognition`, and returns the controls, which are also `window.fakeRecognition`.
 * It refers to nothing outside itself, so `page.evaluateOnNewDocument(installFakeRecognition, options)` works.
 *
 * @param {object} [options]
 * @param {string[]} [options.onStart] What an engine does when started: event names, or `error:<code>`.
 * @param {string} [options.available] The answer of `available()`, or 'hang' or 'throw'. Without it, there is none.
 * @param {'both' | 'handlers' | 'events'} [options.delivery] Through `onresult` and its like, or `dispatchEvent`.
 * @param {string[]} [options.names] The globals that hold the class. With none, the browser has no recognition.
 */
export function installFakeRecognition(options = {}) {
  const GLOBALS = ['SpeechRecognition', 'webkitSpeechRecognition'];
  const { available, delivery = 'both', names = GLOBALS } = options;

  class FakeRecognition extends EventTarget {
    running = false;

    start() {
      if (this.running) throw new DOMException('Recognition has already started.', 'InvalidStateError');
      this.running = true;
      fake.engines.push(this);
      const steps = fake.onStart;
      queueMicrotask(() => {
        for (const [name, error] of steps.map((step) => step.split(':'))) this.emit(name, { error });
      });
    }

    stop() {
      this.abort();
    }

    abort() {
      if (this.running) queueMicrotask(() => this.emit('end'));
      this.running = false;
    }

    emit(name, detail) {
      if (name === 'end') this.running = false;
      const event = Object.assign(new Event(name), detail);
      if (delivery !== 'events') this[`on${name}`]?.(event);
      if (delivery !== 'handlers') this.dispatchEvent(event);
    }
  }

  if (available) {
    FakeRecognition.available = async () => {
      if (available === 'throw') throw new DOMException('Blocked by policy.', 'NotAllowedError');
      return available === 'hang' ? new Promise(() => {}) : available;
    };
  }

  const fake = {
    /** Every engine that was started, in order. */
    engines: [],
    onStart: options.onStart ?? ['start', 'audiostart'],
    get engine() {
      return fake.engines.at(-1);
    },
    /** Whether any engine holds the microphone. */
    get listening() {
      return fake.engines.some(({ running }) => running);
    },
    /** Sends the whole result list. Each is `{ text, final, confidence }`; `text` may be a list of alternatives. */
    results(...list) {
      const results = list.map(({ text, final = false, confidence = 0.9 }) => {
        const alternatives = [text].flat().map((transcript) => ({ transcript, confidence }));
        return Object.assign(alternatives, { isFinal: final });
      });
      fake.engine.emit('result', { results, resultIndex: results.length - 1 });
    },
    interim: (text) => fake.results({ text }),
    /** One whole utterance, as desktop Chrome ends it. */
    say(...alternatives) {
      const { engine } = fake;
      fake.results({ text: alternatives, final: true });
      engine.emit('end');
    },
    error: (error) => fake.engine.emit('error', { error }),
    end: () => fake.engine.emit('end'),
    restore() {
      for (const [name, descriptor] of originals) {
        if (descriptor) Object.defineProperty(window, name, descriptor);
        else delete window[name];
      }
    },
  };

  class FakePhrase {
    constructor(phrase, boost) {
      Object.assign(this, { phrase, boost });
    }
  }

  const replacements = {
    ...Object.fromEntries(GLOBALS.map((name) => [name, names.includes(name) ? FakeRecognition : undefined])),
    SpeechRecognitionPhrase: FakePhrase,
    fakeRecognition: fake,
  };
  const originals = Object.keys(replacements).map((name) => [name, Object.getOwnPropertyDescriptor(window, name)]);
  for (const [name, value] of Object.entries(replacements)) {
    Object.defineProperty(window, name, { value, configurable: true, writable: true });
  }
  return fake;
}
