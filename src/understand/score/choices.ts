import { likeness } from '../../language/likeness.js';
import { wordsOf } from '../../language/tokenize.js';
import { SHORT_LIST, type OptionNames } from '../form/options.js';
import type { Slot } from '../form/slot.js';
import { polarityOf } from '../hear/polarity.js';
import { CLEAR_MENTION, type Scene } from '../hear/scene.js';
import { endsWord, indexes, startsWord, type Span } from '../hear/sentence.js';
import type { Proposal } from './candidate.js';
import { WEIGHTS } from './weights.js';

interface Match extends Span {
  option: OptionNames;
  strength: number;
}

const NEAR_MISS = { meant: 0.75, unprompted: 0.84, strength: 0.85, mostWords: 3, mostSpans: 60 };
const CODE_STRENGTH = 0.5;

function nearMisses(scene: Scene, slot: Slot): Match[] {
  const { rare, stems } = scene.sentence;
  const starts = new Set(scene.mentions.get(slot)?.before.keys());
  const isMeant = (start: number): boolean => starts.has(start) || scene.isFocused(slot);
  const spans = stems
    .flatMap((_, start) =>
      indexes({ start: start + 1, end: Math.min(stems.length, start + NEAR_MISS.mostWords) + 1 }).map((end) => ({
        start,
        end,
      })),
    )
    .filter(
      ({ start, end }) =>
        !scene.sentence.plain[end - 1] &&
        (isMeant(start) || (slot.options.length < SHORT_LIST && rare[start] && rare[end - 1])),
    );
  return spans.slice(0, NEAR_MISS.mostSpans).flatMap((span) => {
    const said = stems.slice(span.start, span.end).join('');
    const least = isMeant(span.start) ? NEAR_MISS.meant : NEAR_MISS.unprompted;
    return slot.options.flatMap((option) => {
      let best = 0;
      for (const [key, strength] of option.names)
        if (strength > 0.8 && key.length > 3) best = Math.max(best, likeness(said, key));
      return best >= least ? [{ ...span, option, strength: best * NEAR_MISS.strength }] : [];
    });
  });
}

function findMatches(scene: Scene, slot: Slot): Match[] {
  const { sentence } = scene;
  const matches: Match[] = [];
  for (const option of slot.options) {
    if (slot.kind !== 'choice' && slot.kind !== 'choices' && /^\W*\d/.test(option.text)) continue;
    for (const [key, strength] of [...option.names, ...option.codes.map((code) => [code, CODE_STRENGTH] as const)]) {
      // The "m" of "I'm" is no size.
      if (key.length > 1 || option.text.trim().length === 1)
        for (const span of sentence.runs.get(key) ?? []) matches.push({ ...span, option, strength });
    }
  }
  const all =
    matches.some(({ strength }) => strength > 0.9) && slot.kind !== 'choices'
      ? matches
      : [...matches, ...nearMisses(scene, slot)];
  const best = new Map<string, number>();
  for (const { start, end, strength } of all)
    best.set(`${start} ${end}`, Math.max(strength, best.get(`${start} ${end}`) ?? 0));
  // "West Virginia" holds no Virginia.
  const whole = matches.filter(({ strength }) => strength > 0.9).slice(0, NEAR_MISS.mostSpans);
  const isPiece = ({ start, end }: Span): boolean =>
    whole.some((other) => other.start <= start && other.end >= end && other.end - other.start > end - start);
  return all
    .filter((match) => !isPiece(match))
    .filter(
      ({ start, end, strength }) =>
        strength === best.get(`${start} ${end}`) &&
        startsWord(sentence, start) &&
        (endsWord(sentence, end) || sentence.tokens[end]?.gap === '-'),
    );
}

/** What an option's words say for it when nothing names its field. */
function optionShape(scene: Scene, slot: Slot, match: Match): number {
  const { plain, rare, capital, words, tokens } = scene.sentence;
  const at = indexes(match);
  const isPlace = slot.purpose === 'region' || slot.purpose === 'country';
  // "28013 Madrid" gives the town, though a province has its name.
  const isTown =
    scene.vocabulary.syntax.postcodeFirst &&
    scene.slots.some(({ purpose, fields }) => purpose === 'city' && fields.length);
  const inAddress =
    isPlace &&
    (scene.hasEdge('postcode', 'start', match.end) || (!isTown && scene.hasEdge('postcode', 'end', match.start)));
  // In "I'm Jo Washington", the word before is no town.
  const afterName =
    scene.vocabulary.purposes.fullName.leads.startTo(scene.sentence.stems, match.start - 1) !== undefined;
  const afterTown = isPlace && !afterName && !!(rare[match.start - 1] || capital[match.start - 1]);
  if (match.strength === CODE_STRENGTH) {
    const shouted = /^\p{Lu}+$/u.test(tokens[match.start]?.text ?? '');
    return (
      (inAddress ? WEIGHTS.address : 0) +
      (afterTown && (shouted || inAddress || !plain[match.start]) ? WEIGHTS.address : 0) +
      (shouted ? 1 : 0) +
      (!isPlace && rare[match.start] && (words[match.start]?.length ?? 0) > 1 ? WEIGHTS.commonOption : 0)
    );
  }
  const namesField = (index: number): boolean =>
    !!scene.mentions.get(slot)?.all.some(({ start, end }) => index >= start && index < end && end - start >= at.length);
  const namesTask = (index: number): boolean =>
    match.strength < 0.9 && scene.topic.has(scene.sentence.stems[index] ?? '');
  const ownWords = at.filter(
    (index) =>
      !plain[index] &&
      ((words[index]?.length ?? 0) > 1 || at.length > 1) &&
      !scene.isLead(index) &&
      !namesField(index) &&
      !namesTask(index) &&
      (tokens[index]?.kind !== 'digits' || tokens[index + 1]?.glued),
  );
  if (!ownWords.length && !(at.length > 1 && match.strength > 0.9 && at.some((index) => !plain[index])))
    return at.length > 2 ? WEIGHTS.commonOption : 0;
  if (match.strength < 0.7) return 2;
  if (isPlace && !inAddress) return WEIGHTS.address + (afterTown || !scene.contentOutside(match) ? 1 : 0);
  const telling = ownWords.length > 1 || ownWords.some((index) => rare[index] && (words[index]?.length ?? 0) > 2);
  return (
    (telling ? WEIGHTS.option * match.strength : WEIGHTS.commonOption + (match.strength - 0.8) / 2) +
    (inAddress ? WEIGHTS.address : 0)
  );
}

/** The options that the sentence speaks of. */
export function proposeOptions(scene: Scene, slot: Slot): Proposal[] {
  if (!slot.options.length) return [];
  const { sentence, vocabulary, attention } = scene;
  const [field] = slot.fields;
  const proposals: Proposal[] = findMatches(scene, slot).flatMap((match) => {
    const { start, end, option, strength } = match;
    const polarity = polarityOf(sentence, match, vocabulary);
    // "No, economy" with no comma corrects the last answer.
    const corrects =
      start === 1 &&
      slot.kind === 'choice' &&
      field?.value !== option.value &&
      attention.recent.includes(field?.id ?? '');
    const wanted = polarity.wanted || corrects;
    if (!wanted && slot.kind !== 'choices') return [];
    const shape = optionShape(scene, slot, match) + (polarity.explicit ? 1.2 : 0);
    const plainOnly = indexes(match).every((at) => sentence.plain[at]);
    const closes =
      end === sentence.words.length ||
      sentence.tokens[end]?.pause ||
      vocabulary.grammar.glue.endFrom(sentence.words, end);
    const shapeIfMeant = plainOnly && !closes ? -2.5 : Math.max(shape, (plainOnly ? 1 : 2.5) * strength);
    return [
      { start, end, value: { option: option.value, wanted }, shape, shapeIfMeant, covers: plainOnly ? 0 : end - start },
    ];
  });
  for (const mention of scene.mentions.get(slot)?.all ?? []) {
    const { start, end } = mention;
    const none = slot.options.find(({ text }) => vocabulary.grammar.negators.get(wordsOf(text)));
    const all = vocabulary.grammar.all.startTo(
      sentence.words,
      vocabulary.grammar.glue.skipBack(sentence.words, start, 2),
    );
    const { wanted } = polarityOf(sentence, mention, vocabulary);
    if (slot.kind === 'choices' && all !== undefined)
      proposals.push({ start, end, value: { all: wanted }, shape: WEIGHTS.option });
    else if (none && !wanted && mention.strength >= CLEAR_MENTION)
      proposals.push({ start, end, value: { option: none.value, wanted: true }, shape: WEIGHTS.option });
  }
  // "The twelve inch", for "Medium (12 in)".
  const byFigure = (
    slot.kind === 'choice' && (scene.isFocused(slot) || scene.mentions.has(slot)) ? scene.values('number') : []
  ).flatMap(({ start, end, value, sure }) => {
    const [option, other] = slot.options.filter(({ text }) =>
      text.match(/\d+(\.\d+)?/g)?.includes(String(value.amount)),
    );
    return option && !other && sure > 0.3 && !value.ordinal
      ? [{ start, end, value: { option: option.value, wanted: true }, shape: 1.3 }]
      : [];
  });
  proposals.push(...byFigure);
  // "The second one", "option 3".
  for (const { start, end, value } of scene.isFocused(slot) && slot.kind === 'choice' ? scene.values('number') : []) {
    const option = slot.options[value.amount - 1];
    const rest =
      scene.contentOutside({ start, end }) -
      (vocabulary.grammar.controls.startTo(sentence.words, start) === undefined ? 0 : 1);
    if (option && !rest && !sentence.plain[start] && !byFigure.length) {
      proposals.push({
        start: 0,
        end: sentence.words.length,
        value: { option: option.value, wanted: true },
        shape: -1.5,
        covers: 0,
      });
    }
  }
  return proposals;
}
