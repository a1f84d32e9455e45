import { textOf } from '../../language/tokenize.js';
import type { Kind } from '../form/kinds.js';
import type { Slot } from '../form/slot.js';
import { CLEAR_MENTION, type Scene } from '../hear/scene.js';
import { endsWord, indexes, startsWord, type Span } from '../hear/sentence.js';
import type { Mention, Mentions } from '../hear/mentions.js';
import { answerStart, type Layout } from './breaks.js';
import { WEIGHTS } from './weights.js';
import type { Proposal } from './candidate.js';
import { nameShape } from './name-shape.js';
import { phraseShape } from './phrase-shape.js';

/** The most tokens that a span of each kind is tried with. One that runs to the end of its clause may be longer. */
const LONGEST: Partial<Record<Kind, number>> = {
  person: 7,
  locality: 8,
  name: 12,
  title: 10,
  category: 3,
  code: 4,
  text: 1,
  street: 1,
  color: 2,
};
const LONGEST_CLAUSE = 60;
/** Within this many tokens every span is tried. Further on, only the promising ones, to keep long speech quick. */
const ALWAYS_TRIED = 80;
const MOST_MESSAGE_STARTS = 20;

/** A word, then its spelling, which is the one to trust: "Smyth, that's s m y t h". Or the spelling alone. */
function proposeSpelled(scene: Scene, { kind }: Slot): Proposal[] {
  const { sentence, vocabulary } = scene;
  return scene.values('spelling').flatMap(({ start, end, value, sure }) => {
    if (
      end - start < 2 ||
      sure < 0.5 ||
      !/\p{L}/u.test(value) ||
      (kind !== 'code' && kind !== 'text' && /\d/.test(value))
    )
      return [];
    const word = vocabulary.grammar.spelled.skipBack(sentence.words, start, 1) - 1;
    const echoes =
      sentence.words[word]?.[0] === value[0]?.toLowerCase() &&
      !sentence.plain[word] &&
      !scene.isMentioned(word) &&
      (sentence.words[word]?.length ?? 0) > 2;
    return [start, ...(echoes ? [word] : [])].map((from) => ({
      start: from,
      end,
      value: { text: value, spelled: true },
      shape: end - start > 3 ? 1.2 : -1,
      shapeIfMeant: end - start > 2 ? 3 * sure : 1.2,
      open: true,
    }));
  });
}

/** Where a message starts after its field's name: past "is" or "to", and before any "please" or "I want". */
function messageStart(
  scene: Scene,
  { start, end, strength, pointed }: Mention,
  frames: Mentions,
  isNoun: boolean,
): number | undefined {
  const { words, tokens, opens, moods } = scene.sentence;
  const { grammar } = scene.vocabulary;
  const at = grammar.controls.skip(words, end, 1);
  const link = grammar.links.endFrom(words, at);
  const isLink =
    link &&
    !opens[at] &&
    !grammar.fillers.get(words.slice(at, link)) &&
    !tokens[at]?.gap.includes(':') &&
    !(tokens[at]?.pause && !pointed);
  const from = isLink ? link : at;
  if (frames.before.get(from)?.link === 'firm') return from;
  const opensClause =
    !start || tokens[start]?.pause || scene.endsValue(start) || (isNoun && !scene.sentence.plain[start - 1]) || pointed;
  // "The message from Karen" is not one to write.
  const isSubject =
    pointed && grammar.glue.endFrom(words, from) && !tokens[from]?.pause && !grammar.closers.endFrom(words, from);
  return opensClause && !isSubject && strength >= CLEAR_MENTION && (!start || (moods[start] ?? 'request') === 'request')
    ? from
    : undefined;
}

/** Everything after the field's name, as it was said. */
function proposeMessage(scene: Scene, slot: Slot): Proposal[] {
  const { text, tokens, stems } = scene.sentence;
  const frames = scene.mentions.get(slot);
  const named =
    frames?.all.flatMap((mention) => messageStart(scene, mention, frames, slot.purpose === 'message') ?? []) ?? [];
  const led = stems.flatMap(
    (_, at) => (slot.purpose === 'message' && scene.vocabulary.purposes.message.leads.endFrom(stems, at)) || [],
  );
  return [...named, ...led].slice(0, MOST_MESSAGE_STARTS).flatMap((start) => {
    const rest = text.slice(tokens[start]?.start ?? text.length).trim();
    // It must outweigh every value that its words could otherwise be.
    return rest
      ? [{ start, end: tokens.length, value: { text: rest }, shape: 0.5, covers: 20 * (tokens.length - start) }]
      : [];
  });
}

/** A name starts at a word that is more than plain. Any text starts after its field's name or at the head of a clause. */
function startsOf(scene: Scene, slot: Slot, breaks: boolean[]): number[] {
  const { sentence, mentions, vocabulary } = scene;
  const { words, stems, plain, capital, tokens } = sentence;
  const { grammar, purposes } = vocabulary;
  const all = [...words.keys()].filter((at) => startsWord(sentence, at));
  if (slot.kind === 'title') return all;
  if (slot.kind !== 'text' && slot.kind !== 'street') {
    const takesFigures = slot.kind === 'name' || slot.kind === 'code' || slot.purpose === 'place';
    return all.filter((at) =>
      tokens[at]?.kind === 'letters'
        ? !plain[at] ||
          capital[at] ||
          grammar.plainNames.endFrom(words, at) ||
          (slot.purpose === 'familyName' &&
            (grammar.particles.endFrom(words, at) ?? grammar.elisions.endFrom(words, at))) ||
          slot.kind === 'locality'
        : takesFigures,
    );
  }
  const frames = mentions.get(slot);
  const clauseStarts = frames?.after.size
    ? all.filter((at) => breaks[at] || !at).map((at) => grammar.glue.skip(words, at, 3))
    : [];
  const leads = slot.purpose && purposes[slot.purpose].leads;
  const led = all.flatMap((at) => leads?.endFrom(stems, at) ?? []);
  return [...new Set([...(frames?.before.keys() ?? []), answerStart(scene), ...clauseStarts, ...led])].filter(
    (at) => at < words.length,
  );
}

/** Where text could gather enough evidence at all: near a name, a cue or another value, or in answer to the focused field. */
function isPromising(scene: Scene, slot: Slot, start: number, longest: number): boolean {
  const {
    sentence: { stems, words },
    attention,
    vocabulary,
  } = scene;
  const frames = scene.mentions.get(slot);
  const cues = slot.purpose && vocabulary.purposes[slot.purpose];
  const isCued = (at: number): boolean =>
    !!frames?.before.has(at) ||
    scene.endsValue(at) ||
    [cues?.leads, cues?.hints, ...(slot.side ? [vocabulary.roles[slot.side].prepositions] : [])].some(
      (phrases) => phrases?.startTo(stems, at) !== undefined,
    );
  const isTrailed = (at: number): boolean =>
    !!frames?.after.has(at) ||
    !!(
      cues?.trails.endFrom(stems, at) ??
      cues?.tails.endFrom(stems, at) ??
      cues?.parts.endFrom(stems, at - 1) ??
      cues?.known.endFrom(words, at - 1)
    );
  return (
    start < ALWAYS_TRIED ||
    !!attention.correcting ||
    scene.isFocused(slot) ||
    indexes({ start: start - 3, end: start + 1 }).some(isCued) ||
    indexes({ start: start + 1, end: start + longest + 1 }).some(isTrailed)
  );
}

/** The stretches of free text that a slot could take. */
export function proposeText(scene: Scene, slot: Slot, { breaks, taken, opensWithSubject }: Layout): Proposal[] {
  if (slot.kind === 'message') return proposeMessage(scene, slot);
  const longest = LONGEST[slot.kind];
  if (!longest) return [];
  const { sentence } = scene;
  const isPhrase = slot.kind === 'title' || slot.kind === 'text' || slot.kind === 'street';
  const backLinks = scene.mentions.get(slot)?.after;
  const proposals = slot.kind === 'street' ? [] : proposeSpelled(scene, slot);
  // A terse request starts with its subject: "dentist on Friday at two".
  const opening = answerStart(scene);
  const opensRequest =
    opensWithSubject &&
    (['title', 'event', 'fullName'].includes(slot.purpose ?? '') || slot.kind === 'locality') &&
    !scene.sentence.plain[opening] &&
    !scene.vocabulary.grammar.determiners.endFrom(scene.sentence.words, opening + 1) &&
    !scene.isMentioned(opening + 1) &&
    !scene.sentence.moods[opening];
  for (const start of startsOf(scene, slot, breaks)) {
    if (!isPromising(scene, slot, start, longest)) continue;
    let crossed = 0;
    for (
      let end = start + 1;
      end <= Math.min(sentence.words.length, start + (isPhrase ? LONGEST_CLAUSE : longest));
      end++
    ) {
      const bounded = !!breaks[end] || (!!backLinks?.has(end) && backLinks.get(end)?.link !== 'none');
      if (endsWord(sentence, end) && (end - start <= longest || (bounded && !crossed))) {
        const span: Span = { start, end };
        const shape = isPhrase
          ? phraseShape(scene, slot, { ...span, bounded, crossed })
          : nameShape(scene, slot, span, breaks);
        const overlap = WEIGHTS.takenWord * indexes(span).filter((at) => taken[at]).length;
        if (shape)
          proposals.push({
            ...span,
            ...shape,
            shape: shape.shape + overlap + (opensRequest && start === opening && bounded ? WEIGHTS.opening : 0),
            value: { text: textOf(sentence, start, end) },
            open: true,
          });
      }
      if (breaks[end]) crossed++;
      if ((crossed && end - start >= longest) || (breaks[end] && sentence.tokens[end]?.pause)) break;
    }
  }
  return proposals;
}
