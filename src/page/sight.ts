import { attribute, inherited, matches, memoize, native, parentOf, tagOf } from './tree.js';

type Span = [start: number, end: number];
type Area = [horizontal: Span, vertical: Span];

/** Content placed this far to the side is being hidden, even though it stretches the page. */
const FAR_ASIDE = 3000;
const CLIPPED_AWAY = /^(rect\(([01]px,? ?){4}\)|inset\((50|100)%|circle\(0(px|%)?[ )]|polygon\((0px 0px,? ?)+\))/;

const overlap = (a: Span, b: Span): Span => [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
const length = ([start, end]: Span): number => end - start;
const windowOf = (element: Element): Window => native(native(element, 'ownerDocument'), 'defaultView') ?? window;

/** The stretch that scrolling can bring into a box, which runs backwards in right-to-left or reversed content. */
function scrollable(start: number, size: number, offset: number, extent: number, backwards: boolean): Span {
  const from = start - offset - (backwards || offset < 0 ? extent - size : 0);
  return [from, from + extent];
}

/** What a person can see, or can scroll to. It remembers what it measures, so it is good for one moment only. */
export class Sight {
  readonly style = memoize((element) => getComputedStyle(element));
  readonly box = memoize((element) => Element.prototype.getBoundingClientRect.call(element));

  private readonly position = memoize((element) => this.style(element).position);

  private readonly isConcealed = inherited((element) => {
    const style = this.style(element);
    if (attribute(element, 'inert') !== null || CLIPPED_AWAY.test(style.clipPath)) return true;
    if (!/absolute|fixed/.test(this.position(element))) return false;
    const parent = parentOf(element);
    return CLIPPED_AWAY.test(style.clip) || (!!parent && this.box(element).left > this.box(parent).right + FAR_ASIDE);
  });

  /** Where the content of an element can be seen. */
  private readonly areaInside = memoize((element): Area => {
    const page = native(element, 'ownerDocument');
    const isPage = element === native(page, 'documentElement');
    const { overflowX, overflowY, display } = this.style(element);
    const clips = overflowX + overflowY !== 'visiblevisible' && !/^(inline|contents)$/.test(display);
    // The body's overflow applies to the viewport.
    if (!isPage && (!clips || tagOf(element) === 'body')) return this.areaAround(element);

    const scroller = (isPage && native(page, 'scrollingElement')) || element;
    const { left, top, width, height } = isPage ? this.viewport(element) : this.box(element);
    const { direction, flexDirection } = this.style((isPage && native(page, 'body')) || element);
    const [scrollWidth, scrollHeight] = [native(scroller, 'scrollWidth'), native(scroller, 'scrollHeight')];
    const reach: Area = [
      scrollable(left, width, native(scroller, 'scrollLeft'), scrollWidth, direction === 'rtl'),
      scrollable(top, height, native(scroller, 'scrollTop'), scrollHeight, flexDirection === 'column-reverse'),
    ];
    if (isPage) return reach;
    const [around, own] = [this.areaAround(element), this.shownPart(element)];
    return [overflowX, overflowY].map((overflow, axis) => {
      if (overflow === 'visible') return around[axis];
      return /auto|scroll/.test(overflow) && length(own[axis]!) > 1 ? reach[axis] : own[axis];
    }) as Area;
  });

  private readonly viewport = memoize((root) => {
    const { innerWidth, innerHeight } = windowOf(root);
    return new DOMRect(0, 0, innerWidth, innerHeight);
  });

  private readonly frameOf = memoize((root) => parentOf(root));
  private readonly isFrameVisible = memoize((frame): boolean => this.isVisible(frame));

  /** It takes part in layout, though it may be transparent or out of sight. */
  isRendered(element: Element): boolean {
    return Element.prototype.checkVisibility?.call(element) ?? !!Element.prototype.getClientRects.call(element).length;
  }

  /** It is where a person could see it and large enough, though it may be transparent. */
  isPlaced(element: Element, minimumSize = 2): boolean {
    const { width, height } = this.box(element);
    if (width < minimumSize || height < minimumSize || this.isConcealed(element)) return false;
    const frame = this.frameOf(this.rootOf(element));
    return this.shownPart(element).every((span) => length(span) > 1) && (!frame || this.isFrameVisible(frame));
  }

  isVisible(element: Element, minimumSize?: number): boolean {
    const isPainted =
      Element.prototype.checkVisibility?.call(element, { checkOpacity: true, checkVisibilityCSS: true }) ??
      (this.style(element).visibility === 'visible' && this.style(element).opacity !== '0');
    return isPainted && this.isPlaced(element, minimumSize);
  }

  /** A transparent control laid over its own picture still takes the click. */
  isOverlay(element: Element): boolean {
    const parent = parentOf(element);
    const { opacity, visibility } = this.style(element);
    return (
      opacity === '0' &&
      visibility === 'visible' &&
      !!parent &&
      !matches(parent, 'form,body') &&
      this.isPlaced(element, 8) &&
      this.isVisible(parent)
    );
  }

  isInView(element: Element): boolean {
    const root = this.rootOf(element);
    const [box, view, frame] = [this.box(element), this.viewport(root), this.frameOf(root)];
    const isHere = box.right > 0 && box.bottom > 0 && box.left < view.width && box.top < view.height;
    return isHere && (!frame || this.isInView(frame));
  }

  private rootOf(element: Element): Element {
    return native(native(element, 'ownerDocument'), 'documentElement');
  }

  private shownPart(element: Element): Area {
    const { left, right, top, bottom } = this.box(element);
    const [horizontal, vertical] = this.areaAround(element);
    return [overlap([left, right], horizontal), overlap([top, bottom], vertical)];
  }

  /** Where an element can be seen. A positioned one escapes the clipping of ancestors that do not contain it. */
  private areaAround(element: Element): Area {
    const root = this.rootOf(element);
    const position = this.position(element);
    const escapes = (ancestor: Element): boolean =>
      (position === 'fixed' || (position === 'absolute' && this.position(ancestor) === 'static')) &&
      this.style(ancestor).transform === 'none';
    let container = element === root ? root : (parentOf(element) ?? root);
    while (container !== root && escapes(container)) container = parentOf(container) ?? root;
    if (position !== 'fixed' || container !== root) return this.areaInside(container);
    const { width, height } = this.viewport(root);
    return [
      [0, width],
      [0, height],
    ];
  }
}
