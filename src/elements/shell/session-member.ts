import { ContextProvider } from '@lit/context';
import type { LitElement, ReactiveController } from 'lit';
import type { Host } from '../../conversation/host.js';
import { sessionContext } from '../../conversation/session-context.js';
import { Session } from '../../conversation/session.js';

// Capturing at the window hears an event wherever it is dispatched, even one that the page stops on its way up.
const LISTENING = { capture: true, passive: true };

/** Keeps an element in the page's session while it is connected, and provides that session to its inner parts. */
export class SessionMember implements ReactiveController {
  readonly #element: LitElement;
  readonly #describe: () => Host;
  readonly #provider: ContextProvider<typeof sessionContext>;
  #host?: Host;

  constructor(element: LitElement, describe: () => Host) {
    this.#element = element;
    this.#describe = describe;
    this.#provider = new ContextProvider(element, { context: sessionContext });
    element.addController(this);
  }

  get session(): Session | undefined {
    return this.#provider.value;
  }

  /** This element is the one that draws the conversation. */
  get leads(): boolean {
    return this.session?.lead?.element === this.#element;
  }

  hostConnected(): void {
    const session = Session.join((this.#host ??= this.#describe()));
    session.events.on('change', this.#redraw);
    this.#provider.setValue(session);
    window.addEventListener('voice-execute', this.#execute, LISTENING);
    this.#redraw();
  }

  hostDisconnected(): void {
    window.removeEventListener('voice-execute', this.#execute, LISTENING);
    this.session?.events.off('change', this.#redraw);
    if (this.#host) this.session?.leave(this.#host);
    this.#provider.setValue(undefined);
  }

  readonly #redraw = (): void => this.#element.requestUpdate();

  readonly #execute = (event: CustomEvent<unknown>): void => {
    if (this.leads) void this.session?.execute(event.detail);
  };
}
