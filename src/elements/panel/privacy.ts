import { css, html, LitElement, nothing, type PropertyDeclarations } from 'lit';
import { agentContext } from '../../conversation/assist/agent-context.js';
import { sharePageText, sharesPageText } from '../../conversation/assist/sharing.js';
import { baseStyles } from '../base.styles.js';
import { register } from '../register.js';
import type { OptionalPart, View } from './view.js';

const privacyStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
  }
  h2 {
    margin: 0;
    font-size: 1em;
    font-weight: 600;
  }
  label,
  summary {
    font-size: 0.875em;
    font-weight: 500;
    cursor: pointer;
  }
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    min-height: 2.5em;
  }
  input {
    flex: none;
    width: 2.75em;
    height: 1.75em;
    margin: 0;
    border: 2px solid var(--_muted);
    border-radius: 1em;
    background: radial-gradient(circle closest-side, var(--_muted) 66%, transparent 72%) 0 0 / 1.5em no-repeat;
    font: inherit;
    cursor: inherit;
    appearance: none;
  }
  input:checked {
    border-color: var(--_accent);
    background: radial-gradient(circle closest-side, var(--_on-accent) 78%, transparent 84%) 100% 0 / 1.5em no-repeat
      var(--_accent);
  }
  @media (forced-colors: active) {
    input {
      appearance: auto;
    }
  }
  p {
    color: var(--_muted);
    font-size: 0.8125em;
  }
  summary {
    padding-block: 0.625em;
  }
  pre {
    margin: 0;
    padding: 0.75em;
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_tint);
    font-size: 0.75em;
    white-space: pre-wrap;
  }
`;

/**
 * The switch for sharing the page's text, and what an agent would get. It loads when it is first opened.
 *
 * @internal
 */
class VoicePrivacy extends LitElement {
  static override styles = [baseStyles, privacyStyles];
  static override properties: PropertyDeclarations = { view: { attribute: false } };

  declare view?: View;

  #json?: string;
  #readings = 0;
  #source?: Element;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#source?.removeEventListener('voice-context', this.#read);
  }

  protected override firstUpdated(): void {
    const session = this.view?.session;
    this.#source = session?.state.scope ?? session?.lead?.element;
    this.#source?.addEventListener('voice-context', this.#read);
  }

  protected override render(): OptionalPart {
    if (!this.view) return nothing;
    const { privacy, thinking } = this.view.labels;
    return html`<h2>${privacy.title}</h2>
      <label>
        ${privacy.share}
        <input
          type="checkbox"
          role="switch"
          aria-describedby="note"
          .checked=${sharesPageText()}
          @change=${this.#switch}
        />
      </label>
      <p id="note">${privacy.note}</p>
      <details @toggle=${this.#read}>
        <summary>${privacy.show}</summary>
        <pre dir="ltr" translate="no">${this.#json ?? thinking}</pre>
      </details>`;
  }

  #switch(event: Event): void {
    sharePageText((event.target as HTMLInputElement).checked);
    this.#read();
  }

  readonly #read = (): void => {
    if (!this.view || !this.renderRoot.querySelector('details')?.open) return;
    const reading = ++this.#readings;
    const show = (json: string): void => {
      if (reading !== this.#readings) return;
      this.#json = json;
      this.requestUpdate();
    };
    agentContext(this.view.session).then(
      (context) => show(JSON.stringify(context, undefined, 2)),
      () => show(this.view?.labels.loadFailed ?? ''),
    );
  };
}

export function definePrivacy(): void {
  register('voice-privacy', VoicePrivacy);
}
