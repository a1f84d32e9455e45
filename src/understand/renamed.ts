import type { Phrase } from '../commands/definition.js';
import type { MatchOptions } from '../commands/match.js';
import type { BuiltIn } from '../language/lexicon.js';
import { matchBuiltIns } from './built-ins.js';

const textsOf = (phrase: Phrase): string[] =>
  typeof phrase === 'string' ? [phrase] : phrase instanceof RegExp ? [] : textsOf(phrase.say);

/** The built-in commands that a sentence is, less those that fit it only through a slot where others need none. */
export function builtInsSaid(text: string, options: MatchOptions): BuiltIn[] {
  const matches = [...matchBuiltIns({ ...options, text })];
  const whole = matches.filter(([, slots]) => !Object.keys(slots).length);
  return (whole.length ? whole : matches).map(([name]) => name);
}

/** The patterns that replace those of built-in commands, and the old phrases that belong to none. */
export function renamedBuiltIns(
  renamed: ReadonlyMap<string, readonly Phrase[]>,
  options: MatchOptions,
): { phrases: Map<BuiltIn, string>; unknown: string[] } {
  const phrases = new Map<BuiltIn, string>();
  const unknown: string[] = [];
  for (const [old, replacements] of renamed) {
    const names = builtInsSaid(old, options);
    if (!names.length) unknown.push(old);
    for (const name of names) {
      // A visitor can always turn the microphone off in the usual words.
      const kept = name === 'stopListening' ? [options.locale.lexicon.builtIns[name]] : [];
      phrases.set(name, [...replacements.flatMap(textsOf), ...kept].join('|'));
    }
  }
  return { phrases, unknown };
}
