import { html, nothing } from 'lit';
import type { OptionalPart, View } from './view.js';

/** What the visitor said and the reply, or an invitation while there is neither. */
export function exchange({ state: { transcript, reply, problem, phase, asleep }, labels }: View): OptionalPart {
  const answer = reply !== problem?.message && reply;
  if (!transcript?.text && !answer) {
    return problem
      ? nothing
      : html`<p class="welcome">${phase === 'listening' && !asleep ? labels.speakNow : labels.welcome}</p>`;
  }
  return html`${
    transcript?.text
      ? html`<p class="transcript ${transcript.final ? '' : 'interim'}" part="transcript">
          <span class="unseen">${labels.youSaid}</span> <bdi>${transcript.text}</bdi>
        </p>`
      : nothing
  }
  ${answer ? html`<p class="reply" part="reply">${answer}</p>` : nothing}`;
}
