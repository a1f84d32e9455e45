import { wordsOf } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Slot } from '../form/slot.js';
import { indexes, isRatherAnd, type Sentence, type Span } from './sentence.js';

/** Words that name a slot. */
export interface Mention extends Span {
  strength: number;
  /** "My" or "set" stands before it. */
  pointed: boolean;
}

/** A mention and a place where its value may start or end. */
export interface Frame {
  mention: Mention;
  /** `firm`: "is", "as my". `loose`: "with", "for". `none`: the two just touch. */
  link: 'firm' | 'loose' | 'none';
}

export interface Mentions {
  all: Mention[];
  /** By the index at which the value starts. */
  before: Map<number, Frame>;
  /** By the index at which the value ends. */
  after: Map<number, Frame>;
}

/** A mention as strong as this hides the shorter ones inside it: "email address" has no "address". */
const HIDES_PARTS = 0.75;
const MOST_LINKS = 4;

function keepBest(frames: Map<number, Frame>, at: number, frame: Frame): void {
  const worth = ({ mention, link }: Frame): number => mention.strength + (link === 'firm' ? 1 : 0);
  const held = frames.get(at);
  if (!held || worth(frame) > worth(held)) frames.set(at, frame);
}

function frame(slot: Slot, all: Mention[], sentence: Sentence, vocabulary: Vocabulary): Mentions {
  const { grammar, roles, isVerbLast } = vocabulary;
  const { words, stems, tokens } = sentence;
  const before = new Map<number, Frame>();
  const after = new Map<number, Frame>();
  const qualifies = (at: number): boolean =>
    slot.qualifiers.has(stems[at] ?? '') || slot.roles.some((role) => roles[role].labels.endFrom(stems, at));
  const label = wordsOf(slot.fields[0]?.name ?? '');
  const endsInSetter =
    isVerbLast &&
    [words.length, grammar.closers.skipBack(words, words.length, 1)].some((end) => grammar.setters.startTo(words, end));
  for (const mention of all) {
    const isSet =
      endsInSetter ||
      indexes({ start: Math.max(0, mention.start - 4), end: mention.start }).some((at) =>
        grammar.setters.endFrom(words, at),
      );
    // "The dog's name is": the rest of the label, which says nothing by itself.
    const owned = tokens[mention.end]?.glued ? mention.end + 1 : mention.end;
    const restOfLabel = grammar.labelFiller.get(words.slice(owned, owned + 1)) && label.includes(words[owned] ?? '');
    let at = grammar.controls.skip(words, restOfLabel ? owned + 1 : mention.end, 1);
    const isControl = at > (restOfLabel ? owned + 1 : mention.end);
    // "The postcode for billing is".
    const qualifier = grammar.glue.skip(words, at, 2);
    if (qualifier > at && qualifies(qualifier) && grammar.links.endFrom(words, qualifier + 1)) at = qualifier + 1;
    // A label that is a question may be read out before its answer.
    const isQuoted = mention.end - mention.start === label.length && label.length > 3;
    let link: Frame['link'] = isControl || isQuoted || tokens[at]?.gap.includes(':') ? 'firm' : 'none';
    for (let count = 0; count <= MOST_LINKS && (isQuoted || !/[.!?]\s/.test(tokens[at]?.gap ?? '')); count++) {
      keepBest(before, at, { mention, link });
      // The "El" of "es El Paso" belongs to the value.
      const end = grammar.links
        .from(words, at)
        .find((match) => !sentence.capital[match.end - 1] || match.end === at + 1)?.end;
      if (!end) break;
      const isWeak = grammar.weakLinks.get(words.slice(at, end)) ?? isRatherAnd(sentence, at, vocabulary);
      link = link === 'firm' || isSet || !isWeak ? 'firm' : 'loose';
      at = end;
    }

    const nameStart = qualifies(mention.start - 1) ? mention.start - 1 : mention.start;
    const linkStart = grammar.linksBack.startTo(words, nameStart);
    if (!tokens[mention.start]?.pause) keepBest(after, mention.start, { mention, link: 'none' });
    if (linkStart !== undefined && !tokens[linkStart]?.pause) {
      const next = grammar.links.endFrom(words, mention.end);
      const ledOn =
        next && !grammar.weakLinks.get(words.slice(mention.end, next)) && !grammar.setters.endFrom(words, mention.end);
      const firm = !ledOn && (nameStart - linkStart > 1 || !!grammar.links.get(words.slice(linkStart, nameStart)));
      keepBest(after, linkStart, { mention, link: firm ? 'firm' : 'loose' });
    }
  }
  return { all, before, after };
}

/** Where each slot is named. Slots that are not named are left out. */
export function findMentions(slots: Slot[], sentence: Sentence, vocabulary: Vocabulary): Map<Slot, Mentions> {
  const { runs, words, plain, tokens } = sentence;
  const found = new Map<Slot, Mention[]>();
  const hiding = new Map<number, number>();
  const isWhole = ({ start, end }: Span): boolean =>
    !/[@_.]/.test(
      `${tokens[start]?.glued ? `${words[start - 1]}${tokens[start]?.gap}` : ''}${tokens[end]?.glued ? `${tokens[end]?.gap}${words[end]}` : ''}`,
    );
  // "Not" has the stem of "notes", and "Tim" that of "time".
  const sharesOnlyStem = ({ fields }: Slot, { start, end }: Span): boolean => {
    const word = words[start] ?? '';
    const lacksE =
      end === start + 1 && word.length === 3 && (plain[start] || !!vocabulary.purposes.givenName.known.get([word]));
    return !!lacksE && !fields.some(({ name, aliases = [] }) => [name, ...aliases].flatMap(wordsOf).includes(word));
  };
  for (const slot of slots) {
    const mentions: Mention[] = [];
    for (const [key, strength] of slot.names) {
      for (const span of runs.get(key) ?? []) {
        if (
          !isWhole(span) ||
          (strength < 1 && indexes(span).every((at) => plain[at]) && slot.kind !== 'toggle' && !slot.side)
        )
          continue;
        if (sharesOnlyStem(slot, span)) continue;
        mentions.push({
          ...span,
          strength,
          pointed: vocabulary.grammar.pointers.startTo(words, span.start) !== undefined,
        });
        if (strength >= HIDES_PARTS && slot.kind !== 'toggle')
          hiding.set(span.start, Math.max(span.end, hiding.get(span.start) ?? 0));
      }
    }
    if (mentions.length) found.set(slot, mentions);
  }
  const isHidden = ({ start, end }: Span): boolean =>
    (hiding.get(start) ?? 0) > end ||
    indexes({ start: Math.max(0, start - 5), end: start }).some((at) => (hiding.get(at) ?? 0) >= end);
  const mentions = new Map<Slot, Mentions>();
  for (const [slot, all] of found) {
    const shown = all.filter((mention) => !isHidden(mention));
    if (shown.length) mentions.set(slot, frame(slot, shown, sentence, vocabulary));
  }
  return mentions;
}
