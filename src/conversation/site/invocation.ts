import type { CommandCall, CommandDefinition, CommandHandler, Reply } from '../../commands/call.js';
import { checkDefinition } from '../../commands/check.js';
import type { Slot } from '../../commands/definition.js';
import { failure } from '../../protocol/command.js';
import type { Question } from '../../understand/request.js';
import type { Done, Surroundings } from '../plan.js';
import { wordingOf } from '../site-prompts.js';
import type { Thread } from '../thread.js';
import { asSlot, suggestionsFor } from './questions.js';

/** In milliseconds: how long a handler may work without asking or waiting, and how long it may hold up a later turn. */
const LONGEST_WORK = 8_000;
const LONGEST_HOLD_UP = 1_500;

export type Shared = Pick<CommandCall, 'conversation' | 'user'>;

const isReply = (value: unknown): value is Reply =>
  typeof value === 'string' ||
  (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'string'));

/** One run of a site's command: what its handlers get, and what they have said and asked for. */
export class Invocation {
  readonly call: CommandCall;
  /** A handler is at work, and the turn waits for it. */
  busy = false;
  stopped = false;
  declined = false;
  /** Absent where nothing can be asked. A command that waited for a "yes" goes on in another. */
  thread?: Thread;

  readonly #surroundings: Surroundings;
  readonly #abort = new AbortController();
  #replies: string[] = [];
  #wishes: Pick<Done, 'suggestions' | 'listen'> = {};
  #watchdog?: number;
  #timedOut = false;
  #working = false;
  #lane?: Promise<unknown>;

  constructor(
    { name, data }: Pick<CommandDefinition, 'name' | 'data'>,
    slots: Record<string, unknown>,
    surroundings: Surroundings,
    shared: Shared,
  ) {
    const { session, transcript = '', locale } = surroundings;
    const { signal } = this.#abort;
    const commands = session.lead?.commands;
    this.#surroundings = surroundings;
    this.thread = surroundings.thread;
    this.call = {
      ...shared,
      name,
      slots,
      transcript,
      lang: surroundings.view.lang,
      data,
      signal,
      get state() {
        return commands?.visualState;
      },
      reply: (text) => void this.#replies.push(this.#words(text)),
      status: (text) => {
        if (!this.busy) return;
        session.update({ reply: `${text}`, filled: [], suggestions: [] });
        session.notify({ type: 'status', text: `${text}` });
      },
      suggest: (sentences) => (this.#wishes.suggestions = [sentences].flat().map(String)),
      listen: (keep) => (this.#wishes.listen = keep ? 'again' : 'stop'),
      send: async (command) =>
        signal.aborted ? failure('cancelled', locale.prompts.cancelled) : session.execute(command),
      sendAfterReply: (command) => void (signal.aborted || this.thread?.afterReply.push(command)),
      ask: (prompt, answer = 'text', until) => {
        const expects = answer === 'yes-no' ? answer : asSlot(answer);
        return this.#pause(prompt, { expects, suggestions: suggestionsFor(expects, locale) }, until);
      },
      wait: (promise, message = locale.prompts.waiting) =>
        this.#pause(message, { expects: 'site', suggestions: [locale.prompts.cancel] }, promise) as Promise<never>,
      followUp: (definition) => {
        checkDefinition(definition);
        if (commands && !signal.aborted) commands.followUps = [...commands.followUps, { ...definition }];
      },
      stop: () => (this.stopped = true),
      decline: () => (this.declined = true),
    };
  }

  get cancelled(): boolean {
    return this.#abort.signal.aborted;
  }

  /** The chain of handlers is not to go on. */
  get isOver(): boolean {
    return this.declined || this.cancelled;
  }

  /** Calls one handler, and takes what it returns for a reply. */
  async handle(handler: CommandHandler | undefined): Promise<void> {
    if (this.isOver) return;
    const returned = await handler?.(this.call);
    if (isReply(returned)) this.call.reply(returned);
  }

  askFor(name: string, slot: Slot & object): Promise<unknown> {
    return this.call.ask(slot.prompt ?? this.#surroundings.locale.prompts.whichValue(name), slot);
  }

  /** Resolves when `work` is done or cancelled. Rejects if it throws or hangs. */
  async guard(work: () => Promise<void>): Promise<void> {
    const { thread } = this;
    // Deferred, so that a handler which is about to finish does, even one that has itself called `stop()`.
    const interrupt = (): void => void setTimeout(() => this.busy && this.#abort.abort());
    thread?.interruption.addEventListener('abort', interrupt);
    this.#working = true;
    this.#setBusy(true);
    try {
      const aborted = new Promise((resolve) => this.#abort.signal.addEventListener('abort', resolve));
      if (thread?.interrupted) interrupt();
      await Promise.race([work(), aborted]);
    } catch (error) {
      if (!this.cancelled) throw error;
    } finally {
      this.#working = false;
      this.#setBusy(false);
      thread?.interruption.removeEventListener('abort', interrupt);
    }
    if (this.#timedOut)
      throw new Error(`The handler of "${this.call.name}" did not finish in ${LONGEST_WORK / 1000} seconds.`);
  }

  /** Runs a later turn once `queue` is through, or ahead of a handler that seems to be waiting for that very turn. */
  admit<Turn>(queue: Promise<unknown>, take: () => Promise<Turn>): Promise<Turn> {
    const stalled = this.#lane ?? new Promise((resolve) => setTimeout(resolve, LONGEST_HOLD_UP));
    const turn = Promise.race([queue, stalled.then(() => this.busy || queue)]).then(take);
    this.#lane = turn;
    return turn;
  }

  /** What came of it. `silence` is for a command inside dictation, where "Done" would talk over the visitor. */
  outcome(silence = false): Done {
    const { prompts } = this.#surroundings.locale;
    if (this.cancelled) return { result: failure('cancelled', prompts.cancelled) };
    if (this.declined) return { result: failure('declined', prompts.notUnderstood()), declined: true };
    const reply = this.#replies.length || silence ? this.#takeReplies() : undefined;
    return { result: { ok: true }, reply, ...this.#wishes };
  }

  #words(text: Reply): string {
    return wordingOf(text, this.#surroundings.view.lang) ?? '';
  }

  #takeReplies(): string {
    return this.#replies.splice(0).filter(Boolean).join(' ');
  }

  #setBusy(busy: boolean): void {
    this.busy = busy && this.#working;
    clearTimeout(this.#watchdog);
    if (!this.busy) return;
    this.#watchdog = setTimeout(() => {
      this.#timedOut = true;
      this.#abort.abort(new DOMException('The handler took too long.', 'TimeoutError'));
    }, LONGEST_WORK);
  }

  #pause(prompt: Reply, asked: Omit<Question, 'prompt'>, until?: PromiseLike<unknown>): Promise<unknown> {
    const { thread } = this;
    const { signal } = this.#abort;
    const answered = new Promise((resolve, reject) => {
      signal.throwIfAborted();
      if (!thread || !this.busy) throw new Error('A handler can ask or wait only while it runs, one thing at a time.');
      const end = (settle: () => void, byItself = false): void => {
        if (thread.pause !== pause) return;
        thread.pause = undefined;
        thread.interrupted = false;
        this.#setBusy(true);
        if (byItself) thread.proceed();
        settle();
      };
      const suggestions = this.#wishes.suggestions ?? asked.suggestions;
      this.#wishes.suggestions = undefined;
      const pause = {
        question: { ...asked, suggestions, lead: this.#takeReplies(), prompt: this.#words(prompt) },
        answer: (value: unknown) => end(() => resolve(value)),
        cancel: () =>
          end(() => {
            this.#abort.abort();
            reject(signal.reason as Error);
          }),
      };
      this.#setBusy(false);
      thread.proceed(pause);
      if (until === undefined) return;
      Promise.resolve(until).then(
        (value) => end(() => resolve(value), true),
        (error: Error) => end(() => reject(error), true),
      );
    });
    // A handler that does not await its question must not leave a rejection unhandled.
    answered.catch(() => undefined);
    return answered;
  }
}
