import { css, html, type TemplateResult } from 'lit';
import { CLOSE, icon } from '../icon.js';
import { leaveFocus } from '../shell/focus.js';

export const nudgeStyles = css`
  .nudge {
    position: fixed;
    inset-block-end: var(--_above);
    inset-inline-end: var(--_inline);
    display: flex;
    align-items: center;
    width: max-content;
    max-width: min(20em, 100% - var(--_inline) - 1em);
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.7);
    background: var(--_accent);
    color: var(--_on-accent);
    box-shadow: var(--voice-shadow, 0 0.5em 1.5em -0.5em #00000066);
  }
  .nudge::after {
    content: '';
    position: absolute;
    inset-block-end: -0.35em;
    inset-inline-end: calc(var(--_size) / 2 - 0.1em);
    width: 0.8em;
    height: 0.8em;
    background: inherit;
    rotate: 45deg;
  }
  .nudge .words {
    flex: initial;
    border: 0;
    padding-block: 0.625em;
    padding-inline: 1em 0;
    text-align: start;
    overflow-wrap: anywhere;
  }
  .nudge .quiet {
    background: none;
    color: inherit;
  }
  .nudge :focus-visible {
    outline-color: currentColor;
    outline-offset: -4px;
  }
  @media (forced-colors: active) {
    .nudge::after {
      display: none;
    }
  }
  [data-start] .nudge {
    inset-inline: var(--_inline) auto;
  }
  [data-start] .nudge::after {
    inset-inline: calc(var(--_size) / 2 - 0.1em) auto;
  }
  [data-top] .nudge {
    inset-block: var(--_above) auto;
  }
  [data-top] .nudge::after {
    inset-block: -0.35em auto;
  }
`;

/** A coach mark that points at the microphone button. */
export function nudge(text: string, close: string, accept: () => void, dismiss: () => void): TemplateResult {
  const onKeyDown = ({ key }: KeyboardEvent): void => void (key === 'Escape' && dismiss());
  return html`<div class="nudge" part="nudge" role="status" @mousedown=${leaveFocus} @keydown=${onKeyDown}>
    <button class="words" @click=${accept}><bdi>${text}</bdi></button>
    <button class="quiet" aria-label=${close} @click=${dismiss}>${icon(CLOSE)}</button>
  </div>`;
}
