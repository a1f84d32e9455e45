import { html, nothing } from 'lit';
import { leaveFocus } from '../shell/focus.js';
import type { OptionalPart, View } from './view.js';

export function suggestions({ session, state, labels }: View): OptionalPart {
  if (!state.suggestions.length) return nothing;
  return html`<div class="suggestions" role="group" aria-labelledby="suggestions">
    <p id="suggestions">${labels.suggestions}</p>
    ${state.suggestions.map(
      (text) =>
        html`<button part="suggestion" @mousedown=${leaveFocus} @click=${() => session.sendText(text, state.scope)}>
          <bdi>${text}</bdi>
        </button>`,
    )}
  </div>`;
}
