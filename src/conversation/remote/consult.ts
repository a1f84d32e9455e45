import { AGENT_LIMITS } from '../../agents/limits.js';
import { failure, type Result } from '../../protocol/command.js';
import type { Question } from '../../understand/request.js';
import type { Outcome } from '../executor.js';
import type { Sender } from '../plan.js';
import type { Thread } from '../thread.js';
import type { TurnServices, TurnStart } from '../turn.js';
import type { Link } from './link.js';
import { WAITING } from '../assist/agent-result.js';
import { obey } from './obey.js';

export type Trouble = 'agent-unavailable' | 'agent-timeout' | 'too-many-steps' | 'cancelled';

export interface Held {
  /** Of the command whose result waits for the visitor's answer. */
  id: string;
  question: Question;
}

/** Something to tell the visitor that is no command. */
export const remark = (reply: string, result: Result = { ok: true }): Outcome => ({
  command: { classification: 'custom', action: '' },
  unannounced: true,
  result,
  reply,
});

const TOO_MANY = failure('too-many-steps', `A turn may have at most ${AGENT_LIMITS.commandsPerTurn} commands.`);

/** One text put to an agent, and all that the agent does about it. */
export class Consultation {
  /** Not `randomUUID`, which plain HTTP pages lack. */
  readonly id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  /** The agent has said something, or a command of its has been taken up. */
  answered = false;
  sent = false;
  held?: Held;
  question?: Question;

  readonly #link: Link;
  readonly #services: TurnServices;
  readonly #sender: Sender & { thread: Thread };
  readonly #cancel = new AbortController();
  readonly #said: string[] = [];
  #suggestions?: string[];
  #commands = 0;

  constructor(link: Link, services: TurnServices, { scope, memory, thread }: TurnStart) {
    this.#link = link;
    this.#services = services;
    // With no transcript, since a confirmation would quote the visitor's words as if they were the agent's command.
    this.#sender = { origin: 'agent', scope, thread, memory: { recent: memory.recent } };
    thread.interruption.addEventListener('abort', () => this.cancel());
    if (thread.interrupted) this.cancel();
  }

  cancel(): void {
    this.#cancel.abort();
  }

  /** `beforeText` runs once the agent has the context. Resolves with what cut the turn short, if anything did. */
  async run(text: string, beforeText: () => void): Promise<Trouble | undefined> {
    const link = this.#link;
    const patience = this.#patience();
    const isReached = await link.reach(patience);
    const { failures } = link;
    link.problem = undefined;
    if (isReached) await Promise.race([link.refresh(), link.until(() => false, patience)]);
    if (this.#cancel.signal.aborted) return 'cancelled';
    if (patience.aborted) return 'agent-timeout';
    beforeText();
    this.sent = link.failures === failures && link.send({ type: 'text', id: this.id, text });
    if (!this.sent) return 'agent-unavailable';
    const trouble = await this.#follow(patience, failures);
    this.#tell();
    return trouble;
  }

  #patience(): AbortSignal {
    return AbortSignal.any([this.#cancel.signal, AbortSignal.timeout(AGENT_LIMITS.silence)]);
  }

  async #follow(patience: AbortSignal, failures: number): Promise<Trouble | undefined> {
    const link = this.#link;
    const end = performance.now() + AGENT_LIMITS.turnTime;
    let hasLastWord = false;
    while (performance.now() < end) {
      // A question for the visitor waits for nothing more.
      await link.until(() => !!this.held || link.inbox.length > 0 || link.failures > failures, patience);
      if (this.#cancel.signal.aborted) return 'cancelled';
      const message = link.inbox.shift();
      if (!message) {
        if (this.held) return undefined;
        if (link.failures > failures || link.state !== 'open') return 'agent-unavailable';
        return hasLastWord ? undefined : 'agent-timeout';
      }
      if (message.type === 'done') {
        if (message.id !== this.id) continue;
        if (link.problem?.code === 'too-many-steps') return 'too-many-steps';
        // All that came was refused, as a proxy's error page is.
        return link.problem && !this.answered ? 'agent-unavailable' : undefined;
      }
      if (message.type === 'say') this.#hear(message.text, message.suggestions);
      else if (this.held) link.answer(message.id, WAITING);
      else if (++this.#commands <= AGENT_LIMITS.commandsPerTurn) await this.#obey(message.id, message.command);
      else {
        link.answer(message.id, TOO_MANY);
        return 'too-many-steps';
      }
      hasLastWord = message.type === 'say';
      if (this.answered) patience = this.#patience();
    }
    return 'agent-timeout';
  }

  #hear(text: string, suggestions?: string[]): void {
    this.#suggestions = suggestions ?? this.#suggestions;
    if (!text.trim()) return;
    this.answered = true;
    this.#said.push(text);
    this.#services.session.update({ reply: this.#speech, filled: [] });
  }

  get #speech(): string {
    return this.#said.join(' ').slice(0, AGENT_LIMITS.sayLength);
  }

  async #obey(id: string, command: unknown): Promise<void> {
    const link = this.#link;
    const sender = this.#sender;
    const { executor } = this.#services;
    const wasAnswered = this.answered;
    // Its handler may end the turn with a question before it returns.
    this.answered = true;
    const obeyed = await obey(command, (next) => executor.run(next, sender), this.#services, sender.scope);
    const { outcomes } = obeyed;
    sender.thread.outcomes.push(...outcomes);
    const written = outcomes.flatMap(({ result }) => result.fields ?? []).map((field) => field.id);
    if (written.length) sender.memory = { recent: written };
    this.answered = wasAnswered || outcomes.length > 0 || 'question' in obeyed;
    this.question = 'question' in obeyed ? obeyed.question : outcomes.at(-1)?.question;
    if ('question' in obeyed) {
      this.held = { id, question: obeyed.question };
      return;
    }
    // The agent's next step needs the page as this one has left it.
    if (!link.inbox.some(({ type }) => type === 'command')) await link.refresh();
    link.answer(id, obeyed.result);
    if (obeyed.result.error?.code === 'cancelled') this.cancel();
  }

  /** The agent's words stand in for our own confirmations, and never for an error or a question. */
  #tell(): void {
    const { outcomes } = this.#sender.thread;
    const speech = this.#speech;
    if (!speech) return;
    for (const outcome of outcomes) if (outcome.result.ok) outcome.reply ??= '';
    const listen = outcomes.at(-1)?.listen ?? (/[?？]\s*$/.test(speech) ? 'again' : undefined);
    outcomes.push({ ...remark(speech), listen, suggestions: this.question?.prompt ? undefined : this.#suggestions });
  }
}
