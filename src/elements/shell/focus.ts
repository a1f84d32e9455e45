/** For `mousedown`: the button is still clicked, and the visitor's field keeps its focus and its caret. */
export function leaveFocus(event: Event): void {
  event.preventDefault();
}

/** The element that really has focus, inside any open shadow roots. */
export function focusedElement(): HTMLElement | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element === document.body ? undefined : ((element as HTMLElement | null) ?? undefined);
}
