import { loadLocale, settingNow, type Locale } from '../language/locale.js';
import { Page } from '../page/page.js';
import type { Result, Turn } from '../protocol/command.js';
import type { FormContext, PageContext } from '../protocol/context.js';
import { LIMITS } from '../protocol/limits.js';
import type { Memory } from '../understand/request.js';
import { suggest } from '../understand/suggest.js';
import { Executor } from './executor.js';
import { PageView } from './page-view.js';
import { MASK, mayBeSecret } from './secret-guard.js';
import type { Session } from './session.js';
import { takeTurn, type TurnServices } from './turn.js';
import { Voice } from './voice.js';

/** Recognizers cap their hints, and many hints dilute each other. */
const MOST_PHRASES = 200;

function vocabulary({ fields, destinations }: FormContext): string[] {
  const names = fields.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const options = fields.flatMap(({ options = [] }) => options.map(({ text }) => text));
  return [...new Set([...names, ...destinations, ...options])].filter(Boolean).slice(0, MOST_PHRASES);
}

const failedTurn = (reply: string): Turn => ({ text: '', status: 'failed', commands: [], results: [], reply });

/** The turn loop: hear, act, reply. It loads on first use. */
export class Conversation {
  readonly #session: Session;
  readonly #services: TurnServices;
  readonly #voice: Voice;
  #memory: Memory = { recent: [] };
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #stops = 0;

  static async open(session: Session): Promise<Conversation> {
    const conversation = new Conversation(session);
    await conversation.#locale();
    return conversation;
  }

  private constructor(session: Session) {
    const page = new Page();
    if (session.focusBefore) page.noteFocus(session.focusBefore);
    this.#session = session;
    this.#services = { session, page, view: new PageView(session, page), executor: new Executor(session, page) };
    this.#voice = new Voice(session);
  }

  async listen(): Promise<void> {
    const session = this.#session;
    const { page, view } = this.#services;
    const stops = this.#stops;
    const locale = await this.#locale();
    if (stops !== this.#stops) return;
    const { scope } = session.state;
    const context = view.forms(scope);
    if (!session.state.reply) this.#offerSuggestions(locale, context);
    await this.#voice.listen({
      lang: context.lang,
      phrases: vocabulary(context),
      notices: locale.prompts.audioGoesTo,
      interim: (heard) => {
        const text = mayBeSecret(heard, page.secretFields(), locale, settingNow(context.lang)) ? MASK : heard;
        session.update({ transcript: { text, final: false } });
        session.dispatch('voice-transcript', { text, final: false });
      },
      final: (alternatives) => void this.#enqueue(alternatives, scope, true),
    });
  }

  /** Gives a panel that opens with no reply yet something to start from. */
  async greet(): Promise<void> {
    const locale = await this.#locale();
    if (!this.#session.state.reply)
      this.#offerSuggestions(locale, this.#services.view.forms(this.#session.state.scope));
  }

  #offerSuggestions(locale: Locale, context: FormContext): void {
    const commands = this.#session.lead?.commands?.active() ?? [];
    this.#session.update({ suggestions: suggest({ context, locale, commands }) });
  }

  stop(): void {
    this.#stops++;
    this.#voice.stop();
  }

  sendText(text: string, scope?: Element): Promise<Turn> {
    if (typeof text !== 'string') return Promise.resolve(failedTurn('sendText() takes a string.'));
    return this.#enqueue([text], scope, false);
  }

  async execute(command: unknown): Promise<Result> {
    return (await this.#services.executor.run(command)).result;
  }

  getContext(): PageContext {
    return this.#services.view.whole();
  }

  dispose(): void {
    this.stop();
    this.#services.page.dispose();
    this.#services.view.reset();
  }

  async #locale(): Promise<Locale> {
    const locale = await loadLocale(this.#services.view.lang);
    if (this.#session.state.labels !== locale.labels) this.#session.update({ labels: locale.labels });
    return locale;
  }

  async #enqueue(alternatives: string[], scope: Element | undefined, spoken: boolean): Promise<Turn> {
    if (this.#waiting >= LIMITS.queuedTurns) return failedTurn((await this.#locale()).prompts.tooMany);
    this.#waiting++;
    this.#voice.thinking = true;
    const turn = this.#queue.then(() => this.#take(alternatives, scope, spoken));
    this.#queue = turn;
    return turn;
  }

  async #take(alternatives: string[], scope: Element | undefined, spoken: boolean): Promise<Turn> {
    const session = this.#session;
    const stops = this.#stops;
    try {
      session.update({ open: true, scope, problem: undefined });
      const end = await takeTurn(this.#services, alternatives, scope, await this.#locale(), this.#memory);
      const { turn, filled, suggestions } = end;
      this.#memory = end.memory;
      session.update({ reply: turn.reply, status: turn.status, filled, suggestions });
      session.dispatch('voice-reply', { text: turn.reply, suggestions });
      if (stops === this.#stops) void this.#speak(turn.reply, spoken && turn.status === 'asking');
      return turn;
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      session.report({ code: 'turn-failed', message });
      return failedTurn(message);
    } finally {
      this.#voice.thinking = --this.#waiting > 0;
    }
  }

  async #speak(reply: string, awaitsAnswer: boolean): Promise<void> {
    const wasListening = this.#voice.listening;
    const finished = await this.#voice.speak(reply, this.#services.view.lang);
    if (finished && (awaitsAnswer || wasListening)) await this.listen();
  }
}
