import { documentOf, isInside, native, rootOf } from '../tree.js';

export interface Point {
  x: number;
  y: number;
}

const frameOf = (element: Element): Element | null => native(documentOf(element), 'defaultView')?.frameElement ?? null;

/** A point of a frame's window, in the window around the frame. */
function outside(frame: Element, { x, y }: Point): Point {
  const { left, top } = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  return {
    x: x + left + frame.clientLeft + parseFloat(paddingLeft),
    y: y + top + frame.clientTop + parseFloat(paddingTop),
  };
}

/** A point of an element's window, in ours. */
export function inOurWindow(element: Element, point: Point): Point {
  const frame = documentOf(element) !== document && frameOf(element);
  return frame ? inOurWindow(frame, outside(frame, point)) : point;
}

/** What is drawn on top at a point of an element's window. */
export function topmostAt(near: Element, { x, y }: Point): Element | null {
  const root = rootOf(near) as Document;
  let hit = native(root, 'elementFromPoint')?.call(root, x, y) ?? null;
  for (let inner; hit && (inner = native(hit, 'shadowRoot')?.elementFromPoint(x, y)) && inner !== hit;) hit = inner;
  return hit;
}

function showsAt(element: Element, point: Point): boolean {
  const hit = topmostAt(element, point);
  if (!hit) return false;
  // Slotted text is hit as its host, and a floating label lies over its field.
  const isOwn =
    isInside(hit, element) ||
    hit === (rootOf(element) as ShadowRoot).host ||
    (Element.prototype.closest.call(hit, 'label') as HTMLLabelElement | null)?.control === element;
  const frame = documentOf(element) !== document && frameOf(element);
  return isOwn && (!frame || showsAt(frame, outside(frame, point)));
}

/** The part of each of an element's boxes that is inside its window. */
export function boxesInWindow(element: Element): DOMRect[] {
  const { innerWidth, innerHeight } = native(documentOf(element), 'defaultView') ?? window;
  const within = (drawn: Element | null): DOMRect[] =>
    [...(drawn ? Element.prototype.getClientRects.call(drawn) : [])].flatMap(({ left, top, right, bottom }) => {
      const [x, y] = [Math.max(left, 0), Math.max(top, 0)];
      const [width, height] = [Math.min(right, innerWidth) - x, Math.min(bottom, innerHeight) - y];
      return width > 1 && height > 1 ? [new DOMRect(x, y, width, height)] : [];
    });
  const own = within(element);
  return own.length ? own : within(native(element, 'firstElementChild'));
}

/** The first box of an element that a pointer could really reach. */
export function uncoveredBox(element: Element): DOMRect | undefined {
  return boxesInWindow(element).find(({ x, y, width, height }) =>
    [0.5, 0.15, 0.85].some((part) => showsAt(element, { x: x + width * part, y: y + height * part })),
  );
}

export const isUncovered = (element: Element): boolean => !!uncoveredBox(element);
