import type { Passage } from '../assist/passages.js';
import { isInside } from '../tree.js';

/** Where the visitor is: at their selection, at the heading that they went to, or at the top of the window. */
export function currentPassage(passages: Passage[]): Passage | undefined {
  const inView = passages.filter(({ element }) => {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 1 && top < innerHeight;
  });
  const selection = getSelection();
  const selected = selection?.isCollapsed ? undefined : selection?.anchorNode?.parentElement;
  return (
    inView.find(({ element }) => selected && isInside(selected, element)) ??
    inView.find(({ element }) => element.matches(':focus')) ??
    inView[0] ??
    passages[0]
  );
}

/** From the heading above a passage to the next of the same rank. A page's title stops at any heading. */
export function sectionAround(passage: Passage, passages: Passage[]): Passage[] {
  let start = passages.indexOf(passage);
  while (start > 0 && !passages[start]!.level) start--;
  const { level = 1 } = passages[start]!;
  const isLone = level === 1 && !passages[start + 1]?.level;
  const end = passages.findIndex((other, at) => at > start && other.level && (isLone || other.level <= level));
  return passages.slice(start, end < 0 ? undefined : end);
}
