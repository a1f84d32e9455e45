import { isItem, type Item } from './item.js';

const isReference = (item: Item): boolean => Object.keys(item).every((key) => key === '@id' || key === '@type');

/**
 * Puts the item that an `@id` names in the place of a reference to it, while `room` characters last. References inside
 * such a copy stay, so cycles end and each item is copied flat.
 */
export function resolveReferences(items: Item[], room: number): Item[] {
  const byId = new Map<unknown, Item>();
  const sizes = new Map<unknown, number>();
  const index = (value: unknown): void => {
    if (typeof value !== 'object' || !value) return;
    if (isItem(value) && typeof value['@id'] === 'string' && !isReference(value)) {
      // A thing may be described in several places, and the fullest is kept.
      const size = Object.keys(value).length;
      if (size > (sizes.get(value['@id']) ?? 0)) {
        byId.set(value['@id'], value);
        sizes.set(value['@id'], size);
      }
    }
    Object.values(value).forEach(index);
  };
  index(items);

  const resolve = (value: unknown, around: unknown[]): unknown => {
    if (Array.isArray(value)) return value.map((member) => resolve(member, around));
    if (!isItem(value)) return value;
    const id = value['@id'];
    const named = room > 0 && around.length && isReference(value) && !around.includes(id) && byId.get(id);
    if (named) {
      const copy = JSON.stringify({ ...named, '@context': undefined });
      return (room -= copy.length) < 0 ? value : JSON.parse(copy);
    }
    const inner = [...around, id];
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, resolve(member, inner)]));
  };
  return resolve(items, []) as Item[];
}
