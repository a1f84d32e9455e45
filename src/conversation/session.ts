import mitt from 'mitt';
import type { CommandDefinition } from '../commands/call.js';
import type { CommandTurn } from '../commands/registry.js';
import type { Problem, Result, Turn } from '../protocol/command.js';
import type { PageContext } from '../protocol/context.js';
import { voiceEvent, type EventDetails, type Lifecycle } from '../protocol/events.js';
import { unlockSpeech } from '../speech/unlock.js';
import { FIRST_WORDS } from './first-words.js';
import { Continuity } from './continuity.js';
import type { BuiltInAction, Conversation } from './conversation.js';
import type { Host, Settings } from './host.js';
import type { SiteCommands } from './site/site-commands.js';
import { INITIAL_STATE, type ConversationState } from './state.js';

let shared: Session | undefined;

export const LOAD_FAILED: Problem = {
  code: 'load-failed',
  message: FIRST_WORDS.loadFailed,
};

/** Whether an element that has just left the page did so because a router replaced the body. */
export const leftWithBody = (element: Element): boolean => element.closest('body')?.isConnected === false;

/** The text is left out: until the page has been read, there is no telling whether it holds a secret. */
const unloadedTurn = (): Turn => ({
  text: '',
  status: 'failed',
  commands: [],
  results: [],
  reply: LOAD_FAILED.message,
});

/**
 * The page's one conversation as the elements see it: its state, and the requests that they can make. It is all that
 * exists before first use; the first request loads the rest.
 */
export class Session {
  /** Adds an element to the page's session. The session ends when its last element has left. */
  static join(host: Host): Session {
    const isNew = !shared;
    const session = (shared ??= new Session());
    session.#hosts.push(host);
    if (isNew) session.#continuity.read();
    session.#continuity.arrive();
    session.update({});
    return session;
  }

  state: ConversationState = INITIAL_STATE;
  readonly events = mitt<{ change: ConversationState }>();

  /** What had focus before the visitor last turned to the widget. */
  focusBefore?: Element;

  /** A site's command in the visitor's language, if it can be used now. It comes with the conversation, which alone asks. */
  offered?: (definition: CommandDefinition) => CommandDefinition[];

  /** The hotkey is down. */
  held = false;

  readonly #continuity = new Continuity(this);
  #hosts: Host[] = [];
  #loading?: Promise<Conversation>;
  #conversation?: Conversation;
  /** Counted, so that a stop during loading cancels the start before it. */
  #stops = 0;

  /** The same on every page of this site in this tab. */
  get conversationId(): string {
    return this.#continuity.id;
  }

  /** The language that was set at run time, if any. */
  get chosenLang(): string {
    return this.#continuity.lang;
  }

  /** The element that draws the conversation and whose settings count: the touchpoint, where the page has one. */
  get lead(): Host | undefined {
    const hosts = this.#hosts;
    return (
      hosts.find(({ kind }) => kind === 'touchpoint') ??
      hosts.find(({ element }) => element === this.state.scope) ??
      hosts[0]
    );
  }

  /** The lead's settings. A form that is being spoken to may set its own language, and be more careful, but not less. */
  get settings(): Settings | undefined {
    const lead = this.lead?.settings();
    const form = this.#hosts.find(({ element }) => element === this.state.scope)?.settings();
    if (!lead || !form) return lead;
    return {
      // The lead's are accessors, which a spread would miss.
      __proto__: lead,
      lang: form.lang || lead.lang,
      muted: form.muted || lead.muted,
      onDevice: form.onDevice || lead.onDevice,
    } as Settings;
  }

  leave(host: Host): void {
    this.#hosts = this.#hosts.filter((other) => other !== host);
    this.update({});
    // An element that is moved is back before this runs. A router may await the new body before it puts one back.
    (leftWithBody(host.element) ? setTimeout : queueMicrotask)(() => {
      if (!this.#hosts.length) this.#end();
      else if (this.state.scope === host.element && !this.#hosts.includes(host)) this.close();
    });
  }

  update(changes: Partial<ConversationState>): void {
    const { phase, open } = this.state;
    this.state = { ...this.state, ...changes };
    this.#continuity.save();
    this.events.emit('change', this.state);
    if (this.state.phase !== phase) this.dispatch('voice-state', { state: this.state.phase });
    if (changes.open === !open) this.notify({ type: open ? 'closed' : 'opened' });
  }

  notify(step: Lifecycle): void {
    this.dispatch('voice-lifecycle', step);
  }

  /** Returns false when the site called `preventDefault()`. */
  dispatch<Name extends keyof EventDetails>(name: Name, detail: EventDetails[Name]): boolean {
    const { scope } = this.state;
    const source = scope?.isConnected ? scope : this.lead?.element;
    return source?.dispatchEvent(voiceEvent(name, detail)) ?? true;
  }

  /** Notes a language that was set at run time, which the next page then keeps. */
  chooseLanguage(lang: string): void {
    this.#continuity.lang = lang;
    this.update({});
    this.notify({ type: 'language', lang });
    this.#conversation?.followLanguage();
  }

  noteFocus(element: EventTarget | null): void {
    if (element instanceof Element) this.focusBefore = element;
  }

  /** `shown` is what the visitor reads. */
  report(problem: Problem, shown = problem.message): void {
    this.update({ problem: { ...problem, message: shown }, open: true });
    this.dispatch('voice-error', problem);
  }

  /** Call it inside the visitor's tap where there is one. `scope` limits what is heard to that element's fields. */
  async start(scope?: Element): Promise<void> {
    const stops = this.#stops;
    this.update({ open: true, scope, problem: undefined });
    if (!this.settings?.muted) unlockSpeech();
    const conversation = await this.load();
    if (stops === this.#stops) await conversation?.listen();
  }

  /** Ends listening and speaking. */
  stop(): void {
    this.#stops++;
    this.#conversation?.stop();
    this.update({ staying: false });
  }

  releaseKey(long: boolean, wasListening: boolean): void {
    this.held = false;
    if (this.#conversation) this.#conversation.releaseKey(long, wasListening);
    else if (long) this.stop();
  }

  /** Shows the panel as the page before left it. */
  resume(listening: boolean): void {
    const stops = this.#stops;
    this.update({ staying: listening });
    this.open();
    if (listening)
      void this.load().then((conversation) => (stops === this.#stops ? conversation?.resume() : undefined));
  }

  /** Shows the panel without listening. */
  open(scope?: Element): void {
    this.update({ open: true, scope });
    void this.load().then((conversation) => conversation?.greet());
  }

  close(): void {
    this.stop();
    this.update({ open: false, scope: undefined, notice: undefined, help: undefined, paused: undefined });
  }

  async sendText(text: string, scope?: Element): Promise<Turn> {
    return (await this.load())?.sendText(text, scope) ?? unloadedTurn();
  }

  /** Queues a turn that a button or the site asks for, with no words. */
  async act(action: BuiltInAction | CommandTurn, scope?: Element): Promise<Turn> {
    if (!this.settings?.muted) unlockSpeech();
    return (await this.load())?.act(action, scope) ?? unloadedTurn();
  }

  async execute(command: unknown): Promise<Result> {
    return (await this.load())?.execute(command) ?? { ok: false, error: LOAD_FAILED };
  }

  async getContext(): Promise<PageContext> {
    return (await this.#require()).getContext();
  }

  /** Shows and speaks a reply, outside the queue of turns. */
  async say(text: string): Promise<void> {
    return (await this.#require()).say(text);
  }

  async site(): Promise<SiteCommands> {
    return (await this.#require()).site();
  }

  async remote(): ReturnType<Conversation['remote']> {
    return (await this.load())?.remote();
  }

  async #require(): Promise<Conversation> {
    const conversation = await this.load();
    if (!conversation) throw new Error(LOAD_FAILED.message);
    return conversation;
  }

  /** Resolves with nothing if it cannot be loaded, which is reported. The next call tries again. */
  async load(): Promise<Conversation | undefined> {
    this.#continuity.begun = true;
    this.#loading ??= import('./conversation.js').then(({ Conversation }) => Conversation.open(this));
    try {
      this.#conversation = await this.#loading;
      if (shared !== this) this.#conversation.dispose();
      return this.#conversation;
    } catch {
      this.#loading = undefined;
      this.report(LOAD_FAILED);
      this.notify({ type: 'failed' });
      return undefined;
    }
  }

  #end(): void {
    if (shared !== this) return;
    shared = undefined;
    this.#continuity.end();
    this.stop();
    this.#conversation?.dispose();
  }
}
