import type { Slot } from '../../commands/definition.js';
import type { MatchOptions } from '../../commands/match.js';
import { Scene } from '../../commands/matching/scene.js';
import type { Found } from '../../commands/registry.js';
import { readingsOf } from '../../commands/slots/read.js';
import { openChoices, slotFrom } from '../../commands/slots/slot.js';

/** Below this, only a question would make the words a value: "to" as 2. */
const LEAST_SURE = 0.3;

/** The values of one kind in a text, from left to right, each as long as it can be. Guesses and ties are left out. */
export function findValues(text: string, slot: Slot, options: MatchOptions): Found[] {
  const scene = new Scene(text, options);
  const { tokens } = scene.utterance;
  const definition = slotFrom(slot);
  const found: Found[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [best] = readingsOf(scene, definition, at, scene.thresholdFor())
      .filter(
        ({ sure, guess, choices, alike = 1 }) =>
          sure > LEAST_SURE && !guess && !openChoices(choices) && (alike === 1 || definition.values),
      )
      .sort((a, b) => (b.alike ?? 1) - (a.alike ?? 1) || b.end - a.end);
    if (!best) continue;
    found.push({ value: best.choices[0]!.value, start: tokens[at]!.start, end: tokens[best.end - 1]!.end });
    at = best.end - 1;
  }
  return found;
}
