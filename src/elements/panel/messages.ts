import { html, nothing } from 'lit';
import { CLOSE, icon } from '../icon.js';
import { leaveFocus } from '../shell/focus.js';
import { SHIELD, WARNING } from './icons.js';
import type { OptionalPart, View } from './view.js';

export function problem({ state, labels }: View): OptionalPart {
  if (!state.problem) return nothing;
  return html`<div class="problem" part="problem">
    ${icon(WARNING)}
    <p id="problem">${state.problem.code === 'load-failed' ? labels.loadFailed : state.problem.message}</p>
  </div>`;
}

/** Where the audio goes. It is not announced: the microphone is on by then, and would hear the screen reader. */
export function notice({ session, state, labels }: View): OptionalPart {
  if (!state.notice) return nothing;
  const dismiss = (): void => {
    session.update({ notice: undefined });
    session.notify({ type: 'onboarding', step: 'dismissed' });
  };
  return html`<div class="notice" part="notice" role="note">
    ${icon(SHIELD)}
    <p>${state.notice}</p>
    <button class="quiet" aria-label=${labels.dismissNotice} @mousedown=${leaveFocus} @click=${dismiss}>
      ${icon(CLOSE)}
    </button>
  </div>`;
}
