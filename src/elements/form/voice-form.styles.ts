import { css } from 'lit';

/** Sets the buttons, and the panel when the form is alone, in the flow above the form. */
export const formStyles = css`
  :host {
    display: block;
  }
  .shell {
    position: relative;
    margin-block-end: 1.25em;
  }
  .microphone {
    flex: initial;
    gap: 0.5em;
    min-height: 2.75em;
    padding: 0.25em 1em;
    font-weight: 600;
  }
  .sheet {
    margin-block-start: 0.75em;
  }
`;
