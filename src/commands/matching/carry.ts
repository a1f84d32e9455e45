import { findSlots } from '../slots/find.js';
import type { Candidate } from './candidates.js';
import type { Command } from './compile.js';
import type { Scene } from './scene.js';

/** The command, if the utterance gives some of its slots and says nothing else: "in red", "what about tomorrow". */
export function byCarrying(scene: Scene, command: Command): Candidate | undefined {
  const { words } = scene;
  const isOwn = (word: string): boolean => command.patterns.some(({ keys, isExample }) => !isExample && keys.has(word));
  const bindings = scene.allowsNear ? findSlots(scene, command) : [];
  const isIdle = (word: string, at: number): boolean =>
    bindings.some(({ start, end }) => at >= start && at < end) ||
    (!words.negators.has(word) && (words.vocabulary.grammar.plain.has(word) || isOwn(word)));
  if (!bindings.length || !scene.said.every(isIdle)) return undefined;
  return { command, bindings, by: 'loose', score: 1, start: 0, end: scene.length, weight: 0, literal: 0 };
}
