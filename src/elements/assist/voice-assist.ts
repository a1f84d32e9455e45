import { css, html, LitElement, type TemplateResult } from 'lit';
import { assistProviders, type AssistProvider, type AssistScope } from '../../protocol/assist-providers.js';
import type { Assist } from '../../protocol/context.js';
import { announceProvider, answerRequest, repeatRequests } from './assist-context.js';

/**
 * Lets the site, and the components inside it, add to what the assistant knows of the page.
 *
 * @tagname voice-assist
 */
export class VoiceAssist extends LitElement implements AssistScope {
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  readonly #providers = new Set<{ provider: AssistProvider }>();

  constructor() {
    super();
    this.addEventListener('context-request', answerRequest, { passive: true });
  }

  /** Registers a provider, and returns a function that removes it. */
  provide(provider: AssistProvider): () => void {
    if (typeof provider !== 'function') throw new TypeError('provide() takes a function.');
    const entry = { provider };
    this.#providers.add(entry);
    return () => void this.#providers.delete(entry);
  }

  /** The page's `assist`, now, with what every provider adds. */
  async getAssist(): Promise<Assist> {
    return (await import('../../conversation/assist/collect.js')).collectAssist('shared');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    assistProviders.set(this, this.#providers);
    announceProvider(this);
    // What a slot shows in it stands elsewhere in the page, and may have found a provider further out.
    const slots = !!this.querySelector('slot');
    // By then the nested providers are defined too, and each request finds its nearest.
    queueMicrotask(() => repeatRequests(slots ? document : this, slots));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    assistProviders.delete(this);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'voice-assist': VoiceAssist;
  }
}
