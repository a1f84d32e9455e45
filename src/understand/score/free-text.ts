import type { Purpose } from '../../language/lexicon.js';
import { textOf } from '../../language/tokenize.js';
import type { Kind } from '../form/kinds.js';
import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import { endsWord, indexes, startsWord, type Span } from '../hear/sentence.js';
import type { Layout } from './breaks.js';
import { WEIGHTS } from './weights.js';
import type { Proposal } from './candidate.js';
import { nameShape, phraseShape } from './text-shapes.js';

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

/** Where the words that only carry a bare answer end: "um, make it". */
export function answerStart({ sentence: { words }, vocabulary: { grammar } }: Scene): number {
  let start = 0;
  for (
    let next;
    (next = Math.max(grammar.fillers.endFrom(words, start) ?? 0, grammar.carriers.endFrom(words, start) ?? 0));
  )
    start = next;
  return start;
}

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
      shapeIfMeant: 1.2,
      open: true,
    }));
  });
}

/** Everything after the field's name, as it was said. */
function proposeMessage(scene: Scene, slot: Slot): Proposal[] {
  const { text, tokens, stems, words } = scene.sentence;
  const { grammar, purposes } = scene.vocabulary;
  const frames = [...(scene.mentions.get(slot)?.before ?? [])].filter(([start, { mention, link }]) => {
    // Of the places where the text could start, the one after "is" or "to", and before any "please" or "I want".
    const firstLink = grammar.links.endFrom(words, grammar.controls.skip(words, mention.end, 1));
    const linkWords = firstLink ? words.slice(firstLink - 1, firstLink) : [];
    const isText =
      !firstLink || tokens[mention.end]?.pause || grammar.fillers.get(linkWords) || scene.sentence.opens[mention.end];
    const opensClause =
      !mention.start ||
      tokens[mention.start]?.pause ||
      mention.pointed ||
      scene.endsValue(mention.start) ||
      !scene.sentence.plain[mention.start - 1];
    return (
      start === (isText ? grammar.controls.skip(words, mention.end, 1) : firstLink) && (link === 'firm' || opensClause)
    );
  });
  const led = stems.flatMap((_, at) => (slot.purpose && purposes[slot.purpose].leads.endFrom(stems, at)) ?? []);
  return [...frames.map(([start]) => start), ...led].slice(0, 20).flatMap((start) => {
    const rest = text.slice(tokens[start]?.start ?? text.length).trim();
    // It must outweigh every value that its words could otherwise be.
    return rest
      ? [{ start, end: tokens.length, value: { text: rest }, shape: 0.5, covers: 20 * (tokens.length - start) }]
      : [];
  });
}

function startsOf(scene: Scene, slot: Slot, breaks: boolean[]): number[] {
  const { sentence, mentions } = scene;
  const all = indexes({ start: 0, end: sentence.words.length }).filter((at) => startsWord(sentence, at));
  if (slot.kind !== 'text' && slot.kind !== 'street') return all;
  const frames = mentions.get(slot);
  const clauseStarts = frames?.after.size
    ? all.filter((at) => breaks[at] || !at).map((at) => scene.vocabulary.grammar.glue.skip(sentence.words, at, 3))
    : [];
  const led = slot.purpose
    ? all.flatMap((at) => scene.vocabulary.purposes[slot.purpose as Purpose].leads.endFrom(sentence.stems, at) ?? [])
    : [];
  return [...new Set([...(frames?.before.keys() ?? []), answerStart(scene), ...clauseStarts, ...led])].filter(
    (at) => at < sentence.words.length,
  );
}

/** The stretches of free text that a slot could take. */
export function proposeText(scene: Scene, slot: Slot, { breaks, taken }: Layout): Proposal[] {
  if (slot.kind === 'message') return proposeMessage(scene, slot);
  const longest = LONGEST[slot.kind];
  if (!longest) return [];
  const { sentence } = scene;
  const isPhrase = slot.kind === 'title' || slot.kind === 'text' || slot.kind === 'street';
  const backLinks = scene.mentions.get(slot)?.after;
  const proposals = slot.kind === 'street' ? [] : proposeSpelled(scene, slot);
  for (const start of startsOf(scene, slot, breaks)) {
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
          ? phraseShape(scene, slot, span, bounded, crossed)
          : nameShape(scene, slot, span, breaks);
        const overlap = WEIGHTS.takenWord * indexes(span).filter((at) => taken[at]).length;
        if (shape)
          proposals.push({
            ...span,
            ...shape,
            shape: shape.shape + overlap,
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
