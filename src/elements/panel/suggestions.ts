import { html, nothing, type TemplateResult } from 'lit';
import { leaveFocus } from '../shell/focus.js';
import type { OptionalPart, View } from './view.js';

const MOST_OPTIONS = 8;

/** Sentences to try, or the answers to a question, with the ways out of it last. */
export function suggestions({ session, state, labels }: View): OptionalPart {
  if (!state.suggestions.length) return nothing;
  const isWayOut = (text: string): boolean => labels.waysOut.includes(text.toLowerCase());
  const options = state.suggestions.filter((text) => !isWayOut(text));
  const more = options.length - MOST_OPTIONS;
  const button = (text: string): TemplateResult =>
    html`<button
      class=${isWayOut(text) ? 'way-out' : nothing}
      part="suggestion"
      @mousedown=${leaveFocus}
      @click=${() => session.sendText(text, state.scope)}
    >
      <bdi>${text}</bdi>
    </button>`;
  return html`<div class="suggestions" role="group" aria-labelledby="suggestions">
    <p id="suggestions">${state.status === 'asking' ? labels.options : labels.suggestions}</p>
    ${options.slice(0, MOST_OPTIONS).map(button)} ${more > 0 ? html`<small>${labels.more(more)}</small>` : nothing}
    ${state.suggestions.filter(isWayOut).map(button)}
  </div>`;
}
