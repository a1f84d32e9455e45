import type { Locale } from '../../language/locale.js';
import type { AnyDefinition } from '../definition.js';
import { prepare } from '../examples/classify.js';
import { indexInSlices } from '../slots/list.js';
import { commandOf } from './compile.js';
import { wordsFor } from './words.js';

/** In milliseconds: how long the page may be kept waiting at a time. */
const LONGEST_TASK = 30;

function* compileAll(definitions: readonly AnyDefinition[], locale: Locale): Generator<void> {
  const words = wordsFor(locale);
  for (const definition of definitions) {
    for (const { values } of commandOf(definition, words).slots.values())
      if (values) yield* indexInSlices(values, words);
    yield;
  }
}

/**
 * Loads what `examples` need, and compiles phrases and long lists without stalling the page. Await it before each
 * `interpret`, which would understand less without it, and do the rest at once.
 */
export async function prepareMatching(definitions: readonly AnyDefinition[], locale: Locale): Promise<void> {
  if (definitions.some(({ examples }) => examples?.length)) await prepare(locale);
  const work = compileAll(definitions, locale);
  for (let since = performance.now(); !work.next().done;) {
    if (performance.now() - since < LONGEST_TASK) continue;
    await new Promise((resolve) => setTimeout(resolve));
    since = performance.now();
  }
}
