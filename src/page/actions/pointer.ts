import { activeElement } from '../focus.js';
import { dispatchClick } from '../links.js';
import { closest, documentOf, isOurs, matches, native } from '../tree.js';

const FOCUSABLE = 'a[href],area[href],button,input,select,textarea,summary,[tabindex],[contenteditable]';

/** Moves focus as a press does: to the nearest thing that takes it. */
export function focusAround(element: Element): void {
  const taker = closest(element, (outer) => matches(outer, FOCUSABLE)) as HTMLElement | null;
  const active = activeElement();
  if (taker) taker.focus({ preventScroll: true });
  else if (active && !isOurs(active)) active.blur();
}

function reveal(element: Element): void {
  Element.prototype.scrollIntoView.call(element, { block: 'nearest', inline: 'nearest', behavior: 'instant' });
}

/** Plays a mouse's events. Returns whether the page left the click's default action alone; `withhold` then stops it. */
export function press(element: Element, withhold = false): boolean {
  reveal(element);
  const view = native(documentOf(element), 'defaultView') ?? window;
  const { left, top, width, height } = element.getBoundingClientRect();
  const place = { view, clientX: left + width / 2, clientY: top + height / 2 };
  const send = (type: string, buttons = 0): boolean => {
    const spreads = !type.endsWith('enter');
    const isPointer = type.startsWith('pointer');
    return element.dispatchEvent(
      new (isPointer ? view.PointerEvent : view.MouseEvent)(type, {
        ...place,
        bubbles: spreads,
        cancelable: spreads,
        composed: spreads,
        buttons,
        detail: +/mouse(down|up)/.test(type),
        ...(isPointer && { pointerId: 1, pointerType: 'mouse', isPrimary: true, pressure: buttons / 2 }),
      }),
    );
  };
  for (const type of ['pointerover', 'pointerenter', 'mouseover', 'mouseenter', 'pointermove', 'mousemove']) send(type);
  const before = activeElement();
  const hasMouseEvents = send('pointerdown', 1);
  // A menu that opens on the press has already put focus where it wants it.
  if (hasMouseEvents && send('mousedown', 1) && activeElement() === before) focusAround(element);
  send('pointerup');
  if (hasMouseEvents) send('mouseup');
  return dispatchClick(element, withhold, { ...place, detail: 1 });
}
