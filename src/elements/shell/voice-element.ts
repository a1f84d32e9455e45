import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Host } from '../../conversation/host.js';
import type { Session } from '../../conversation/session.js';
import { INITIAL_STATE, type ConversationState, type Labels } from '../../conversation/state.js';
import type { Turn } from '../../protocol/command.js';
import type { Phase } from '../../protocol/events.js';
import { CLOSE, icon } from '../icon.js';
import { FIRST_WORDS, loadFirstWords, sitePacks } from '../../conversation/first-words.js';
import { focusedElement } from './focus.js';
import { containKeystrokes } from './keystrokes.js';
import { launcher } from './launcher.js';
import { PanelLoader } from './panel-loader.js';
import { SessionMember } from './session-member.js';

/** What `<voice-touchpoint>` and `<voice-form>` share: their place in the session, their buttons and the panel. */
export abstract class VoiceElement extends LitElement {
  static override properties: PropertyDeclarations = {
    muted: { type: Boolean, reflect: true },
    onDevice: { type: Boolean, reflect: true, attribute: 'on-device' },
  };

  /** Replies are shown and not spoken. */
  declare muted: boolean;
  /** Never uses a recognizer or a voice that works through the browser vendor's service. */
  declare onDevice: boolean;

  readonly #member = new SessionMember(this, () => this.asHost());
  readonly #panel = new PanelLoader(this, this.#member);
  /** The visitor asked to type, and the text box is to get focus once it is there. */
  #wantsTextBox = false;
  #focusBeforePanel?: HTMLElement;
  #firstWords = FIRST_WORDS;
  #firstLang = 'en';
  /** Each turn has its own `filled`, which thus marks a reply that is not to be read again when a problem clears. */
  #turnBeforeProblem?: unknown;

  constructor() {
    super();
    this.muted = this.onDevice = false;
  }

  /** Begins listening. Resolves once listening has begun or failed. */
  async start(): Promise<void> {
    return this.requireSession().start(this.scope);
  }

  /** Ends listening and speaking. */
  stop(): void {
    this.session?.stop();
  }

  /** One turn, exactly as if spoken. Resolves once the page has changed and the reply is shown. */
  async sendText(text: string): Promise<Turn> {
    return this.onceShown(this.requireSession().sendText(text, this.scope));
  }

  protected async onceShown(taking: Promise<Turn>): Promise<Turn> {
    const turn = await taking;
    const lead = this.#lead;
    if (lead) await lead.#drawn();
    return turn;
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang'];
  }

  override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    super.attributeChangedCallback(name, before, value);
    this.requestUpdate();
  }

  /** @internal The interface's words: the conversation's, or before there is one, the few for this element's language. */
  get words(): typeof FIRST_WORDS & Partial<Labels> {
    const { labels, scope } = this.state;
    return (this.scope && this.scope !== scope && this.lang ? undefined : labels) ?? this.#firstWords;
  }

  protected loadFirstWords(): void {
    const lang = (this.#firstLang = this.lang || document.documentElement.lang);
    const show = (words: typeof FIRST_WORDS): void => {
      if (lang === this.#firstLang) this.#firstWords = words;
      this.requestUpdate();
    };
    if (/^(en\b|$)/i.test(lang) && !sitePacks.size) this.#firstWords = FIRST_WORDS;
    else loadFirstWords(lang).then(show, () => show(FIRST_WORDS));
  }

  protected abstract asHost(): Host;

  /** The element to whose fields the requests are limited, if any. */
  protected get scope(): Element | undefined {
    return undefined;
  }

  protected get session(): Session | undefined {
    return this.#member.session;
  }

  protected get notConnected(): string {
    return `<${this.localName}> is not in the page. Add it to the document first.`;
  }

  protected requireSession(): Session {
    if (!this.session) throw new Error(this.notConnected);
    return this.session;
  }

  /** The buttons, the live region and, in the element that leads, the panel. */
  protected renderShell(extra?: TemplateResult, withButtons = true): TemplateResult {
    const { open } = this.state;
    const labels = this.words;
    const { leads } = this.#member;
    // A form's own button takes the styles of the later phases from there too.
    if (open && this.session) this.#panel.load(this.session);
    return html`<div
      class="shell"
      lang=${labels.lang}
      popover=${this.scope ? nothing : 'manual'}
      data-voice-private
      @focusin=${this.#onFocusIn}
      @keydown=${this.#onKeyDown}
    >
      ${
        withButtons
          ? launcher({
              phase: this.#phase,
              labels,
              onForm: !!this.scope,
              onMicrophone: () => this.toggleMicrophone(),
              onKeyboard: () => this.#onKeyboard(),
            })
          : nothing
      }${extra}
      <div class="unseen" role="status" aria-live="polite">${leads ? this.#announcement() : ''}</div>
      ${leads && open ? this.#renderPanel() : nothing}
    </div>`;
  }

  protected override willUpdate(): void {
    if (this.#firstLang !== (this.lang || document.documentElement.lang)) this.loadFirstWords();
    if (this.state.open) return;
    this.#wantsTextBox = false;
    this.#panel.forgetFailure();
    if (this.shadowRoot?.activeElement?.matches('.sheet, .sheet *')) this.#returnFocus();
  }

  protected override updated(): void {
    const shell = this.renderRoot.querySelector('.shell');
    if (shell) containKeystrokes(shell);
    const panel = this.renderRoot.querySelector('voice-panel');
    if (panel && this.#wantsTextBox) {
      this.#wantsTextBox = false;
      void panel.focusTextBox();
    }
  }

  protected get state(): ConversationState {
    return this.session?.state ?? INITIAL_STATE;
  }

  get #problem(): string | undefined {
    const { problem } = this.state;
    return problem?.code === 'load-failed' ? this.words.loadFailed : problem?.message;
  }

  get #lead(): VoiceElement | undefined {
    const lead = this.session?.lead?.element;
    return lead instanceof VoiceElement ? lead : undefined;
  }

  /** A form's button rests while the visitor talks to something else. */
  get #phase(): Phase {
    return !this.scope || this.scope === this.state.scope ? this.state.phase : 'idle';
  }

  async #drawn(): Promise<void> {
    await this.updateComplete;
    await this.#panel.settled;
    await this.updateComplete;
    await this.renderRoot.querySelector('voice-panel')?.updateComplete;
  }

  #announcement(): string {
    const { problem, phase, reply, filled } = this.state;
    if (problem) this.#turnBeforeProblem = filled;
    // Emptied during a turn, so that the same reply twice is announced twice.
    return this.#problem ?? (phase === 'thinking' || filled === this.#turnBeforeProblem ? '' : reply);
  }

  #renderPanel(): TemplateResult | typeof nothing {
    const { labels, reply } = this.state;
    const { status } = this.#panel;
    if (status === 'ready' && labels) return html`<voice-panel class="sheet" ?floating=${!this.scope}></voice-panel>`;
    const message = this.#problem ?? (status === 'failed' && reply);
    if (!message) return nothing;
    return html`<div class="sheet fallback" part="panel">
      <p>${message}</p>
      <button class="quiet" aria-label=${this.words.close} @click=${() => this.session?.close()}>${icon(CLOSE)}</button>
    </div>`;
  }

  protected toggleMicrophone(): void {
    const ends = this.#phase === 'listening' || this.#phase === 'thinking';
    if (this.state.phase !== 'idle') this.stop();
    this.#panel.forgetFailure();
    if (!ends) void this.start();
  }

  #onKeyboard(): void {
    const session = this.requireSession();
    session.stop();
    // Opening tries the load again.
    if (session.state.problem?.code === 'load-failed') session.update({ problem: undefined });
    session.open(this.scope);
    const lead = this.#lead;
    if (!lead) return;
    lead.#panel.forgetFailure();
    lead.#wantsTextBox = true;
    lead.#focusBeforePanel = focusedElement();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || !this.state.open) return;
    // Otherwise a dialog around the widget would close too.
    event.preventDefault();
    this.session?.close();
  }

  #onFocusIn({ relatedTarget }: FocusEvent): void {
    const previous = relatedTarget as HTMLElement | null;
    if (previous instanceof VoiceElement || this.renderRoot.contains(previous)) return;
    this.session?.noteFocus(previous);
    // A field in a shadow root arrives here as its host, which is less exact than what the keyboard button noted.
    if (previous && !previous.shadowRoot?.contains(this.#focusBeforePanel ?? null)) this.#focusBeforePanel = previous;
  }

  #returnFocus(): void {
    const inPanel = focusedElement();
    this.#focusBeforePanel?.focus({ preventScroll: true });
    this.#focusBeforePanel = undefined;
    if (focusedElement() === inPanel) this.renderRoot.querySelector('button')?.focus();
  }
}
