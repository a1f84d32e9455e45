import { CONVINCING } from '../../language/values/grammar.js';
import { textOf } from '../../language/tokenize.js';
import { DOUBTFUL, type Scene } from '../hear/scene.js';
import { indexes, type Span } from '../hear/sentence.js';
import type { Proposal, Proposer } from './candidate.js';
import { WEIGHTS } from './weights.js';

/** By E.164. */
const LONGEST_PHONE = 15;

export function texts(
  name: 'email' | 'phone' | 'url' | 'postcode' | 'digits' | 'spelling',
  scene: Scene,
  weight: number = WEIGHTS.sureValue,
): Proposal[] {
  // A "for" that ends a run of digits and the sentence too can only be a four.
  const isDoubtful = (start: number, end: number, sure: number): boolean =>
    sure <= DOUBTFUL && !(end === scene.sentence.words.length && end - start > 3 && !scene.sentence.plain[start]);
  return scene.values(name).map(({ start, end, value, sure }) => ({
    start,
    end,
    value: { text: value },
    shape: weight * sure - (isDoubtful(start, end, sure) ? 1 : 0),
    covers: isDoubtful(start, end, sure) ? (end - start) / 2 : end - start,
  }));
}

export const emails: Proposer = (scene) => {
  const { tokens, words, plain, rare } = scene.sentence;
  const { grammar } = scene.vocabulary;
  return texts('email', scene).map((proposal) => {
    const { start, end } = proposal;
    // A spoken address has no edge of its own. It starts after the words that lead up to it.
    const joinsNext = tokens[start + 1]?.glued;
    const leadsUp =
      !joinsNext &&
      !(scene.hasEdge('number', 'start', start) && !grammar.glue.endFrom(words, start)) &&
      ((plain[start] && (tokens[start]?.word.length ?? 0) > 1) || scene.isMentioned(start, 'email'));
    const cut = !tokens[start]?.pause && (rare[start - 1] || tokens[start - 1]?.word === 'dot') && !joinsNext;
    const joinsClauses = indexes(proposal).some(
      (at) => !tokens[at]?.glued && grammar.and.endFrom(words, at) && plain[at + 1] && at > start,
    );
    const shape = proposal.shape + (leadsUp || joinsClauses ? 2 * WEIGHTS.plainEdge : 0) + (cut ? -0.5 : 0);
    return { ...proposal, shape, covers: leadsUp ? 0 : end - start };
  });
};

export const phones: Proposer = (scene) => {
  const { tokens } = scene.sentence;
  const short = texts('digits', scene, 0).filter(
    ({ value }) => 'text' in value && value.text.length > 2 && value.text.length <= LONGEST_PHONE,
  );
  // Part of a longer run of digits is no telephone number, unless it is written as one word.
  const isCut = ({ start, end }: Span): boolean =>
    (end === start + 1 || tokens.slice(start + 1, end).some(({ glued }) => !glued)) &&
    ((!tokens[start]?.pause && scene.hasEdge('digits', 'end', start) && !scene.hasEdge('postcode', 'end', start)) ||
      (!tokens[end]?.pause &&
        tokens[end]?.kind === tokens[end - 1]?.kind &&
        scene.hasEdge('digits', 'start', end) &&
        scene.hasEdge('digits', 'start', end + 1)));
  return [...texts('phone', scene), ...short.map((proposal) => ({ ...proposal, shape: -1 }))].filter(
    (proposal) => !isCut(proposal),
  );
};

export const postcodes: Proposer = (scene) => {
  const { rare, capital } = scene.sentence;
  const afterPlace = (start: number): boolean =>
    !!(rare[start - 1] || capital[start - 1]) ||
    indexes({ start: Math.max(0, start - 6), end: start + 1 }).some((at) => scene.hasEdge('street', 'end', at));
  const beforeTown = (end: number): boolean =>
    !!scene.vocabulary.syntax.postcodeFirst && !!(rare[end] || capital[end]) && !scene.isMentioned(end);
  // The "fifty thousand" of "two lakh fifty thousand".
  const isPiece = ({ start, end }: Span): boolean =>
    scene
      .values('number')
      .some(
        (whole) => whole.sure >= CONVINCING && whole.start < start && whole.end >= end && whole.value.amount >= 1e5,
      );
  const digits = texts('digits', scene, 0).filter(({ value }) => 'text' in value && /^\d{4,6}$/.test(value.text));
  const others = [...texts('digits', scene, 0), ...codes(scene)].map((proposal) => ({ ...proposal, shape: -1 }));
  return [
    ...[...texts('postcode', scene), ...digits.map((proposal) => ({ ...proposal, shape: 0.8 }))].map((proposal) => ({
      ...proposal,
      shape: proposal.shape + (afterPlace(proposal.start) || beforeTown(proposal.end) ? WEIGHTS.address : 0),
    })),
    ...others,
  ].filter((proposal) => !isPiece(proposal));
};

/** Letters and digits, spelled or written as one word: "4B", "four b", "a b one two". */
function codes(scene: Scene): Proposal[] {
  const { sentence } = scene;
  const { tokens } = sentence;
  const proposals = [...texts('spelling', scene, 0.5), ...texts('digits', scene, 0.5)];
  for (const { start, end, value } of scene.values('digits')) {
    const letter = tokens[end];
    if (
      letter?.kind === 'letters' &&
      letter.word.length === 1 &&
      !letter.pause &&
      !tokens[end + 1]?.glued &&
      (!sentence.plain[end] || end + 1 === tokens.length)
    ) {
      proposals.push({ start, end: end + 1, value: { text: value + letter.word }, shape: 0.4 });
    }
  }
  for (let start = 0, end = 1; start < tokens.length; start = end++) {
    while (tokens[end]?.glued) end++;
    const text = textOf(sentence, start, end);
    if (/\d/.test(text)) proposals.push({ start, end, value: { text }, shape: 0.6 });
  }
  return proposals;
}

/** The number of a house or a flat is said as a number, and any other code digit by digit. */
export const codesAndNumbers: Proposer = (scene, { purpose }) => [
  ...codes(scene),
  ...(purpose === 'houseNumber' || purpose === 'unit' ? scene.values('number') : []).flatMap(
    ({ start, end, value, sure }) =>
      sure > DOUBTFUL &&
      Number.isInteger(value.amount) &&
      !value.ordinal &&
      scene.sentence.tokens[start]?.kind === 'letters'
        ? [{ start, end, value: { text: String(value.amount) }, shape: 0.4, shapeIfMeant: 1 }]
        : [],
  ),
];
