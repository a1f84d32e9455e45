import { nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Host, Settings } from '../../conversation/host.js';
import { CommandRegistry } from '../../conversation/session-context.js';
import { failure, type Command, type Result } from '../../protocol/command.js';
import type { PageContext } from '../../protocol/context.js';
import { customControls } from '../../protocol/custom-controls.js';
import type { Recognizer, Synthesizer } from '../../protocol/speech.js';
import { baseStyles } from '../base.styles.js';
import { shellStyles } from '../shell/shell.styles.js';
import { VoiceElement } from '../shell/voice-element.js';
import { Hotkey } from './hotkey.js';
import { ModalGuest } from './modal-guest.js';
import { touchpointStyles } from './voice-touchpoint.styles.js';

/**
 * A floating microphone button and a panel, through which a visitor uses the whole page by voice.
 *
 * @tagname voice-touchpoint
 * @attr {string} lang - BCP 47. Defaults to the page's.
 *
 * @event {CustomEvent<Command>} voice-command - A command is about to run. Cancel it to handle it yourself.
 * @event voice-result - A command has run: `{ command, result }`.
 * @event {CustomEvent<PageContext>} voice-context - The context first went to an agent, or has changed.
 * @event voice-transcript - What was heard: `{ text, final }`.
 * @event voice-reply - The reply: `{ text, suggestions }`.
 * @event voice-state - `{ state }`: `idle`, `listening`, `thinking` or `speaking`.
 * @event voice-error - `{ code, message }`.
 *
 * @csspart launcher - The pill that holds both buttons.
 * @csspart microphone - The microphone button. It is also the part `idle`, `listening`, `thinking` or `speaking`.
 * @csspart keyboard - The button that opens the panel for typing.
 * @csspart panel - The panel.
 * @csspart header - The panel's heading row.
 * @csspart close - The button that closes the panel.
 * @csspart undo - The button that takes back the last turn.
 * @csspart mode - The mark of dictation or command-only mode.
 * @csspart wake - The mark of waiting for the wake phrase.
 * @csspart paused - Why listening has paused.
 * @csspart help - What can be said on this page.
 * @csspart close-help - The button that closes it.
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
    silenceTimeout: { attribute: 'silence-timeout' },
    recognizer: { attribute: false },
    synthesizer: { attribute: false },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang'];
  }

  /** Once started, listening goes on after each reply. */
  continuous = false;
  /** In continuous listening, speech that does not open with these words is ignored. */
  wakePhrase?: string | null;
  /** The push-to-talk key, such as `Alt+V`. */
  hotkey?: string | null;
  /** The seconds of silence that end listening: 60 unless given, and never for 0. */
  silenceTimeout?: number | string | null;
  /** Draws nothing; the site builds its own interface from the events. */
  headless = false;
  /** Used in place of the browser's speech recognition. */
  recognizer?: Recognizer;
  /** Used in place of the browser's voice. */
  synthesizer?: Synthesizer;
  /** The site's own commands. */
  readonly commands = new CommandRegistry();

  readonly #hotkey = new Hotkey();
  readonly #guest = new ModalGuest(this, () => this.#leads && !this.headless);

  /** The same on every page of the site in this tab. Undefined while the element is out of the page. */
  get conversationId(): string | undefined {
    return this.session?.conversationId;
  }

  /** Where the site teaches the widget a control of its own. */
  get controls(): typeof customControls {
    return customControls;
  }

  /** Runs a command from the page. It resolves with `ok: false`; it does not reject. */
  async execute(command: Command): Promise<Result> {
    return this.session?.execute(command) ?? failure('not-connected', this.notConnected);
  }

  /** The whole context, now. */
  async getContext(): Promise<PageContext> {
    return this.requireSession().getContext();
  }

  override connectedCallback(): void {
    if (this.#guest.moving) return;
    super.connectedCallback();
    this.#guest.connect();
  }

  override disconnectedCallback(): void {
    if (this.#guest.moving) return;
    this.#guest.disconnect();
    this.#hotkey.follow(undefined, undefined);
    super.disconnectedCallback();
  }

  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    // The markup's own attributes arrive before the element has joined the session.
    if (name === 'lang' && before !== value && this.#leads) this.session?.chooseLanguage(this.lang);
  }

  protected override asHost(): Host {
    return { kind: 'touchpoint', element: this, commands: this.commands, settings: () => this.settings() };
  }

  protected override settings(): Settings {
    const { recognizer, synthesizer, continuous, wakePhrase, silenceTimeout } = this;
    return { ...super.settings(), recognizer, synthesizer, continuous, wakePhrase, silenceTimeout };
  }

  protected override render(): TemplateResult | typeof nothing {
    // A second touchpoint would only put its buttons on top of the first one's.
    const second = this.session && !this.#leads;
    return this.headless || second ? nothing : this.renderShell();
  }

  protected override updated(): void {
    // In the top layer, no ancestor's transform, clipping or stacking order can displace or bury it.
    const shell = this.renderRoot.querySelector<HTMLElement>('.shell');
    if (shell?.isConnected) shell.togglePopover?.(true);
    this.#hotkey.follow(this.hotkey, this.#leads ? this.session : undefined);
    super.updated();
  }

  get #leads(): boolean {
    return this.session?.lead?.element === this;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'voice-touchpoint': VoiceTouchpoint;
  }
}
