import { override } from '../../support/override.js';
import { mountPage, onCleanUp } from '../../support/widget.js';

export const block = (json) =>
  `<script type="application/ld+json">${typeof json === 'string' ? json : JSON.stringify(json)}</script>`;

export const assistOf = async (html) => (await mountPage(html).touchpoint.getContext()).assist;

/** The page's items, less the `@context` of each. */
export const itemsOf = async (html) =>
  (await assistOf(html)).structuredData.map((item) =>
    Object.fromEntries(Object.entries(item).filter(([key]) => key !== '@context')),
  );

export function recordWarnings() {
  const warnings = [];
  onCleanUp(override(console, 'warn', (text) => warnings.push(text)).restore);
  return warnings;
}

export function select(start, startOffset, end, endOffset) {
  getSelection().setBaseAndExtent(start, startOffset, end, endOffset);
  onCleanUp(() => getSelection().removeAllRanges());
}
