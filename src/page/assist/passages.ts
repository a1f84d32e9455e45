import { Scan } from '../scan.js';
import { hasWords } from '../text.js';
import { attribute, closest, firstMatch, isInside, matches, native, parentOf, tagOf } from '../tree.js';
import { ASSIST_LIMITS } from './limits.js';
import { cut, HEADING, readBlocks } from './shown-text.js';

export interface Passage {
  element: Element;
  text: string;
  /** The text of the heading that it stands under. Absent for a heading itself. */
  heading?: string;
  /** Set for a heading: 1 to 6. */
  level?: number;
}

const MAIN = 'main,[role=main]';
const SURROUNDINGS =
  'nav,footer,aside,search,label,[aria-hidden=true],[role=navigation],[role=contentinfo],[role=complementary],[role=search],[role=menu],[role=menubar],[role=toolbar],[role=tablist],[role=alert]';

const isWithin = (element: Element, selector: string): boolean =>
  !!closest(parentOf(element), (outer) => matches(outer, selector));

function isBesideContent(element: Element): boolean {
  // An accordion's headings are made of buttons.
  if (matches(element, 'button,[role=button]'))
    return !matches(element, '[aria-expanded]:not([aria-haspopup])') && !isWithin(element, HEADING);
  if (matches(element, 'header,[role=banner]'))
    return !firstMatch(element, 'h1') && !isWithin(element, `${MAIN},article,section`);
  return matches(element, SURROUNDINGS);
}

function levelOf(heading: Element): number {
  const stated = Math.trunc(Number(attribute(heading, 'aria-level')));
  return stated > 0 ? Math.min(stated, 6) : Number(/^h(\d)$/.exec(tagOf(heading))?.[1] ?? 2);
}

/** The visible main content in reading order. */
export function listPassages(scan = new Scan()): Passage[] {
  const mains = (scan.survey.roots as ParentNode[])
    .flatMap((root) => [...native(root, 'querySelectorAll').call(root, MAIN)])
    .filter((main) => scan.sight.isVisible(main) && !isWithin(main, `${MAIN},iframe`));
  const page = native(document, 'body') ?? native(document, 'documentElement');
  // The page's title often stands just before its main part.
  const title = mains.length && !mains.some((main) => firstMatch(main, 'h1')) ? firstMatch(page, 'h1') : null;
  const lead = title && !mains.some((main) => isInside(title, main)) ? [title] : [];
  let heading: string | undefined;
  return readBlocks(scan, mains.length ? [...lead, ...mains] : [page], { skip: isBesideContent })
    .filter(({ text }) => hasWords(text))
    .map(({ element, text }) => {
      if (!matches(element, HEADING)) return { element, text, ...(heading && { heading }) };
      heading = text;
      return { element, text, level: levelOf(element) };
    });
}

/** One line for each passage, headings marked as in Markdown. In a page that is too long, the headings are kept first. */
export function outline(passages: Passage[]): string {
  const lines = passages.map(({ text, level }) => (level ? `${'#'.repeat(level)} ${text}` : text));
  const forHeadings = lines.reduce((sum, line, at) => sum + (passages[at]!.level ? line.length + 1 : 0), 0);
  let room = ASSIST_LIMITS.text - Math.min(forHeadings, ASSIST_LIMITS.text / 2);
  const kept = lines.flatMap((line, at) => {
    if (passages[at]!.level) return line;
    const start = cut(line, Math.max(room - 1, 0));
    room -= line.length + 1;
    return start || [];
  });
  return cut(kept.join('\n'), ASSIST_LIMITS.text);
}
