import { attribute, referenced, tagOf } from '../tree.js';
import { resolveAddress } from './address.js';
import { compact, Properties, SCHEMA, toItem, tokens, type Item } from './item.js';
import { ASSIST_LIMITS } from './limits.js';
import type { Markup } from './markup.js';
import { tidy } from './shown-text.js';

const ADDRESS_IN = new Map(
  Object.entries({
    src: 'audio embed iframe img source track video',
    href: 'a area link',
    data: 'object',
  }).flatMap(([name, tags]) => tokens(tags).map((tag) => [tag, name] as const)),
);
const VALUE_IN = new Map(Object.entries({ meta: 'content', data: 'value', meter: 'value', time: 'datetime' }));

const isScope = (element: Element): boolean => attribute(element, 'itemscope') !== null;

function valueOf(element: Element, markup: Markup): string {
  const tag = tagOf(element);
  const addressIn = ADDRESS_IN.get(tag);
  const valueIn = VALUE_IN.get(tag);
  // Sites put `content` on any element, and search engines read it.
  const stated = (valueIn && attribute(element, valueIn)) || attribute(element, 'content');
  if (stated) return tidy(stated);
  const address = addressIn ? attribute(element, addressIn) : null;
  return address === null ? markup.text(element) : (resolveAddress(address, element) ?? '');
}

/** The elements that hold an item's properties, in the order of the page. */
function propertiesOf(scope: Element, markup: Markup): Element[] {
  const borrowed = referenced(scope, 'itemref');
  const pending = [...markup.children(scope), ...borrowed].reverse();
  const seen = new Set([scope]);
  const found: Element[] = [];
  for (let element; (element = pending.pop()) && markup.afford();) {
    if (seen.has(element)) continue;
    seen.add(element);
    if (attribute(element, 'itemprop')) found.push(element);
    if (!isScope(element) && !markup.isWithheld(element))
      for (const child of markup.children(element).reverse()) pending.push(child);
  }
  const follows = (a: Element, b: Element): number =>
    Node.prototype.compareDocumentPosition.call(a, b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  return borrowed.length ? found.sort(follows) : found;
}

/** Names without an address belong to the vocabulary of the item's type. */
function contextOf(scope: Element): unknown {
  const [type = ''] = tokens(attribute(scope, 'itemtype'));
  const vocabulary = /^.*[/#]/.exec(compact(type))?.[0];
  return vocabulary ? { '@vocab': vocabulary } : SCHEMA;
}

export function readMicrodata(markup: Markup): Item[] {
  const read = new Set<Element>();

  /** `path` holds the items around it, to which `itemref` can lead back. */
  const readItem = (scope: Element, path: Element[]): Item => {
    read.add(scope);
    const properties = new Properties<unknown>();
    for (const element of propertiesOf(scope, markup)) {
      const canNest = !path.includes(element) && path.length < ASSIST_LIMITS.depth / 2;
      if (markup.isWithheld(element) || (isScope(element) && !canNest)) continue;
      // An item is read for each of its names, so that each copy of it is paid for.
      for (const name of tokens(attribute(element, 'itemprop'))) {
        const value = isScope(element) ? readItem(element, [...path, element]) : valueOf(element, markup);
        if (!markup.afford(name.length + (typeof value === 'string' ? value.length : 0))) break;
        properties.add(compact(name), value);
      }
    }
    const id = attribute(scope, 'itemid')?.trim();
    const types = attribute(scope, 'itemtype') ?? '';
    markup.afford(types.length + (id?.length ?? 0));
    return toItem(tokens(types).map(compact), id && resolveAddress(id, scope), properties);
  };

  const scopes = markup.all('[itemscope]');
  const isProperty = (scope: Element): boolean => !!attribute(scope, 'itemprop')?.trim();
  // An item that names itself a property of nothing still says something.
  return [...scopes.filter((scope) => !isProperty(scope)), ...scopes.filter(isProperty)].flatMap((scope) => {
    const item = !read.has(scope) && markup.afford() ? readItem(scope, [scope]) : {};
    return Object.keys(item).length ? { '@context': contextOf(scope), ...item } : [];
  });
}
