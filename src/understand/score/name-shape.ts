import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import { indexes, type Span } from '../hear/sentence.js';
import type { Shape } from './candidate.js';
import { addressShape, knownEnds, regionEnd } from './places.js';
import { WEIGHTS } from './weights.js';
import { isCue, looksNamed } from './word-roles.js';

/** A span that may be a proper name of a slot's kind. */
interface Subject extends Span {
  scene: Scene;
  slot: Slot;
  breaks: boolean[];
}

/** What one word says of the name that it stands in. A doubt is mostly forgiven where the field is named; a fault is not. */
interface Verdict {
  fault?: number;
  doubt?: number;
  covers?: number;
  isName?: boolean;
}

const SMALL = {
  figureInName: -0.6,
  joiner: -0.3,
  possessive: -1,
  commonKnown: -0.8,
  rareKnown: 0.3,
  knownStart: 0.4,
  otherKnown: -0.6,
  longGivenName: -0.3,
};

function isPart({ scene, slot: { purpose } }: Subject, at: number): boolean {
  return !!purpose && !!scene.vocabulary.purposes[purpose].parts.endFrom(scene.sentence.stems, at);
}

/** The "El" of "El Paso", which its capital shows to be part of the name. */
function isOwnArticle({ sentence: { words, plain, capital }, vocabulary: { grammar } }: Scene, at: number): boolean {
  return !!(
    plain[at] &&
    capital[at] &&
    !grammar.and.endFrom(words, at) &&
    (grammar.joiners.endFrom(words, at) ?? grammar.particles.endFrom(words, at))
  );
}

function judgePlainWord({ scene, slot: { kind, purpose }, breaks, start, end }: Subject, at: number): Verdict {
  const { words, tokens, plain } = scene.sentence;
  const { plainNames, joiners, and, elisions, particles } = scene.vocabulary.grammar;
  const isEdge = at === start || at === end - 1;
  if (kind === 'person' && plainNames.endFrom(words, at) && (at === start || breaks[end]))
    return { doubt: WEIGHTS.commonWord };
  if (end === start + 1) return { fault: -Infinity };
  // "Gallo's" is a place; "Sam's" is Sam and something of his.
  if (tokens[at]?.glued)
    return isEdge && !['venue', 'place', 'company'].includes(purpose ?? '')
      ? { fault: SMALL.possessive }
      : { covers: 0.2 };
  // "Ana de la Torre" and "Le Gall", but not "Ana de Madrid".
  const next = elisions.endFrom(words, at) ?? particles.skip(words, at, 3);
  const mayOpen = at > start || (purpose === 'familyName' && !scene.isLead(at));
  if (
    kind === 'person' &&
    mayOpen &&
    next > at &&
    next < end &&
    !knownEnds(scene, 'city', next).some((city) => at > start && city === end)
  )
    return { covers: 1.5 };
  if (isEdge) return { fault: WEIGHTS.plainEdge };
  if (kind === 'person' || !joiners.endFrom(words, at)) return { fault: WEIGHTS.plainInside };
  return { fault: SMALL.joiner * (looksNamed(scene, at + (plain[at + 1] ? 2 : 1)) && !and.endFrom(words, at) ? 1 : 3) };
}

function judgeWord(subject: Subject, at: number): Verdict {
  const { scene, slot, breaks, start, end } = subject;
  const { tokens, words, plain, rare, capital, cased } = scene.sentence;
  const { grammar, purposes } = scene.vocabulary;
  const { kind, purpose } = slot;
  if (tokens[at]?.kind !== 'letters')
    return {
      fault: kind === 'name' || kind === 'code' || purpose === 'place' ? SMALL.figureInName : WEIGHTS.wrongKind,
    };
  if (!capital[at] && (grammar.change.get([words[at]!]) ?? grammar.clear.get([words[at]!])))
    return { fault: WEIGHTS.plainEdge };
  if (isOwnArticle(scene, at) && at < end - 1) return { covers: 1 };
  if (tokens[at]?.gap === '-' && at > start) return { covers: 1 };
  if (plain[at] && !capital[at]) return judgePlainWord(subject, at);
  const belongs = end > start + 1 && isPart(subject, at) && (capital[at] || !cased);
  if (isCue(scene, slot, at) && !(belongs && at > start))
    return { fault: breaks[at] ? WEIGHTS.plainEdge : WEIGHTS.plainInside };

  const lacksCapital = cased && !/^\p{Lu}/u.test(tokens[at]?.text ?? '') && at > 0;
  // Where even a noun has a capital, a common word without one is far from a name.
  if (lacksCapital && scene.vocabulary.syntax.capitalNouns && !rare[at] && kind !== 'category')
    return { fault: WEIGHTS.plainEdge };
  const isPersonal =
    kind === 'person' && [purposes.givenName, purposes.familyName].some(({ known }) => known.endFrom(words, at));
  if (!capital[at] && !rare[at] && !belongs && !isPersonal) {
    const isVerb =
      at === start && (grammar.subjects.startTo(words, at) ?? grammar.infinitives.startTo(words, at)) !== undefined;
    if (isVerb) return { fault: WEIGHTS.plainEdge };
    return { doubt: WEIGHTS.commonWord * (lacksCapital ? 2 : 1), covers: cased ? 0 : breaks[end] ? 1.2 : 0.3 };
  }
  if (plain[at])
    return { isName: true, covers: 0.2, doubt: at === start || at === end - 1 ? 2 * WEIGHTS.commonWord : 0 };
  const needsCapital = lacksCapital && kind !== 'category' && kind !== 'code' && !grammar.particles.endFrom(words, at);
  return { isName: !belongs || rare[at] || capital[at], covers: 1, doubt: needsCapital ? WEIGHTS.commonWord : 0 };
}

/** Whether the span runs over the start of something else. */
function overruns({ scene, slot, breaks, start, end }: Subject): number {
  const { capital } = scene.sentence;
  return indexes({ start: start + 1, end }).reduce((sum, at) => {
    const endsInRegion = slot.purpose === 'city' && (regionEnd(scene, at) ?? 0) >= end;
    return sum + WEIGHTS.plainInside * ((breaks[at] && !capital[at] ? 0.5 : 0) + (endsInRegion ? 1 : 0));
  }, 0);
}

/** Whether the span starts or stops in the middle of what looks like one name. */
function cutsName(subject: Subject): number {
  const {
    scene,
    slot: { kind, purpose },
    breaks,
    start,
    end,
  } = subject;
  const { capital, cased, plain, tokens, words } = scene.sentence;
  const isName = (at: number): boolean => !plain[at] && !scene.isMentioned(at) && looksNamed(scene, at);
  const followsOther =
    breaks[start] ||
    tokens[start]?.pause ||
    scene.endsValue(start) ||
    purpose === 'region' ||
    purpose === 'country' ||
    scene.vocabulary.grammar.exclusions.startTo(words, start - 1) !== undefined;
  const precedesOther = breaks[end] || (kind === 'locality' && regionEnd(scene, end));
  const goesOn = isName(end) || (isPart(subject, end) && !plain[end] && (capital[end] || !cased));
  return WEIGHTS.cutShort * ((isName(start - 1) && !followsOther ? 0.7 : 0) + (goesOn && !precedesOther ? 1 : 0));
}

/** What the lists of known names say of a span that is not exactly one of its own kind. */
function besideKnown(subject: Subject): number {
  const {
    scene,
    slot: { kind, purpose },
    start,
    end,
  } = subject;
  const cities = knownEnds(scene, 'city', start);
  if (kind === 'code') return 0;
  if (kind === 'category' && indexes(subject).some((at) => knownEnds(scene, purpose, at).length))
    return WEIGHTS.cutShort;
  if (kind !== 'locality') {
    const startsKnown = knownEnds(scene, purpose, start).length > 0;
    return (startsKnown ? SMALL.knownStart : 0) + (cities.includes(end) ? SMALL.otherKnown : 0);
  }
  if ([...cities, ...knownEnds(scene, 'region', start)].some((known) => known > end)) return 2 * WEIGHTS.cutShort;
  if (purpose === 'city' && knownEnds(scene, 'region', start).includes(end)) return WEIGHTS.noName;
  return purpose === 'city' && cities.some((known) => known > start + 1) && !isPart(subject, end - 1)
    ? WEIGHTS.cutShort
    : 0;
}

/** Two words are likely a whole name, unless they are a double first name. */
function nameLength({ scene, slot: { purpose }, start, end }: Subject): number {
  const { tokens, words } = scene.sentence;
  if (end === start + 1 || tokens[start + 1]?.glued) return 0;
  const isDouble = !!scene.vocabulary.grammar.secondNames.endFrom(words, start + 1);
  // "Le Goff" is a family name alone.
  if (purpose === 'fullName' && scene.sentence.plain[start] && scene.vocabulary.grammar.particles.endFrom(words, start))
    return 0;
  const longest = scene.vocabulary.syntax.twoFamilyNames ? 7 : 2;
  if (purpose === 'fullName')
    return end <= start + longest && !(isDouble && scene.attention.focus) ? WEIGHTS.unknownWord : 0;
  return purpose === 'givenName' ? SMALL.longGivenName * (end - start - (isDouble ? 2 : 1)) : 0;
}

function knownShape(subject: Subject): Shape {
  const { scene, slot, start, end } = subject;
  const { rare, capital, plain } = scene.sentence;
  const isCommon = end === start + 1 && !rare[start] && !capital[start];
  const mayBeCut = slot.kind !== 'category' && (end === start + 1 || capital[end]);
  const shape =
    WEIGHTS.knownName +
    (isCommon ? SMALL.commonKnown : SMALL.rareKnown) +
    (plain[start] && end === start + 1 ? WEIGHTS.plainInside : 0) +
    (mayBeCut ? cutsName(subject) : 0) +
    addressShape(scene, slot, subject);
  return { shape, shapeIfMeant: shape, covers: end - start + 0.3 };
}

/** How much a span looks like a proper name of the slot's kind. */
export function nameShape(scene: Scene, slot: Slot, span: Span, breaks: boolean[]): Shape | undefined {
  const { start, end } = span;
  const subject = { start, end, scene, slot, breaks };
  const { kind, purpose } = slot;
  const { capital, cased } = scene.sentence;
  if (kind !== 'person' && kind !== 'name' && knownEnds(scene, purpose, start).includes(end))
    return knownShape(subject);

  const verdicts = indexes(span).map((at) => judgeWord(subject, at));
  const total = (key: 'fault' | 'doubt' | 'covers'): number =>
    verdicts.reduce((sum, verdict) => sum + (verdict[key] ?? 0), 0);
  if (total('fault') < 2 * WEIGHTS.plainEdge) return undefined;
  // Two common words are a sentence sooner than a person.
  const common = verdicts.filter(({ doubt, isName }) => doubt && !isName).length;
  if (kind === 'person' && !cased && common && common + (breaks[end] || scene.sentence.plain[end] ? 0 : 1) > 1)
    return undefined;
  const hasName = verdicts.some(({ isName }) => isName);
  const hasPart =
    end > start + 1 &&
    (hasName ? isPart(subject, start) || isPart(subject, end - 1) : !cased && isPart(subject, end - 1));
  const look =
    (hasName ? WEIGHTS.unknownWord : hasPart ? 0 : WEIGHTS.noName) +
    (hasPart ? WEIGHTS.namePart * (purpose === 'city' || !hasName ? 0.6 : 1) : 0) +
    (capital[start] ? WEIGHTS.capitals : 0);
  const address = addressShape(scene, slot, span);
  const extent =
    overruns(subject) + cutsName(subject) + nameLength(subject) + (breaks[end] ? WEIGHTS.wholeClause / 2 : 0);
  const shape = look + total('doubt') + total('fault') + besideKnown(subject) + address + extent;
  // States and countries are few and known, so an unknown word is hardly one.
  const unlisted = (purpose === 'region' || purpose === 'country') && !address ? WEIGHTS.noName : 0;
  const forgiven = -(total('doubt') + Math.min(look, 0)) * (breaks[end] ? 0.7 : 0.3);
  return { shape: shape + unlisted, shapeIfMeant: shape + forgiven, covers: total('covers') };
}
