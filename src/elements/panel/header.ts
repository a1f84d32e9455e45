import { html, nothing, type TemplateResult } from 'lit';
import { CLOSE, icon } from '../icon.js';
import { leaveFocus } from '../shell/focus.js';
import { SHIELD, UNDO } from './icons.js';
import type { View } from './view.js';

export function header(
  { session, state: { phase, scope, canUndo }, labels }: View,
  showsPrivacy: boolean,
  togglePrivacy: () => void,
): TemplateResult {
  return html`<div class="header" part="header">
    <span class="dot ${phase}"></span>
    <p class="heading">${phase === 'idle' ? labels.panel : labels[phase]}</p>
    ${scope ? html`<p class="scope">${labels.scoped}</p>` : nothing}
    <span class="gap"></span>
    ${
      canUndo
        ? html`<button
            class="quiet undo"
            part="undo"
            @mousedown=${leaveFocus}
            @click=${() => session.act('page.undo', scope)}
          >
            ${icon(UNDO)}${labels.undo}
          </button>`
        : nothing
    }
    <button
      class="quiet privacy"
      part="privacy-button"
      aria-label=${labels.privacy.title}
      title=${labels.privacy.title}
      aria-expanded=${showsPrivacy}
      @mousedown=${leaveFocus}
      @click=${togglePrivacy}
    >
      ${icon(SHIELD)}
    </button>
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
