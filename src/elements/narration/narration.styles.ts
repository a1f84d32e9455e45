import { css } from 'lit';

export const narrationStyles = css`
  :host {
    display: block;
  }
  .shell {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em 0.75em;
    box-sizing: border-box;
    padding: 0.75em 1em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  .orb {
    flex: none;
    width: 2em;
    height: 2em;
    margin: 0.25em;
    border: 1px solid transparent;
    border-radius: 50%;
    background: radial-gradient(circle at 32% 28%, color-mix(in srgb, var(--_accent) 40%, #fff), var(--_accent) 72%);
    opacity: 0.55;
    transition: opacity 0.3s;
  }
  .orb.on {
    box-shadow: 0 0 0 0.25em color-mix(in srgb, var(--_accent) 25%, transparent);
    opacity: 1;
  }
  .orb.smooth {
    animation: breathe 0.7s ease-in-out infinite alternate;
  }
  .caption,
  .ask p {
    flex: 1 1 12em;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .controls,
  .ask {
    display: flex;
    align-items: center;
    gap: 0.5em;
    max-width: 100%;
    margin-inline-start: auto;
  }
  .ask {
    flex: 1 0 100%;
    flex-wrap: wrap;
    padding-top: 0.75em;
    border-top: 1px solid var(--_line);
  }
  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: inherit;
  }
  .ask button,
  select {
    min-height: 2.75em;
    padding: 0 1em;
    border: 1px solid var(--_line);
    border-radius: var(--_round);
    background: var(--_surface);
    color: inherit;
    font: inherit;
  }
  .ask .allow {
    background: var(--_accent);
    color: var(--_on-accent);
  }
  select {
    min-width: 0;
    max-width: 12em;
    text-overflow: ellipsis;
  }
  @keyframes breathe {
    to {
      scale: 1.15;
    }
  }
  @media print {
    .shell {
      display: none;
    }
  }
`;
