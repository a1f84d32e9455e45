import { loadLocale, settingNow, type Locale } from '../language/locale.js';
import { unwatchCarets, watchCarets } from '../page/editing/caret-memory.js';
import { Page } from '../page/page.js';
import { failure, type Result, type Turn } from '../protocol/command.js';
import type { FormContext, PageContext } from '../protocol/context.js';
import { LIMITS } from '../protocol/limits.js';
import type { Memory } from '../understand/request.js';
import { suggest } from '../understand/suggest.js';
import { Attention } from './attention.js';
import { Executor } from './executor.js';
import { PageView } from './page-view.js';
import { MASK, mayBeSecret } from './secret-guard.js';
import type { Session } from './session.js';
import { takeTurn, type TurnEnd, type TurnInput, type TurnServices } from './turn.js';
import { Voice, type Listening } from './voice.js';

/** Recognizers cap their hints, and many hints dilute each other. */
const MOST_PHRASES = 200;

function vocabulary({ fields, destinations }: FormContext): string[] {
  const names = fields.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const options = fields.flatMap(({ options = [] }) => options.map(({ text }) => text));
  return [...new Set([...names, ...destinations, ...options])].filter(Boolean).slice(0, MOST_PHRASES);
}

export type BuiltInAction = Exclude<TurnInput, string[]>['action'];

/** What began a turn, where it may turn the microphone on. */
type Origin = 'voice' | 'guide';

const failedTurn = (reply: string): Turn => ({ text: '', status: 'failed', commands: [], results: [], reply });

/** The turn loop: hear, act, reply. It loads on first use. */
export class Conversation {
  readonly #session: Session;
  readonly #services: TurnServices;
  readonly #voice: Voice;
  readonly #attention: Attention;
  /** Kept from run to run, so that waiting in silence does not scan the page again and again. */
  #phrases?: string[];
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
    const view = new PageView(session, page);
    this.#services = { session, page, view, executor: new Executor(session, page, view) };
    watchCarets(document);
    session.events.on('change', ({ open }) => {
      if (!open) this.#lapse();
    });
    this.#voice = new Voice(session);
    this.#attention = new Attention(session, this.#voice, () => this.#listening());
  }

  listen(): Promise<void> {
    this.#phrases = undefined;
    return this.#attention.start();
  }

  /** Goes on with the listening of the page before, or shows that it takes a tap. */
  async resume(): Promise<void> {
    const session = this.#session;
    const stops = this.#stops;
    const allowed = await import('./resume.js').then(({ mayResume }) => mayResume(session)).catch(() => false);
    if (stops !== this.#stops || this.#voice.listening) return;
    if (allowed) await this.#attention.start('resume');
    else session.update({ staying: false, paused: 'tap' });
  }

  releaseKey(long: boolean, wasListening: boolean): void {
    this.#attention.keyReleased(long, wasListening);
  }

  async #listening(): Promise<Omit<Listening, 'ended'>> {
    const session = this.#session;
    const { page, view } = this.#services;
    const locale = await this.#locale();
    const { scope } = session.state;
    const { lang } = view;
    if (!this.#phrases) {
      const context = view.forms(scope);
      this.#phrases = vocabulary(context);
      if (!session.state.transcript && !session.state.reply) this.#offerSuggestions(locale, context);
    }
    return {
      lang,
      phrases: this.#phrases,
      notices: locale.prompts.audioGoesTo,
      interim: (heard) => {
        const text = mayBeSecret(heard, page.secretFields(), locale, settingNow(lang)) ? MASK : heard;
        session.update({ transcript: { text, final: false } });
        session.dispatch('voice-transcript', { text, final: false });
      },
      final: (alternatives) => void this.#enqueue(alternatives, scope, 'voice'),
    };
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
    this.#voice.hush();
    this.#attention.stop();
  }

  sendText(text: string, scope?: Element): Promise<Turn> {
    if (typeof text !== 'string') return Promise.resolve(failedTurn('sendText() takes a string.'));
    return this.#enqueue([text], scope);
  }

  act(action: BuiltInAction, scope?: Element): Promise<Turn> {
    return this.#enqueue({ action }, scope, action === 'page.guide' ? 'guide' : undefined);
  }

  async execute(command: unknown): Promise<Result> {
    const outcome = await this.#services.executor.run(command, { origin: 'site' });
    return 'result' in outcome ? outcome.result : failure('ambiguous', outcome.ask.prompt);
  }

  getContext(): Promise<PageContext> {
    return this.#services.view.whole();
  }

  dispose(): void {
    this.stop();
    this.#attention.dispose();
    this.#services.executor.dispose();
    unwatchCarets();
    this.#services.page.dispose();
    this.#services.view.reset();
  }

  /** With the panel closed, nothing is being asked, and a "yes" is only a word. */
  #lapse(): void {
    const { executor } = this.#services;
    if (!this.#memory.question) return;
    this.#memory = { recent: [] };
    executor.desk.guide = undefined;
    executor.hideNumbers();
  }

  async #locale(): Promise<Locale> {
    const locale = await loadLocale(this.#services.view.lang);
    if (this.#session.state.labels !== locale.labels) this.#session.update({ labels: locale.labels });
    return locale;
  }

  async #enqueue(input: TurnInput, scope: Element | undefined, origin?: Origin): Promise<Turn> {
    if (this.#waiting >= LIMITS.queuedTurns) return failedTurn((await this.#locale()).prompts.tooMany);
    this.#waiting++;
    this.#voice.thinking = true;
    const { stops } = this.#attention;
    // Once listening has been ended, a turn from before must not bring it back.
    const turn = this.#queue.then(() =>
      this.#take(input, scope, () => (stops === this.#attention.stops ? origin : undefined)),
    );
    this.#queue = turn;
    return turn;
  }

  async #take(input: TurnInput, scope: Element | undefined, origin: () => Origin | undefined): Promise<Turn> {
    const session = this.#session;
    const stops = this.#stops;
    let end: TurnEnd | undefined;
    try {
      session.update({ open: true, scope, problem: undefined, paused: undefined });
      end = await takeTurn(this.#services, input, scope, await this.#locale(), this.#memory);
      const { turn, filled, suggestions } = end;
      this.#memory = end.memory;
      session.update({ reply: turn.reply, status: turn.status, filled, suggestions });
      session.dispatch('voice-reply', { text: turn.reply, suggestions });
      return turn;
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      session.report({ code: 'turn-failed', message });
      return failedTurn(message);
    } finally {
      this.#phrases = undefined;
      this.#attention.turnEnded(end?.listen, origin());
      void this.#reply(end && stops === this.#stops && !this.#attention.visitorTalks ? end.turn.reply : '');
      this.#voice.thinking = --this.#waiting > 0;
    }
  }

  async #reply(text: string): Promise<void> {
    if (await this.#voice.speak(text, this.#services.view.lang)) await this.#attention.goOn();
  }
}
