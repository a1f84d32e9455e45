import type { LitElement, ReactiveController } from 'lit';
import type { Host } from '../../conversation/host.js';
import { Session } from '../../conversation/session.js';

// Capturing at the window hears an event wherever it is dispatched, even one that the page stops on its way up.
const LISTENING = { capture: true, passive: true };

/** Keeps an element in the page's session while it is connected. */
export class SessionMember implements ReactiveController {
  session?: Session;

  readonly #element: LitElement;
  readonly #describe: () => Host;
  #host?: Host;

  constructor(element: LitElement, describe: () => Host) {
    this.#element = element;
    this.#describe = describe;
    element.addController(this);
  }

  /** This element is the one that draws the conversation. */
  get leads(): boolean {
    return this.session?.lead?.element === this.#element;
  }

  hostConnected(): void {
    const session = Session.join((this.#host ??= this.#describe()));
    session.events.on('change', this.#redraw);
    this.session = session;
    addEventListener('voice-execute', this.#execute, LISTENING);
    this.#redraw();
  }

  hostDisconnected(): void {
    removeEventListener('voice-execute', this.#execute, LISTENING);
    this.session?.events.off('change', this.#redraw);
    if (this.#host) this.session?.leave(this.#host);
    this.session = undefined;
  }

  readonly #redraw = (): void => this.#element.requestUpdate();

  readonly #execute = (event: CustomEvent<unknown>): void => {
    if (this.leads) void this.session?.execute(event.detail);
  };
}
