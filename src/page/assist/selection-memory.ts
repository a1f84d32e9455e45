import { isOurs } from '../tree.js';

const DEEPEST_SHADOW = 64;

let kept: Range | undefined;

/** What is selected on the page now. Text that is selected inside a field counts as nothing. */
function selectedNow(): Range | undefined {
  let selection = getSelection();
  for (let depth = 0; selection?.rangeCount && depth < DEEPEST_SHADOW; depth++) {
    const range = selection.getRangeAt(0);
    if (isOurs(range.commonAncestorContainer)) break;
    if (!range.collapsed) return range.cloneRange();
    // Chromium reports a selection inside a shadow root as the place before its host.
    const host = range.startContainer.childNodes[range.startOffset] as Element | undefined;
    selection = (host?.shadowRoot as Partial<Pick<Document, 'getSelection'>> | null)?.getSelection?.() ?? null;
  }
  return undefined;
}

/** Call it before focus moves into the widget, which makes the browser drop the selection. */
export function keepSelection(): void {
  kept = selectedNow() ?? kept;
}

export function forgetSelection(): void {
  kept = undefined;
}

/** The visitor's selection, or the one that they had when they turned to the widget. */
export const selectedRange = (): Range | undefined => selectedNow() ?? kept;
