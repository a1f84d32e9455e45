import type { TextRange } from './surface.js';

/** How much of the text on each side tells one place from another, from the surest down. */
const CONTEXTS = [24, 8, 3];

/** How many characters two texts share at their start, and at their end. */
export function sharedEnds(a: string, b: string): [head: number, tail: number] {
  const most = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < most && a[head] === b[head]) head++;
  while (tail < most && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}

function onlyIndex(text: string, part: string): number {
  const index = text.indexOf(part);
  return index === text.lastIndexOf(part) ? index : -1;
}

/** Where a range of `then` is in `now`, if it is untouched and there is no doubt. */
export function relocate(then: string, { start, end }: TextRange, now: string): TextRange | undefined {
  const at = (index: number): TextRange => ({ start: index, end: index + end - start });
  const [head, tail] = sharedEnds(then, now);
  if (!then || (head && head >= end)) return at(start);
  if (tail && then.length - tail <= start) return at(start + now.length - then.length);
  for (const size of CONTEXTS) {
    const from = Math.max(0, start - size);
    const part = then.slice(from, end + size);
    const index = onlyIndex(now, part);
    if (index >= 0 && onlyIndex(then, part) >= 0) return at(index + start - from);
  }
  return undefined;
}
