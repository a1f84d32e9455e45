import { activeElement } from '../focus.js';
import { native } from '../tree.js';

export interface TextRange {
  start: number;
  end: number;
}

/** Stands in an editor's text for a private part, a picture or the like. */
export const OPAQUE = '\ufffc';

/** How an editor looked at one moment. */
export interface Look {
  /** Whether the formatting that `old` had can be given back to the text that goes to `at`. */
  canRestore(old: TextRange, at: TextRange): boolean;
  /** Gives it back, once that text has been typed again from `start`. */
  restore(old: TextRange, start: number): void;
  restoreAll(): void;
  isCurrent(): boolean;
}

/** What differs between a text control and a rich editor. */
export interface Surface {
  element: HTMLElement;
  isSingleLine: boolean;
  maxLength(): number;
  text(): string;
  selection(): TextRange;
  /** Does not move focus. */
  select(range: TextRange): void;
  /** Takes focus. Waits for microtasks at most, so that no key of the visitor's can come in between. */
  type(range: TextRange, text: string): void | Promise<void>;
  look?(): Look;
}

/** Announces an edit as the browser does for a key. False if the page has made the edit itself, or forbids it. */
export function announce(
  element: HTMLElement,
  inputType: string,
  data?: string,
  targetRanges?: StaticRange[],
): boolean {
  const realm = native(element.ownerDocument, 'defaultView') ?? window;
  const init = { inputType, data, bubbles: true, cancelable: true, composed: true, targetRanges: targetRanges ?? [] };
  return element.dispatchEvent(new realm.InputEvent('beforeinput', init));
}

/** Runs one of the browser's own edits, which its undo knows. Without focus, it would edit whatever has it. */
export function command(element: HTMLElement, name: string, text?: string): boolean {
  const page = element.ownerDocument;
  return activeElement() === element && native(page, 'execCommand').call(page, name, false, text);
}
