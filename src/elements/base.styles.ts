import { css } from 'lit';

/** What every one of our shadow roots starts from. */
export const baseStyles = css`
  * {
    box-sizing: border-box;
  }
  p {
    margin: 0;
    unicode-bidi: plaintext;
  }
  svg {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    margin: 0;
    padding: 0;
    border: 1px solid transparent;
    border-radius: var(--_round);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  .quiet {
    width: 2.75em;
    height: 2.75em;
    border: 0;
    color: var(--_muted);
  }
  .quiet:hover {
    background: var(--_tint);
    color: var(--_text);
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
