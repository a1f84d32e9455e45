import type { Purpose } from '../../language/lexicon.js';
import { countriesIn } from '../form/countries.js';
import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import { indexes, type Span } from '../hear/sentence.js';
import type { Proposal } from './candidate.js';
import { WEIGHTS } from './weights.js';

type Shape = Required<Pick<Proposal, 'shape' | 'shapeIfMeant' | 'covers'>>;

/** Where the known values of a purpose that start at `at` end. */
function knownEnds({ sentence, vocabulary, setting }: Scene, purpose: Purpose | undefined, at: number): number[] {
  if (!purpose) return [];
  const { words, plain } = sentence;
  const countries =
    !plain[at] && (purpose === 'country' || purpose === 'place') ? countriesIn(setting.lang).codes.from(words, at) : [];
  return [...vocabulary.purposes[purpose].known.from(words, at), ...countries].map(({ end }) => end);
}

/** Where the state or country that starts at `at` ends, by its name or its code. */
function regionEnd(scene: Scene, at: number): number | undefined {
  const { tokens, plain, capital } = scene.sentence;
  const code = tokens[at]?.word.toUpperCase();
  const isCode =
    (!plain[at] || capital[at] || scene.hasEdge('postcode', 'start', at + 1)) &&
    scene.vocabulary.regions.some((region) => region.code === code);
  return knownEnds(scene, 'region', at)[0] ?? knownEnds(scene, 'country', at)[0] ?? (isCode ? at + 1 : undefined);
}

/** The parts of an address vouch for each other: street, town, state, postcode. */
function addressShape(scene: Scene, { purpose }: Slot, { start, end }: Span): number {
  const { words, rare, capital, tokens } = scene.sentence;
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
  const beforeRegion = !/[.!?]/.test(tokens[end]?.gap ?? '') && regionEnd(scene, end) !== undefined;
  return (afterStreet ? WEIGHTS.address : 0) + (beforePostcode || beforeRegion ? WEIGHTS.address / 2 : 0);
}

/** Whether a span stops in the middle of what looks like one name. */
function cutsName(scene: Scene, slot: Slot, { start, end }: Span, breaks: boolean[]): number {
  const { rare, capital, cased, plain, tokens, stems } = scene.sentence;
  const isName = (at: number): boolean => !plain[at] && !scene.isMentioned(at) && !!(cased ? capital[at] : rare[at]);
  const parts = slot.purpose && scene.vocabulary.purposes[slot.purpose].parts;
  const afterOther =
    breaks[start] ||
    tokens[start]?.pause ||
    scene.endsValue(start) ||
    (slot.kind === 'locality' && slot.purpose !== 'city' && slot.purpose !== 'place');
  const beforeOther = breaks[end] || (slot.kind === 'locality' && regionEnd(scene, end));
  const goesOn =
    isName(end) || (slot.kind !== 'person' && parts?.endFrom(stems, end) && !plain[end] && (capital[end] || !cased));
  return (start > 0 && isName(start - 1) && !afterOther ? 0.7 : 0) + (goesOn && !beforeOther ? 1 : 0);
}

/** Whether a word points to a value rather than being part of one: a field's name, "live at", "food". */
function isCue(scene: Scene, { purpose }: Slot, at: number): boolean {
  const { capital, plain, stems } = scene.sentence;
  const trails = purpose && !plain[at] && scene.vocabulary.purposes[purpose].trails.endFrom(stems, at);
  return !capital[at] && (scene.isMentioned(at) || scene.isLead(at) || !!trails);
}

/** How much a span looks like a proper name of the slot's kind. */
export function nameShape(scene: Scene, slot: Slot, span: Span, breaks: boolean[]): Shape | undefined {
  const { tokens, words, stems, plain, rare, capital, cased } = scene.sentence;
  const { grammar, purposes } = scene.vocabulary;
  const { start, end } = span;
  const { kind, purpose } = slot;
  const known = knownEnds(scene, purpose, start);
  const cut = WEIGHTS.cutShort * cutsName(scene, slot, span, breaks);
  const address = kind === 'locality' ? addressShape(scene, slot, span) : 0;
  if (known.includes(end) && kind !== 'person' && kind !== 'name') {
    const common = end === start + 1 && !rare[start] && !capital[start];
    const shape =
      WEIGHTS.knownName +
      (common ? -0.8 : 0.3) +
      (plain[start] ? -2 : 0) +
      (kind === 'category' || (end > start + 1 && !capital[end]) ? 0 : cut) +
      address;
    return { shape, shapeIfMeant: shape, covers: end - start + 0.3 };
  }

  const parts = purpose && purposes[purpose].parts;
  let [faults, doubts, covers, names] = [0, 0, 0, 0];
  for (const at of indexes(span)) {
    const token = tokens[at];
    const edge = at === start || (at === end - 1 && !token?.glued);
    const isPart = end > start + 1 && !!parts?.endFrom(stems, at) && (capital[at] || !cased);
    if (token?.kind !== 'letters')
      faults += kind === 'name' || kind === 'code' || purpose === 'place' ? -0.6 : WEIGHTS.wrongKind;
    else if (token.gap === '-' && at > start) covers += 1;
    else if (plain[at] && !capital[at]) {
      // Will and May are names, where a field is named and the word stands alone.
      if (end === start + 1 && (kind !== 'person' || !grammar.plainNames.get([token.word]))) return undefined;
      const joins = token.glued || (!edge && grammar.joiners.endFrom(words, at) && kind !== 'person');
      if (grammar.plainNames.get([token.word]) && kind === 'person' && (at === start || breaks[end]))
        doubts += WEIGHTS.commonWord;
      else
        faults += joins
          ? token.glued
            ? edge && purpose !== 'venue' && purpose !== 'place' && purpose !== 'company'
              ? -1
              : 0.1
            : -1
          : edge
            ? WEIGHTS.plainEdge
            : WEIGHTS.plainInside;
    } else if (isCue(scene, slot, at) && !(isPart && at > start))
      faults += breaks[at] ? WEIGHTS.plainEdge : WEIGHTS.plainInside;
    else if (
      capital[at] ||
      rare[at] ||
      isPart ||
      (kind === 'person' && (purposes.givenName.known.get([token.word]) ?? purposes.familyName.known.get([token.word])))
    ) {
      if (!isPart || rare[at] || capital[at]) names++;
      covers += plain[at] ? 0.2 : 1;
      if (cased && !capital[at] && at > 0 && kind !== 'category' && kind !== 'code')
        doubts += WEIGHTS.commonWord / (grammar.particles.get([token.word]) ? 4 : 1);
      if (plain[at] && edge) doubts += 2 * WEIGHTS.commonWord;
    } else {
      doubts += WEIGHTS.commonWord * (cased && at > 0 ? 2 : 1);
      covers += cased ? 0 : breaks[end] ? 1.2 : 0.3;
    }
    if (at > start && breaks[at] && !capital[at]) faults += WEIGHTS.plainInside / 2;
    if (at > start && purpose === 'city' && (regionEnd(scene, at) ?? 0) >= end) faults += WEIGHTS.plainInside;
  }
  if (faults < 2 * WEIGHTS.plainEdge) return undefined;
  const hasPart =
    end > start + 1 &&
    [start, end - 1].some((at) => parts?.endFrom(stems, at) && (names > 0 || (at > start && !cased)));
  const startsKnown = known.length > 0 && (kind === 'person' || kind === 'name');
  const cities = kind === 'code' ? [] : knownEnds(scene, 'city', start);
  const overrunsCity =
    purpose === 'city' && cities.some((cityEnd) => cityEnd > start + 1) && !parts?.endFrom(stems, end - 1);
  const otherKnown = (kind !== 'locality' && cities.includes(end) ? -0.6 : 0) + (overrunsCity ? WEIGHTS.cutShort : 0);
  const look =
    (names ? WEIGHTS.unknownWord : hasPart ? 0 : WEIGHTS.noName) +
    (hasPart ? WEIGHTS.namePart * (purpose === 'city' || !names ? 0.6 : 1) : 0) +
    (startsKnown ? 0.4 : 0) +
    (capital[start] ? WEIGHTS.capitals : 0) +
    otherKnown;
  const ends = breaks[end] ? WEIGHTS.wholeClause / 2 : 0;
  // States and countries are few and known, so an unknown word is hardly one.
  const unlisted = (purpose === 'region' || purpose === 'country') && !address ? WEIGHTS.noName : 0;
  const shape = look + doubts + faults + cut + address + ends;
  return {
    shape: shape + unlisted,
    shapeIfMeant: shape - (doubts + Math.min(look, 0)) * (breaks[end] ? 0.7 : 0.3),
    covers,
  };
}

/** How much a span looks like a title or a phrase, which may hold any word. `crossed` counts the breaks inside it. */
export function phraseShape(
  scene: Scene,
  slot: Slot,
  span: Span,
  bounded: boolean,
  crossed: number,
): Shape | undefined {
  const { words, plain, rare, capital, cased, tokens } = scene.sentence;
  const { grammar } = scene.vocabulary;
  const { start, end } = span;
  const { kind } = slot;
  const all = indexes(span);
  if (all.every((at) => plain[at] && !capital[at]) || (kind !== 'title' && !bounded)) return undefined;
  if (kind !== 'title') {
    const shape = grammar.links.endFrom(words, start) && plain[start] ? WEIGHTS.plainInside : 0;
    return {
      shape: shape + (kind === 'street' && !/\d/.test(words[start] ?? '') ? -1 : 0.3),
      shapeIfMeant: shape,
      covers: all.length * 0.6,
    };
  }

  const isName = (at: number): boolean => !!(cased ? capital[at] : rare[at]);
  const titled =
    cased && capital[start] && (capital[end - 1] || tokens[end - 1]?.glued || tokens[end - 1]?.kind === 'digits');
  const lowerWords = all.filter(
    (at) =>
      cased &&
      at > 0 &&
      tokens[at]?.kind === 'letters' &&
      !capital[at] &&
      !tokens[at]?.glued &&
      !grammar.joiners.endFrom(words, at),
  );
  const cues = all.filter((at) => isCue(scene, slot, at) && (!plain[at] || at === start));
  const goesOn = !bounded && isName(end) && !tokens[end]?.pause;
  const plainStart = plain[start] && !capital[start];
  const faults =
    (plainStart
      ? cased || grammar.determiners.endFrom(words, start) || grammar.glue.endFrom(words, start)
        ? -2
        : -0.6
      : 0) +
    (plain[end - 1] && !capital[end - 1] && !tokens[end - 1]?.glued
      ? cased || grammar.glue.startTo(words, end) !== undefined
        ? -2
        : -0.3
      : 0) +
    (goesOn ? WEIGHTS.cutShort : 0) +
    (start > 0 && isName(start - 1) && !plain[start - 1] && !scene.isMentioned(start - 1) && !tokens[start]?.pause
      ? WEIGHTS.cutShort / 2
      : 0) +
    (cues[0] === start ? -3 : 0) +
    cues.length * (cues.length >= all.filter((at) => !plain[at]).length && !titled ? -4 : -1.2) -
    (titled && !lowerWords.length ? 0 : crossed * 1.2);
  const extent = bounded ? WEIGHTS.wholeClause : titled && plain[end] ? 0.3 : titled || all.every(isName) ? -0.3 : -1.5;
  const look =
    (titled ? WEIGHTS.unknownWord : all.some(isName) ? 0.7 : 0.1) +
    lowerWords.length * WEIGHTS.commonWord * (capital[start] && bounded && !crossed ? 0.3 : 1);
  const covers = all.reduce((sum, at) => sum + (isName(at) ? 1 : plain[at] ? 0.3 : 0.7), 0);
  return { shape: look + extent + faults, shapeIfMeant: Math.max(look, look / 3) + extent + faults, covers };
}
