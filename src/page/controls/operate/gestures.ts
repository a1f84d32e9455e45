import { activeElement, setBorrowed } from '../../focus.js';
import { pause } from '../../pause.js';
import { documentOf } from '../../tree.js';
import { fire } from '../events.js';

/** Older widgets read only these. */
const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Escape: 27,
  ' ': 32,
  PageUp: 33,
  PageDown: 34,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Unidentified: 229,
};
const BUBBLING = { bubbles: true, cancelable: true, composed: true };
const POLL_MS = 15;

const realmOf = (element: Element): typeof globalThis => documentOf(element).defaultView ?? window;

export const isDrawn = (element: Element): boolean =>
  element.checkVisibility?.({ checkVisibilityCSS: true }) ?? element.getClientRects().length > 0;

/** Whether the condition came to hold in time. */
export async function until(holds: () => unknown, ms: number): Promise<boolean> {
  const deadline = performance.now() + ms;
  while (!holds()) {
    if (performance.now() > deadline) return false;
    await pause(POLL_MS);
  }
  return true;
}

/** All the events of a click with a mouse, since widgets differ in which of them they act on. */
export function press(element: Element, init: MouseEventInit = {}): void {
  const realm = realmOf(element);
  const { x, y, width, height } = element.getBoundingClientRect();
  const at = { ...BUBBLING, ...init, view: realm.window, clientX: x + width / 2, clientY: y + height / 2, detail: 1 };
  const pointer = { pointerId: 1, pointerType: 'mouse', isPrimary: true };
  for (const phase of ['over', 'move', 'down', 'up']) {
    const buttons = Number(phase === 'down');
    element.dispatchEvent(new realm.PointerEvent(`pointer${phase}`, { ...at, ...pointer, buttons }));
    element.dispatchEvent(new realm.MouseEvent(`mouse${phase}`, { ...at, buttons }));
  }
  element.dispatchEvent(new realm.MouseEvent('click', at));
}

/** `act` stands for the browser's own answer to the key, which a page can prevent. */
export function pressKey(element: Element, key: string, init: KeyboardEventInit = {}, act?: () => void): void {
  const keyCode = KEY_CODES[key] ?? key.toUpperCase().charCodeAt(0);
  const send = (type: string, codes: KeyboardEventInit = { keyCode }): boolean =>
    element.dispatchEvent(new (realmOf(element).KeyboardEvent)(type, { ...BUBBLING, ...init, ...codes, key }));
  const charCode = key.charCodeAt(0);
  if (send('keydown') && (key.length > 1 || send('keypress', { keyCode: charCode, charCode }))) act?.();
  send('keyup');
}

/** A window in the background moves its focus without the events. */
function moveFocus(element: HTMLElement, move: () => void, types: [string, string]): void {
  let wasTold = false;
  const note = (): void => void (wasTold = true);
  element.addEventListener(types[0], note, true);
  move();
  element.removeEventListener(types[0], note, true);
  if (!wasTold) for (const type of types) fire(element, type);
}

export function enter(element: HTMLElement): void {
  if (activeElement() !== element)
    moveFocus(element, () => element.focus({ preventScroll: true }), ['focus', 'focusin']);
}

export function leave(element: HTMLElement): void {
  moveFocus(element, () => element.blur(), ['blur', 'focusout']);
}

let queue: Promise<unknown> = Promise.resolve();

/** Widgets need real focus. It is lent to one at a time, and then goes back to where the visitor had it. */
export function borrowingFocus<Outcome>(work: () => Promise<Outcome>): Promise<Outcome> {
  const done = queue.then(async () => {
    const before = activeElement();
    setBorrowed(true);
    try {
      return await work();
    } finally {
      const after = activeElement();
      if (after !== before) {
        after?.blur();
        before?.focus({ preventScroll: true });
      }
      setBorrowed(false);
    }
  });
  queue = done.catch(() => undefined);
  return done;
}
