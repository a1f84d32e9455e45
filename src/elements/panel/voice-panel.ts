import { ContextConsumer } from '@lit/context';
import { html, LitElement, nothing } from 'lit';
import { forgetSelection, keepSelection } from '../../conversation/assist/selection.js';
import { sessionContext } from '../../conversation/session-context.js';
import { LOAD_FAILED, type Session } from '../../conversation/session.js';
import type { Problem } from '../../protocol/command.js';
import { baseStyles } from '../base.styles.js';
import { motionStyles } from '../motion.styles.js';
import { register } from '../register.js';
import { composer } from './composer.js';
import { exchange } from './exchange.js';
import { filled } from './filled.js';
import { header } from './header.js';
import { KeepClear } from './keep-clear.js';
import { languages } from './languages.js';
import { marks } from './marks.js';
import { notice, problem } from './messages.js';
import { suggestions } from './suggestions.js';
import { shown, type OptionalPart, type View } from './view.js';
import { panelStyles } from './voice-panel.styles.js';

const MARGIN = 8;
const PARTS =
  'header, languages, close, undo, mode, wake, paused, help, close-help, privacy-button, privacy, transcript, reply, filled, suggestion, problem, notice, text-box, send';

/**
 * Draws the conversation, inside whichever element leads it. It exists only while the panel is open.
 *
 * @internal
 */
export class VoicePanel extends LitElement {
  static override styles = [baseStyles, motionStyles, panelStyles];

  #session?: Session;
  #hadFocus = false;
  #shownProblem?: Problem;
  #shownWords = '';
  #shownHelp?: unknown;
  /** The state in which the privacy view was opened, while it shows. */
  #privacySince?: View['state'];

  constructor() {
    super();
    new ContextConsumer(this, { context: sessionContext, subscribe: true, callback: (next) => this.#follow(next) });
    new KeepClear(this, () => {
      this.#shownWords = '';
      this.#showLatest();
    });
  }

  async focusTextBox(): Promise<void> {
    await this.updateComplete;
    keepSelection();
    this.renderRoot.querySelector('input')?.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.setAttribute('part', 'panel');
    this.setAttribute('exportparts', PARTS);
    document.addEventListener('keydown', this.#onPageKeyDown, { passive: true });
    document.addEventListener('selectionchange', this.#onSelectionChange, { passive: true });
    keepSelection();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#follow(undefined);
    document.removeEventListener('keydown', this.#onPageKeyDown);
    document.removeEventListener('selectionchange', this.#onSelectionChange);
    forgetSelection();
  }

  protected override willUpdate(): void {
    this.#hadFocus = !!this.shadowRoot?.activeElement;
    // New words or a new reply must be seen. Each turn has its own `filled`.
    const [state, since] = [this.#session?.state, this.#privacySince];
    if (state?.transcript !== since?.transcript || state?.filled !== since?.filled) this.#privacySince = undefined;
  }

  protected override render(): OptionalPart {
    const session = this.#session;
    if (!session?.state.labels) return nothing;
    const view: View = { session, state: shown(session.state), labels: session.state.labels };
    return html`<section aria-label=${view.labels.panel}>
      ${header(view, !!this.#privacySince, this.#togglePrivacy)}${marks(view)}
      <div class="conversation" role="group" tabindex="0" aria-label=${view.labels.conversation}>
        ${this.#privacySince ? nothing : languages(view)}${problem(view)}${this.#body(view)}${notice(view)}
      </div>
      ${composer(view)}
    </section>`;
  }

  protected override updated(): void {
    const current = this.#session?.state.problem;
    const justFailed = current && current !== this.#shownProblem;
    this.#shownProblem = current;
    // Focus moves only if it is ours already: on a button that has just gone, or on a microphone that has failed.
    const lostFocus = this.#hadFocus && !this.shadowRoot?.activeElement;
    const onMicrophone = (this.getRootNode() as ShadowRoot).activeElement?.matches('.microphone');
    if (lostFocus || (justFailed && onMicrophone)) void this.focusTextBox();
    this.#showLatest();
  }

  #body(view: View): OptionalPart | OptionalPart[] {
    if (this.#privacySince) return html`<voice-privacy part="privacy" .view=${view}></voice-privacy>`;
    return view.state.help ? this.#help(view) : [exchange(view), filled(view), suggestions(view)];
  }

  readonly #togglePrivacy = (): void => {
    const session = this.#session;
    import('./privacy.js').then(
      ({ definePrivacy }) => {
        definePrivacy();
        if (session?.state.problem?.code === LOAD_FAILED.code) session.update({ problem: undefined });
        this.#privacySince = this.#privacySince ? undefined : session?.state;
        this.renderRoot.querySelector('.conversation')?.scrollTo(0, 0);
        this.requestUpdate();
      },
      () => session?.report(LOAD_FAILED),
    );
  };

  /** A selection that goes because focus came here is kept. One that the visitor drops on the page is not. */
  readonly #onSelectionChange = (): void => {
    if (!(this.getRootNode() as ShadowRoot).activeElement) forgetSelection();
    keepSelection();
  };

  /** Help leaves room only for the reply, and for words that are just being heard. */
  #help(view: View): OptionalPart {
    if (!customElements.get('voice-help')) {
      import('./help.js').then(
        ({ defineHelp }) => defineHelp(),
        () => {
          if (!view.session.state.help) return;
          view.session.update({ help: undefined });
          view.session.report(LOAD_FAILED);
        },
      );
    }
    const { transcript, reply } = view.state;
    const state = { ...view.state, transcript: transcript?.final ? undefined : transcript };
    return html`${reply || state.transcript ? exchange({ ...view, state }) : nothing}
      <voice-help part="help" exportparts="suggestion, close-help" .view=${view}></voice-help>`;
  }

  /** In a small window, scrolls to the newest words when they change, and otherwise leaves scrolling to the visitor. */
  #showLatest(): void {
    const find = (selector: string): HTMLElement | null => this.renderRoot.querySelector(selector);
    const scroller = find('.conversation');
    const state = this.#session?.state;
    if (scroller && state?.help !== this.#shownHelp) scroller.scrollTop = 0;
    this.#shownHelp = state?.help;
    const newNotice =
      state?.phase === 'listening' && state.status !== 'asking' && !state.help && !(state.staying && state.reply)
        ? find('.notice')
        : null;
    const latest = find('.problem') ?? find('.interim') ?? newNotice ?? find('.reply') ?? find('.transcript');
    const words = `${find('.transcript')?.textContent}${latest?.textContent}`;
    if (!scroller || !latest || words === this.#shownWords) return;
    this.#shownWords = words;
    // A question is shown with its options, as far as they fit.
    const last = (state?.status === 'asking' && latest.matches('.reply') && find('.suggestions')) || latest;
    const endInView = last.offsetTop + last.offsetHeight + MARGIN - scroller.clientHeight;
    scroller.scrollTop = latest.matches('.transcript') ? endInView : Math.min(endInView, latest.offsetTop);
  }

  #follow(session: Session | undefined): void {
    this.#session?.events.off('change', this.#redraw);
    this.#session = session;
    session?.events.on('change', this.#redraw);
    this.#redraw();
  }

  readonly #redraw = (): void => this.requestUpdate();

  /** Focus usually stays on the page, so Escape works there too, unless the site has used it or a script sent it. */
  readonly #onPageKeyDown = (event: KeyboardEvent): void => {
    const free = event.isTrusted && !event.defaultPrevented && !event.isComposing;
    if (event.key === 'Escape' && free) this.#session?.close();
  };
}

export function definePanel(): void {
  register('voice-panel', VoicePanel);
}

declare global {
  interface HTMLElementTagNameMap {
    'voice-panel': VoicePanel;
  }
}
