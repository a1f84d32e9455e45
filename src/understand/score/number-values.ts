import type { Purpose } from '../../language/lexicon.js';
import { durationIn, numberFor } from '../fit/numbers.js';
import type { Slot } from '../form/slot.js';
import { DOUBTFUL, type Found, type Scene } from '../hear/scene.js';
import type { Proposal, Proposer } from './candidate.js';
import { WEIGHTS } from './weights.js';

/** Where "a" counts one. Elsewhere it is only an article: "a room with a view". */
const COUNTED_BY_ARTICLE: (Purpose | undefined)[] = ['adults', 'children', 'infants'];

/** Whether the word begins another part of the request, rather than naming what a number counts. */
export function startsSomething(scene: Scene, at: number): boolean {
  const { stems, capital, cased } = scene.sentence;
  const isRoleCue = Object.values(scene.vocabulary.roles).some(({ cues }) => cues.endFrom(stems, at));
  return isRoleCue || scene.hasEdge('date', 'start', at) || (cased && !!capital[at] && !scene.sentence.rare[at]);
}

function numberShape(
  scene: Scene,
  slot: Slot,
  { start, end, value, sure }: Found<'number'>,
): [shape: number, ifMeant: number] {
  const { plain, tokens, stems } = scene.sentence;
  const { purpose } = slot;
  const fits = !slot.fields[0] || numberFor(slot.fields[0], value.amount) !== undefined;
  const unsure = sure > DOUBTFUL ? 0 : scene.contentOutside({ start, end }) || end < tokens.length ? -5 : -2.4;
  if (value.currency !== undefined && !(purpose !== 'amount' && scene.mentions.get(slot)?.before.has(start)))
    return purpose === 'amount' ? [WEIGHTS.sureValue, WEIGHTS.sureValue] : [WEIGHTS.wrongKind, 0];
  if (value.ordinal && purpose !== 'day') return [WEIGHTS.wrongKind, -1];
  if (purpose === 'year') return [value.amount > 1900 && value.amount < 2100 && fits ? WEIGHTS.commonOption : -1, 1];
  // "Two large pizzas": what is counted is the thing on sale, which the options describe.
  const describesGoods = (stem = ''): boolean =>
    scene.topic.has(stem) || scene.slots.some(({ options }) => options.some(({ names }) => names.has(stem)));
  if (purpose === 'quantity' && !unsure && !plain[end] && !tokens[end]?.pause && describesGoods(stems[end]))
    return [WEIGHTS.unit, WEIGHTS.unit];
  // A number before a noun counts that noun, and "one" is often no number: "a cheaper one".
  const ownNoun =
    scene.mentions.get(slot)?.after.has(end) ||
    (purpose && scene.vocabulary.purposes[purpose].trails.endFrom(stems, end));
  const countsOther =
    end < tokens.length && !plain[end] && !tokens[end]?.pause && !ownNoun && !startsSomething(scene, end);
  const pronoun = plain[start] && end === start + 1 && !ownNoun && !countsOther;
  const shape =
    1.3 + unsure + (countsOther ? -1.5 : 0) + (pronoun && !plain[start - 1] && start > 0 ? -1.5 : 0) + (fits ? 0 : -2);
  return [shape, 1.3 + unsure + (fits ? 0 : -1)];
}

export const numbers: Proposer = (scene, slot) => {
  const { sentence, vocabulary } = scene;
  const proposals: Proposal[] = scene.values('number').map((found) => {
    const [shape, shapeIfMeant] = numberShape(scene, slot, found);
    return { start: found.start, end: found.end, value: { number: found.value }, shape, shapeIfMeant };
  });
  for (const { start, end, value, sure } of scene.values('digits')) {
    if (end > start + 1)
      proposals.push({ start, end, value: { number: { amount: Number(value) } }, shape: -1, shapeIfMeant: sure - 0.2 });
  }
  for (const { start, end, value, sure } of scene.values('duration')) {
    const amount = durationIn(value, slot, vocabulary);
    if (amount !== undefined)
      proposals.push({ start, end, value: { number: { amount } }, shape: (WEIGHTS.sureValue + 2) * sure });
  }
  for (const { start } of COUNTED_BY_ARTICLE.includes(slot.purpose) ? (scene.mentions.get(slot)?.all ?? []) : []) {
    for (const [phrases, amount] of [
      [vocabulary.grammar.single, 1],
      [vocabulary.grammar.no, 0],
    ] as const) {
      const article = phrases.startTo(sentence.words, start);
      if (article !== undefined)
        proposals.push({ start: article, end: start, value: { number: { amount } }, shape: 0 });
    }
  }
  return proposals;
};
