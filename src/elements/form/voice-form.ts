import { html, type TemplateResult } from 'lit';
import type { Host } from '../../conversation/host.js';
import type { Turn } from '../../protocol/command.js';
import { baseStyles } from '../base.styles.js';
import { shellStyles } from '../shell/shell.styles.js';
import { VoiceElement } from '../shell/voice-element.js';
import { formStyles } from './voice-form.styles.js';

/**
 * Gives one form a microphone button of its own, limited to its fields. Alone, it shows the panel above the form; on a
 * page with a `<voice-touchpoint>`, it uses that one's. It dispatches the events of its own turns, and has the
 * touchpoint's parts and theme properties.
 *
 * @tagname voice-form
 * @attr {string} lang - BCP 47. Defaults to the page's.
 *
 * @event {CustomEvent<Command>} voice-command - A command is about to run. Cancel it to handle it yourself.
 * @event voice-result - A command has run: `{ command, result }`.
 * @event {CustomEvent<PageContext>} voice-context - The context first went to an agent, or has changed.
 * @event voice-transcript - What was heard: `{ text, final }`.
 * @event voice-reply - The reply: `{ text, suggestions }`.
 * @event voice-state - `{ state }`: `idle`, `listening`, `thinking` or `speaking`.
 * @event voice-lifecycle - `{ type, … }`: a step such as `ready`, `opened` or `unrecognized`.
 * @event voice-error - `{ code, message }`.
 *
 * @slot - The form, whose markup is left alone.
 *
 * @csspart launcher - The pill that holds both buttons.
 * @csspart microphone - The microphone button. It is also the part `idle`, `listening`, `thinking` or `speaking`.
 * @csspart keyboard - The button that opens the panel for typing.
 * @csspart panel - The panel, when the page has no touchpoint.
 */
export class VoiceForm extends VoiceElement {
  static override styles = [baseStyles, shellStyles, formStyles];

  /** Asks for each unfilled field in turn, and listens where it can. Resolves once the first question is shown. */
  async guide(): Promise<Turn> {
    return this.onceShown(this.requireSession().act('page.guide', this));
  }

  protected override get scope(): Element {
    return this;
  }

  protected override asHost(): Host {
    return { kind: 'form', element: this, settings: () => this };
  }

  protected override render(): TemplateResult {
    return html`${this.renderShell()}<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'voice-form': VoiceForm;
  }
}
