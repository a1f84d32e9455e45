import type { Scan } from '../scan.js';
import { closest, eachChild, isElement, isText, matches, memoize } from '../tree.js';
import { ASSIST_LIMITS } from './limits.js';
import { withheldIn } from './withheld.js';

export const NOT_PROSE = 'script,style,noscript,template,svg,canvas,video,audio,object,rt,rp';

export const tidy = (text: string): string => text.replace(/[\s\u200b]+/g, ' ').trim();

/** Cuts between characters, never inside one. */
export const cut = (text: string, length: number): string =>
  text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, '') : text;

/** A stretch of text that is drawn as one block. */
export interface Block {
  element: Element;
  text: string;
}

export interface Reading {
  skip?(element: Element): boolean;
  /** The part of a text node that counts. */
  part?(node: Text): string;
}

export const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';

/** The text that a person can see or scroll to, block by block in reading order, less all that is withheld. */
export function readBlocks(scan: Scan, roots: Element[], { skip, part }: Reading = {}): Block[] {
  const { sight } = scan;
  const isWithheld = withheldIn(scan);
  const showsText = memoize((element) => {
    const box = closest(element, (outer) => sight.style(outer).display !== 'contents');
    return !!box && sight.isVisible(box) && !matches(element, 'details:not([open])');
  });
  const blocks: Block[] = [];
  let text = '';
  let nodes = 0;

  const end = (element: Element): void => {
    if (text.trim()) blocks.push({ element, text: tidy(text) });
    text = '';
  };
  const visit = (element: Element, block: Element, depth: number, inHeading: boolean): void => {
    if (depth > ASSIST_LIMITS.treeDepth || matches(element, NOT_PROSE)) return;
    const { display } = sight.style(element);
    if (display === 'none') return;
    const isHeading = matches(element, HEADING);
    const isInline = !isHeading && /^(inline|contents|ruby|math)/.test(display);
    // A table's row reads as one line.
    const isBlock = !inHeading && !isInline && display !== 'table-cell';
    const gap = (): void => {
      if (isBlock) end(block);
      else if (!isInline || matches(element, 'br')) text += ' ';
    };
    gap();
    if (isWithheld(element) || skip?.(element)) return void (text += ' ');
    eachChild(element, (child) => {
      if (++nodes > ASSIST_LIMITS.nodes) return;
      if (isElement(child)) visit(child, isBlock ? element : block, depth + 1, inHeading || isHeading);
      else if (isText(child))
        text += !child.data.trim() ? ' ' : showsText(element) ? (part?.(child) ?? child.data) : '';
    });
    if (isBlock) end(element);
    else gap();
  };
  for (const root of roots) {
    if (closest(root, isWithheld)) continue;
    visit(root, root, 0, false);
    end(root);
  }
  return blocks;
}
