import { pause } from './pause.js';

const FIRST_DELAY = 500;
const LONGEST_DELAY = 30_000;
/** A socket that stayed open this long was sound, so the delays start over. */
const SOUND_AFTER = 5_000;
const LONGEST_WAIT = 3_000;

export interface SocketListener {
  message(data: unknown): void;
  /** Once for each outage. */
  lost(): void;
  restored(): void;
}

/** A WebSocket that reconnects, with backoff, until it is closed. */
export class LastingSocket {
  readonly #url: string;
  readonly #listener: SocketListener;
  #socket!: WebSocket;
  #attempt!: Promise<void>;
  #retry?: ReturnType<typeof setTimeout>;
  #failures = 0;
  #isLost = false;

  constructor(url: string, listener: SocketListener) {
    this.#url = url;
    this.#listener = listener;
    this.#connect();
  }

  /** Waits briefly for the socket to open, and tries at once if it is down. */
  async ready(): Promise<void> {
    if (this.#retry !== undefined) this.#connect();
    if (this.#socket.readyState !== WebSocket.CONNECTING) return;
    await Promise.race([this.#attempt, pause(LONGEST_WAIT)]);
  }

  send(message: object): void {
    if (this.#socket.readyState !== WebSocket.OPEN) throw new Error('The NLX application could not be reached.');
    this.#socket.send(JSON.stringify(message));
  }

  close(): void {
    this.#cancelRetry();
    this.#socket.onopen = this.#socket.onmessage = this.#socket.onclose = null;
    this.#socket.close();
  }

  #cancelRetry(): void {
    clearTimeout(this.#retry);
    this.#retry = undefined;
  }

  #connect(): void {
    this.#cancelRetry();
    const socket = (this.#socket = new WebSocket(this.#url));
    let openedAt = Infinity;
    socket.onmessage = ({ data }) => this.#listener.message(data);
    this.#attempt = new Promise((settle) => {
      socket.onopen = () => {
        openedAt = Date.now();
        settle();
        if (this.#isLost) this.#listener.restored();
        this.#isLost = false;
      };
      socket.onclose = () => {
        settle();
        if (Date.now() - openedAt > SOUND_AFTER) this.#failures = 0;
        const delay = Math.min(LONGEST_DELAY, FIRST_DELAY * 2 ** this.#failures++);
        this.#retry = setTimeout(() => this.#connect(), delay * (0.5 + Math.random() / 2));
        if (!this.#isLost) this.#listener.lost();
        this.#isLost = true;
      };
    });
  }
}
