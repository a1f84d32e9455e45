/** A rich editor forgets its caret when focus leaves. This imports nothing, so it can listen long before dictation loads. */

interface Caret {
  range?: Range;
  /** The range means nothing once this has changed. */
  content: string | null;
}

const carets = new WeakMap<Element, Caret>();

/** The selection, if it is inside the element. */
export function liveRange(element: Element): Range | undefined {
  const root = element.getRootNode() as Partial<Document>;
  // In Chromium, only a shadow root's own selection reaches into it.
  const selection = root.getSelection?.() ?? element.ownerDocument.getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  return range && element.contains(range.commonAncestorContainer) ? range : undefined;
}

export function rememberCaret(element: Element, range?: Range): void {
  carets.set(element, { range, content: element.textContent });
}

export function rememberedCaret(element: Element): Caret | undefined {
  const caret = carets.get(element);
  return caret?.content === element.textContent ? caret : undefined;
}

function noteLeaving(event: Event): void {
  const element = event.composedPath()[0] as HTMLElement;
  if (!event.isTrusted) return;
  if (element.isContentEditable) rememberCaret(element, liveRange(element)?.cloneRange());
  else if ('selectionStart' in element) rememberCaret(element);
}

let watching: AbortController | undefined;

/** Notes the caret of each field that focus leaves from now on. Safe to call twice. */
export function watchCarets(page: Document = document): void {
  const { signal } = (watching ??= new AbortController());
  page.addEventListener('focusout', noteLeaving, { capture: true, passive: true, signal });
}

/** Ends it in every document, those of frames too. */
export function unwatchCarets(): void {
  watching?.abort();
  watching = undefined;
}
