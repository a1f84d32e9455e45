import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { focusedElement } from '../shell/focus.js';

const GAP = 16;
/** In em: the header, the text box and two lines between them. */
const SHORTEST = 11;
/** A scroll that ends this soon after a command is taken to be that command's own, and not the visitor's. */
const COMMAND_SCROLL_MS = 1000;

function parentOf(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host ?? null;
}

function isOurs(element: Element | null): boolean {
  return !!element && (element.matches('.shell[popover]') || isOurs(parentOf(element)));
}

function scrolls(element: Element): boolean {
  return element === document.scrollingElement || /auto|scroll/.test(getComputedStyle(element).overflowY);
}

/**
 * Keeps the floating panel off the field that has focus or is being filled. It scrolls the field clear where it can,
 * and otherwise raises the panel to the top of the window, or makes it shorter.
 */
export class KeepClear implements ReactiveController {
  readonly #panel: HTMLElement;
  readonly #onShortened: () => void;
  /** The fields of the latest command, or of the latest frame with any activity. */
  readonly #fields = new Set<Element>();
  #resizes?: ResizeObserver;
  #listening?: AbortController;
  #frame = 0;
  #inCommand = false;
  #commandEnded = -Infinity;

  constructor(panel: ReactiveControllerHost & HTMLElement, onShortened: () => void) {
    this.#panel = panel;
    this.#onShortened = onShortened;
    panel.addController(this);
  }

  hostConnected(): void {
    if (!this.#panel.hasAttribute('floating')) return;
    this.#listening = new AbortController();
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    for (const type of ['focusin', 'input', 'change']) document.addEventListener(type, this.#onActivity, options);
    document.addEventListener('voice-command', this.#onCommand, options);
    document.addEventListener('voice-result', this.#onResult, options);
    document.addEventListener('scrollend', this.#onScrollEnd, options);
    this.#watch(focusedElement());
    // The first turn can be over before the panel has loaded. Its fields still wear their ring.
    for (const { id, effect } of document.getAnimations()) {
      if (id !== 'voice-filled') continue;
      this.#watch((effect as KeyframeEffect).target ?? undefined);
      this.#commandEnded = performance.now();
    }
    this.#resizes = new ResizeObserver(() => this.#schedule());
    this.#resizes.observe(this.#panel);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#resizes?.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#fields.clear();
  }

  readonly #onActivity = (event: Event): void => {
    const [target] = event.composedPath();
    if (!(target instanceof Element)) return;
    // Scrolling in the middle of a press would move its target from under the pointer.
    if (event.type !== 'focusin' || !target.matches(':active')) this.#watch(target);
  };

  readonly #onCommand = (): void => {
    this.#fields.clear();
    this.#inCommand = true;
  };

  /** A command ends by scrolling its first field into the window, which may be to just behind the panel. */
  readonly #onResult = ({ timeStamp }: Event): void => {
    this.#inCommand = false;
    this.#commandEnded = timeStamp;
    this.#schedule();
  };

  readonly #onScrollEnd = ({ timeStamp }: Event): void => {
    if (timeStamp - this.#commandEnded > COMMAND_SCROLL_MS) return;
    this.#commandEnded = -Infinity;
    this.#schedule();
  };

  #watch(field: Element | undefined): void {
    if (!field || isOurs(field)) return;
    if (!this.#frame && !this.#inCommand) this.#fields.clear();
    this.#fields.add(field);
    this.#schedule();
  }

  #schedule(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#uncover();
    });
  }

  #uncover(): void {
    const fields = [...this.#fields];
    this.#panel.removeAttribute('raised');
    this.#panel.style.removeProperty('--_tallest');
    for (const field of fields) this.#scrollClear(field);
    const covered = (): number => fields.filter((field) => this.#overlap(field)).length;
    const coveredBelow = covered();
    if (!coveredBelow) return;
    const { bottom } = this.#panel.getBoundingClientRect();
    this.#panel.setAttribute('raised', '');
    const coveredAbove = covered();
    if (!coveredAbove) return;
    const boxes = fields.map((field) => field.getBoundingClientRect());
    const above = Math.min(...boxes.map(({ top }) => top)) - this.#panel.getBoundingClientRect().top;
    const below = bottom - Math.max(...boxes.map((box) => box.bottom));
    const room = Math.max(above, below) - GAP / 2;
    const fits = room >= SHORTEST * parseFloat(getComputedStyle(this.#panel).fontSize);
    this.#panel.toggleAttribute('raised', fits ? above > below : coveredAbove < coveredBelow);
    if (!fits) return;
    this.#panel.style.setProperty('--_tallest', `${room}px`);
    this.#onShortened();
  }

  #scrollClear(field: Element): void {
    for (let box = parentOf(field); box && this.#overlap(field); box = parentOf(box)) {
      if (!scrolls(box)) continue;
      const boxTop = box === document.scrollingElement ? 0 : Math.max(0, box.getBoundingClientRect().top);
      const room = field.getBoundingClientRect().top - boxTop;
      const before = { scroll: box.scrollTop, overlap: this.#overlap(field) };
      box.scrollBy({ top: Math.max(0, Math.min(before.overlap + GAP, room)), behavior: 'instant' });
      // A fixed field does not move with the page, which then should not move either.
      if (this.#overlap(field) === before.overlap) box.scrollTo({ top: before.scroll, behavior: 'instant' });
    }
  }

  /** How far up the field must move to be clear of the panel; 0 when it is, or is too tall ever to be. */
  #overlap(field: Element): number {
    const { top, bottom, left, right, height } = field.getBoundingClientRect();
    const panel = this.#panel.getBoundingClientRect();
    const apart = right <= panel.left || left >= panel.right || bottom <= panel.top || top >= panel.bottom;
    return apart || height > innerHeight / 2 ? 0 : bottom - panel.top;
  }
}
