import type { Agent, AgentListener, MessageToAgent } from '../protocol/agent.js';
import { headersFor, type Endpoint } from './endpoint.js';
import { deliver, parseMessage, unavailable } from './wire.js';

/** In milliseconds. */
const FIRST_RETRY = 500;
const LONGEST_RETRY = 30_000;
const CONNECT_TIME = 10_000;
/** A server that accepts and then hangs up must not reset the backoff. */
const STEADY_AFTER = 5_000;

/** An agent behind a WebSocket, which reconnects until it is closed. */
export class SocketAgent implements Agent {
  readonly #endpoint: Endpoint;
  #socket?: WebSocket;
  /** Aborting it silences all that belongs to one try at connecting. */
  #attempt?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  #failures = 0;

  constructor(endpoint: Endpoint) {
    this.#endpoint = endpoint;
  }

  open(listener: AgentListener): void {
    listener.state('connecting');
    void this.#connect(listener);
  }

  send(message: MessageToAgent): void {
    if (this.#socket?.readyState !== WebSocket.OPEN) throw new Error('The socket to the agent is not open.');
    this.#socket.send(JSON.stringify(message));
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#attempt?.abort();
    this.#socket?.close();
    this.#socket = undefined;
  }

  async #connect(listener: AgentListener): Promise<void> {
    const { signal } = (this.#attempt = new AbortController());
    const { url, conversationId } = this.#endpoint;
    const retry = (): void => this.#retry(listener);
    this.#timer = setTimeout(retry, CONNECT_TIME);
    try {
      const headers = await headersFor(this.#endpoint);
      if (signal.aborted) return;
      const socket = (this.#socket = new WebSocket(url));
      const opened = (): void => {
        clearTimeout(this.#timer);
        this.#timer = setTimeout(() => (this.#failures = 0), STEADY_AFTER);
        // A browser cannot set a socket's headers, and a token in its URL would end up in logs.
        if (headers) socket.send(JSON.stringify({ type: 'headers', headers, conversationId }));
        listener.state('open');
      };
      socket.addEventListener('open', opened, { signal });
      socket.addEventListener('message', ({ data }) => deliver(parseMessage(data), listener), { signal });
      socket.addEventListener('close', retry, { signal });
    } catch (error) {
      if (signal.aborted) return;
      retry();
      listener.error(unavailable(error));
    }
  }

  #retry(listener: AgentListener): void {
    this.close();
    // Spread out, so that a server's restart does not bring all its visitors back at once.
    const delay = Math.min(LONGEST_RETRY, FIRST_RETRY * 2 ** this.#failures++) * (0.5 + Math.random() / 2);
    this.#timer = setTimeout(() => void this.#connect(listener), delay);
    listener.state('reconnecting');
  }
}
