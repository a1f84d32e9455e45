import { css } from 'lit';

export const panelStyles = css`
  :host {
    display: flex;
    box-sizing: border-box;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    overflow-wrap: anywhere;
  }
  @media (prefers-reduced-motion: no-preference) {
    :host {
      animation: appear 0.16s ease-out;
    }
  }
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }

  .header {
    container-type: inline-size;
    display: flex;
    align-items: center;
    gap: 0.5em;
    padding-block: 0.25em 0;
    padding-inline: 1em 0.25em;
  }
  select {
    justify-self: start;
    max-width: 100%;
    min-height: 2em;
    margin-block: 0.25em 0;
    padding-inline: 0.5em;
    border: 1px solid var(--_muted);
    border-radius: var(--_round);
    background: var(--_surface);
    color: inherit;
    font: inherit;
    font-size: 0.875em;
  }
  .title {
    flex: 1;
    min-width: 0;
  }
  .title p {
    overflow: hidden;
    text-overflow: ellipsis;
    unicode-bidi: normal;
    white-space: nowrap;
  }
  .undo {
    gap: 0.375em;
    width: auto;
    margin-inline: -0.5em;
    padding-inline: 0.75em;
    color: var(--_text);
    font-size: 0.875em;
  }
  @container (max-width: 20em) {
    .undo span {
      display: none;
    }
  }
  .privacy {
    margin-inline-end: -0.5em;
  }
  .privacy[aria-expanded='true'] svg {
    fill: currentColor;
    color: var(--_accent);
  }
  .heading {
    font-size: 0.875em;
    font-weight: 600;
  }
  .scope {
    color: var(--_muted);
    font-size: 0.75em;
  }
  .dot {
    border: 0.25em solid var(--_accent);
    border-radius: 50%;
  }
  .dot.listening {
    border-color: var(--_live);
  }
  .dot:not(.idle) {
    animation: blink 0.7s ease-in-out infinite alternate;
  }

  .marks {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375em;
    padding: 0 1em 0.5em;
  }
  .marks p {
    display: flex;
    align-items: center;
    gap: 0.5em;
    padding: 0.375em 0.75em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.6);
    background: color-mix(in srgb, var(--_accent) 12%, var(--_surface));
    font-size: 0.8125em;
    font-weight: 500;
  }
  .marks .mode {
    background: var(--_accent);
    color: var(--_on-accent);
  }

  .conversation {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: max-content;
    gap: 0.75em;
    padding: 0.125em 1em 0.875em;
    overflow-y: auto;
    overscroll-behavior: contain;
    outline-offset: -2px;
    scrollbar-width: thin;
  }
  .welcome {
    color: var(--_muted);
    font-size: 0.9375em;
  }
  .transcript {
    justify-self: end;
    max-width: 92%;
    padding: 0.5em 0.875em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.8);
    border-end-end-radius: calc(var(--_radius) * 0.2);
    background: color-mix(in srgb, var(--_accent) 12%, var(--_surface));
    font-size: 0.9375em;
  }
  .interim {
    border: 1px dashed color-mix(in srgb, var(--_accent) 50%, var(--_surface));
    background: none;
    color: var(--_muted);
  }
  .reply {
    font-size: 0.9375em;
    font-weight: 500;
  }

  .filled {
    margin: 0;
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 0.6);
    font-size: 0.8125em;
  }
  li {
    display: grid;
    grid-template-columns: auto fit-content(45%) 1fr;
    gap: 0.625em;
    padding: 0.5em 0.75em;
  }
  li + li {
    border-block-start: 1px solid var(--_line);
  }
  li svg {
    margin-block-start: 0.075em;
    stroke-width: 2.2;
  }
  .ok svg {
    color: var(--_success);
  }
  .name {
    color: var(--_muted);
  }
  .value {
    justify-self: end;
    font-weight: 600;
  }
  .refused svg,
  .refused .value,
  .problem svg {
    color: var(--_problem);
  }

  .suggestions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375em;
  }
  .suggestions p {
    width: 100%;
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  .suggestions button {
    flex: initial;
    min-height: 2.5em;
    padding: 0.375em 0.875em;
    border-color: var(--_line);
    border-radius: min(var(--_round), 1.25em);
    font-size: 0.875em;
    text-align: start;
  }
  .suggestions .way-out {
    border-color: transparent;
    background: var(--_tint);
  }
  .suggestions small {
    align-self: center;
    padding-inline: 0.375em;
    color: var(--_muted);
  }
  .suggestions button:hover {
    border-color: var(--_accent);
    background: var(--_tint);
  }

  .problem,
  .notice {
    display: flex;
    gap: 0.625em;
    padding: 0.75em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.6);
  }
  .problem {
    background: color-mix(in srgb, var(--_problem) 11%, var(--_surface));
    font-size: 0.875em;
  }
  .notice {
    background: var(--_tint);
    color: var(--_muted);
    font-size: 0.75em;
  }
  .notice button {
    margin-block: -0.7em;
    margin-inline: auto -0.7em;
  }

  .composer {
    display: flex;
    gap: 0.5em;
    padding: 0.625em;
    border-block-start: 1px solid var(--_line);
  }
  input {
    flex: 1;
    width: 0;
    height: 2.5em;
    margin: 0;
    padding: 0 0.875em;
    border: 1px solid color-mix(in srgb, var(--_text) 48%, var(--_surface));
    border-radius: var(--_round);
    background: none;
    color: inherit;
    font: inherit;
  }
  input:focus-visible {
    outline-offset: -1px;
  }
  input::placeholder {
    color: var(--_muted);
    opacity: 1;
  }
  .urged input {
    border-color: var(--_accent);
    box-shadow: 0 0 0 0.1875em color-mix(in srgb, var(--_accent) 25%, transparent);
  }
  .composer button {
    width: 2.5em;
    background: var(--_accent);
    color: var(--_on-accent);
  }
  input:placeholder-shown + button {
    background: var(--_tint);
    color: var(--_muted);
  }

  /* An icon with a colour of its own is not given the system's. */
  @media (forced-colors: active) {
    svg {
      color: inherit !important;
    }
  }

  @keyframes appear {
    from {
      translate: 0 0.375em;
    }
  }
  @keyframes blink {
    to {
      opacity: 0.35;
    }
  }
`;
