import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Host, SitePrompt, SitePrompts } from '../../conversation/host.js';
import { CommandRegistry, type RegistryLinks } from '../../conversation/session-context.js';
import { sitePacks, type PackSource } from '../../conversation/first-words.js';
import { leftWithBody, LOAD_FAILED, type Session } from '../../conversation/session.js';
import type { Agent, AgentState, RequestHeaders } from '../../protocol/agent.js';
import { failure, type Command, type Result } from '../../protocol/command.js';
import type { PageContext } from '../../protocol/context.js';
import { customControls } from '../../protocol/custom-controls.js';
import type { Recognizer, Synthesizer } from '../../protocol/speech.js';
import { followWebMcp } from '../assist/follow-webmcp.js';
import { baseStyles } from '../base.styles.js';
import { focusedElement, leaveFocus } from '../shell/focus.js';
import { shellStyles } from '../shell/shell.styles.js';
import { VoiceElement } from '../shell/voice-element.js';
import type { Extras } from './extras.js';
import { modalAround, watchModals } from './modal-watch.js';
import { touchpointStyles } from './voice-touchpoint.styles.js';

/** What has no attribute, and `on-device`, since the microphone may be open. */
const SET_BY_SCRIPT = ['recognizer', 'synthesizer', 'agent', 'headers', 'prompts', 'onDevice'] as const;

/** The one that a router took away with the body, and the language chosen on it, until another takes its place. */
let replaced: [VoiceTouchpoint, string] | undefined;

/**
 * A floating microphone button and a panel, through which a visitor uses the whole page by voice.
 *
 * @tagname voice-touchpoint
 * @attr {string} lang - BCP 47. Defaults to the page's.
 * @attr {string} agent-url - A remote agent, over WebSocket or HTTP.
 * @attr {'fallback' | 'remote'} agent-mode - Whether it is asked last or first.
 * @attr {boolean} agent-values - Lets an agent see what the fields hold.
 * @attr {boolean} browser-model - Uses the browser's own language model as the fallback.
 *
 * @event {CustomEvent<Command>} voice-command - A command is about to run. Cancel it to handle it yourself.
 * @event voice-result - A command has run: `{ command, result }`.
 * @event {CustomEvent<PageContext>} voice-context - The page context, at the first turn and when it changes.
 * @event voice-transcript - What was heard: `{ text, final }`.
 * @event voice-reply - The reply: `{ text, suggestions }`.
 * @event voice-state - `{ state }`: `idle`, `listening`, `thinking` or `speaking`.
 * @event voice-lifecycle - `{ type, … }`: a step such as `ready`, `opened` or `unrecognized`.
 * @event voice-agent - `{ state }`: the connection to the agent has changed.
 * @event voice-error - `{ code, message }`.
 *
 * @slot trigger - The site's own button, shown where the element stands, in place of the floating ones.
 *
 * @csspart nudge - The coach mark.
 * @csspart launcher - The pill that holds both buttons.
 * @csspart microphone - The microphone button. It is also the part `idle`, `listening`, `thinking` or `speaking`.
 * @csspart keyboard - The button that opens the panel for typing.
 * @csspart panel - The panel.
 * @csspart header - The panel's heading row.
 * @csspart close - The button that closes the panel.
 * @csspart languages - The choice of languages.
 * @csspart undo - The button that takes back the last turn.
 * @csspart mode - The mark of dictation or command-only mode.
 * @csspart wake - The mark of waiting for the wake phrase.
 * @csspart paused - Why listening has paused.
 * @csspart help - What can be said on this page.
 * @csspart close-help - The button that closes it.
 * @csspart privacy-button - The button that shows and hides the privacy view.
 * @csspart privacy - The privacy view.
 * @csspart transcript - What the visitor said.
 * @csspart reply - The reply.
 * @csspart filled - The list of fields that the last turn wrote.
 * @csspart suggestion - Each suggestion.
 * @csspart problem - Why listening failed.
 * @csspart notice - Where the audio goes.
 * @csspart text-box - The text box.
 * @csspart send - The button that sends typed text.
 *
 * @cssprop --voice-accent - Buttons and focus rings.
 * @cssprop --voice-on-accent - Icons and text on the accent and listening colours.
 * @cssprop --voice-surface - The background.
 * @cssprop --voice-text - Text. Borders and tints are mixed from it and the surface.
 * @cssprop --voice-listening - The microphone while it is on.
 * @cssprop --voice-success - The mark of a filled field.
 * @cssprop --voice-problem - The mark of a problem.
 * @cssprop [--voice-color-scheme=light dark] - `light` or `dark` fixes the theme.
 * @cssprop [--voice-font=system-ui, sans-serif] - The font family.
 * @cssprop [--voice-font-size=medium] - The size from which all others follow.
 * @cssprop [--voice-radius=1.25em] - The panel's corners.
 * @cssprop [--voice-button-radius=2em] - The corners of buttons and of the text box.
 * @cssprop [--voice-button-size=3.25em] - The microphone button.
 * @cssprop [--voice-panel-width=23em] - The panel, where there is room.
 * @cssprop [--voice-offset-block=1em] - The distance from the bottom of the window.
 * @cssprop [--voice-offset-inline=1em] - The distance from its side.
 * @cssprop --voice-shadow - The shadow of the launcher and the panel.
 */
export class VoiceTouchpoint extends VoiceElement {
  static override styles = [baseStyles, shellStyles, touchpointStyles];

  static override properties: PropertyDeclarations = {
    headless: { type: Boolean, reflect: true },
    continuous: { type: Boolean, reflect: true },
    wakePhrase: { attribute: 'wake-phrase' },
    hotkey: {},
    languages: {},
    webmcp: { type: Boolean, reflect: true },
    silenceTimeout: { attribute: 'silence-timeout' },
    config: {},
    position: {},
    movable: { type: Boolean },
    replyVoice: { attribute: 'reply-voice' },
    replyRate: { attribute: 'reply-rate' },
    userData: { type: Boolean, attribute: 'user-data' },
    transcribeUrl: { attribute: 'transcribe-url' },
    transcribeModel: { attribute: 'transcribe-model' },
    recognizer: { attribute: false },
    synthesizer: { attribute: false },
  };

  /** Once started, listening goes on after each reply. */
  declare continuous: boolean;
  /** In continuous listening, speech that does not open with these words is ignored. */
  declare wakePhrase?: string | null;
  /** The languages that the visitor may choose from, as tags with spaces between them. */
  declare languages?: string | null;
  /** The push-to-talk key, such as `Alt+V`. */
  declare hotkey?: string | null;
  /** The seconds of silence that end listening: 60 unless given, and never for 0. */
  declare silenceTimeout?: number | string | null;
  /** Draws nothing; the site builds its own interface from the events. */
  declare headless: boolean;
  /** Offers the page to the browser's own assistant, as WebMCP tools. */
  declare webmcp?: boolean;
  /** An OpenAI-compatible `/v1/audio/transcriptions` endpoint, used in place of the browser's recognizer. */
  declare transcribeUrl?: string | null;
  /** The model to ask it for: `whisper-1` unless given. */
  declare transcribeModel?: string | null;
  /** Used in place of `agent-url`. */
  declare agent?: Agent;
  /** For the site's own endpoints. */
  declare headers?: RequestHeaders;
  /** Used in place of the browser's speech recognition. */
  declare recognizer?: Recognizer;
  /** Used in place of the browser's voice. */
  declare synthesizer?: Synthesizer;
  /** The URL of a JSON file that declares commands, destinations and prompts. */
  declare config?: string | null;
  /** The corner of the buttons: `top` or `bottom`, then `-start`, `-end`, `-left` or `-right`. */
  declare position?: string | null;
  /** The visitor can drag the buttons, or move them with the arrow keys. */
  declare movable: boolean;
  /** The names of the voices to prefer, with commas between them. */
  declare replyVoice?: string | null;
  /** The speed of replies, from 0.5 to 2. */
  declare replyRate?: number | string | null;
  /** What handlers put in `user` is kept in this browser. */
  declare userData: boolean;
  /** The site's own greeting, clarification and nudge. */
  declare prompts?: SitePrompts;

  readonly #links: RegistryLinks = [() => this.session, () => this.requireSession()];
  #commands = new CommandRegistry(...this.#links);
  #extras?: Extras;
  #loading?: Promise<Extras | undefined>;
  /** The `config` and the JSON inside the element, as last applied. */
  #configured?: string = '';
  #hasTrigger = false;
  #failed = false;
  #waitsToRetry = false;
  #activity = 0;

  constructor() {
    super();
    this.continuous = this.headless = this.movable = this.userData = false;
  }

  /** The site's own commands. */
  get commands(): CommandRegistry {
    return this.#commands;
  }

  /** The same on every page of the site in this tab. Undefined while the element is out of the page. */
  get conversationId(): string | undefined {
    return this.session?.conversationId;
  }

  /** Where the site teaches the widget a control of its own. */
  get controls(): typeof customControls {
    return customControls;
  }

  /** Gives a language the site's own words, or a function that fetches them. Returns a function that removes them. */
  addLanguage(lang: string, pack: PackSource): () => void {
    sitePacks.set(lang, pack);
    this.loadFirstWords();
    return () => void (sitePacks.get(lang) === pack && sitePacks.delete(lang));
  }

  /** Runs a command from the page. It resolves with `ok: false`; it does not reject. */
  async execute(command: Command): Promise<Result> {
    return this.session?.execute(command) ?? failure('not-connected', this.notConnected);
  }

  /** The state of the connection to the agent. */
  get agentState(): AgentState {
    return this.state.agent ?? 'closed';
  }

  /** Connects to the agent before first use. Resolves with whether the connection is open. */
  async connect(): Promise<boolean> {
    return !!(await (await this.requireSession().remote())?.connect());
  }

  /** Sends the agent a command from the page. */
  async sendCommand(command: Command): Promise<Result> {
    return (await this.session?.remote())?.sendCommand(command) ?? failure('no-agent', 'The page has no agent.');
  }

  /** The whole context, now. */
  async getContext(): Promise<PageContext> {
    return this.requireSession().getContext();
  }

  /** Shows and speaks a reply. Resolves once it has been spoken. */
  async say(text: string): Promise<void> {
    return this.requireSession().say(text);
  }

  /** Tells handlers and agents what is on screen. */
  setState(visualState: unknown): void {
    this.commands.visualState = visualState;
  }

  /** Points a coach mark at the button, unless the panel is open. */
  async nudge(text?: SitePrompt): Promise<void> {
    await (await this.#loadExtras())?.nudge(text);
  }

  /** Shows the element again after `hide()`. */
  show(): void {
    this.hidden = false;
  }

  /** Ends the conversation too, so that the microphone is never on unseen. */
  hide(): void {
    this.#led?.close();
    this.hidden = true;
  }

  override connectedCallback(): void {
    if (this.#extras?.guest.moving) return;
    this.#takeOver();
    super.connectedCallback();
    this.commands.enter();
    this.#extras?.guest.connect();
    watchModals(this.#checkModals, true);
    this.#checkModals();
    this.#configure();
    // While the page is being parsed, the element's content is still to come.
    if (document.readyState === 'loading')
      addEventListener('DOMContentLoaded', this.#configure, { once: true, passive: true });
  }

  override disconnectedCallback(): void {
    if (this.#extras?.guest.moving) return;
    if (this.#led && leftWithBody(this)) replaced = [this, this.#led.chosenLang];
    watchModals(this.#checkModals, false);
    removeEventListener('DOMContentLoaded', this.#configure);
    this.#extras?.guest.disconnect();
    super.disconnectedCallback();
    this.#extras?.follow();
  }

  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    // The markup's own attributes arrive before the element has joined the session.
    if (name === 'lang' && before !== value && this.#led) this.session?.chooseLanguage(this.lang);
  }

  protected override asHost(): Host {
    return { kind: 'touchpoint', element: this, commands: this.commands, settings: () => this };
  }

  protected override render(): TemplateResult | typeof nothing {
    // A second touchpoint would only put its buttons on top of the first one's.
    const second = this.session && !this.#led;
    if (second || this.headless) return nothing;
    const trigger = html`<slot
      name="trigger"
      @slotchange=${this.#onSlotChange}
      @mousedown=${leaveFocus}
      @click=${this.toggleMicrophone}
    ></slot>`;
    // The buttons wait for their corner, so that they do not jump to it.
    const isPlaced = !this.position || !!this.#extras || this.#failed;
    return html`${this.renderShell(this.#extras?.render(), isPlaced && !this.#hasTrigger)}${trigger}`;
  }

  protected override willUpdate(): void {
    super.willUpdate();
    // What failed to load is tried again when the panel opens or a turn begins, and not at each drawing.
    const { open, phase } = this.state;
    const activity = +open + +(phase === 'thinking');
    if (activity > this.#activity) this.#waitsToRetry = false;
    this.#activity = activity;
    if (this.#waitsToRetry) return;
    if (this.hotkey || this.position || this.movable) void this.#loadExtras();
    if (this.isConnected) this.#configure();
  }

  protected override updated(): void {
    // In the top layer, no ancestor's transform, clipping or stacking order can displace or bury it.
    const shell = this.renderRoot.querySelector<HTMLElement>('.shell');
    if (shell?.isConnected) shell.togglePopover?.(true);
    this.#extras?.follow();
    if (this.webmcp) followWebMcp(this.session);
    super.updated();
  }

  /** The session, while this element leads it. */
  get #led(): Session | undefined {
    return this.session?.lead?.element === this ? this.session : undefined;
  }

  /** A script in the head is not run again for a new body, so what it gave the touchpoint before goes on here. */
  #takeOver(): void {
    const [before, lang] = replaced ?? [];
    replaced = undefined;
    if (!before || before === this) return;
    if (lang) this.lang = lang;
    for (const key of SET_BY_SCRIPT) (this[key] as unknown) ||= before[key];
    if (this.commands.all().length) return;
    this.#commands = before.commands.handOver(...this.#links);
    // The configuration is the new page's, even if that has none.
    if (before.#configured !== '') this.#configured = undefined;
  }

  #loadExtras(): Promise<Extras | undefined> {
    return (this.#loading ??= import('./extras.js').then(
      ({ Extras }) => {
        this.#extras = new Extras(this, () => this.#led);
        if (this.isConnected) this.#extras.guest.connect();
        this.requestUpdate();
        return this.#extras;
      },
      () => {
        this.#loading = undefined;
        this.#failed = this.#waitsToRetry = true;
        this.requestUpdate();
        this.session?.dispatch('voice-error', LOAD_FAILED);
        return undefined;
      },
    ));
  }

  readonly #configure = (): void => {
    const { config } = this;
    const text =
      this.querySelector('script[type*=json]')?.textContent ??
      (/^\s*\{/.test(this.textContent) ? this.textContent : '');
    const key = (config ?? '') + text;
    if (key === this.#configured) return;
    this.#configured = key;
    const before = this.commands.loading;
    this.commands.loading = this.#loadExtras().then(async (extras) => {
      const remove = await extras?.configure(config, text, before);
      if (remove) return remove;
      this.#configured = undefined;
      this.#waitsToRetry = true;
      return before;
    });
  };

  #onSlotChange({ target }: Event): void {
    this.#hasTrigger = (target as HTMLSlotElement).assignedElements().length > 0;
    this.requestUpdate();
  }

  readonly #checkModals = (): void =>
    queueMicrotask(() => {
      if (!this.#loading && (modalAround(focusedElement()) ?? document.querySelector('dialog:modal')))
        void this.#loadExtras();
    });
}

declare global {
  interface HTMLElementTagNameMap {
    'voice-touchpoint': VoiceTouchpoint;
  }
}
