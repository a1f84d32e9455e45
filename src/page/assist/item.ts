/** A JSON-LD object. */
export type Item = Record<string, unknown>;

export const SCHEMA = 'https://schema.org';

export const isItem = (value: unknown): value is Item => typeof value === 'object' && !!value && !Array.isArray(value);

/** A name from schema.org without its address; any other as it is. */
export const compact = (name: string): string =>
  name.replace(/^(?:(?:https?:)?\/\/(?:www\.)?schema\.org[/#]?|schema:)(?=\w[\w-]*$)/i, '');

export const tokens = (list: string | null): string[] => [...new Set(list?.split(/\s+/).filter(Boolean))];

/** Gathers an item's properties. Their names come from the page, so they are never used as keys of an object before the end. */
export class Properties<Value> extends Map<string, Value[]> {
  add(name: string, value: Value): void {
    if (name === '__proto__' || name.startsWith('@')) return;
    const values = this.get(name);
    if (values) values.push(value);
    else this.set(name, [value]);
  }
}

const oneOrMany = (values: unknown[]): unknown => (values.length === 1 ? values[0] : values);

export function toItem(types: string[], id: string | undefined, properties: Iterable<[string, unknown[]]>): Item {
  return {
    ...(types.length && { '@type': oneOrMany(types) }),
    ...(id && { '@id': id }),
    ...Object.fromEntries([...properties].map(([name, values]) => [name, oneOrMany(values)])),
  };
}
