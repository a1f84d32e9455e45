import type { Command } from '../matching/compile.js';
import type { Binding } from '../matching/fit.js';
import type { Scene } from '../matching/scene.js';
import { readingsOf } from './read.js';

/** In tokens: how far into a sentence values are looked for. */
const FARTHEST = 200;
const LEAST_SURE = 0.5;

/** Free text runs from a word that leads to it up to a word that follows it, or to the end. */
function findText(scene: Scene, command: Command, name: string, taken: Set<number>): Binding | undefined {
  const keyAt = (at: number): string => scene.edges(at)[0]?.key ?? '';
  const last = scene.words.courtesies.skipBack(scene.said, scene.length);
  const cues = scene.said.slice(0, FARTHEST).flatMap((_, at) => (command.cues.get(name)?.has(keyAt(at)) ? at : []));
  // "I want to remember to call": a word that other sentences have before their cue is no part of the text.
  const isOwn = (at: number): boolean => command.patterns.some(({ keys }) => keys.has(keyAt(at)));
  const cue = cues.find((at) => !taken.has(at + 1) && !isOwn(at + 1)) ?? cues.findLast((at) => !taken.has(at + 1));
  if (cue === undefined) return undefined;
  let end = cue + 1;
  while (end < last && !taken.has(end) && !(end > cue + 1 && command.trails.get(name)?.has(keyAt(end)))) end++;
  if (taken.has(end)) while (end > cue + 1 && scene.words.links.has(keyAt(end - 1))) end--;
  return end > cue + 1 ? { name, start: cue + 1, end } : undefined;
}

/** The values of a command's slots, wherever they stand in a sentence. The word before tells like slots apart. */
export function findSlots(scene: Scene, command: Command): Binding[] {
  const threshold = scene.thresholdFor(command.definition.threshold);
  const { plain } = scene.words.vocabulary.grammar;
  const found: (Binding & { weight: number })[] = [];
  for (const [name, slot] of command.slots) {
    for (let start = 0; start < Math.min(scene.length, FARTHEST); start++) {
      const before = scene.said[start - 1] ?? '';
      if (scene.words.negators.has(before)) continue;
      const isCued = !!command.cues.get(name)?.has(before);
      for (const { end, choices, sure, alike = 1, guess } of readingsOf(scene, slot, start, threshold)) {
        const said = scene.said.slice(start, end);
        const isCommon = said.every((word) => scene.words.vocabulary.isCommon(word));
        const isName = guess && !slot.values;
        const isWeak =
          sure < LEAST_SURE ||
          (alike < 1 && isCommon) ||
          (isName && !/\p{Lu}/u.test(scene.utterance.tokens[start]?.text ?? ''));
        if (isWeak && (!isCued || said.every((word) => plain.has(word)))) continue;
        found.push({ name, start, end, choices, weight: (end - start) * sure + (isCued ? 0.5 : 0) - start / 1000 });
      }
    }
  }
  const bindings: Binding[] = [];
  const taken = new Set<number>();
  const take = (binding: Binding | undefined): void => {
    if (
      !binding ||
      bindings.some(({ name, start, end }) => name === binding.name || (start < binding.end && binding.start < end))
    )
      return;
    bindings.push(binding);
    for (let at = binding.start; at < binding.end; at++) taken.add(at);
  };
  found.sort((a, b) => b.weight - a.weight).forEach(take);
  for (const [name, { type }] of command.slots) if (type === 'text') take(findText(scene, command, name, taken));
  return bindings;
}
