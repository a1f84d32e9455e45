import type { Sight } from './sight.js';
import { labelTarget } from './survey.js';
import { cleanName, hasWords, isAside, type TextReader } from './text.js';
import { attribute, closest, firstMatch, isElement, isText, matches, native, parentOf, tagOf } from './tree.js';

const LONGEST_LABEL = 90;
const LEVELS = 7;
const SIBLINGS = 12;
const HEADING = 'h1,h2,h3,h4,h5,h6,legend,[role=heading]';
const BOUNDARY = 'form,fieldset,body,dialog,main,section,table';

type Direction = 'previousSibling' | 'nextSibling';

/** Finds the text that a person takes for a control's label when the markup does not tie the two. */
export class NearbyText {
  constructor(
    private readonly reader: TextReader,
    private readonly sight: Sight,
    /** How many of the controls that show are in an element. */
    private readonly countControls: (element: Element) => number,
  ) {}

  /**
   * `size` is how many controls the field has. With `onlyClose`, a placeholder could name it too,
   * so text counts only if it is in the field's own wrapper or looks like a label.
   */
  find(control: Element, { size = 1, follows = false, onlyClose = false }): string {
    let node = control;
    for (let level = 0; level < LEVELS; level++) {
      const parent = parentOf(node);
      if (!parent) break;
      const isOwn = this.countControls(parent) <= size && !matches(parent, BOUNDARY);
      const before = (): string => this.beside(node, 'previousSibling', control, onlyClose && !(isOwn && level < 3));
      const after = (): string => this.beside(node, 'nextSibling', control, !follows && (onlyClose || level > 1));
      const text = follows
        ? after() || before()
        : this.inTable(node, control) || before() || (isOwn && size === 1 ? after() : '');
      if (text) return text;
      if (matches(parent, BOUNDARY) || (!isOwn && (onlyClose || follows || !this.leads(node)))) break;
      node = parent;
    }
    return '';
  }

  /** Whether no other control comes before it in its parent. */
  private leads(element: Element): boolean {
    let sibling = native(element, 'previousElementSibling');
    while (sibling && !this.countControls(sibling)) sibling = native(sibling, 'previousElementSibling');
    return !sibling;
  }

  /** The closest text on one side, as far as the next control. A `<label>` beats other text. */
  private beside(start: Element, direction: Direction, control: Element, onlyLabels: boolean): string {
    // What a checkbox agrees to may be a whole paragraph.
    const isChoiceText = direction === 'nextSibling' && matches(control, '[type=checkbox],[type=radio],[aria-checked]');
    let closestText = '';
    let node = native(start, direction);
    for (let step = 0; node && step < SIBLINGS; step++, node = native(node, direction)) {
      if (isElement(node)) {
        if (this.countControls(node) || matches(node, `${HEADING},hr`)) break;
        if (!this.sight.isRendered(node) && this.sight.style(node).display !== 'contents') continue;
        const label = tagOf(node) === 'label' ? node : firstMatch(node, 'label');
        if (label && this.labelsAnother(label as HTMLLabelElement, control)) break;
        const name = label && this.sight.isRendered(label) && this.reader.name(label);
        if (name && hasWords(name)) return name;
        if (isAside(node) || tagOf(node) === 'a') continue;
      } else if (!isText(node) || !hasWords(node.data)) continue;
      if (closestText) continue;
      const raw = this.reader.read(node, (part) => isAside(part) || matches(part, HEADING));
      const text = cleanName(raw);
      const looksLikeLabel = /[:*]$/.test(raw) || isText(node) || matches(node, 'td,th,dt,[class*=label i]');
      if (/\p{L}/u.test(text) && (isChoiceText || text.length <= LONGEST_LABEL) && (looksLikeLabel || !onlyLabels))
        closestText = text;
    }
    return closestText;
  }

  private labelsAnother(label: HTMLLabelElement, control: Element): boolean {
    const target = labelTarget(label);
    const isOwn = label.htmlFor === attribute(control, 'id');
    return !!target && !isOwn && this.countControls(target) > 0 && !closest(control, (outer) => outer === target);
  }

  /** In a grid of fields, the row's heading and the column's. */
  private inTable(cell: Element, control: Element): string {
    if (tagOf(cell) !== 'td') return '';
    const row = cell.parentElement as HTMLTableRowElement;
    const top = row.closest('table')?.rows[0];
    if (!top || top === row || this.countControls(top) || top.cells.length !== row.cells?.length) return '';
    const column = top.cells[(cell as HTMLTableCellElement).cellIndex];
    const first = row.cells[0]!;
    const isHeaded = column && (tagOf(column) === 'th' || this.countControls(first) > 0);
    if (!isHeaded) return '';
    const rowName = this.countControls(first) ? '' : this.reader.name(first, control);
    if (rowName && row.cells.length === 2) return rowName;
    return `${rowName} ${this.reader.name(column)}`.trim();
  }
}
