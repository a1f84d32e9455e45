import { css } from 'lit';

/** Floats the buttons in a corner, and the panel above them or, in a low window, beside them. */
export const touchpointStyles = css`
  :host {
    display: contents;
  }
  .shell {
    --_block: calc(var(--voice-offset-block, 1em) + env(safe-area-inset-bottom, 0px));
    --_inline: var(--voice-offset-inline, 1em);
    --_size: var(--voice-button-size, 3.25em);
    --_above: calc(var(--_block) + var(--_size) + 1.25em);
    position: fixed;
    z-index: 2147483000;
    inset-block-end: var(--_block);
    inset-inline-end: var(--_inline);
  }
  .shell::backdrop {
    display: none;
  }
  .launcher {
    flex-direction: row-reverse;
  }
  .launcher,
  .sheet {
    box-shadow: var(--voice-shadow, 0 1px 3px #0000001a, 0 0.75em 2em -0.5em #00000047);
  }
  .microphone {
    width: var(--_size);
    height: var(--_size);
  }
  .microphone svg {
    width: 48%;
    height: 48%;
  }
  .sheet {
    position: fixed;
    inset-block-end: var(--_above);
    inset-inline-end: var(--_inline);
    width: var(--voice-panel-width, 23em);
    max-width: calc(100% - var(--_inline) - 1em);
  }
`;
