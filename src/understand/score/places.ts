import type { Purpose } from '../../language/lexicon.js';
import { countriesIn } from '../form/countries.js';
import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import type { Span } from '../hear/sentence.js';
import { WEIGHTS } from './weights.js';

/** Where the known values of a purpose that start at `at` end. */
export function knownEnds(
  { sentence, vocabulary, setting }: Scene,
  purpose: Purpose | undefined,
  at: number,
): number[] {
  if (!purpose) return [];
  const { words, plain } = sentence;
  const countries =
    !plain[at] && (purpose === 'country' || purpose === 'place') ? countriesIn(setting.lang).codes.from(words, at) : [];
  return [...vocabulary.purposes[purpose].known.from(words, at), ...countries].map(({ end }) => end);
}

/** Where the state or country that starts at `at` ends, by its name or its code. */
export function regionEnd(scene: Scene, at: number): number | undefined {
  const { tokens, plain, capital } = scene.sentence;
  const code = tokens[at]?.word.toUpperCase();
  const isCode =
    (!plain[at] || capital[at] || scene.hasEdge('postcode', 'start', at + 1)) &&
    scene.vocabulary.regions.some((region) => region.code === code);
  return knownEnds(scene, 'region', at)[0] ?? knownEnds(scene, 'country', at)[0] ?? (isCode ? at + 1 : undefined);
}

/** The parts of an address vouch for each other: street, town, state, postcode. */
export function addressShape(scene: Scene, { purpose }: Slot, { start, end }: Span): number {
  const { words, rare, capital, tokens } = scene.sentence;
  // "Bairro Centro": the word belongs to another field, and is no town.
  if (scene.isMentioned(start - 1, 'text') || (purpose === 'region' && scene.isMentioned(start - 2, 'text'))) return 0;
  const beforePostcode = scene.hasEdge('postcode', 'start', end);
  if (purpose === 'region' || purpose === 'country') {
    const isRegion =
      regionEnd(scene, start) === end && (purpose === 'country') === knownEnds(scene, 'country', start).includes(end);
    const afterTown = rare[start - 1] || capital[start - 1] || scene.hasEdge('postcode', 'end', start);
    return isRegion && (afterTown || beforePostcode) ? WEIGHTS.address : 0;
  }
  if (purpose !== 'city') return 0;
  const previous = scene.vocabulary.grammar.glue.skipBack(words, start, 1);
  const afterUnit = (at: number): boolean =>
    [2, 3].some((back) => scene.hasEdge('street', 'end', at - back)) && /\d/.test(`${words[at - 1]}${words[at - 2]}`);
  const afterStreet =
    [start, previous].some((at) => scene.hasEdge('street', 'end', at) || afterUnit(at)) &&
    !scene.vocabulary.grammar.and.endFrom(words, previous);
  // "10115 Berlin".
  if (scene.vocabulary.syntax.postcodeFirst && scene.hasEdge('postcode', 'end', start)) return WEIGHTS.address;
  const beforeRegion = !/[.!?]/.test(tokens[end]?.gap ?? '') && regionEnd(scene, end) !== undefined;
  return (afterStreet ? WEIGHTS.address : 0) + (beforePostcode || beforeRegion ? WEIGHTS.address / 2 : 0);
}
