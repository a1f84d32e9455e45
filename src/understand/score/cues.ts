import type { Phrases } from '../../language/phrases.js';
import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import { indexes, type Span } from '../hear/sentence.js';
import { WEIGHTS } from './weights.js';

/** How many words back a word of the label counts. */
const QUALIFIER_REACH = 4;

/** Whether one of the phrases ends at `start`, or before the determiners that stand there. */
export function standsBefore(
  { sentence, vocabulary }: Scene,
  phrases: Phrases,
  start: number,
  overDeterminers = true,
): boolean {
  const { words, stems, tokens, rare, capital } = sentence;
  const { grammar } = vocabulary;
  return [start, overDeterminers ? grammar.determiners.skipBack(words, start, 2) : start].some((end) => {
    if (/[.!?]/.test(tokens[end]?.gap ?? '') || phrases.startTo(stems, end) === undefined) return false;
    // The "to" of "want to go" leads to no place.
    return grammar.infinitives.startTo(words, end) === undefined || !!(rare[start] && capital[start]);
  });
}

/** The words for the slot's purpose that lead up to the value or follow it. */
export function purposeCues(scene: Scene, { purpose, kind, side }: Slot, { start, end }: Span): number {
  const { words } = scene.sentence;
  // "Go to the checkout" gives no home town.
  const isErrand =
    !side &&
    scene.vocabulary.commands.goTo.startTo(words, scene.vocabulary.grammar.determiners.skipBack(words, start, 1)) === 0;
  if (!purpose || (purpose === 'city' && isErrand)) return 0;
  const { leads, hints, trails, tails } = scene.vocabulary.purposes[purpose];
  const { stems, tokens } = scene.sentence;
  // "I'm a plumber" gives no name.
  const overDeterminers = kind !== 'person' && purpose !== 'age';
  const hinted = standsBefore(scene, hints, start, overDeterminers) ? WEIGHTS.hint : 0;
  const untitled =
    kind === 'person' ? scene.vocabulary.purposes.honorific.known.skipBack(scene.sentence.words, start, 1) : start;
  // "Monsieur Le Goff" introduces him, where the form asks for a title.
  const isTitled = untitled === 0 && start > 0 && scene.slots.some((slot) => slot.purpose === 'honorific');
  const before =
    isTitled || standsBefore(scene, leads, start, overDeterminers) || standsBefore(scene, leads, untitled, false)
      ? WEIGHTS.lead
      : hinted;
  const trail = kind === 'number' ? WEIGHTS.unit : WEIGHTS.trail;
  const after = tokens[end]?.pause
    ? 0
    : Math.max(trails.endFrom(stems, end) ? trail : 0, tails.endFrom(stems, end) ? WEIGHTS.lead : 0);
  return Math.max(before, after) + Math.min(before, after) / 3;
}

/** A word of the slot's label or group that stands near the value and is not the mention itself: "*work* number". */
export function qualifierCues({ sentence }: Scene, { qualifiers }: Slot, claimed: Span): number {
  if (!qualifiers.size) return 0;
  const around = [
    ...indexes({ start: Math.max(0, claimed.start - QUALIFIER_REACH), end: claimed.start }),
    claimed.end,
    claimed.end + 1,
  ];
  return around.some((at) => qualifiers.has(sentence.stems[at] ?? '')) ? WEIGHTS.qualifier : 0;
}
