import { Scan } from '../scan.js';

const WASH = 'rgb(76 125 255 / 0.16)';
const MARK = {
  backgroundColor: WASH,
  boxShadow: `0 0 0 4px ${WASH}`,
  outline: '2px solid #4c7dff',
  outlineOffset: '4px',
  borderRadius: '2px',
};

let shown: Animation | undefined;

/**
 * Scrolls to a passage and marks it, for some milliseconds or until the returned function is called. An animation
 * changes no attribute, and no CSP blocks it.
 */
export function showPassage(element: Element, duration?: number): () => void {
  shown?.cancel();
  const mark = (shown = Element.prototype.animate.call(element, [MARK, MARK], duration ?? { fill: 'forwards' }));
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const block = element.getBoundingClientRect().height > innerHeight ? 'start' : 'center';
  element.scrollIntoView({ block, inline: 'nearest', behavior: isCalm ? 'instant' : 'auto' });
  return () => mark.cancel();
}

/** A long reading outlasts changes to the page. */
export function isStillReadable(element: Element): boolean {
  const scan = new Scan();
  return (
    element.isConnected &&
    !scan.isPrivate(element) &&
    (scan.sight.isRendered(element) || scan.sight.style(element).display === 'contents')
  );
}
