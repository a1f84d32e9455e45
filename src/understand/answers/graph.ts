/** One JSON-LD object. Its values are whatever a site wrote. */
export type Thing = Record<string, unknown>;

const MOST_THINGS = 20_000;
/** They describe the site around the content. */
const BACKDROP = /^(WebSite|\w*Page|BreadcrumbList|ItemList|Organization|Person|ImageObject|SiteNavigationElement)$/;
/** What a page or a list holds is as much on the page as they are. */
const HOLDS = ['@graph', 'mainEntity', 'itemListElement', 'item'];
const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  nbsp: ' ',
  rsquo: '’',
  lsquo: '‘',
  ldquo: '“',
  rdquo: '”',
  ndash: '–',
  mdash: '—',
  hellip: '…',
  pound: '£',
  euro: '€',
  deg: '°',
  eacute: 'é',
  frac12: '½',
};

export const isThing = (value: unknown): value is Thing =>
  typeof value === 'object' && !!value && !Array.isArray(value);

/** `https://schema.org/InStock` and `schema:InStock` are `InStock`. */
export const localName = (iri: string): string => iri.split(/[/#:]/).at(-1) ?? '';

export const typesOf = (thing: Thing): string[] =>
  [thing['@type']].flat().flatMap((type) => (typeof type === 'string' ? localName(type) : []));

/** Sites put HTML into their data. This takes it out for speech; the result is only ever used as text. */
export function plainText(text: string): string {
  return text
    .replace(/<\/?(?:p|br|li|ul|ol|div|h\d)\b[^<>]*>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(#x?)?(\w{1,8});/g, (whole, numeric: string | undefined, name: string) => {
      const code = numeric ? parseInt(name, numeric === '#' ? 10 : 16) : NaN;
      return code <= 0x10ffff ? String.fromCodePoint(code) : Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : whole;
    })
    .replace(/\s+/g, ' ')
    .trim();
}

/** A page's structured data, with its `@id` references resolved. */
export class Graph {
  readonly all: Thing[];
  /** What the page is about, as against what those things mention. */
  readonly subjects: Thing[];
  readonly #byId = new Map<string, Thing>();
  readonly #main: Set<Thing>;

  constructor(data: unknown[]) {
    const found = new Set<Thing>();
    const queue = [...data];
    for (let at = 0; at < queue.length && found.size < MOST_THINGS; at++) {
      const value = queue[at];
      if (typeof value !== 'object' || !value) continue;
      if (isThing(value)) found.add(this.#merge(value));
      for (const inner of Object.values(value)) if (typeof inner === 'object') queue.push(inner);
    }
    this.all = [...found];
    this.#main = new Set(
      this.all.flatMap((thing) => [...this.things(thing, 'mainEntity'), ...(thing.mainEntityOfPage ? [thing] : [])]),
    );
    // In a flattened graph, a review or a related product stands at the top too.
    const mentioned = new Set(
      this.all.flatMap((thing) =>
        ['review', 'comment', 'isRelatedTo', 'isSimilarTo', 'citation', 'author', 'offers'].flatMap((key) =>
          this.things(thing, key),
        ),
      ),
    );
    const subjects = new Set(this.things({ data }, 'data'));
    for (const thing of subjects)
      for (const key of HOLDS) for (const held of this.things(thing, key)) subjects.add(held);
    this.subjects = [...subjects].filter((thing) => this.#main.has(thing) || !mentioned.has(thing));
  }

  /** How likely "it" is to mean a subject. */
  rank(thing: Thing): number {
    const types = typesOf(thing);
    return (this.#main.has(thing) ? 2 : 0) + (types.length && !types.some((type) => BACKDROP.test(type)) ? 1 : 0);
  }

  values(thing: Thing, key: string): unknown[] {
    return [thing[key] ?? thing[`schema:${key}`] ?? []].flat(2).flatMap((value: unknown): unknown => {
      if (!isThing(value)) return value ?? [];
      return value['@value'] ?? value['@list'] ?? this.#byId.get(value['@id'] as string) ?? value;
    });
  }

  things(thing: Thing, key: string): Thing[] {
    return this.values(thing, key).filter(isThing);
  }

  /** A property's strings and numbers, and the names of its things. */
  texts(thing: Thing, key: string): string[] {
    return this.values(thing, key).flatMap((value) => {
      const text = isThing(value) ? this.values(value, 'name')[0] : value;
      return ((typeof text === 'string' || typeof text === 'number') && plainText(String(text))) || [];
    });
  }

  /** A property's members of an enumeration, such as `InStock`. */
  terms(thing: Thing, key: string): string[] {
    return this.values(thing, key).map((value) => localName(String(isThing(value) ? value['@id'] : value)));
  }

  /** The first text of the first of the properties that has one. */
  text(thing: Thing, ...keys: string[]): string | undefined {
    return keys.flatMap((key) => this.texts(thing, key))[0];
  }

  nameOf(thing: Thing): string {
    return this.text(thing, 'name', 'headline', 'title') ?? '';
  }

  #merge(thing: Thing): Thing {
    const id = thing['@id'];
    if (typeof id !== 'string') return thing;
    const merged = this.#byId.get(id) ?? (Object.create(null) as Thing);
    for (const [key, value] of Object.entries(thing)) merged[key] ??= value;
    this.#byId.set(id, merged);
    return merged;
  }
}
