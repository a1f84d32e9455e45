/** A dialog in a shadow root may open with no event that reaches us, so what can open one is followed too. */
const OCCASIONS = ['focusin', 'toggle', 'click', 'keyup', 'voice-result'];
/** A form's field named "parentNode" would make the way up endless. */
const DEEPEST = 500;

export const isModal = (node: unknown): node is HTMLDialogElement =>
  node instanceof HTMLDialogElement && node.matches(':modal');

export function modalAround(start: Node | null | undefined): HTMLDialogElement | undefined {
  for (let node = start, depth = 0; node && depth < DEEPEST; depth++) {
    if (isModal(node)) return node;
    node = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  }
  return undefined;
}

/** Starts or ends calling `check` whenever a modal dialog may have opened or closed. */
export function watchModals(check: () => void, on: boolean): void {
  for (const type of OCCASIONS)
    (on ? addEventListener : removeEventListener)(type, check, { capture: type !== 'click', passive: true });
}
