import type { Scan } from '../scan.js';
import { eachChild, inherited, innerRoot, isDocument, isElement, isText, matches, native, tagOf } from '../tree.js';
import { ASSIST_LIMITS } from './limits.js';
import { cut, NOT_PROSE, tidy } from './shown-text.js';
import { warn } from './warn.js';
import { withheldIn } from './withheld.js';

const BREAKS =
  /^(br|hr|p|div|li|dd|dt|tr|td|th|h[1-6]|ul|ol|dl|table|section|article|header|footer|blockquote|pre|address|figure|figcaption)$/;
/** What a value costs beyond its text, so that many empty ones are bounded too. */
const OVERHEAD = 10;

/** The page's markup as one reader of structured data may see it: nothing withheld, and only so much. */
export class Markup {
  readonly isWithheld: (element: Element) => boolean;
  readonly #roots: ParentNode[];
  #nodes = 0;
  #size = 0;

  constructor(scan: Scan) {
    this.isWithheld = inherited(withheldIn(scan));
    this.#roots = scan.survey.roots.filter((root) => {
      const frame = isDocument(root) && root !== document && native(root, 'defaultView')?.frameElement;
      return !frame || scan.sight.isVisible(frame);
    }) as ParentNode[];
  }

  /** Gives the next syntax an allowance of its own. */
  renew(): this {
    this.#nodes = this.#size = 0;
    return this;
  }

  /** Counts one step of work, and the characters that it adds. False once the allowance is used up. */
  afford(size?: number): boolean {
    if (size !== undefined) this.#size += size + OVERHEAD;
    const isWithin = ++this.#nodes <= ASSIST_LIMITS.nodes && this.#size <= ASSIST_LIMITS.block;
    if (!isWithin) warn('The page has too much structured data in its markup. The rest is skipped.');
    return isWithin;
  }

  all(selector: string): Element[] {
    return this.#roots
      .flatMap((root) => [...native(root, 'querySelectorAll').call(root, selector)])
      .filter((element) => !this.isWithheld(element));
  }

  /** Those in its shadow root too, and those that no slot shows, as a `<meta>` may be. */
  children(element: Element): Element[] {
    const inner = innerRoot(element);
    return [...(inner && !isDocument(inner) ? inner.children : []), ...native(element, 'children')];
  }

  /** An element's text, shown or not, since structured data is often hidden. */
  text(element: Element): string {
    let text = '';
    const visit = (node: Node, depth: number): void => {
      if (depth > ASSIST_LIMITS.treeDepth || !this.afford()) return;
      if (isText(node)) text += node.data;
      if (!isElement(node)) return;
      if (this.isWithheld(node) || matches(node, `${NOT_PROSE},iframe`)) return void (text += ' ');
      const gap = BREAKS.test(tagOf(node)) ? ' ' : '';
      text += gap;
      eachChild(node, (child) => visit(child, depth + 1));
      text += gap;
    };
    visit(element, 0);
    return cut(tidy(text), ASSIST_LIMITS.text);
  }
}
