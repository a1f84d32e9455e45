import { attribute, documentOf, matches, memoize, native, parentOf, tagOf } from './tree.js';

type Span = [start: number, end: number];
type Area = [horizontal: Span, vertical: Span];

/** What is measured of an element, once. */
interface Place {
  element: Element;
  /** Absent for the root of a document. */
  parent?: Place;
  view: View;
  style: CSSStyleDeclaration;
  position: string;
  isConcealed: boolean;
  box?: DOMRect;
  /** Where its content can be seen. */
  inside?: Area;
}

/** The window of one document. */
interface View {
  area: Area;
  frame: Element | null;
  isVisible: boolean;
}

/** Content placed this far to the side is being hidden, even though it stretches the page. */
const FAR_ASIDE = 3000;
const CLIPPED_AWAY = /^(rect\(([01]px,? ?){4}\)|inset\((50|100)%|circle\(0(px|%)?[ )]|polygon\((0px 0px,? ?)+\))/;

const PAINTED = { checkOpacity: true, checkVisibilityCSS: true };

const overlap = (a: Span, b: Span): Span => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
const length = ([start, end]: Span): number => end - start;

/** The stretch that scrolling can bring into a box, which runs backwards in right-to-left or reversed content. */
function scrollable(box: Span, offset: number, extent: number, backwards: boolean): Span {
  const start = box[0] - offset - (backwards || offset < 0 ? extent - length(box) : 0);
  return [start, start + extent];
}

const boxOf = (place: Place): DOMRect => (place.box ??= Element.prototype.getBoundingClientRect.call(place.element));

/** The part of an element that lies in an area. */
function partIn(place: Place, area: Area): Area {
  const { left, right, top, bottom } = boxOf(place);
  return [overlap([left, right], area[0]), overlap([top, bottom], area[1])];
}

const hasExtent = (area: Area): boolean => length(area[0]) > 1 && length(area[1]) > 1;

function conceals(place: Place): boolean {
  const { element, style, position, parent } = place;
  if (attribute(element, 'inert') !== null || CLIPPED_AWAY.test(style.clipPath)) return true;
  if (position !== 'absolute' && position !== 'fixed') return false;
  return CLIPPED_AWAY.test(style.clip) || (!!parent && boxOf(place).left > boxOf(parent).right + FAR_ASIDE);
}

/** Where an element can be seen. A positioned one escapes the clipping of ancestors that do not contain it. */
function areaAround(place: Place): Area {
  const { position } = place;
  const escapes = (ancestor: Place): boolean =>
    (position === 'fixed' || (position === 'absolute' && ancestor.position === 'static')) &&
    ancestor.style.transform === 'none';
  let container = place.parent ?? place;
  while (container.parent && escapes(container)) container = container.parent;
  return position === 'fixed' && !container.parent ? place.view.area : (container.inside ??= areaInside(container));
}

function reachOf(scroller: Element, [horizontal, vertical]: Area, style: CSSStyleDeclaration): Area {
  return [
    scrollable(horizontal, native(scroller, 'scrollLeft'), native(scroller, 'scrollWidth'), style.direction === 'rtl'),
    scrollable(
      vertical,
      native(scroller, 'scrollTop'),
      native(scroller, 'scrollHeight'),
      style.flexDirection === 'column-reverse',
    ),
  ];
}

function areaInside(place: Place): Area {
  const { element, style } = place;
  if (!place.parent) {
    const page = documentOf(element);
    return reachOf(
      native(page, 'scrollingElement') ?? element,
      place.view.area,
      getComputedStyle(native(page, 'body') ?? element),
    );
  }
  const around = areaAround(place);
  // The body's overflow applies to the window, unless the root has its own.
  const isWindow = tagOf(element) === 'body' && place.parent.style.overflow === 'visible';
  if (style.overflow === 'visible' || isWindow || /^(inline|contents)$/.test(style.display)) return around;

  const { left, right, top, bottom } = boxOf(place);
  const reach = reachOf(
    element,
    [
      [left, right],
      [top, bottom],
    ],
    style,
  );
  const shown = partIn(place, around);
  return [style.overflowX, style.overflowY].map((overflow, axis) => {
    if (overflow === 'visible') return around[axis];
    return /auto|scroll/.test(overflow) && length(shown[axis]!) > 1 ? reach[axis] : shown[axis];
  }) as Area;
}

/** What a person can see, or can scroll to. It remembers what it measures, so it is good for one moment only. */
export class Sight {
  private readonly place = memoize((element): Place => {
    const outer = parentOf(element);
    const parent = outer && documentOf(outer) === documentOf(element) ? this.place(outer) : undefined;
    const style = getComputedStyle(element);
    const view = parent?.view ?? this.viewOf(element, outer);
    const place: Place = { element, parent, view, style, position: style.position, isConcealed: false };
    // A modal dialog escapes the inertness of what is around it.
    place.isConcealed = (!!parent?.isConcealed && !matches(element, 'dialog:modal')) || conceals(place);
    return place;
  });

  style(element: Element): CSSStyleDeclaration {
    return this.place(element).style;
  }

  /** It takes part in layout, though it may be transparent or out of sight. */
  isRendered(element: Element): boolean {
    return Element.prototype.checkVisibility?.call(element) ?? !!Element.prototype.getClientRects.call(element).length;
  }

  isVisible(element: Element, minimumSize = 2): boolean {
    const isPainted =
      Element.prototype.checkVisibility?.call(element, PAINTED) ??
      (this.style(element).visibility === 'visible' && this.style(element).opacity !== '0');
    return isPainted && this.isPlaced(element, minimumSize);
  }

  /** A transparent control laid over its own picture still takes the click. */
  isOverlay(element: Element): boolean {
    const { style, parent } = this.place(element);
    if (style.opacity !== '0' || style.visibility !== 'visible' || !parent || matches(parent.element, 'form,body'))
      return false;
    const hasPicture = native(parent.element, 'childNodes').length > 1 || parent.style.backgroundImage !== 'none';
    return hasPicture && this.isPlaced(element, 8) && this.isVisible(parent.element);
  }

  isInView(element: Element): boolean {
    const place = this.place(element);
    const { area, frame } = place.view;
    return hasExtent(partIn(place, area)) && (!frame || this.isInView(frame));
  }

  private isPlaced(element: Element, minimumSize: number): boolean {
    const place = this.place(element);
    const { width, height } = boxOf(place);
    if (width < minimumSize || height < minimumSize || place.isConcealed || !place.view.isVisible) return false;
    return hasExtent(partIn(place, areaAround(place)));
  }

  private viewOf(root: Element, frame: Element | null): View {
    const { innerWidth, innerHeight } = native(documentOf(root), 'defaultView') ?? window;
    return {
      area: [
        [0, innerWidth],
        [0, innerHeight],
      ],
      frame,
      isVisible: !frame || this.isVisible(frame),
    };
  }
}
