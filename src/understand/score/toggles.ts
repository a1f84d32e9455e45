import type { Slot } from '../form/slot.js';
import { polarityOf } from '../hear/polarity.js';
import { type Scene } from '../hear/scene.js';
import { indexes, isRatherAnd } from '../hear/sentence.js';
import type { Proposal } from './candidate.js';
import { WEIGHTS } from './weights.js';

/** A word of the label is enough to tick a box only when it is this strong. */
const TICKS_UNPROMPTED = 0.75;

/** A checkbox has no value apart from its name: to speak of it is to want it, or not. */
export function proposeToggles(scene: Scene, slot: Slot): Proposal[] {
  if (slot.kind !== 'toggle') return [];
  const { sentence, vocabulary } = scene;
  const { words, stems, plain } = sentence;
  const { grammar } = vocabulary;
  const labelNegated = vocabulary
    .stemsOf(slot.fields[0]?.name ?? '')
    .some((_, at, label) => at < 3 && grammar.negators.endFrom(label, at));
  // To ask to see the terms is not to accept them.
  const isShown = (start: number, end: number): boolean =>
    !!slot.purpose &&
    (vocabulary.commands.goTo.startTo(words, grammar.determiners.skipBack(words, start, 1)) !== undefined ||
      !!grammar.goToAfter.endFrom(words, end));
  const mentions = scene.mentions.get(slot)?.all ?? [];
  if (mentions.some(({ start, end }) => isShown(start, end))) return [];
  const proposals: Proposal[] = mentions.map((mention) => {
    const { start, end, strength } = mention;
    const polarity = polarityOf(sentence, mention, vocabulary);
    // The label is said with a negator inside it: "entspricht *nicht* der Lieferadresse".
    const isSplit = mentions.some((first) => {
      const rest = grammar.negators.endFrom(words, first.end);
      return rest && mentions.some((second) => second.start === grammar.determiners.skip(words, rest, 1));
    });
    const { wanted, explicit } = isSplit ? { wanted: false, explicit: true } : polarity;
    const linked = grammar.links.skip(words, end, 2);
    const ownsValue =
      linked > end &&
      !isRatherAnd(sentence, end, vocabulary) &&
      linked < words.length &&
      !plain[linked] &&
      !grammar.labelFiller.endFrom(words, linked) &&
      !slot.qualifiers.has(stems[linked] ?? '') &&
      !grammar.weakLinks.get(words.slice(end, linked));
    const isOther = (at: number): boolean =>
      scene.isLead(at) || scene.slots.some(({ kind }) => kind !== 'toggle' && scene.isMentioned(at, kind));
    const doubtful =
      (strength < TICKS_UNPROMPTED && !explicit) ||
      ownsValue ||
      (end - start < 3 && indexes(mention).every((at) => plain[at] || isOther(at)));
    const shape = WEIGHTS.option * strength + (explicit ? 1.2 : 0) + (doubtful ? -1.4 : 0.1) + (ownsValue ? -1 : 0);
    const saysNegator = indexes(mention).some((at) => grammar.negators.endFrom(words, at));
    return {
      start,
      end,
      value: { checked: labelNegated && !saysNegator && !slot.answers ? !wanted : wanted },
      shape,
      shapeIfMeant: shape,
    };
  });
  if (!scene.isFocused(slot)) return proposals;
  for (const [answers, checked] of [
    [grammar.yes, true],
    [grammar.no, false],
  ] as const) {
    const start = answers.endFrom(words, 0) ? 0 : grammar.fillers.skip(words, 0, 2);
    const end = answers.endFrom(words, start);
    if (end && !proposals.length)
      proposals.push({
        start,
        end,
        value: { checked },
        shape: (checked ? 1.4 : 1.5) + (end - start) / 10,
        covers: end - start,
      });
  }
  return proposals;
}
