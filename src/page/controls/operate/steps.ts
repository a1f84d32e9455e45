import type { FieldValue } from '../../../protocol/command.js';
import { attribute } from '../../tree.js';
import { ariaLimits } from '../aria-range.js';
import { invalid, isEmpty, type Edit, type Refusal } from '../control.js';
import { toText } from '../text-input.js';
import { borrowingFocus, enter, leave, pressKey, until } from './gestures.js';

const LONGEST_MS = 4000;
const ANSWER_MS = 80;
/** Each pair is the key that raises and the key that lowers. Large steps come first. */
const KEYS = [
  ['PageUp', 'PageDown'],
  ['ArrowUp', 'ArrowDown'],
  ['ArrowRight', 'ArrowLeft'],
] as const;

const valueOf = (element: Element): number => parseFloat(attribute(element, 'aria-valuenow') ?? '');
const isSame = (a: number, b: number): boolean => Object.is(a, b) || Math.abs(a - b) < 1e-9;

/** Whether the key moved it. */
async function step(element: Element, key: string): Promise<boolean> {
  const before = valueOf(element);
  const hasMoved = (): boolean => !isSame(valueOf(element), before);
  pressKey(element, key, { code: key });
  // Most frameworks draw within a few microtasks, and a timer for each of a thousand steps would take seconds.
  for (let turn = 0; turn < 10 && !hasMoved(); turn++) await Promise.resolve();
  return until(hasMoved, ANSWER_MS);
}

async function moveTo(element: Element, target: number): Promise<void> {
  if (Number.isNaN(target)) {
    while (!Number.isNaN(valueOf(element)) && (await step(element, 'Backspace')));
    return;
  }
  const deadline = performance.now() + LONGEST_MS;
  if (Number.isNaN(valueOf(element))) await step(element, 'ArrowUp');
  for (const [up, down] of KEYS) {
    const direction = Math.sign(target - valueOf(element));
    const seen = new Set<number>();
    // A value that comes round again means that it wraps.
    while (!isSame(valueOf(element), target) && Math.sign(target - valueOf(element)) === direction) {
      if (seen.has(valueOf(element)) || performance.now() > deadline) break;
      seen.add(valueOf(element));
      if (!(await step(element, direction > 0 ? up : down))) break;
    }
  }
}

export function planSteps(element: HTMLElement, value: FieldValue): Edit | Refusal {
  const isSlider = attribute(element, 'role') === 'slider';
  const target = Number(toText(value)?.trim() || NaN);
  if (!Number.isFinite(target) && (isSlider || !isEmpty(value))) return invalid('needs a number');
  const { min = isSlider ? '0' : undefined, max = isSlider ? '100' : undefined } = ariaLimits(element) ?? {};
  if (target < Number(min)) return invalid(`must be at least ${min}`);
  if (target > Number(max)) return invalid(`must be at most ${max}`);
  const before = valueOf(element);
  const go = (to: number): Promise<void> =>
    borrowingFocus(async () => {
      enter(element);
      await moveTo(element, to);
      leave(element);
    });
  return { apply: () => go(target), isKept: () => isSame(valueOf(element), target), revert: () => go(before) };
}
