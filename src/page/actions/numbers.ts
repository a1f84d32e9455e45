import { closest, documentOf, native, rootOf } from '../tree.js';
import { listClickables, type Target } from './targets.js';
import { boxesInWindow, inOurWindow, isUncovered, uncoveredBox } from './view.js';

const HEIGHT = 20;
/** Yellow with a dark edge and a light halo stands out on any page. */
const STYLES = `
:host { all: initial !important; display: contents !important; }
div { position: fixed; inset: 0; z-index: 2147483647; width: auto; height: auto; margin: 0; padding: 0; border: 0;
  overflow: clip; background: none; pointer-events: none; direction: ltr; }
span { position: absolute; top: 0; left: 0; box-sizing: border-box; height: ${HEIGHT}px; border: 1px solid #1a1a1a;
  border-radius: 6px; background: #ffe14d; color: #111; box-shadow: 0 0 0 1px #fff;
  font: 700 14px/${HEIGHT - 2}px system-ui, sans-serif; text-align: center; }
@media (forced-colors: active) {
  span { forced-color-adjust: none; border-color: Canvas; background: CanvasText; color: Canvas; box-shadow: none; }
}
@media print { div { display: none; } }`;

let shown: { targets: Target[]; host: Element; ending: AbortController } | undefined;

const widthOf = (number: number): number => Math.max(HEIGHT, 8 + 10 * String(number).length);

const overlap = (a: DOMRect, b: DOMRect): boolean =>
  a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;

/** A badge on a neighbour would be read as the neighbour's, so it goes above, to the left, or else on its own target. */
function place(badges: HTMLElement[], boxes: (DOMRect | undefined)[]): void {
  const taken: DOMRect[] = [];
  const spots = boxes.map((box, index) => {
    if (!box) return undefined;
    const width = widthOf(index + 1);
    const at = (x: number, y: number): DOMRect =>
      new DOMRect(
        Math.max(0, Math.min(x, innerWidth - width)),
        Math.max(0, Math.min(y, innerHeight - HEIGHT)),
        width,
        HEIGHT,
      );
    const isFree = (spot: DOMRect): boolean =>
      !taken.some((other) => overlap(spot, other)) &&
      !boxes.some((other) => other && other !== box && overlap(spot, other) && !overlap(box, other));
    const spot = [at(box.x, box.y - HEIGHT + 4), at(box.x - width, box.y)].find(isFree) ?? at(box.x, box.y);
    for (let rival; (rival = taken.find((other) => overlap(spot, other)));) spot.x = rival.right + 1;
    taken.push(spot);
    return spot;
  });
  spots.forEach((spot, index) => {
    const { style } = badges[index]!;
    style.setProperty('display', spot ? 'block' : 'none');
    if (spot) style.setProperty('translate', `${Math.round(spot.x)}px ${Math.round(spot.y)}px`);
  });
}

/** Numbers the given targets from 1, or else all that a pointer could reach now. Returns how many. */
export function showNumbers(given?: Target[]): number {
  hideNumbers();
  const targets = given ? [...given] : listClickables().filter(({ element }) => isUncovered(element));
  if (!targets.length) return 0;

  // A closed root keeps the badges from our scan, our watcher and the page's styles.
  const host = document.createElement('div');
  host.setAttribute('aria-hidden', 'true');
  host.setAttribute('data-voice-numbers', '');
  const root = host.attachShadow({ mode: 'closed' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets = [sheet];
  const layer = root.appendChild(document.createElement('div'));
  layer.setAttribute('popover', 'manual');
  const badges = targets.map((_, index) => {
    const badge = layer.appendChild(document.createElement('span'));
    badge.textContent = String(index + 1);
    badge.style.setProperty('width', `${widthOf(index + 1)}px`);
    return badge;
  });
  native(document, 'documentElement').append(host);
  layer.showPopover?.();

  const ending = new AbortController();
  const { signal } = ending;
  shown = { targets, host, ending };
  // A choice that the visitor is asked about keeps its number even under our own panel.
  const boxOf = ({ element }: Target): DOMRect | undefined => {
    const box = uncoveredBox(element) ?? (given && boxesInWindow(element)[0]);
    if (!box) return undefined;
    const { x, y } = inOurWindow(element, box);
    return new DOMRect(x, y, box.width, box.height);
  };
  const draw = (): void => place(badges, targets.map(boxOf));
  let frame = 0;
  const redraw = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  };

  // A scroll event leaves neither its shadow root nor its frame.
  const sources = new Set<EventTarget>([window]);
  for (const { element } of targets) closest(element, (outer) => void sources.add(rootOf(outer)));
  for (const source of sources)
    for (const type of ['scroll', 'resize', 'transitionend', 'animationend'])
      EventTarget.prototype.addEventListener.call(source, type, redraw, { capture: true, passive: true, signal });
  const sizes = new ResizeObserver(redraw);
  for (const { element } of targets) {
    sizes.observe(element);
    sizes.observe(native(documentOf(element), 'documentElement'));
  }
  signal.addEventListener('abort', () => {
    sizes.disconnect();
    cancelAnimationFrame(frame);
  });
  draw();
  return targets.length;
}

export const numbered = (number: number): Target | undefined => shown?.targets[number - 1];

export function hideNumbers(): void {
  shown?.ending.abort();
  shown?.host.remove();
  shown = undefined;
}
