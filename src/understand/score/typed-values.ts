import type { Purpose } from '../../language/lexicon.js';
import { textOf } from '../../language/tokenize.js';
import { daysBetween } from '../../language/values/calendar.js';
import { durationIn, numberFor } from '../fit/numbers.js';
import type { Kind } from '../form/kinds.js';
import type { Slot } from '../form/slot.js';
import { DOUBTFUL, type Found, type Scene } from '../hear/scene.js';
import { indexes, type Span } from '../hear/sentence.js';
import type { Proposal } from './candidate.js';
import { WEIGHTS } from './weights.js';

type Proposer = (scene: Scene, slot: Slot) => Proposal[];

/** Where "a" counts one. Elsewhere it is only an article: "a room with a view". */
const COUNTED_BY_ARTICLE: (Purpose | undefined)[] = ['adults', 'children', 'infants'];
/** By E.164. */
const LONGEST_PHONE = 15;
const YOUNGEST_BIRTH_DAYS = 365;

function texts(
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

const emails: Proposer = (scene) => {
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

const phones: Proposer = (scene) => {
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

const postcodes: Proposer = (scene) => {
  const { rare, capital } = scene.sentence;
  const afterPlace = (start: number): boolean =>
    !!(rare[start - 1] || capital[start - 1]) ||
    indexes({ start: Math.max(0, start - 6), end: start + 1 }).some((at) => scene.hasEdge('street', 'end', at));
  const beforeTown = (end: number): boolean =>
    !!scene.vocabulary.syntax.postcodeFirst && !!(rare[end] || capital[end]) && !scene.isMentioned(end);
  const digits = texts('digits', scene, 0).filter(({ value }) => 'text' in value && /^\d{4,6}$/.test(value.text));
  const others = [...texts('digits', scene, 0), ...codes(scene)].map((proposal) => ({ ...proposal, shape: -1 }));
  return [
    ...[...texts('postcode', scene), ...digits.map((proposal) => ({ ...proposal, shape: 0.8 }))].map((proposal) => ({
      ...proposal,
      shape: proposal.shape + (afterPlace(proposal.start) || beforeTown(proposal.end) ? WEIGHTS.address : 0),
    })),
    ...others,
  ];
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

/** Whether the word begins another part of the request, rather than naming what a number counts. */
function startsSomething(scene: Scene, at: number): boolean {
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

const numbers: Proposer = (scene, slot) => {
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

const dates: Proposer = (scene, { purpose, side, fields, members }) => {
  const { today } = scene.setting;
  const { plain, tokens } = scene.sentence;
  const takesMonth = fields[0]?.type === 'month' || !!members;
  const takesDay = !members || members.some((member) => member.purpose === 'day');
  const proposals: Proposal[] = scene.values('date').flatMap(({ start, end, value, sure }) => {
    const latest = value.resolve('future');
    if (fields.length && !(value.precision === 'month' ? takesMonth : takesDay)) return [];
    const longPast = !!latest && daysBetween(latest, today) > YOUNGEST_BIRTH_DAYS;
    const meant = WEIGHTS.sureValue * (0.25 + 0.75 * sure);
    const unlikely = purpose === 'birthDate' ? !longPast : longPast && !!side;
    // "The 30th Street station" and "good for now" hold no date.
    const describes =
      sure < 0.7 &&
      end < tokens.length &&
      !plain[end] &&
      !tokens[end]?.pause &&
      !scene.hasEdge('time', 'start', end) &&
      scene.hasEdge('street', 'start', end - 2);
    const doubtful = sure <= DOUBTFUL || describes || indexes({ start, end }).every((at) => plain[at]);
    const shape = meant + (doubtful ? -3.5 : 0) + (unlikely ? -2.2 : purpose === 'birthDate' ? 0.6 : 0);
    return [{ start, end, value: { date: value }, shape, shapeIfMeant: meant - (doubtful ? 2.5 : 0) }];
  });
  if (side !== 'start') return proposals;
  const ranges = scene.values('dateRange').map(({ start, end, value, sure }) => ({
    start,
    end,
    value: { range: value },
    // It stands for two values, and must outweigh them.
    shape: WEIGHTS.sureValue * sure + (sure > 0.5 ? 2 * WEIGHTS.rolePreposition + WEIGHTS.sureValue : 0),
  }));
  return scene.slots.some((other) => other.kind === 'date' && other.side === 'end')
    ? [...proposals, ...ranges]
    : proposals;
};

const times: Proposer = (scene) =>
  scene.values('time').map(({ start, end, value, sure }) => {
    const { plain, tokens } = scene.sentence;
    const countsOther =
      sure <= DOUBTFUL && end < tokens.length && !plain[end] && !tokens[end]?.pause && !startsSomething(scene, end);
    const isPronoun = end === start + 1 && plain[start] && scene.isMentioned(start - 1);
    return {
      start,
      end,
      value: { time: value },
      shape: WEIGHTS.sureValue * (0.1 + 0.9 * sure) + (countsOther || isPronoun ? -3 : 0),
    };
  });

const stays: Proposer = (scene) =>
  scene.values('duration').flatMap(({ start, end, value, sure }) =>
    ['day', 'night', 'week', 'month'].includes(value.unit) && Number.isInteger(value.amount)
      ? [
          {
            start,
            end,
            value: { duration: value },
            shape: WEIGHTS.sureValue * sure * (value.unit === 'night' ? 1 : 0.6),
          },
        ]
      : [],
  );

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

/** The number of a house or a flat is said as a number, and any other code digit by digit. */
const codesAndNumbers: Proposer = (scene, { purpose }) => [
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
