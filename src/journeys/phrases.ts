import { fold } from './tokens.js';

/** Phrases parted by commas, with `(this|that)` and `[optional]` parts, also inside a word: `roj(o|a)[s]`. */
export type List = string;

/** In words. */
export const LONGEST_PHRASE = 8;

function expand(pattern: string): string[] {
  const found = /[([]([^()[\]]*)[)\]]/.exec(pattern);
  if (!found) return [pattern.replace(/[\s-]+/g, ' ').trim()];
  const ways = [...found[1]!.split('|'), ...(found[0].startsWith('[') ? [''] : [])];
  const [before, after] = [pattern.slice(0, found.index), pattern.slice(found.index + found[0].length)];
  return ways.flatMap((way) => expand(before + way + after));
}

const expanded = new Map<List, Set<string>>();

export function phrasesOf(list: List = ''): Set<string> {
  if (!expanded.has(list)) expanded.set(list, new Set(fold(list).split(',').flatMap(expand).filter(Boolean)));
  return expanded.get(list)!;
}

export const isIn = (list: List | undefined, phrase = ''): boolean => phrasesOf(list).has(phrase);

/** Two trees of lists as one, in which each list has the phrases of both. */
export function blend<Lists>(first: Lists, second: unknown): Lists {
  if (first === undefined || second === undefined) return first ?? (second as Lists);
  if (typeof first === 'string') return `${first}, ${second as List}` as Lists;
  const [a, b] = [first, second] as [Record<string, unknown>, Record<string, unknown>];
  const entries = Object.keys({ ...a, ...b }).map((key) => [key, blend(a[key], b[key])] as const);
  return (Array.isArray(first) ? entries.map(([, list]) => list) : Object.fromEntries(entries)) as Lists;
}
