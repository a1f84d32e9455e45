import type { Kind } from '../form/kinds.js';
import { isEmpty, type Slot } from '../form/slot.js';
import { isForbidden } from '../hear/polarity.js';
import { CLEAR_MENTION, type Scene } from '../hear/scene.js';
import { findLayout } from './breaks.js';
import type { Candidate, Proposal } from './candidate.js';
import { proposeOptions } from './choices.js';
import { proposeText } from './free-text.js';
import { priorsOf } from './priors.js';
import { proposeToggles } from './toggles.js';
import { proposeTyped } from './typed-values.js';
import { weigh } from './weigh.js';
import { WEIGHTS } from './weights.js';

/** Of slots that differ in nothing that the sentence speaks of, only the likeliest few are weighed. */
const MOST_ALIKE = 4;
const NEED_A_NAME: Kind[] = ['text', 'message', 'code', 'toggle', 'number'];

/** The slots to weigh, each with a key that it shares with those alike. */
function slotsWorthWeighing(scene: Scene, priors: Map<Slot, number>): [Slot, string | Slot][] {
  const counts = new Map<string, number>();
  const { runs } = scene.sentence;
  const ranked = [...scene.slots].sort((a, b) => (priors.get(b) ?? 0) - (priors.get(a) ?? 0));
  return ranked.flatMap((slot): [Slot, string | Slot][] => {
    const { kind, purpose, roles, side, fields, options } = slot;
    if (scene.isFocused(slot) || fields.some(({ id }) => scene.attention.recent.includes(id))) return [[slot, slot]];
    const mentions = scene.mentions
      .get(slot)
      ?.all.slice(0, 4)
      .map(({ start, end, strength }) => [start, end, strength]);
    if (!mentions && !purpose && !side && NEED_A_NAME.includes(kind)) return [];
    const qualifiers = [...slot.qualifiers].filter((stem) => runs.has(stem));
    const texts = options.map(({ text }) => text);
    const key = [kind, purpose, roles, mentions, qualifiers, texts.slice(0, 8)].join('|');
    counts.set(key, (counts.get(key) ?? 0) + 1);
    if ((counts.get(key) ?? 0) > MOST_ALIKE) return [];
    // What a number or a date fits depends on more than the key holds.
    const isOwn = mentions ?? (kind === 'number' || kind === 'date' || options.length > 8);
    return [[slot, isOwn ? slot : [key, slot.part, fields.length, fields.some(isEmpty)].join()]];
  });
}

/** "Clear the phone number", and "clear it" for the field in hand. */
function clearings(scene: Scene, slot: Slot, prior: number): Candidate[] {
  const { words } = scene.sentence;
  const { grammar } = scene.vocabulary;
  if (slot.kind === 'toggle' || slot.kind === 'stay' || slot.part) return [];
  const clearing = (start: number, end: number, strength: number): Candidate => ({
    start,
    end,
    slot,
    value: { clear: true },
    said: { start, end },
    named: true,
    firm: true,
    score: WEIGHTS.firmMention * strength + prior,
  });
  const afterMentions = (at: number): number => (scene.isMentioned(at) ? afterMentions(at + 1) : at);
  // "Lösch den Namen bitte nicht", but not "clear the name, not the city".
  const endsInNegator = (from: number): boolean => {
    const end = grammar.negators.endFrom(words, grammar.fillers.skip(words, from, 2));
    return !!end && (grammar.closers.skip(words, end) === words.length || !!scene.sentence.tokens[end]?.pause);
  };
  const named = (scene.mentions.get(slot)?.all ?? []).flatMap(({ start, end, strength, pointed }) => {
    const qualified = slot.qualifiers.has(scene.sentence.stems[start - 1] ?? '') ? start - 1 : start;
    let verbEnd = grammar.determiners.skipBack(words, qualified, 1);
    // "Clear the city and the postcode".
    const and = grammar.and.startTo(words, verbEnd);
    if (and !== undefined && scene.isMentioned(and - 1)) {
      for (verbEnd = and; verbEnd > start - 12 && scene.isMentioned(verbEnd - 1);) verbEnd--;
      verbEnd = grammar.determiners.skipBack(words, verbEnd, 1);
    }
    const verb = grammar.clear.startTo(words, verbEnd);
    const next = grammar.controls.skip(words, end, 1);
    const negated = verb !== undefined && (isForbidden(scene.sentence, verb, scene.vocabulary) || endsInNegator(next));
    const verbAt =
      scene.isMentioned(grammar.and.skip(words, next, 1)) && grammar.and.endFrom(words, next)
        ? afterMentions(next + 1)
        : next;
    if (
      strength >= CLEAR_MENTION &&
      [verbAt, grammar.glue.skip(words, verbAt, 1)].some((at) => grammar.clearAfter.endFrom(words, at)) &&
      !isForbidden(scene.sentence, grammar.determiners.skipBack(words, start, 1), scene.vocabulary)
    )
      return [clearing(start, end, strength)];
    const goesOn =
      next < words.length &&
      !scene.sentence.plain[next] &&
      !scene.sentence.tokens[next]?.pause &&
      !scene.isMentioned(next);
    return verb !== undefined &&
      !negated &&
      !goesOn &&
      strength >= (slot.kind === 'message' && !pointed ? 1 : CLEAR_MENTION)
      ? [clearing(start, end, strength + (qualified < start ? 0.2 : 0))]
      : [];
  });
  const verbEnd = scene.isFocused(slot) && !slot.spread && grammar.clear.endFrom(words, grammar.fillers.skip(words, 0));
  const bare = verbEnd && grammar.closers.skip(words, grammar.itself.skip(words, verbEnd, 1)) === words.length;
  return bare ? [clearing(0, words.length, 2)] : named;
}

/** Every pair of span and slot that has enough evidence. */
export function findCandidates(scene: Scene): Candidate[] {
  const priors = priorsOf(scene);
  const slots = slotsWorthWeighing(scene, priors);
  const weighAll = (propose: (slot: Slot) => Proposal[]): Candidate[] => {
    const barren = new Set<string | Slot>();
    return slots.flatMap(([slot, key]) => {
      if (barren.has(key)) return [];
      const found = propose(slot).flatMap((proposal) => weigh(scene, slot, proposal, priors.get(slot) ?? 0));
      if (!found.length) barren.add(key);
      return found;
    });
  };
  const sure = [
    ...weighAll((slot) => [
      ...proposeTyped(scene, slot),
      ...proposeOptions(scene, slot),
      ...proposeToggles(scene, slot),
    ]),
    ...slots.flatMap(([slot]) => clearings(scene, slot, priors.get(slot) ?? 0)),
  ];
  const layout = findLayout(scene, sure);
  return [...sure, ...weighAll((slot) => proposeText(scene, slot, layout))];
}
