import type { Session } from './session.js';

/** In seconds. */
const DEFAULT = 60;
const LONGEST = 86_400;

/** Calls back once nothing has been said to the widget for as long as `silence-timeout` allows. */
export class Silence {
  readonly #session: Session;
  readonly #onTimeout: () => void;
  #timer?: number;
  #refused?: unknown;

  constructor(session: Session, onTimeout: () => void) {
    this.#session = session;
    this.#onTimeout = onTimeout;
  }

  restart(): void {
    this.cancel();
    const seconds = this.#seconds();
    if (seconds) this.#timer = setTimeout(this.#onTimeout, seconds * 1000);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  #seconds(): number {
    const given = String(this.#session.settings?.silenceTimeout ?? '').trim();
    const seconds = given ? Number(given) : DEFAULT;
    if (seconds >= 0 && seconds <= LONGEST) return seconds;
    if (given !== this.#refused) {
      const message = `silence-timeout must be a number of seconds from 0 to ${LONGEST}. Using ${DEFAULT}.`;
      this.#session.dispatch('voice-error', { code: 'invalid-attribute', message });
    }
    this.#refused = given;
    return DEFAULT;
  }
}
