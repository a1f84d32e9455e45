import { html, type TemplateResult } from 'lit';

/** A line drawing on a 24-unit grid, from its SVG path. */
export function icon(path: string): TemplateResult {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

export const CLOSE = 'M7 7l10 10M17 7 7 17';
