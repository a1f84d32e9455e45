import { html, nothing } from 'lit';
import { icon } from '../icon.js';
import { CHECK, WARNING } from './icons.js';
import type { OptionalPart, View } from './view.js';

/** What the last turn wrote, so that the visitor can check it without hunting through the form. */
export function filled({ state, labels }: View): OptionalPart {
  if (!state.filled.length) return nothing;
  return html`<ul class="filled" part="filled" role="list" aria-label=${labels.filled}>
    ${state.filled.map(
      ({ name, value, ok }) =>
        html`<li class=${ok ? 'ok' : 'refused'}>
          ${icon(ok ? CHECK : WARNING)}
          <bdi class="name">${name}</bdi>
          <bdi class="value">${ok ? value : labels.notFilled}</bdi>
        </li>`,
    )}
  </ul>`;
}
