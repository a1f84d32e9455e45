/** Ways through the DOM that cross shadow roots, slots and frames, and that a page's markup cannot clobber. */

/** `<input name="id">` shadows `form.id`, and `<img name="title">` shadows `document.title`, but never the prototype's. */
export function native<T extends Node, Key extends keyof T>(node: T, key: Key): T[Key] {
  return Reflect.get(Object.getPrototypeOf(node) as T, key, node);
}

export const attribute = (element: Element, name: string): string | null =>
  Element.prototype.getAttribute.call(element, name);

export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);

export const firstMatch = (element: Element, selector: string): Element | null =>
  Element.prototype.querySelector.call(element, selector);

export const holdsMatch = (element: Element, selector: string): boolean =>
  matches(element, selector) || !!firstMatch(element, selector);

export const tagOf = (element: Element): string => native(element, 'localName');

// `instanceof` fails for the nodes of another frame.
export const isElement = (node: Node): node is HTMLElement => native(node, 'nodeType') === 1;
export const isText = (node: Node): node is Text => native(node, 'nodeType') === 3;
export const isDocument = (node: Node): node is Document => native(node, 'nodeType') === 9;
export const isShadowRoot = (node: Node): node is ShadowRoot => native(node, 'nodeType') === 11 && 'host' in node;

export const rootOf = (node: Node): Node => Node.prototype.getRootNode.call(node);

export function elementById(near: Node, id: string): Element | null {
  const root = rootOf(near) as Document;
  return native(root, 'getElementById')?.call(root, id) ?? null;
}

/** The elements that an attribute such as `aria-labelledby` points to. */
export const referenced = (element: Element, name: string): Element[] =>
  attribute(element, name)
    ?.split(/\s+/)
    .flatMap((id) => elementById(element, id) ?? []) ?? [];

/** The element that a node is drawn inside. */
export function parentOf(node: Node): Element | null {
  const parent = native(node as Element, 'assignedSlot') ?? native(node, 'parentNode');
  if (!parent || isElement(parent)) return parent;
  if (isDocument(parent)) return native(parent, 'defaultView')?.frameElement ?? null;
  return isShadowRoot(parent) ? parent.host : null;
}

/** The open shadow root or same-origin document that an element shows. Our own interface is not part of the page. */
export function innerRoot(element: Element, tag = tagOf(element)): ShadowRoot | Document | null {
  if (tag === 'iframe' || tag === 'frame') return (element as HTMLIFrameElement).contentDocument;
  return tag === 'voice-form' || tag === 'voice-touchpoint' ? null : native(element, 'shadowRoot');
}

/** Visits the nodes that are drawn directly inside an element. */
export function eachChild(element: Element, visit: (child: Node) => void, tag = tagOf(element)): void {
  const slotted = tag === 'slot' && (element as HTMLSlotElement).assignedNodes?.();
  if (slotted && slotted.length) return slotted.forEach((child) => visit(child));
  const parent: Node = innerRoot(element, tag) ?? element;
  for (let child = native(parent, 'firstChild'); child; child = native(child, 'nextSibling')) visit(child);
}

export function closest(start: Element | null, test: (element: Element) => unknown): Element | null {
  let element = start;
  while (element && !test(element)) element = parentOf(element);
  return element;
}

export function isInside(element: Element, container: Node): boolean {
  if (isElement(container)) return !!closest(element, (ancestor) => ancestor === container);
  return !!closest(element, (ancestor) => native(ancestor, 'parentNode') === container);
}

/** Remembers an answer for each element, which keeps questions about ancestors linear over a whole scan. */
export function memoize<Answer>(ask: (element: Element) => Answer): (element: Element) => Answer {
  const answers = new Map<Element, Answer>();
  return (element) => {
    if (!answers.has(element)) answers.set(element, ask(element));
    return answers.get(element) as Answer;
  };
}

/** A memoized test of whether an element or any of its ancestors passes. */
export function inherited(test: (element: Element) => boolean): (element: Element) => boolean {
  const passes = memoize((element): boolean => {
    const parent = parentOf(element);
    return test(element) || (!!parent && passes(parent));
  });
  return passes;
}

/** Whether a node belongs to our own interface. What `<voice-form>` wraps is the site's. */
export function isOurs(start: Node): boolean {
  for (let node: Node | null = start; node; node = isShadowRoot(node) ? node.host : native(node, 'parentNode')) {
    if (isShadowRoot(node) ? tagOf(node.host) === 'voice-form' : tagOf(node as Element) === 'voice-touchpoint')
      return true;
  }
  return false;
}
