import { attribute, matches, native, tagOf } from '../tree.js';
import { resolveAddress } from './address.js';
import { compact, Properties, SCHEMA, toItem, tokens, type Item } from './item.js';
import { ASSIST_LIMITS } from './limits.js';
import type { Markup } from './markup.js';
import { tidy } from './shown-text.js';

/** A thing that the markup speaks of. */
interface Resource {
  id?: string;
  types: Set<string>;
  properties: Properties<string | Resource>;
  /** How often it is another's value. */
  uses: number;
}

interface Scope {
  vocabulary: string;
  prefixes: Map<string, string>;
  /** What a property here is said of. Without it, the page itself. */
  subject?: Resource;
  /** Set under a `rel` that waits for its objects. */
  link?(object: Resource): void;
}

/** Open Graph and its kin use `property` too, and are read apart. */
const SOCIAL = /^(og|fb|twitter|al|article|product|book|profile|music|video):/;

function enter(element: Element, outer: Scope): Scope {
  const declared = attribute(element, 'prefix')?.trim().split(/\s+/) ?? [];
  const prefixes = declared.length ? new Map(outer.prefixes) : outer.prefixes;
  declared.forEach((word, at) => {
    if (word.endsWith(':') && declared[at + 1]) prefixes.set(word.slice(0, -1).toLowerCase(), declared[at + 1]!);
  });
  return { ...outer, prefixes, vocabulary: attribute(element, 'vocab')?.trim() ?? outer.vocabulary };
}

function expand(name: string, { prefixes }: Scope): string {
  const colon = name.indexOf(':');
  const start = colon > 0 && !name.startsWith('//', colon + 1) && prefixes.get(name.slice(0, colon).toLowerCase());
  return start ? start + name.slice(colon + 1) : name;
}

const namesIn = (list: string | null, scope: Scope): string[] =>
  tokens(list).map((name) => compact(name.includes(':') ? expand(name, scope) : scope.vocabulary + name));

/** What the attributes say, as resources that point to each other. */
function readResources(markup: Markup): Resource[] {
  const all: Resource[] = [];
  const byId = new Map<string, Resource>();
  const resourceFor = (id?: string): Resource => {
    let resource = id === undefined ? undefined : byId.get(id);
    if (!resource) all.push((resource = { id, types: new Set(), properties: new Properties(), uses: 0 }));
    if (id !== undefined) byId.set(id, resource);
    return resource;
  };
  const add = (subject: Resource, names: string[], value: string | Resource): void => {
    for (const name of names) {
      if (!markup.afford(name.length + (typeof value === 'string' ? value : (value.id ?? '')).length)) return;
      subject.properties.add(name, value);
      if (typeof value !== 'string' && value !== subject) value.uses++;
    }
  };

  /** Takes in one element, and returns the scope of its children. */
  const read = (element: Element, scope: Scope): Scope => {
    const get = (name: string): string | null => attribute(element, name);
    const idIn = (name: string): string | undefined => {
      const written = get(name)?.trim();
      const id = written === undefined ? undefined : expand(written.replace(/^\[(.*)\]$/, '$1'), scope);
      return id === undefined || id.startsWith('_:') ? id : resolveAddress(id, element);
    };
    const page = (): Resource => resourceFor(resolveAddress('', element));
    const typed = (resource: Resource): Resource => {
      for (const type of namesIn(get('typeof'), scope)) if (markup.afford(type.length)) resource.types.add(type);
      return resource;
    };
    const hasType = get('typeof') !== null;
    const about = idIn('about');
    const stated = idIn('resource');
    const target = stated ?? idIn('href') ?? idIn('src');
    // With no vocabulary and no subject, a plain `property` is some script's own attribute.
    const isMeant = (name: string): boolean =>
      name.includes(':') ? !SOCIAL.test(name) : !!(scope.subject ?? scope.link) || hasType || !!scope.vocabulary;
    const names = namesIn(tokens(get('property')).filter(isMeant).join(' '), scope);
    // On an ordinary link, `rel` is HTML's own: "nofollow" is no property.
    const isRelation = (name: string): boolean =>
      name.includes(':') || (!names.length && !!scope.vocabulary && (hasType || !matches(element, '[href]')));
    const relations = namesIn(tokens(get('rel')).filter(isRelation).join(' '), scope);
    const isLiteral = get('content') !== null || get('datatype') !== null;
    const literal = (): string => tidy(get('content') ?? get('datetime') ?? markup.text(element));

    const pointsOn = relations.length > 0 || (names.length > 0 && !isLiteral);
    let own: Resource | undefined;
    if (about !== undefined) own = typed(resourceFor(about));
    // A link around a property is not taken for a new subject, as it is hardly ever meant for one.
    else if (!pointsOn && (hasType || stated !== undefined))
      own = typed(target === undefined && matches(element, 'html,head,body') ? page() : resourceFor(target));
    if (!own && !names.length && !relations.length) return scope;
    const subject = own ?? scope.subject ?? (scope.link ? (scope.subject = resourceFor()) : page());
    if (own || !subject.uses) scope.link?.(subject);

    const isTypedObject = hasType && !own;
    const object = pointsOn && (isTypedObject || target !== undefined) ? resourceFor(target) : undefined;
    if (object && isTypedObject) typed(object);
    if (object) add(subject, relations, object);
    if (names.length) add(subject, names, object && !relations.length ? object : literal());
    if (relations.length && !object)
      return { ...scope, subject: undefined, link: (found) => add(subject, relations, found) };
    return { ...scope, subject: object && (isTypedObject || relations.length) ? object : subject, link: undefined };
  };

  const visit = (element: Element, outer: Scope, depth: number): void => {
    if (depth > ASSIST_LIMITS.treeDepth || markup.isWithheld(element) || !markup.afford()) return;
    let scope = matches(element, '[vocab],[prefix]') ? enter(element, outer) : outer;
    // The head of a page that gives itself no type holds only settings for scripts and social sites.
    if (tagOf(element) === 'head' && !scope.subject && !matches(element, '[typeof],:has([typeof])')) return;
    if (matches(element, '[property],[typeof],[resource],[about],[rel]')) scope = read(element, scope);
    for (const child of markup.children(element)) visit(child, scope, depth + 1);
  };
  if (markup.all('[typeof],[vocab],body [property]').length)
    visit(native(document, 'documentElement'), { vocabulary: '', prefixes: new Map() }, 0);
  return all;
}

export function readRdfa(markup: Markup): Item[] {
  const described = readResources(markup).filter(({ types, properties }) => types.size || properties.size);
  described.forEach((resource, at) => {
    if (resource.uses > 1) resource.id ??= `_:rdfa${at}`;
  });
  const unwritten = new Set(described);
  // A resource is written out once, and referred to after that.
  const write = (resource: Resource, depth: number): Item => {
    unwritten.delete(resource);
    const valueOf = (value: string | Resource): unknown => {
      if (typeof value === 'string') return value;
      if (unwritten.has(value) && depth < ASSIST_LIMITS.depth / 2) return write(value, depth + 1);
      if (!value.types.size && !value.properties.size) return value.id ?? {};
      return { '@id': value.id };
    };
    const properties = [...resource.properties].map(([name, values]): [string, unknown[]] => [
      name,
      values.map(valueOf),
    ]);
    return toItem([...resource.types], resource.id, properties);
  };
  return [...described.filter(({ uses }) => !uses), ...described].flatMap((resource) =>
    unwritten.has(resource) ? { '@context': SCHEMA, ...write(resource, 1) } : [],
  );
}
