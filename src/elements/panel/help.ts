import { css, html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { HelpSection } from '../../conversation/state.js';
import { baseStyles } from '../base.styles.js';
import { CLOSE, icon } from '../icon.js';
import { register } from '../register.js';
import { leaveFocus } from '../shell/focus.js';
import type { OptionalPart, View } from './view.js';

const helpStyles = css`
  :host {
    display: block;
  }
  .top {
    position: sticky;
    inset-block-start: -0.125em;
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-inline-end: -0.75em;
    background: var(--_surface);
  }
  h2,
  h3,
  ul {
    margin: 0;
    padding: 0;
  }
  h2 {
    font-size: 1em;
    font-weight: 600;
  }
  .top button {
    gap: 0.125em;
    width: auto;
    padding-inline: 0.875em;
    font-size: 0.8125em;
  }
  h3 {
    margin-block: 0.25em 0.5em;
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  ul + h3 {
    margin-block-start: 1.25em;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375em;
    font-size: 0.875em;
  }
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.125em 0.625em;
  }
  li:has(small) {
    width: 100%;
  }
  li button,
  .pattern {
    flex: initial;
    min-height: 2.5em;
    padding: 0.375em 0.875em;
    text-align: start;
  }
  li button {
    border-color: var(--_line);
    border-radius: min(var(--_round), 1.25em);
  }
  li button:hover {
    border-color: var(--_accent);
    background: var(--_tint);
  }
  .pattern {
    display: flex;
    align-items: center;
    border-radius: calc(var(--_radius) * 0.3);
    background: var(--_tint);
    font-style: italic;
  }
  small {
    color: var(--_muted);
    font-size: 0.875em;
  }
`;

function entry({ say, pattern, note }: HelpSection['entries'][number], { session, state }: View): TemplateResult {
  const send = (): void => void session.sendText(say, state.scope);
  return html`<li>
    ${
      pattern
        ? html`<bdi class="pattern">${say}</bdi>`
        : html`<button part="suggestion" @mousedown=${leaveFocus} @click=${send}><bdi>${say}</bdi></button>`
    }
    ${note ? html`<small>${note}</small>` : nothing}
  </li>`;
}

/**
 * What can be said on this page. It loads when it is first asked for.
 *
 * @internal
 */
class VoiceHelp extends LitElement {
  static override styles = [baseStyles, helpStyles];
  static override properties: PropertyDeclarations = { view: { attribute: false } };

  declare view?: View;

  protected override render(): OptionalPart {
    const { view } = this;
    if (!view) return nothing;
    const { session, state, labels } = view;
    return html`<div class="top">
        <h2>${labels.help}</h2>
        <button
          class="quiet"
          part="close-help"
          @mousedown=${leaveFocus}
          @click=${() => session.update({ help: undefined })}
        >
          ${icon(CLOSE)}${labels.closeHelp}
        </button>
      </div>
      ${state.help?.map(
        ({ title, entries }) =>
          html`<h3>${title}</h3>
            <ul role="list">
              ${entries.map((one) => entry(one, view))}
            </ul>`,
      )}`;
  }
}

export function defineHelp(): void {
  register('voice-help', VoiceHelp);
}
