import { activeElement, keepingFocus } from '../focus.js';
import { native } from '../tree.js';

/** Frameworks shadow `value` and `checked` on the element to ignore their own writes; the prototype's setter is seen as a person's. */
export function setProperty<T extends Element>(element: T, key: keyof T, value: unknown): void {
  Reflect.set(Object.getPrototypeOf(element) as T, key, value, element);
}

export function fire(element: Element, type: string, init?: InputEventInit): void {
  const realm = native(element.ownerDocument, 'defaultView') ?? window;
  const isFocus = /focus|blur/.test(type);
  const Kind = init ? realm.InputEvent : isFocus ? realm.FocusEvent : realm.Event;
  const bubbles = type !== 'focus' && type !== 'blur';
  element.dispatchEvent(new Kind(type, { bubbles, composed: type !== 'change', ...init }));
}

/** Makes a change between the events of entering and leaving the field. Real focus stays where it is. */
export async function visit(element: HTMLElement, change: () => void): Promise<void> {
  const isAway = activeElement() !== element;
  const announce = (...types: string[]): void => keepingFocus(() => types.forEach((type) => fire(element, type)));
  if (isAway) announce('focus', 'focusin');
  keepingFocus(change);
  // Frameworks draw in a microtask, and their blur handlers must see the new state.
  await Promise.resolve();
  if (isAway) announce('blur', 'focusout');
}

export function fireChange(element: Element, init?: InputEventInit): void {
  fire(element, 'input', init);
  fire(element, 'change');
}
