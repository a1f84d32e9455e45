import { css } from 'lit';

/**
 * The theme and the two buttons. `all: initial` stops whatever the page's styles would hand down, and sizes are in
 * `em` because a page can redefine `rem`. Properties that start with `--_` are private.
 */
export const shellStyles = css`
  :host([hidden]) {
    display: none !important;
  }
  .shell {
    all: initial;
    --_accent: var(--voice-accent, light-dark(#3346d3, #a3b1ff));
    --_on-accent: var(--voice-on-accent, light-dark(#fff, #12152b));
    --_surface: var(--voice-surface, light-dark(#fff, #252730));
    --_text: var(--voice-text, light-dark(#191b22, #f1f2f6));
    --_muted: color-mix(in srgb, var(--_text) 70%, var(--_surface));
    --_line: color-mix(in srgb, var(--_text) 16%, var(--_surface));
    --_tint: color-mix(in srgb, var(--_text) 6%, var(--_surface));
    --_radius: var(--voice-radius, 1.25em);
    --_round: var(--voice-button-radius, 2em);
    display: block;
    color-scheme: var(--voice-color-scheme, light dark);
    color: var(--_text);
    font: var(--voice-font-size, medium) / 1.4 var(--voice-font, system-ui, sans-serif);
    visibility: inherit;
    -webkit-tap-highlight-color: transparent;
  }
  @supports not (color: light-dark(red, red)) {
    .shell {
      --_accent: var(--voice-accent, #3346d3);
      --_on-accent: var(--voice-on-accent, #fff);
      --_surface: var(--voice-surface, #fff);
      --_text: var(--voice-text, #191b22);
      color-scheme: light;
    }
  }
  .launcher {
    display: flex;
    align-items: center;
    gap: 0.125em;
    width: fit-content;
    padding: 0.25em;
    border: 1px solid var(--_line);
    border-radius: var(--_round);
    background: var(--_surface);
  }
  .microphone {
    background: var(--_accent);
    color: var(--_on-accent);
  }
  .microphone:hover {
    filter: brightness(1.1);
  }
  .fallback {
    display: flex;
    align-items: center;
    padding: 0.5em;
    padding-inline-start: 1em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
  }
  .fallback p {
    flex: 1;
  }
  @media print {
    .shell {
      display: none;
    }
  }
`;
