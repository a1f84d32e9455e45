import type { Session } from './session.js';
import { readSession, writeSession, type StoredSession } from './stored-session.js';

/** Carries the session from one page to the next, and into a page that returns from the back/forward cache. */
export class Continuity {
  // `randomUUID` is missing on plain HTTP.
  id: string = crypto.randomUUID?.() ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
  /** The language chosen at run time, as against the one in the page's markup. */
  lang = '';
  /** The widget has been used, here or on a page before. Until then nothing is written. */
  begun = false;

  readonly #session: Session;
  /** Read, and waiting for a touchpoint to show it. */
  #arriving?: StoredSession;
  #written?: string;
  #paused = false;

  constructor(session: Session) {
    this.#session = session;
    for (const type of ['pagehide', 'pageshow'] as const) addEventListener(type, this.#onTransition, { passive: true });
  }

  read(): void {
    const stored = (this.#arriving = readSession());
    if (!stored) return;
    ({ id: this.id, lang: this.lang } = stored);
    this.#quietly(() => this.#session.update({ mode: stored.mode, states: stored.states }));
    this.begun = true;
  }

  /** Gives the touchpoint, once there is one, the language, the panel and the microphone that it had. */
  arrive(): void {
    const session = this.#session;
    const { lead } = session;
    const stored = this.#arriving;
    if (!stored || lead?.kind !== 'touchpoint') return;
    this.#arriving = undefined;
    this.#quietly(() => {
      if (stored.lang) lead.element.lang = stored.lang;
      if (stored.open) session.resume(stored.listening);
      else session.close();
    });
  }

  save(): void {
    const { lead, state } = this.#session;
    if (!this.begun || this.#paused || !lead) return;
    const json = this.#json(state.scope !== undefined);
    if (json !== this.#written) writeSession((this.#written = json));
  }

  end(): void {
    for (const type of ['pagehide', 'pageshow'] as const) removeEventListener(type, this.#onTransition);
    if (this.begun) writeSession();
  }

  /** Listening that was limited to one form ends with that form's page. */
  #json(scoped = false): string {
    const { open, staying, mode, states } = this.#session.state;
    const { id, lang } = this;
    return JSON.stringify({ id, open, listening: staying && !scoped, mode, lang, states } satisfies StoredSession);
  }

  /** What came from storage need not go back there. */
  #quietly(restore: () => void): void {
    this.#paused = true;
    restore();
    this.#paused = false;
    this.#written = this.#json();
  }

  readonly #onTransition = ({ type, persisted }: PageTransitionEvent): void => {
    if (type === 'pagehide') {
      // The record now belongs to the next page, where the visitor may turn the microphone off.
      this.#paused = true;
      this.#session.stop();
    } else if (persisted) {
      this.#paused = false;
      this.read();
      this.arrive();
    }
  };
}
