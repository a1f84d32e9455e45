import { textOf } from '../../language/tokenize.js';
import type { Kind } from '../form/kinds.js';
import type { Slot } from '../form/slot.js';
import { type Scene } from '../hear/scene.js';
import type { Proposal, Proposer } from './candidate.js';
import { dates, stays, times } from './date-values.js';
import { numbers } from './number-values.js';
import { codesAndNumbers, emails, phones, postcodes, texts } from './text-values.js';
import { WEIGHTS } from './weights.js';

const streets: Proposer = (scene) =>
  scene.values('street').map(({ start, end, value, sure }) => ({
    start,
    end,
    value: { street: value },
    shape: value.number ? WEIGHTS.sureValue * sure : 0.5,
  }));

/** A field for any place takes a street too, along with the flat or suite that follows it. */
const places: Proposer = (scene, { purpose }) =>
  (purpose === 'place' ? scene.values('street') : []).flatMap(({ start, end, value, sure }) => {
    const { sentence, vocabulary } = scene;
    const shape = value.number ? WEIGHTS.knownName * sure : 0;
    const isUnit =
      sentence.words[end] === '#' ||
      vocabulary.purposeLabels.get(sentence.stems.slice(end, end + 1))?.[0]?.purpose === 'unit';
    let unitEnd = end + 2;
    while (sentence.tokens[unitEnd]?.glued) unitEnd++;
    const hasUnit = isUnit && /^(\d+|\p{L})$/u.test(sentence.words[end + 1] ?? '');
    const name = hasUnit ? `${value.name} ${textOf(sentence, end, unitEnd)}` : value.name;
    return [{ start, end: hasUnit ? unitEnd : end, value: { street: { ...value, name } }, shape }];
  });

const PROPOSERS: Partial<Record<Kind, Proposer>> = {
  email: emails,
  phone: phones,
  url: (scene) => texts('url', scene, WEIGHTS.sureValue - 1),
  postcode: postcodes,
  code: codesAndNumbers,
  number: numbers,
  date: dates,
  time: times,
  stay: stays,
  street: streets,
  locality: places,
};

/** The values of a sure kind that a slot could take. */
export function proposeTyped(scene: Scene, slot: Slot): Proposal[] {
  return PROPOSERS[slot.kind]?.(scene, slot) ?? [];
}
