import { AGENT_LIMITS } from '../../agents/limits.js';
import { checkMessage, unavailable } from '../../agents/wire.js';
import type { AgentState, MessageFromAgent, MessageToAgent } from '../../protocol/agent.js';
import { failure, type Problem, type Result } from '../../protocol/command.js';
import type { PageContext } from '../../protocol/context.js';
import { agentContext } from '../assist/agent-context.js';
import type { TurnServices } from '../turn.js';
import type { Chosen } from './choose-agent.js';
import { fitContext } from './fit-context.js';

type Unaddressed<Message> = Message extends unknown ? Omit<Message, 'conversationId'> : never;
type Outgoing = Unaddressed<MessageToAgent>;

const TOO_FAST = failure(
  'rate-limited',
  `An agent may send at most ${AGENT_LIMITS.messagesPerWindow} messages in ${AGENT_LIMITS.rateWindow / 1000} seconds.`,
);

export interface LinkOwner {
  /** False once the site has removed or replaced this agent, which then is closed. */
  isWanted(): boolean;
  received(): void;
}

/** The connection to one agent. It keeps the agent's context current, and lets each command in once. */
export class Link {
  state: AgentState = 'closed';
  /** What the agent has sent, and nothing has dealt with yet. */
  readonly inbox: MessageFromAgent[] = [];
  /** Counts the times that something could not be sent, or the agent gave up. */
  failures = 0;
  /** The last thing that the agent reported. */
  problem?: Problem;

  readonly #chosen: Chosen;
  readonly #services: TurnServices;
  readonly #owner: LinkOwner;
  /** The ids that have come, with the result once there is one. */
  readonly #seen = new Map<string, Result | undefined>();
  /** The results that wait for the connection to come back. */
  readonly #unsent = new Map<string, Result>();
  readonly #waiting = new Set<() => void>();
  /** Stands for one `open()` of the agent, so that what an earlier one still reports is ignored. */
  #opening?: object;
  #sentContext?: string;
  #refreshing: Promise<unknown> = Promise.resolve();
  #debounce?: ReturnType<typeof setTimeout>;
  #window = { since: -Infinity, count: 0 };

  constructor(chosen: Chosen, services: TurnServices, owner: LinkOwner) {
    this.#chosen = chosen;
    this.#services = services;
    this.#owner = owner;
  }

  /** Tries now, whatever wait the agent is in. */
  open(): void {
    this.#release();
    const opening = (this.#opening = {});
    const current =
      <Value>(take: (value: Value) => void) =>
      (value: Value): void =>
        this.#opening === opening && this.#owner.isWanted() ? take(value) : undefined;
    this.#setState('connecting');
    try {
      this.#chosen.agent.open({
        message: current((message) => this.#receive(message)),
        state: current((state) => this.#setState(state)),
        error: current((problem) => this.#refuse(problem)),
      });
    } catch (error) {
      this.#fail(error);
      this.#setState('closed');
    }
  }

  close(): void {
    this.#release();
    clearTimeout(this.#debounce);
    this.inbox.length = 0;
    this.#setState('closed');
  }

  /** Resolves with whether the agent can be reached, by the time that `signal` aborts. */
  async reach(signal: AbortSignal): Promise<boolean> {
    if (this.state === 'closed' || this.state === 'reconnecting') this.open();
    await this.until(() => this.state !== 'connecting', signal);
    return this.state === 'open';
  }

  /** Waits for a message or a change of state that makes it true, or for `signal`. */
  until(isMet: () => boolean, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (!isMet() && !signal.aborted) return;
        this.#waiting.delete(check);
        signal.removeEventListener('abort', check);
        resolve();
      };
      this.#waiting.add(check);
      signal.addEventListener('abort', check);
      check();
    });
  }

  /** Returns whether the agent took it. */
  send(message: Outgoing): boolean {
    if (!this.#owner.isWanted() || this.state !== 'open') return false;
    try {
      const { conversationId } = this.#services.session;
      Promise.resolve(this.#chosen.agent.send({ ...message, conversationId })).catch((error) => this.#fail(error));
      return true;
    } catch (error) {
      this.#fail(error);
      return false;
    }
  }

  answer(id: string, result: Result): void {
    this.#seen.set(String(id), result);
    if (!this.send({ type: 'result', id, result })) this.#unsent.set(id, result);
  }

  pageChanged(): void {
    this.#debounce ??= setTimeout(() => {
      this.#debounce = undefined;
      void this.refresh();
    }, AGENT_LIMITS.contextDebounce);
  }

  /** Sends the context, unless the agent has this very one. Never rejects. */
  async refresh(): Promise<void> {
    await (this.#refreshing = this.#refreshing.then(() => this.#sendContext()).catch((error) => this.#fail(error)));
  }

  async #sendContext(): Promise<void> {
    if (!this.#owner.isWanted() || this.state !== 'open') return;
    const { session, view } = this.#services;
    const whole = await agentContext(session);
    const { scope } = session.state;
    const own = scope && new Set(view.forms(scope).fields.map(({ id }) => id));
    const fields = whole.fields.filter(({ id }) => !own || own.has(id));
    const json = JSON.stringify(fitContext({ ...whole, fields }, this.#chosen.contextLength));
    if (json === this.#sentContext || !this.send({ type: 'context', context: JSON.parse(json) as PageContext })) return;
    this.#sentContext = json;
    view.announce();
    const unsent = [...this.#unsent];
    this.#unsent.clear();
    for (const [id, result] of unsent) this.answer(id, result);
  }

  #release(): void {
    if (!this.#opening) return;
    this.#opening = undefined;
    try {
      this.#chosen.agent.close();
    } catch (error) {
      this.#fail(error);
    }
  }

  #setState(state: AgentState): void {
    if (state === this.state) return;
    const { session } = this.#services;
    this.state = state;
    this.#sentContext = undefined;
    if (state === 'closed') this.failures++;
    if (state === 'open') void this.refresh();
    session.update({ agent: state });
    session.dispatch('voice-agent', { state });
    this.#wake();
  }

  #receive(input: unknown): void {
    const reading = checkMessage(input);
    if ('problem' in reading) return this.#refuse(reading.problem);
    const { message } = reading;
    const isAllowed = this.#admit() && this.inbox.length < AGENT_LIMITS.messagesPerWindow;
    if (message.type === 'command') {
      const { id } = message;
      const known = this.#seen.get(String(id));
      // The first result may have been lost with the connection.
      if (known) this.answer(id, known);
      if (this.#seen.has(String(id))) return;
      if (!isAllowed) return void this.send({ type: 'result', id, result: TOO_FAST });
      this.#seen.set(String(id), undefined);
      const [oldest = ''] = this.#seen.keys();
      if (this.#seen.size > AGENT_LIMITS.rememberedIds) this.#seen.delete(oldest);
    } else if (!isAllowed && (message.type === 'say' || this.inbox.at(-1)?.type === 'done')) return;
    this.inbox.push(message);
    this.#wake();
    this.#owner.received();
  }

  #admit(): boolean {
    const now = performance.now();
    if (now - this.#window.since > AGENT_LIMITS.rateWindow) this.#window = { since: now, count: 0 };
    const excess = ++this.#window.count - AGENT_LIMITS.messagesPerWindow;
    if (excess === 1 && TOO_FAST.error) this.#services.session.dispatch('voice-error', TOO_FAST.error);
    return excess <= 0;
  }

  #refuse(problem: Problem): void {
    this.problem = problem;
    if (this.#admit()) this.#services.session.dispatch('voice-error', problem);
  }

  #fail(error: unknown): void {
    this.failures++;
    this.#refuse(unavailable(error));
    this.#wake();
  }

  #wake(): void {
    for (const check of [...this.#waiting]) check();
  }
}
