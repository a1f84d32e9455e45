import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';

/** Whether a word points to a value rather than being part of one: a field's name, "live at", "food". */
export function isCue(scene: Scene, { purpose }: Slot, at: number): boolean {
  const { capital, plain, stems } = scene.sentence;
  const trails = purpose && !plain[at] && scene.vocabulary.purposes[purpose].trails.endFrom(stems, at);
  return !capital[at] && (scene.isMentioned(at) || scene.isLead(at) || !!trails);
}

/** Whether a word looks like part of a name: by its capital where there are any, else by being uncommon. */
export function looksNamed({ sentence: { cased, capital, rare } }: Scene, at: number): boolean {
  return !!(cased ? capital[at] : rare[at]);
}
