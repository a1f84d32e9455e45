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
    <div class="title">
      <p class="heading"><bdi>${phase === 'idle' ? labels.panel : labels[phase]}</bdi></p>
      ${scope ? html`<p class="scope"><bdi>${labels.scoped}</bdi></p>` : nothing}
    </div>
    ${
      canUndo
        ? html`<button
            class="quiet undo"
            part="undo"
            aria-label=${labels.undo}
            title=${labels.undo}
            @mousedown=${leaveFocus}
            @click=${() => session.act('page.undo', scope)}
          >
            ${icon(UNDO)}<span>${labels.undo}</span>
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
