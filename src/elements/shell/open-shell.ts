import { ContextProvider } from '@lit/context';
import { css, type LitElement } from 'lit';
import { sessionContext } from '../../conversation/session-context.js';
import { motionStyles } from '../motion.styles.js';
import { definePanel } from '../panel/voice-panel.js';
import { addStyles } from './add-styles.js';
import type { SessionMember } from './session-member.js';

/** What the buttons and the panel's frame need only once the conversation has begun. */
const openStyles = css`
  .shell {
    --_live: var(--voice-listening, light-dark(#cf2743, #ff8e9d));
    --_success: var(--voice-success, light-dark(#13794a, #68d6a0));
    --_problem: var(--voice-problem, light-dark(#a8430a, #ffb784));
  }
  @supports not (color: light-dark(red, red)) {
    .shell {
      --_live: var(--voice-listening, #cf2743);
      --_success: var(--voice-success, #13794a);
      --_problem: var(--voice-problem, #a8430a);
    }
  }
  .microphone {
    position: relative;
  }
  .listening {
    background: var(--_live);
  }
  .listening svg {
    fill: currentColor;
  }
  @media (forced-colors: active) {
    .listening {
      border: 4px solid Highlight;
    }
  }
  .listening::after {
    content: '';
    position: absolute;
    inset: -1px;
    border-radius: inherit;
    box-shadow: 0 0 0 0.25em color-mix(in srgb, var(--_live) 30%, transparent);
    animation: ripple 1.4s ease-out infinite;
  }
  .listening::before {
    content: '';
    position: absolute;
    inset: -1px;
    border-radius: inherit;
    box-shadow: 0 0 0 calc(var(--_level, 0) * 0.625em) color-mix(in srgb, var(--_live) 45%, transparent);
  }
  @media (prefers-reduced-motion: reduce) {
    .listening::before {
      box-shadow: 0 0 0 0.25em color-mix(in srgb, var(--_live) calc(var(--_level, 0) * 45%), transparent);
    }
  }
  .thinking svg {
    animation: spin 0.9s linear infinite;
  }
  .speaking svg {
    animation: talk 0.45s ease-in-out infinite alternate;
  }
  @keyframes ripple {
    to {
      box-shadow: 0 0 0 0.875em transparent;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @keyframes talk {
    to {
      scale: 1 0.6;
    }
  }
  .sheet {
    max-width: var(--voice-panel-width, none);
    max-height: 26em;
  }
  :where([popover]) .sheet {
    max-width: calc(100% - var(--_inline) - 1em);
    max-height: min(var(--_tallest, 32em), 100% - var(--_above) - 0.5em);
  }
  :where([popover]) .sheet[raised] {
    inset-block: 0.5em auto;
  }
  @media (max-width: 48em) {
    :where([popover]) .sheet {
      --_tallest: clamp(18em, 55%, 32em);
    }
  }
  @media (max-height: 28em) and (min-width: 30em) {
    :where([popover]) .sheet {
      --_above: var(--_block);
      --_inline: calc(var(--voice-offset-inline, 1em) + var(--_size) + 4.25em);
    }
  }
`;

/** Defines the panel, and readies the element that is to show it and to provide it with the session. */
export function openShell(element: LitElement, member: SessionMember): void {
  const provider = new ContextProvider(element, { context: sessionContext });
  const follow = (): void => provider.setValue(member.session);
  element.addController({ hostConnected: follow, hostDisconnected: follow });
  definePanel();
  addStyles(element, openStyles, motionStyles);
}
