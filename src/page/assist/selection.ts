import type { Scan } from '../scan.js';
import { isElement, isShadowRoot, rootOf } from '../tree.js';
import { ASSIST_LIMITS } from './limits.js';
import { selectedRange } from './selection-memory.js';
import { cut, readBlocks } from './shown-text.js';

/** A range lies in one tree, and takes in the shadow trees of the hosts that lie wholly inside it. */
function partIn(range: Range, text: Text): string {
  const tree = rootOf(range.startContainer);
  let root = rootOf(text);
  if (root === tree) {
    if (!range.intersectsNode(text)) return '';
    const start = text === range.startContainer ? range.startOffset : 0;
    return text.data.slice(start, text === range.endContainer ? range.endOffset : undefined);
  }
  for (; isShadowRoot(root); root = rootOf(root.host)) {
    const { host } = root;
    if (rootOf(host) !== tree) continue;
    return range.isPointInRange(host, 0) && range.isPointInRange(host, host.childNodes.length) ? text.data : '';
  }
  return '';
}

/** The selected text, read from the page as it is now, so that all that is withheld stays out. */
export function readSelection(scan: Scan): string {
  const range = selectedRange();
  if (!range || range.collapsed) return '';
  const common = range.commonAncestorContainer;
  const parent =
    isElement(common) || isShadowRoot(common) ? common : ((common as Text).assignedSlot ?? common.parentNode);
  const around = parent && isShadowRoot(parent) ? parent.host : parent;
  if (!around?.isConnected || !isElement(around)) return '';
  const blocks = readBlocks(scan, [around], { part: (text) => partIn(range, text) });
  return cut(blocks.map(({ text }) => text).join('\n'), ASSIST_LIMITS.selection);
}
