import type { PageContext } from '../../protocol/context.js';
import type { Touchpoint } from '../flow.js';
import { keyOf } from './words.js';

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

/** Whether these words begin the name of a button or a link, or stand in that of a field. */
export async function isOnPage(touchpoint: Touchpoint, words: string): Promise<boolean> {
  const context = await (touchpoint as Touchpoint & { getContext(): Promise<PageContext> }).getContext();
  const key = ` ${keyOf(words)} `;
  const fields = context.fields.map(({ name }) => name);
  const others = [...context.destinations, ...(context.buttons ?? []).map(({ name }) => name)];
  return fields.some((name) => ` ${keyOf(name)} `.includes(key)) || others.some((name) => ` ${keyOf(name)} `.startsWith(key));
}
