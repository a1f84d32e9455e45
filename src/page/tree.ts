/** Ways through the DOM that cross shadow roots, slots and frames, and that a page's markup cannot clobber. */

/** `<input name="id">` shadows `form.id`, and `<img name="title">` shadows `document.title`, but never the prototype's. */
export function native<T extends Node, Key extends keyof T>(node: T, key: Key): T[Key] {
  return Reflect.get(Object.getPrototypeOf(node) as T, key, node);
}

/** The same for what a scan reads of every node, several times faster. */
function getter<Value>(owner: 'Node' | 'Element', key: string): (node: Node) => Value {
  let get: (() => Value) | undefined;
  return (node) => {
    get ??= Object.getOwnPropertyDescriptor(globalThis[owner].prototype, key)!.get as () => Value;
    return get.call(node);
  };
}

const nodeType = getter<number>('Node', 'nodeType');
const parentNode = getter<ParentNode | null>('Node', 'parentNode');
const firstChild = getter<Node | null>('Node', 'firstChild');
const nextSibling = getter<Node | null>('Node', 'nextSibling');
const assignedSlot = getter<Element | null>('Element', 'assignedSlot');
const shadowRoot = getter<ShadowRoot | null>('Element', 'shadowRoot');
export const documentOf = getter<Document>('Node', 'ownerDocument');
export const tagOf: (element: Element) => string = getter('Element', 'localName');

export const attribute = (element: Element, name: string): string | null =>
  Element.prototype.getAttribute.call(element, name);

export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);

export const firstMatch = (element: Element, selector: string): Element | null =>
  Element.prototype.querySelector.call(element, selector);

export const holdsMatch = (element: Element, selector: string): boolean =>
  matches(element, selector) || !!firstMatch(element, selector);

// `instanceof` fails for the nodes of another frame.
export const isElement = (node: Node): node is HTMLElement => nodeType(node) === 1;
export const isText = (node: Node): node is Text => nodeType(node) === 3;
export const isDocument = (node: Node): node is Document => nodeType(node) === 9;
export const isShadowRoot = (node: Node): node is ShadowRoot => nodeType(node) === 11 && 'host' in node;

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
export function parentOf(node: Element): Element | null {
  const parent = assignedSlot(node) ?? parentNode(node);
  if (!parent || isElement(parent)) return parent;
  if (isDocument(parent)) return native(parent, 'defaultView')?.frameElement ?? null;
  return isShadowRoot(parent) ? parent.host : null;
}

/** The open shadow root or same-origin document that an element shows. Our own interface is not part of the page. */
export function innerRoot(element: Element, tag = tagOf(element)): ShadowRoot | Document | null {
  if (tag === 'iframe' || tag === 'frame') return (element as HTMLIFrameElement).contentDocument;
  return tag === 'voice-form' || tag === 'voice-touchpoint' ? null : shadowRoot(element);
}

/** Visits the nodes that are drawn directly inside an element. */
export function eachChild(element: Element, visit: (child: Node) => void, tag = tagOf(element)): void {
  const slotted = tag === 'slot' && (element as HTMLSlotElement).assignedNodes?.();
  if (slotted && slotted.length) return slotted.forEach((child) => visit(child));
  const parent: Node = innerRoot(element, tag) ?? element;
  for (let child = firstChild(parent); child; child = nextSibling(child)) visit(child);
}

/** The elements drawn inside one that pass a test, less those inside another that does. */
export function findInside(element: Element, test: (part: Element) => boolean): Element[] {
  const found: Element[] = [];
  const visit = (node: Node): void => {
    if (!isElement(node)) return;
    if (test(node)) found.push(node);
    else eachChild(node, visit);
  };
  eachChild(element, visit);
  return found;
}

export function closest(start: Element | null, test: (element: Element) => unknown): Element | null {
  let element = start;
  while (element && !test(element)) element = parentOf(element);
  return element;
}

export function isInside(element: Element, container: Node): boolean {
  if (isElement(container)) return !!closest(element, (ancestor) => ancestor === container);
  return !!closest(element, (ancestor) => parentNode(ancestor) === container);
}

/** Remembers an answer for each element, which keeps questions about ancestors linear over a whole scan. */
export function memoize<Answer>(ask: (element: Element) => Answer): (element: Element) => Answer {
  const answers = new Map<Element, Answer>();
  return (element) => {
    let answer = answers.get(element);
    if (answer === undefined) answers.set(element, (answer = ask(element)));
    return answer;
  };
}

/** A test of whether an element or any of its ancestors passes, which remembers the ancestors' answers. */
export function inherited(test: (element: Element) => boolean): (element: Element) => boolean {
  const passes = (element: Element): boolean => {
    const parent = parentOf(element);
    return test(element) || (!!parent && ancestorPasses(parent));
  };
  const ancestorPasses = memoize(passes);
  return passes;
}

/** Whether a node belongs to our own interface. What `<voice-form>` wraps is the site's. */
export function isOurs(start: Node): boolean {
  for (let node: Node | null = start; node; node = isShadowRoot(node) ? node.host : parentNode(node)) {
    if (isShadowRoot(node) && tagOf(node.host) === 'voice-form') return true;
    if (isElement(node) && tagOf(node) === 'voice-touchpoint') return true;
  }
  return false;
}
