import { failure, type Result } from '../../protocol/command.js';
import { Scan } from '../scan.js';
import { hasWords } from '../text.js';
import { attribute, closest, isInside, isOurs, matches, parentOf } from '../tree.js';
import { scrolls } from './scroll.js';
import { topmostAt } from './view.js';

export interface Heading {
  element: Element;
  name: string;
}

const GAP = 12;
const MOST_STACKED_HEADERS = 4;

export function listHeadings(scan = new Scan()): Heading[] {
  return scan.survey.outline
    .filter((element) => matches(element, 'h1,h2,h3,h4,h5,h6,[role=heading]'))
    .filter((element) => !scan.isPrivate(element) && !scan.isBehindModal(element) && scan.sight.isVisible(element))
    .map((element) => ({
      element,
      // A permalink beside the text is only a sign.
      name:
        scan.reader.statedName(element) ||
        scan.reader.read(element, (part) => matches(part, '[aria-hidden=true]')).replace(/ ?[#¶]$/, ''),
    }))
    .filter(({ name }) => hasWords(name));
}

/** How far a bar that stays on screen reaches over the top of an element. */
function coveredBy(element: Element): number {
  const { left, top, width, height } = element.getBoundingClientRect();
  const depths = [1, height / 2].map((down) => {
    const hit = topmostAt(element, { x: left + Math.min(width / 2, 40), y: top + down });
    const bar = closest(hit, (outer) => /fixed|sticky/.test(getComputedStyle(outer).position));
    if (!bar || isOurs(bar) || isInside(element, bar)) return 0;
    const { bottom } = bar.getBoundingClientRect();
    return bottom < innerHeight / 2 ? bottom - top : 0;
  });
  return Math.max(...depths);
}

export function scrollToHeading(element: Element): Result {
  if (!listHeadings().some((heading) => heading.element === element))
    return failure('stale-target', 'That heading is no longer on the page.');
  element.scrollIntoView({ block: 'start', inline: 'nearest', behavior: 'instant' });
  const scroller = closest(parentOf(element), (outer) => scrolls(outer, false));
  for (let bars = 0, depth; scroller && bars < MOST_STACKED_HEADERS && (depth = coveredBy(element)) > 0; bars++)
    Reflect.apply(Element.prototype.scrollBy, scroller, [{ top: -depth - GAP, behavior: 'instant' }]);

  if (attribute(element, 'tabindex') === null) {
    element.setAttribute('tabindex', '-1');
    element.addEventListener('blur', () => element.removeAttribute('tabindex'), { once: true });
  }
  (element as HTMLElement).focus({ preventScroll: true });
  return { ok: true };
}
