import type { LitElement } from 'lit';
import { focusedElement } from '../shell/focus.js';
import { isModal, modalAround, watchModals } from './modal-watch.js';

/** A modal `<dialog>` makes all outside it inert, the top layer too. This takes the element inside, and back. */
export class ModalGuest {
  /** The element is being moved by us, and is not leaving the page. */
  moving = false;

  readonly #element: LitElement;
  readonly #isShown: () => boolean;
  /** `home` marks the element's own place. `seat` holds it in the dialog, and tells our move from the site's. */
  #visit?: { dialog: HTMLDialogElement; home: Comment; seat: HTMLElement };

  constructor(element: LitElement, isShown: () => boolean) {
    this.#element = element;
    this.#isShown = isShown;
  }

  connect(): void {
    watchModals(this.#check, true);
    this.#check();
  }

  /** Call it before the element leaves the session, so that it is back in time if only its dialog was removed. */
  disconnect(): void {
    watchModals(this.#check, false);
    queueMicrotask(() => this.#leave());
  }

  readonly #check = (): void =>
    queueMicrotask(() => {
      const element = this.#element;
      const current = this.#visit?.dialog;
      const focused = focusedElement();
      // Focus is always in the topmost modal, unless it is nowhere.
      const dialog =
        modalAround(focused) ??
        (isModal(current) ? current : (current || !focused) && document.querySelector('dialog:modal'));
      if (dialog === current || !element.isConnected) return;
      this.#leave();
      if (isModal(dialog) && element.isConnected && this.#isShown() && modalAround(element) !== dialog)
        this.#enter(dialog);
    });

  #enter(dialog: HTMLDialogElement): void {
    const [home, seat] = [new Comment(), document.createElement('div')];
    this.#visit = { dialog, home, seat };
    seat.style.display = 'contents';
    // Many dialogs close on a press outside their box, which is where the widget is drawn.
    for (const type of ['click', 'pointerdown', 'mousedown'])
      seat.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    dialog.addEventListener('close', this.#check, { passive: true });
    // Turbo's copy of the page would keep the element in a dialog that no longer opens by itself.
    document.addEventListener('turbo:before-cache', this.#leave, { passive: true });
    // Through a component's slot, the page's styles and selectors still reach the element.
    const { host } = dialog.getRootNode() as ShadowRoot;
    (host instanceof Element && dialog.querySelector('slot:not([name])') ? host : dialog).append(seat);
    this.#element.before(home);
    this.#move(seat, () => seat.append(this.#element));
  }

  readonly #leave = (): void => {
    if (!this.#visit) return;
    const { dialog, home, seat } = this.#visit;
    this.#visit = undefined;
    dialog.removeEventListener('close', this.#check);
    document.removeEventListener('turbo:before-cache', this.#leave);
    if (this.#element.parentNode === seat) this.#move(home, () => home.before(this.#element));
    home.remove();
    seat.remove();
  };

  #move(to: Node, move: () => void): void {
    const element = this.#element;
    const focused = element.shadowRoot?.activeElement && focusedElement();
    this.moving = element.isConnected && to.isConnected;
    move();
    this.moving = false;
    element.requestUpdate();
    void element.updateComplete.then(() => focused?.focus());
  }
}
