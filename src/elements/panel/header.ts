import { html, nothing, type TemplateResult } from 'lit';
import { CLOSE, icon } from '../icon.js';
import { leaveFocus } from '../shell/focus.js';
import type { View } from './view.js';

export function header({ session, state: { phase, scope }, labels }: View): TemplateResult {
  return html`<div class="header" part="header">
    <span class="dot ${phase}"></span>
    <p class="heading">${phase === 'idle' ? labels.panel : labels[phase]}</p>
    ${scope ? html`<p class="scope">${labels.scoped}</p>` : nothing}
    <button
      class="quiet"
      part="close"
      aria-label=${labels.close}
      @mousedown=${leaveFocus}
      @click=${() => session.close()}
    >
      ${icon(CLOSE)}
    </button>
  </div>`;
}
