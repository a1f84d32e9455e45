import { css } from 'lit';

const POSITION = /^(top|bottom)-(start|end|left|right)$/;
/** In pixels: a press that moves less is a tap; an arrow key's step; the room kept at the window's edge. */
const SLOP = 6;
const STEP = 24;
const EDGE = 4;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

export const placementStyles = css`
  .shell[data-start],
  [data-start] .sheet {
    inset-inline: var(--_inline) auto;
  }
  [data-start] .launcher {
    flex-direction: row;
  }
  .shell[data-top] {
    inset-block: var(--_block) auto;
  }
  [data-top] .sheet {
    inset-block: var(--_above) auto;
  }
  [data-top] .sheet[raised] {
    inset-block: auto 0.5em;
  }
  [data-movable] :is(.launcher, .launcher button) {
    touch-action: none;
  }
  /* A button that was dragged towards the middle must not squeeze the panel. */
  [data-moved] .sheet {
    --_inline: min(var(--_dragged), max(0.5em, 100% - var(--voice-panel-width, 23em) - 1em));
  }
`;

/** Puts the buttons in the corner that the site names, and lets the visitor move them. */
export class Placement {
  readonly #shell: HTMLElement;
  #position?: string | null;
  #dragged = false;

  constructor(shell: HTMLElement) {
    this.#shell = shell;
    shell.addEventListener('pointerdown', this.#onPointerDown, { passive: true });
    shell.addEventListener('keydown', this.#onKeyDown);
    // The click that ends a drag must not turn the microphone on.
    shell.addEventListener('click', (event) => this.#dragged && event.stopPropagation(), { capture: true });
  }

  /** Returns false for a new `position` that names no corner. */
  follow(position: string | null | undefined, movable: boolean): boolean {
    const shell = this.#shell;
    shell.toggleAttribute('data-movable', movable);
    if (position === this.#position) return true;
    this.#position = position;
    const [known, block, inline = 'end'] = POSITION.exec(position ?? '') ?? [];
    for (const name of ['--_block', '--_inline']) shell.style.removeProperty(name);
    shell.removeAttribute('data-moved');
    shell.toggleAttribute('data-top', block === 'top');
    shell.toggleAttribute('data-start', inline === 'start' || inline === this.#startSide);
    return !position || !!known;
  }

  get #startSide(): string {
    return getComputedStyle(this.#shell).direction === 'rtl' ? 'right' : 'left';
  }

  #grabs({ target }: Event): boolean {
    return this.#shell.hasAttribute('data-movable') && !!(target as Element).closest('.launcher');
  }

  /** Measured from the nearest corner, so that the panel opens towards the middle. */
  #moveTo(left: number, top: number): void {
    const shell = this.#shell;
    const { width, height } = shell.getBoundingClientRect();
    const viewport = document.scrollingElement ?? document.documentElement;
    const [right, bottom] = [viewport.clientWidth - left - width, viewport.clientHeight - top - height];
    // Half the window is as far as it can be from its corner, and that stays true when the window shrinks.
    const offset = (a: number, b: number, unit: string): string =>
      `min(${Math.max(EDGE, Math.min(a, b))}px, 50${unit})`;
    shell.toggleAttribute('data-moved', true);
    shell.toggleAttribute('data-top', top < bottom);
    shell.toggleAttribute('data-start', left < right === (this.#startSide === 'left'));
    shell.style.setProperty('--_block', offset(top, bottom, 'vh'));
    for (const name of ['--_inline', '--_dragged']) shell.style.setProperty(name, offset(left, right, 'vw'));
  }

  readonly #onPointerDown = (down: PointerEvent): void => {
    if (down.button || !this.#grabs(down)) return;
    const { left, top } = this.#shell.getBoundingClientRect();
    const drag = new AbortController();
    const options = { signal: drag.signal, passive: true, capture: true };
    const move = ({ clientX, clientY, pointerId }: PointerEvent): void => {
      if (pointerId !== down.pointerId) return;
      const [x, y] = [clientX - down.clientX, clientY - down.clientY];
      this.#dragged ||= Math.hypot(x, y) > SLOP;
      if (this.#dragged) this.#moveTo(left + x, top + y);
    };
    const end = (): void => {
      drag.abort();
      setTimeout(() => (this.#dragged = false));
    };
    addEventListener('pointermove', move, options);
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, end, options);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const step = ARROWS[event.key];
    if (!step || !this.#grabs(event)) return;
    event.preventDefault();
    const { left, top } = this.#shell.getBoundingClientRect();
    this.#moveTo(left + step[0], top + step[1]);
  };
}
