import type { CommandTurn } from '../commands/registry.js';
import type { Locale } from '../language/locale.js';
import { unwatchCarets, watchCarets } from '../page/editing/caret-memory.js';
import { Page } from '../page/page.js';
import { failure, type Command, type Result, type Turn } from '../protocol/command.js';
import type { FormContext, PageContext } from '../protocol/context.js';
import { LIMITS } from '../protocol/limits.js';
import type { Memory, Question } from '../understand/request.js';
import { suggest } from '../understand/suggest.js';
import { Attention } from './attention.js';
import { explain } from './explain.js';
import { Executor } from './executor.js';
import { isCancel, maskedInterim } from './hear.js';
import { hintsFor } from './hints.js';
import { Language } from './language.js';
import { PageView } from './page-view.js';
import { problemOf } from './problem-of.js';
import type { Remote } from './remote/remote.js';
import { LOAD_FAILED, type Session } from './session.js';
import { wordingOf } from './site-prompts.js';
import type { SiteCommands } from './site/site-commands.js';
import { Thread } from './thread.js';
import { TurnQueue } from './turn-queue.js';
import {
  takeTurn,
  type BuiltInAction,
  type TurnEnd,
  type TurnInput,
  type TurnServices,
  type TurnStart,
} from './turn.js';
import { Voice, type Listening } from './voice.js';

export type { BuiltInAction };

/** What began a turn, where it may turn the microphone on. */
type Origin = 'voice' | 'guide';

const failedTurn = (reply: string): Turn => ({ text: '', status: 'failed', commands: [], results: [], reply });

/** The turn loop: hear, act, reply. It loads on first use. */
export class Conversation {
  readonly #session: Session;
  readonly #services: TurnServices;
  readonly #language: Language;
  readonly #queue = new TurnQueue();
  readonly #voice: Voice;
  readonly #attention: Attention;
  /** Kept from run to run, so that waiting in silence does not scan the page again and again. */
  #phrases?: string[];
  #memory: Memory = { recent: [] };
  #stops = 0;
  #greeted = false;
  #disposed = false;

  static async open(session: Session): Promise<Conversation> {
    const conversation = new Conversation(session);
    try {
      await conversation.#language.load();
    } catch (error) {
      // The next try makes another. This one has neither listened nor spoken.
      conversation.#release();
      throw error;
    }
    session.notify({ type: 'ready' });
    return conversation;
  }

  private constructor(session: Session) {
    const page = new Page();
    if (session.focusBefore) page.noteFocus(session.focusBefore);
    this.#session = session;
    const view = new PageView(session, page, () => this.site());
    this.#language = new Language(session, view);
    this.#services = { session, page, view, executor: new Executor(session, page, view) };
    page.watch(() => this.followLanguage());
    watchCarets(document);
    session.events.on('change', ({ open }) => {
      if (!open) this.#lapse();
    });
    this.#voice = new Voice(session);
    this.#attention = new Attention(
      session,
      this.#voice,
      () => this.#listening(),
      (problem) => session.report(problem, explain(problem, this.#language.words?.problems)),
    );
  }

  async listen(): Promise<void> {
    void this.remote();
    const stops = this.#stops;
    const greeting = this.#greeting();
    this.#phrases = undefined;
    if (greeting && !this.#session.held) await this.say(greeting);
    if (stops === this.#stops) await this.#attention.start();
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

  /** Takes up a change of language at once: in the panel, and in listening that is under way. */
  followLanguage(): void {
    const { view } = this.#services;
    if (view.lang === this.#session.state.lang) return;
    this.#language.load().then(
      async (locale) => {
        const { open, scope } = this.#session.state;
        if (open && !this.question) this.#offerSuggestions(locale, view.forms(scope));
        if (this.#voice.listening) await this.#attention.goOn();
      },
      () => this.#session.report(LOAD_FAILED),
    );
  }

  releaseKey(long: boolean, wasListening: boolean): void {
    this.#attention.keyReleased(long, wasListening);
  }

  async #listening(): Promise<Omit<Listening, 'ended'>> {
    const session = this.#session;
    const { page, view } = this.#services;
    const locale = await this.#language.load();
    const { scope } = session.state;
    const { lang } = view;
    if (!this.#phrases) {
      const context = view.forms(scope);
      this.#phrases = hintsFor(context);
      if (!session.state.transcript && !session.state.reply) this.#offerSuggestions(locale, context);
    }
    return {
      lang,
      phrases: this.#phrases,
      notices: locale.prompts.audioGoesTo,
      interim: (heard) => {
        const text = maskedInterim(heard, page, this.#memory, locale, lang);
        session.update({ transcript: { text, final: false } });
        session.dispatch('voice-transcript', { text, final: false });
      },
      final: (alternatives) => void this.#enqueue(alternatives, scope, 'voice'),
      underWay: () => void this.#attention.goOn(),
    };
  }

  /** Gives a panel that opens with no reply yet something to start from. */
  async greet(): Promise<void> {
    void this.remote();
    const locale = await this.#language.load();
    if (this.#session.state.reply) return;
    this.#offerSuggestions(locale, this.#services.view.forms(this.#session.state.scope));
    const greeting = this.#greeting();
    if (greeting) this.#show(greeting);
  }

  /** Resolves once it has been spoken. */
  async say(text: string): Promise<void> {
    this.#session.update({ open: true, transcript: undefined, help: undefined });
    this.#show(`${text}`);
    await this.#reply(`${text}`);
  }

  async site(): Promise<SiteCommands> {
    const { executor, view, page } = this.#services;
    const [{ SiteCommands }] = await Promise.all([
      import('./site/site-commands.js'),
      this.#session.lead?.commands?.loading,
    ]);
    return (executor.desk.site ??= new SiteCommands(this.#session, view, page));
  }

  /** Opens the site's agent, if it has one. Never rejects. */
  async remote(): Promise<Remote | undefined> {
    const session = this.#session;
    const { desk } = this.#services.executor;
    if (!desk.remote && (session.settings?.agent || session.lead?.element.matches('[agent-url],[browser-model]'))) {
      const loaded = await import('./remote/remote.js').catch(() => void session.dispatch('voice-error', LOAD_FAILED));
      if (loaded && session.lead) desk.remote ??= new loaded.Remote(this, this.#services);
    }
    await desk.remote?.follow();
    return desk.remote;
  }

  /** Resolves when no turn is under way or waiting. */
  idle(): Promise<void> {
    return this.#queue.idle();
  }

  /** The site's greeting, the first time only. */
  #greeting(): string | undefined {
    const isDue = !this.#greeted && !this.#session.state.reply && !this.#queue.threads.length;
    this.#greeted = true;
    return isDue ? wordingOf(this.#session.settings?.prompts?.greeting, this.#services.view.lang) : undefined;
  }

  #show(text: string): void {
    this.#session.update({ reply: text, filled: [] });
    this.#session.dispatch('voice-reply', { text, suggestions: this.#session.state.suggestions });
  }

  #offerSuggestions(locale: Locale, context: FormContext): void {
    const site = this.#services.executor.desk.site?.grammar(locale);
    this.#session.update({ suggestions: suggest({ context, locale, site }) });
  }

  stop(): void {
    this.#stops++;
    this.#queue.threads[0]?.interrupt();
    this.#voice.hush();
    this.#attention.stop();
  }

  sendText(text: string, scope?: Element): Promise<Turn> {
    if (typeof text !== 'string') return Promise.resolve(failedTurn('sendText() takes a string.'));
    return this.#enqueue([text], scope);
  }

  act(action: BuiltInAction | CommandTurn, scope?: Element): Promise<Turn> {
    const input = typeof action === 'string' ? { name: action } : action;
    return this.#enqueue(input, scope, action === 'page.guide' || input.listen ? 'guide' : undefined);
  }

  async execute(command: unknown): Promise<Result> {
    const outcome = await this.run(command, 'site');
    return 'result' in outcome ? outcome.result : failure('ambiguous', outcome.ask.prompt);
  }

  /** Runs a command outside the queue of turns. */
  async run(command: unknown, origin: 'site' | 'agent'): ReturnType<Executor['run']> {
    await this.#session.lead?.commands?.loading;
    const thread = this.#thread();
    const running = this.#services.executor.run(command, { origin, thread });
    thread.work = running.then((outcome) => void ('result' in outcome && thread.outcomes.push(outcome)));
    const outcome = await running;
    // Unless its handler has asked, no reply follows that these could wait for.
    if (this.#services.executor.desk.paused !== thread) await this.#send(thread.afterReply.splice(0));
    return outcome;
  }

  getContext(): Promise<PageContext> {
    return this.#services.view.shared();
  }

  /** What the visitor's next turn would answer. */
  get question(): Question | undefined {
    return this.#memory.question;
  }

  ask(question: Question): void {
    this.#memory = { ...this.#memory, question, place: { url: location.href } };
  }

  dispose(): void {
    this.stop();
    this.#lapse();
    this.#release();
  }

  #release(): void {
    this.#disposed = true;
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
    executor.desk.paused?.pause?.cancel();
    executor.desk.guide = undefined;
    executor.hideNumbers();
  }

  async #enqueue(input: TurnInput, scope: Element | undefined, origin?: Origin): Promise<Turn> {
    const { threads } = this.#queue;
    if (threads.length >= LIMITS.queuedTurns) return failedTurn((await this.#language.load()).prompts.tooMany);
    const { stops } = this.#attention;
    const thread = this.#thread();
    thread.spoken = !!origin;
    // "Cancel" does not wait in line for the handler that it is meant to end.
    if (threads.length === 1 && isCancel(input, this.#language.words, this.#services.view.lang))
      threads[0]?.interrupt();
    // Once listening has been ended, a turn from before must not bring it back.
    const take = (): Promise<Turn> =>
      this.#take({ input, scope, thread }, () => (stops === this.#attention.stops ? origin : undefined));
    const turn = this.#queue.add(
      thread,
      take,
      origin === 'voice' ? undefined : this.#services.executor.desk.site?.holder,
    );
    this.#voice.thinking = true;
    return turn;
  }

  #thread(): Thread {
    return new Thread(
      (thread) => void this.#enqueue(thread, this.#session.state.scope, thread.spoken ? 'guide' : undefined),
    );
  }

  async #send(commands: Command[]): Promise<void> {
    for (const command of commands) await this.execute(command);
  }

  async #take(start: Pick<TurnStart, 'input' | 'scope' | 'thread'>, origin: () => Origin | undefined): Promise<Turn> {
    if (this.#disposed) return failedTurn('The widget was removed from the page before this turn.');
    const { scope, thread } = start;
    const session = this.#session;
    const stops = this.#stops;
    let end: TurnEnd | undefined;
    try {
      session.update({ open: true, scope, problem: undefined, paused: undefined });
      await this.remote();
      const locale = await this.#language.load();
      end = await this.#services.page.inOneLook(() =>
        takeTurn(this.#services, { ...start, locale, memory: this.#memory }),
      );
      const { turn, filled, suggestions } = end;
      this.#memory = end.memory;
      if (!session.state.open) this.#lapse();
      session.update({ reply: turn.reply, status: turn.status, filled, suggestions });
      session.dispatch('voice-reply', { text: turn.reply, suggestions });
      return turn;
    } catch (error) {
      const problem = problemOf(error, 'turn-failed');
      // The visitor has moved on, even though it is not known where to.
      this.#memory = { recent: [] };
      session.report(problem);
      return failedTurn(problem.message);
    } finally {
      this.#queue.remove(thread);
      this.#phrases = undefined;
      this.#attention.turnEnded(end?.listen, origin());
      const spoken = end && stops === this.#stops && !this.#attention.visitorTalks ? end.turn.reply : '';
      void this.#reply(spoken, end?.afterReply);
      this.#voice.thinking = this.#queue.threads.length > 0;
    }
  }

  async #reply(text: string, afterwards: Command[] = []): Promise<void> {
    const ended = await this.#voice.speak(text, this.#services.view.lang);
    void this.#send(afterwards);
    if (ended) await this.#attention.goOn();
  }
}
