import { activeElement } from './focus.js';
import type { Sight } from './sight.js';
import { attribute, closest, inherited, isInside, matches, native } from './tree.js';

function isOpenByAria(dialog: Element, sight: Sight): boolean {
  const isClosed = closest(dialog, (outer) => attribute(outer, 'aria-hidden') === 'true');
  return attribute(dialog, 'aria-modal') === 'true' && !isClosed && sight.isVisible(dialog);
}

/** Makes a test of whether an open modal shuts an element off. A modal covers only its own document. */
export function behindModal(dialogs: Element[], sight: Sight): (element: Element) => boolean {
  const focused = activeElement();
  const isNative = (dialog: Element): boolean => matches(dialog, 'dialog:modal');
  const rank = (dialog: Element): number => 2 * +isNative(dialog) + +(!!focused && isInside(focused, dialog));
  const topmost = new Map<Document, Element>();
  for (const dialog of dialogs) {
    if (!isNative(dialog) && !isOpenByAria(dialog, sight)) continue;
    const page = native(dialog, 'ownerDocument');
    const rival = topmost.get(page);
    const isOnTop =
      !rival || rank(dialog) >= rank(rival) || (isInside(dialog, rival) && isNative(dialog) >= isNative(rival));
    if (isOnTop) topmost.set(page, dialog);
  }

  const tests = [...topmost].map(([page, modal]) => {
    const isInPage = inherited((element) => native(element, 'parentNode') === page);
    const isInModal = inherited((element) => element === modal);
    return (element: Element) => isInPage(element) && !isInModal(element);
  });
  return (element) => tests.some((isBehind) => isBehind(element));
}
