import type { Agent, AgentListener, MessageFromAgent, MessageToAgent } from '../protocol/agent.js';
import { AGENT_LIMITS } from './limits.js';
import { deliver, unavailable, type Reading } from './wire.js';

export type Posted = MessageToAgent | (MessageFromAgent & { conversationId: string });

/** One request: the context, the recent history, and last what is new. */
export type Post = (messages: Posted[], signal: AbortSignal) => AsyncIterable<Reading>;

/** The newest messages that fit. The text being answered and the last `fresh` ones always stay. */
function recent(history: Posted[], fresh: number): Posted[] {
  const text = history.filter(({ type }) => type === 'text').at(-1);
  let from = history.length;
  for (let length = 0; from > 0; from--) {
    length += JSON.stringify(history[from - 1]).length;
    const count = history.length - from;
    if (count >= fresh && (length > AGENT_LIMITS.historyLength || count >= AGENT_LIMITS.historyMessages)) break;
  }
  return history.filter((message, at) => at >= from || message === text);
}

/** An agent that remembers nothing, so that each request brings all that it needs. */
export class StatelessAgent implements Agent {
  readonly #post: Post;
  #listener?: AgentListener;
  #context?: MessageToAgent;
  #history: Posted[] = [];
  /** Those that no request has carried yet. */
  #results: MessageToAgent[] = [];
  /** Aborted when a new text takes over. */
  #turn = new AbortController();
  #latest: Promise<unknown> = Promise.resolve();
  #onResult?: () => void;

  constructor(post: Post) {
    this.#post = post;
  }

  open(listener: AgentListener): void {
    this.#listener = listener;
    listener.state('open');
  }

  send(message: MessageToAgent): void {
    if (message.type === 'context') this.#context = message;
    else if (message.type === 'result') {
      this.#results.push(message);
      this.#onResult?.();
    } else {
      if (message.type === 'text') this.#abandon();
      const { signal } = this.#turn;
      this.#latest = this.#latest.then(() => this.#converse(message, signal));
    }
  }

  close(): void {
    this.#listener = undefined;
    this.#abandon();
  }

  #abandon(): void {
    this.#turn.abort();
    this.#turn = new AbortController();
    this.#latest = Promise.resolve();
    this.#onResult?.();
  }

  async #converse(opening: MessageToAgent, signal: AbortSignal): Promise<void> {
    const listener = this.#listener;
    if (!listener || signal.aborted) return;
    try {
      let fresh = [...this.#results.splice(0), opening];
      for (let posts = 1; ; posts++) {
        const awaited = await this.#exchange(fresh, listener, signal);
        if (!awaited.size) break;
        if (posts === AGENT_LIMITS.postsPerTurn) {
          listener.error({ code: 'too-many-steps', message: `A turn may have at most ${posts} requests.` });
          break;
        }
        await this.#resultsOf(awaited, signal);
        if (signal.aborted) return;
        fresh = this.#results.splice(0);
      }
      if (opening.type === 'text' && !signal.aborted) listener.message({ type: 'done', id: opening.id });
    } catch (error) {
      if (signal.aborted) return;
      listener.error(unavailable(error));
      listener.state('closed');
    }
  }

  /** Resolves with the ids of the commands whose results the agent waits for. */
  async #exchange(fresh: MessageToAgent[], listener: AgentListener, turn: AbortSignal): Promise<Set<string>> {
    const { conversationId = '' } = fresh[0] ?? {};
    this.#history = recent([...this.#history, ...fresh], fresh.length);
    const messages = [...(this.#context ? [this.#context] : []), ...this.#history];
    const signal = AbortSignal.any([turn, AbortSignal.timeout(AGENT_LIMITS.requestTime)]);
    const awaited = new Set<string>();
    let count = 0;
    for await (const reading of this.#post(messages, signal)) {
      signal.throwIfAborted();
      if (++count > AGENT_LIMITS.messagesPerWindow)
        throw new Error(`A response may have at most ${AGENT_LIMITS.messagesPerWindow} messages.`);
      if ('message' in reading) {
        const { message } = reading;
        if (message.type === 'done') return new Set();
        if (message.type === 'command') awaited.add(message.id);
        this.#history.push({ ...message, conversationId });
      }
      deliver(reading, listener);
    }
    return awaited;
  }

  #resultsOf(ids: Set<string>, signal: AbortSignal): Promise<void> {
    const hasCome = (id: string): boolean => this.#results.some((result) => 'id' in result && result.id === id);
    return new Promise((resolve) => {
      if (signal.aborted) return resolve();
      this.#onResult = () => (signal.aborted || [...ids].every(hasCome) ? resolve() : undefined);
      this.#onResult();
    });
  }
}
