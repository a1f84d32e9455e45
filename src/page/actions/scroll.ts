import { failure, type Result } from '../../protocol/command.js';
import { activeElement } from '../focus.js';
import { pause } from '../pause.js';
import { Scan } from '../scan.js';
import { closest, documentOf, eachChild, isElement, isInside, isOurs, matches, native } from '../tree.js';
import { boxesInWindow, isUncovered } from './view.js';

const EDGES = {
  up: 'top',
  top: 'top',
  down: 'bottom',
  bottom: 'bottom',
  left: 'left edge',
  right: 'right edge',
} as const;
export type Direction = keyof typeof EDGES;

/** The rest stays in view, so that the reader keeps their place and a sticky header hides nothing. */
const STRIDE = 0.75;

const isRoot = (element: Element): boolean => element === native(documentOf(element), 'scrollingElement');

/** Whether a person could scroll it along an axis. */
export function scrolls(element: Element, isSideways: boolean): boolean {
  const extent = native(element, isSideways ? 'scrollWidth' : 'scrollHeight');
  if (extent - native(element, isSideways ? 'clientWidth' : 'clientHeight') < 2) return false;
  const overflow = (of: Element): string => getComputedStyle(of)[isSideways ? 'overflowX' : 'overflowY'];
  const page = documentOf(element);
  const [root, body] = [native(page, 'documentElement'), native(page, 'body')];
  // The body's overflow applies to the window, unless the root has its own.
  const ofWindow = body && overflow(root) === 'visible' ? body : root;
  if (isRoot(element)) return !/hidden|clip/.test(overflow(ofWindow));
  return element !== ofWindow && /auto|scroll/.test(overflow(element)) && !matches(element, 'input,select,textarea');
}

function areaOf(element: Element): number {
  const [box] = boxesInWindow(element);
  const frame = isRoot(element) && documentOf(element).defaultView?.frameElement;
  return frame ? areaOf(frame) : box ? box.width * box.height : 0;
}

/** The containers that may be meant, best first. */
function findScrollers(isSideways: boolean, from?: Element): Element[] {
  const scan = new Scan();
  const root = native(document, 'scrollingElement') ?? native(document, 'documentElement');
  const isModal = scan.isBehindModal(root);
  const modal = isModal ? scan.survey.dialogs.find((one) => !scan.isBehindModal(one) && isUncovered(one)) : undefined;
  const panes: Element[] = [];
  const visit = (node: Node): void => {
    if (!isElement(node) || matches(node, 'head,svg,voice-touchpoint,[data-voice-private]')) return;
    // A tall modal is often scrolled by a wrapper around it.
    const isOpen = (): boolean => !scan.isBehindModal(node) || (!!modal && isInside(modal, node));
    if (node !== root && scrolls(node, isSideways) && isOpen() && (isRoot(node) ? areaOf(node) : isUncovered(node)))
      panes.push(node);
    eachChild(node, visit);
  };
  visit(native(document, 'documentElement'));
  const page = !isModal && scrolls(root, isSideways) ? [root] : [];

  const around: Element[] = [];
  if (from && !isOurs(from)) closest(from, (outer) => void (panes.includes(outer) && around.push(outer)));
  if (around.length) return [...around, ...page];
  const [main] = panes.sort((a, b) => areaOf(b) - areaOf(a));
  if (!main) return page;
  if (!page.length) return [main];
  return areaOf(main) > (innerWidth * innerHeight) / 2 ? [main, root] : page;
}

/** `from` is where the visitor was before turning to the widget. */
export async function scroll({ direction }: { direction: Direction }, from?: Element): Promise<Result> {
  if (!Object.hasOwn(EDGES, direction))
    return failure('invalid-command', 'A page scrolls up, down, left, right, to the top or to the bottom.');
  const isSideways = direction === 'left' || direction === 'right';
  const isWholeWay = direction === 'top' || direction === 'bottom';
  const sign = /up|top|left/.test(direction) ? -1 : 1;
  const scrollers = findScrollers(isSideways, from ?? activeElement());
  const hasMoved = scrollers.some((scroller) => {
    const position = (): number => native(scroller, isSideways ? 'scrollLeft' : 'scrollTop');
    const before = position();
    const size = isSideways
      ? Math.min(native(scroller, 'clientWidth'), innerWidth)
      : Math.min(native(scroller, 'clientHeight'), innerHeight);
    const distance = sign * (isWholeWay ? native(scroller, 'scrollHeight') : size * STRIDE);
    const options: ScrollToOptions = { [isSideways ? 'left' : 'top']: distance, behavior: 'instant' };
    Reflect.apply(Element.prototype.scrollBy, scroller, [options]);
    return Math.abs(position() - before) >= 1;
  });
  if (!hasMoved)
    return failure('at-end', scrollers.length ? `This is the ${EDGES[direction]}.` : 'Nothing here scrolls that way.');
  await pause(0);
  return { ok: true };
}
