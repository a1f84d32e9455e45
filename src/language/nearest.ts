/** What is there for a BCP 47 tag, or else for the same with its last parts left off: `pt-BR`, then `pt`. */
export function nearest<Value>(entries: Iterable<[string, Value]>, lang: string): Value | undefined {
  const byTag = new Map(Array.from(entries, ([tag, value]) => [tag.toLowerCase().replaceAll('_', '-'), value]));
  for (const parts = lang.toLowerCase().split(/[-_]/); parts.length; parts.pop()) {
    const value = byTag.get(parts.join('-'));
    if (value !== undefined) return value;
  }
  return undefined;
}
