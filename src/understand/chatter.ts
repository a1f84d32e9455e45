import type { Pick } from './fit/entries.js';
import type { Scene } from './hear/scene.js';

/**
 * Whether the picks only turned up in talk about something else: "gas was four dollars a gallon yesterday". No field
 * is named, nothing is asked for, and more is left over than the picks account for.
 */
export function isChatter(scene: Scene, picks: Pick[]): boolean {
  const { sentence, vocabulary, slots, topic } = scene;
  const { words, stems, plain } = sentence;
  const { grammar, roles, purposes } = vocabulary;
  const real = picks.filter(({ slot }) => slot.fields.length);
  if (
    picks.some((pick) => pick.named || pick.scene !== scene) ||
    words.some((_, at) => grammar.wishes.endFrom(words, at))
  )
    return false;
  const cues = [
    grammar.tick,
    grammar.untick,
    grammar.tickAfter,
    grammar.negators,
    grammar.controls,
    ...Object.values(roles).map((role) => role.cues),
    ...real.flatMap(({ slot: { purpose } }) => (purpose ? [purposes[purpose].hints, purposes[purpose].trails] : [])),
  ];
  const labels = new Set(slots.flatMap(({ qualifiers }) => [...qualifiers]));
  const opening = grammar.fillers.skip(words, 0);
  const isExplained = (stem: string, at: number): boolean =>
    !!plain[at] ||
    at < opening ||
    scene.isLead(at) ||
    scene.isMentioned(at) ||
    topic.has(stem) ||
    labels.has(stem) ||
    real.some(({ start, end }) => at >= start && at < end) ||
    cues.some((phrases) => phrases.endFrom(stems, at));
  const left = stems.filter((stem, at) => !isExplained(stem, at) && !sentence.tokens[at]?.glued).length;
  const narrates = words.some((_, at) => grammar.narration.endFrom(words, at));
  const answers = real.some(({ slot }) => scene.isFocused(slot));
  return left + (narrates ? 1 : 0) > real.length + (answers ? 3 : 0) && left > 1;
}
