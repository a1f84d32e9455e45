import { isMarkedPrivate, PRIVATE } from '../privacy.js';
import { holdsMatch, isElement, isText, matches, tagOf } from '../tree.js';
import { OPAQUE, type TextRange } from './surface.js';

export type Point = [node: Node, offset: number];

/** Where one character of the text is. */
interface Place {
  start: Point;
  end: Point;
  /** A caret from here on is after the character, if that is sooner than `end`. */
  passed?: Point;
}

const EMBEDDED = 'img[src],svg,video,audio,canvas,iframe,object,embed,hr,input,textarea,select,button';

export const isBlock = (element: Element): boolean =>
  !/^(inline|contents|ruby)/.test(getComputedStyle(element).display);

/** A rich editor's text as a person sees it, and the way between offsets in it and points in the DOM. */
export class TextMap {
  text = '';
  private readonly places: Place[] = [];
  private origin?: Point;
  /** A line break or a space counts only once something follows it. */
  private lineBreak?: Omit<Place, 'end'>;
  private space?: Place;
  private isInLine = false;

  constructor(private readonly root: HTMLElement) {
    this.readChildren(root);
  }

  offsetOf(node: Node, offset: number): number {
    const caret = this.root.ownerDocument.createRange();
    caret.setStart(node, offset);
    let [low, high] = [0, this.places.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const { passed, end } = this.places[middle]!;
      if (caret.comparePoint(...(passed ?? end)) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** A caret goes with the character before it, whose formatting typing carries on. */
  rangeOf({ start, end }: TextRange): Range {
    const range = this.root.ownerDocument.createRange();
    const last = this.places[end - 1]?.end ?? this.origin ?? [this.root, 0];
    const next = this.places[start]?.start;
    const avoidsOpaque = this.text[start - 1] === OPAQUE && this.text[start] !== '\n';
    range.setStart(...((start < end || avoidsOpaque ? next : undefined) ?? last));
    if (start < end) range.setEnd(...last);
    return range;
  }

  /** The elements around a character, from the inside out. */
  wrappersOf(offset: number): Element[] {
    const wrappers: Element[] = [];
    let node: Node | null | undefined = this.places[offset]?.start[0];
    for (; node && node !== this.root; node = node.parentNode) if (isElement(node)) wrappers.push(node);
    return wrappers;
  }

  private readChildren(parent: Element): void {
    const { whiteSpace } = getComputedStyle(parent);
    parent.childNodes.forEach((child, index) => {
      if (isText(child)) this.readText(child, whiteSpace);
      else if (isElement(child)) this.readElement(child, [parent, index], [parent, index + 1]);
    });
  }

  private readElement(element: HTMLElement, start: Point, end: Point): void {
    const { display, pointerEvents } = getComputedStyle(element);
    const isFixed = matches(element, '[contenteditable=false]');
    // Editors draw their placeholders and list markers with elements of their own.
    const isOrnament = isFixed && (pointerEvents === 'none' || !(element.textContent || holdsMatch(element, EMBEDDED)));
    const isUnseen = display === 'none' || isOrnament;
    if (isUnseen && !holdsMatch(element, PRIVATE)) return;
    if (tagOf(element) === 'br') return this.breakLine(start, end);

    const isOpaque = isUnseen || isFixed || isMarkedPrivate(element) || matches(element, EMBEDDED);
    const isOwnLine = !isUnseen && isBlock(element);
    if (isOwnLine) this.edge(isOpaque ? start : [element, 0]);
    if (isOpaque) this.add(OPAQUE, { start, end });
    else this.readChildren(element);
    if (isOwnLine) this.edge(end);
  }

  private readText(node: Text, whiteSpace: string): void {
    const keepsLines = /pre|break-spaces/.test(whiteSpace);
    const keepsSpaces = keepsLines && whiteSpace !== 'pre-line';
    const { data } = node;
    for (let index = 0; index < data.length; index++) {
      const character = data[index]!;
      const place: Place = { start: [node, index], end: [node, index + 1] };
      if (character === '\n' && keepsLines) this.breakLine(place.start, place.end);
      else if (!keepsSpaces && ' \t\r\n'.includes(character)) this.space ??= this.isInLine ? place : undefined;
      else if (character === '\ufeff' || character === '\u200b') this.add('', place);
      else this.add(character === '\u00a0' ? ' ' : character, place);
    }
  }

  private add(character: string, place: Place): void {
    this.origin ??= place.start;
    if (this.lineBreak) this.push('\n', { ...this.lineBreak, end: place.start });
    if (this.space) this.push(' ', this.space);
    if (character) this.push(character, place);
    this.lineBreak = this.space = undefined;
    this.isInLine = true;
  }

  private push(character: string, place: Place): void {
    this.text += character;
    this.places.push(place);
  }

  private breakLine(start: Point, end: Point): void {
    this.add('', { start, end });
    this.lineBreak = { start, passed: end };
    this.isInLine = false;
  }

  /** Where a block begins or ends. */
  private edge(point: Point): void {
    if (this.isInLine) this.lineBreak = { start: this.places.at(-1)?.end ?? this.origin! };
    if (this.lineBreak) this.lineBreak.passed = point;
    this.space = undefined;
    this.isInLine = false;
  }
}
