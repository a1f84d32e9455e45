import type { Setting } from '../../readers.js';
import { wordsOf } from '../../tokenize.js';
import { either, mark, maybe, rule, words, type Part } from '../grammar.js';
import type { List, Table } from './words.js';

/**
 * Ways to say one thing, set apart by `;`. Each is the text of a `rule`, in which `{name}` is a part, `$name` a list,
 * `.` allows a full stop, and `~0.5` at the end says how sure it is.
 */
export type Frames = string;

export const nothing: Part<never> = () => [];

export function table<Value>(entries: Table<Value> = {}, sure = 1, marks?: string): Part<Value> {
  const spoken = Object.entries(entries).flatMap(([list, value]) =>
    list.split('|').flatMap((phrase) => (wordsOf(phrase).length ? [[phrase, value] as const] : [])),
  );
  // Spellings that fold alike would give each match twice.
  const folded = spoken.map(([phrase, value]) => [wordsOf(phrase).join(' '), value] as const);
  return words(Object.fromEntries(folded), sure, marks);
}

export const listed = (list: List = '', marks?: string): Part<true> => table({ [list]: true }, 1, marks);

export const joined = (...lists: (List | undefined)[]): List => lists.filter(Boolean).join('|');

export const keysOf = (entries: Table<unknown> = {}): List => joined(...Object.keys(entries));

/** The lists of a table whose value passes the test. */
export const listFor = <Value>(entries: Table<Value> | undefined, test: (value: Value) => boolean): List =>
  joined(...Object.entries(entries ?? {}).map(([list, value]) => (test(value) ? list : '')));

/** A table for lists that are set apart by spaces, with a hyphen inside a phrase. */
export function series(lists: string, first: number, step = 1): Table {
  return Object.fromEntries(lists.split(/\s+/).map((list, index) => [list, first + index * step]));
}

/** Every start with every ending. */
export function combined(starts: List, endings: List): List {
  return starts
    .split('|')
    .flatMap((start) => endings.split('|').map((ending) => start + ending))
    .join('|');
}

export function inflected<Value>(entries: Table<Value>, endings: List): Table<Value> {
  return Object.fromEntries(Object.entries(entries).map(([list, value]) => [combined(list, endings), value]));
}

/** Keeps a part's matches whatever their words were worth alone. */
export function certain<Value>(part: Part<Value>): Part<Value> {
  return (utterance, at, setting) => part(utterance, at, setting).map((match) => ({ ...match, sure: 1 }));
}

const stop = maybe(mark('.'));

export type Framer = <Said extends object, Value>(
  frames: Frames | undefined,
  parts: { [Name in keyof Said]: Part<Said[Name]> },
  make: (said: Said, setting: Setting) => Value | false | undefined,
  sure?: number,
) => Part<Value>;

/** Makes rules of frames. One that needs a list which the language lacks is left out. */
export function framesWith(lists: Record<string, List | undefined>): Framer {
  const listParts = new Map(Object.entries(lists).map(([name, list]) => [name, list && either(listed(list))]));
  return (frames = '', parts, make, sure = 1) =>
    either(
      ...frames.split(';').flatMap((frame) => {
        const [text = '', factor = 1] = frame.split('~');
        const texts = [''];
        const names: string[] = [];
        const steps: Part<unknown>[] = [];
        for (const item of text.match(/\S+/g) ?? []) {
          const [, sigil, name = '', optional] = /^([${])(\w+)\}?(\??)$/.exec(item) ?? [];
          const part = sigil === '$' ? listParts.get(name) : sigil && (parts as Record<string, Part<unknown>>)[name];
          if (part || item === '.') {
            names.push(sigil === '{' ? name : '');
            steps.push(part ? (optional ? maybe(part) : part) : stop);
            texts.push('');
          } else if (!sigil) texts.push(`${texts.pop()} ${item}`);
          else if (!optional) return [];
        }
        if (!text.trim()) return [];
        return rule(Object.assign(texts, { raw: texts }), ...steps)(
          (...values) => {
            const said = Object.fromEntries(names.map((name, index) => [name, values[index]]));
            return make(said as Parameters<typeof make>[0], values.at(-1) as Setting);
          },
          sure * Number(factor),
        );
      }),
    );
}
