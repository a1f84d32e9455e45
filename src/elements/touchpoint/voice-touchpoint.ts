import { nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Host, Settings } from '../../conversation/host.js';
import { CommandRegistry } from '../../conversation/session-context.js';
import { failure, type Command, type Result } from '../../protocol/command.js';
import type { PageContext } from '../../protocol/context.js';
import type { Recognizer, Synthesizer } from '../../protocol/speech.js';
import { baseStyles } from '../base.styles.js';
import { shellStyles } from '../shell/shell.styles.js';
import { VoiceElement } from '../shell/voice-element.js';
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
    recognizer: { attribute: false },
    synthesizer: { attribute: false },
  };

  /** Draws nothing; the site builds its own interface from the events. */
  headless = false;
  /** Used in place of the browser's speech recognition. */
  recognizer?: Recognizer;
  /** Used in place of the browser's voice. */
  synthesizer?: Synthesizer;
  /** The site's own commands. */
  readonly commands = new CommandRegistry();

  /** Runs a command from the page. It resolves with `ok: false`; it does not reject. */
  async execute(command: Command): Promise<Result> {
    return this.session?.execute(command) ?? failure('not-connected', this.notConnected);
  }

  /** The whole context, now. */
  async getContext(): Promise<PageContext> {
    return this.requireSession().getContext();
  }

  protected override asHost(): Host {
    return { kind: 'touchpoint', element: this, commands: this.commands, settings: () => this.settings() };
  }

  protected override settings(): Settings {
    return { ...super.settings(), recognizer: this.recognizer, synthesizer: this.synthesizer };
  }

  protected override render(): TemplateResult | typeof nothing {
    // A second touchpoint would only put its buttons on top of the first one's.
    const second = this.session && this.session.lead?.element !== this;
    return this.headless || second ? nothing : this.renderShell();
  }

  protected override updated(): void {
    // In the top layer, no ancestor's transform, clipping or stacking order can displace or bury it.
    const shell = this.renderRoot.querySelector<HTMLElement>('.shell');
    if (shell?.isConnected) shell.togglePopover?.(true);
    super.updated();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'voice-touchpoint': VoiceTouchpoint;
  }
}
