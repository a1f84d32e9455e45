import { textOf } from '../../language/tokenize.js';
import type { SlotDefinition } from '../definition.js';
import type { Choice } from '../match.js';
import type { Scene } from '../matching/scene.js';
import { readingsOf } from './read.js';
import { choiceOf, type SlotReading } from './slot.js';

const MOST_LEADING = 10;

/** The value that a whole utterance gives, allowing for words around it that say nothing: "make it the red one". */
export function readAnswer(scene: Scene, slot: SlotDefinition, threshold: number): Choice[] | undefined {
  const { said, words, utterance } = scene;
  const { grammar } = words.vocabulary;
  const isIdle = (word: string): boolean => grammar.plain.has(word) && !words.negators.has(word);
  const starts = new Set([0]);
  for (const start of starts) {
    if (start >= MOST_LEADING) continue;
    if (isIdle(said[start] ?? '')) starts.add(start + 1);
    for (const phrases of [words.openers, grammar.carriers]) {
      for (const { end } of phrases.from(said, start)) if (!scene.negatorsIn(start, end).length) starts.add(end);
    }
  }
  const lastTelling = said
    .slice(0, grammar.closers.skipBack(said, scene.length))
    .findLastIndex((word) => !isIdle(word));
  let best: (SlotReading & { weight: number }) | undefined;
  for (const start of starts) {
    for (const reading of readingsOf(scene, slot, start, threshold)) {
      // "To" and "for" are numbers only where they are the whole answer.
      const isDoubtful = (reading.alike ?? 1) < 1 && said.slice(start, reading.end).every(isIdle);
      if (reading.end <= lastTelling || (isDoubtful && (start || !scene.finals.has(reading.end)))) continue;
      const weight = (reading.end - start) * reading.sure;
      if (weight > (best?.weight ?? 0)) best = { ...reading, weight };
    }
  }
  if (best || slot.type !== 'text' || !scene.length) return best?.choices;
  const end = words.courtesies.skipBack(said, scene.length) || scene.length;
  return [choiceOf(textOf(utterance, 0, end))];
}
