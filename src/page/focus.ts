import { innerRoot, isOurs, matches, native } from './tree.js';

/** The element with focus, through shadow roots and frames. */
export function activeElement(root: Document | ShadowRoot = document): HTMLElement | undefined {
  const active = native(root, 'activeElement') as HTMLElement | null;
  if (!active || (matches(active, 'body,html') && !active.isContentEditable)) return undefined;
  const inner = native(active, 'shadowRoot') ?? innerRoot(active);
  return (inner && activeElement(inner)) ?? active;
}

/** Runs an edit, and puts focus back if the edit or the page's handlers moved it. */
export function keepingFocus(edit: () => void): void {
  const before = activeElement();
  try {
    edit();
  } finally {
    const after = activeElement();
    if (after !== before) {
      after?.blur();
      before?.focus({ preventScroll: true });
    }
  }
}

let isBorrowed = false;

/** While a widget is being worked it has the focus, though the visitor has not moved. */
export function setBorrowed(value: boolean): void {
  isBorrowed = value;
}

/** Remembers where the visitor was on the page before turning to the widget. */
export class FocusMemory {
  private last?: Element;
  /** Safari does not focus a button that is tapped, so focus alone does not tell. */
  private hasTurnedToWidget = false;

  constructor() {
    this.current();
  }

  current(): Element | undefined {
    if (isBorrowed) return this.last;
    const active = activeElement();
    if (!active) return this.hasTurnedToWidget ? this.last : undefined;
    this.hasTurnedToWidget = isOurs(active);
    if (!this.hasTurnedToWidget) this.last = active;
    return this.last;
  }

  note(element: Element): void {
    if (isOurs(element)) return;
    // A `relatedTarget` is only the host of a field in a shadow root, which we may know better.
    const inner = innerRoot(element);
    if (!inner || !this.last || !native(inner, 'contains').call(inner, this.last)) this.last = element;
    this.hasTurnedToWidget = true;
  }

  /** Follows a `focusin` or a `pointerdown`. */
  follow(event: Event): void {
    // A write plays the events of a visit to its field, and the visitor has not moved.
    if (!event.isTrusted || isBorrowed) return;
    const target = event.composedPath()[0] as Element;
    const isFocus = event.type === 'focusin';
    if (!isOurs(target)) {
      this.last = isFocus ? target : activeElement();
      if (this.last && isOurs(this.last)) this.last = undefined;
      this.hasTurnedToWidget = false;
      return;
    }
    if (!isFocus) {
      this.last = this.current();
    } else if (!this.hasTurnedToWidget && !(event as FocusEvent).relatedTarget) {
      // Focus came from nowhere, unless it came from a frame.
      if (this.last && native(this.last, 'ownerDocument') === document) this.last = undefined;
    }
    this.hasTurnedToWidget = true;
  }
}
