import type { CSSResult, LitElement } from 'lit';

/** Gives an element styles that have loaded after it. */
export function addStyles({ shadowRoot }: LitElement, ...styles: CSSResult[]): void {
  if (!shadowRoot) return;
  const adopted = shadowRoot.adoptedStyleSheets ?? [];
  for (const { styleSheet, cssText } of styles) {
    if (!styleSheet) shadowRoot.append(Object.assign(document.createElement('style'), { textContent: cssText }));
    else if (!adopted.includes(styleSheet))
      shadowRoot.adoptedStyleSheets = [...shadowRoot.adoptedStyleSheets, styleSheet];
  }
}
