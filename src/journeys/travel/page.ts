import type { PageContext } from '../../protocol/context.js';
import type { Touchpoint } from '../flow.js';
import { keyOf } from '../tokens.js';

/** Whether the focus is in prose, or in a field that still waits for its value. */
export function focusOf(): 'writing' | 'filling' | undefined {
  let element = document.activeElement;
  // The widget's own text box is no field of the page.
  while (element?.shadowRoot?.activeElement && !element.localName.startsWith('voice-'))
    element = element.shadowRoot.activeElement;
  if (element instanceof HTMLTextAreaElement || (element instanceof HTMLElement && element.isContentEditable))
    return 'writing';
  const isEmpty = element instanceof HTMLInputElement && !element.value && element.type !== 'search';
  return isEmpty || element instanceof HTMLSelectElement ? 'filling' : undefined;
}

/** As keys. */
export interface PageNames {
  fields: string[];
  /** Of buttons and links. */
  targets: string[];
}

export async function namesOnPage(touchpoint: Touchpoint): Promise<PageNames> {
  const context = await (touchpoint as Touchpoint & { getContext(): Promise<PageContext> }).getContext();
  return {
    fields: context.fields.map(({ name }) => keyOf(name)).filter(Boolean),
    targets: [...context.destinations, ...(context.buttons ?? [])].map(keyOf),
  };
}
