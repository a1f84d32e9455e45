import { isEmpty, type Slot } from '../form/slot.js';
import type { Frame } from '../hear/mentions.js';
import { isForbidden, negatesNext } from '../hear/polarity.js';
import type { Scene } from '../hear/scene.js';
import { indexes, type Span } from '../hear/sentence.js';
import { answerStart } from './breaks.js';
import type { Candidate, Proposal } from './candidate.js';
import { purposeCues, qualifierCues } from './cues.js';
import { roleCues } from './role-cues.js';
import { WEIGHTS } from './weights.js';

/** Their names are everyday nouns, which turn up in a sentence without announcing a value: "a hotel room". */
const isTopic = ({ kind, purpose }: Slot): boolean =>
  (['name', 'title', 'category'].includes(kind) && !['company', 'title'].includes(purpose ?? '')) ||
  ['place', 'recipient', 'director', 'actor', 'search', 'unit'].includes(purpose ?? '');

function mentionWorth(slot: Slot, { mention, link }: Frame, follows: boolean, open: boolean): number {
  const pointer = mention.pointed ? WEIGHTS.pointer : 0;
  if (link === 'firm') return WEIGHTS.firmMention * mention.strength + pointer;
  if (follows && link === 'none') {
    const counts = slot.kind === 'number' || slot.kind === 'choice' || slot.kind === 'choices';
    return counts ? WEIGHTS.unit * mention.strength : 0;
  }
  const passing = open && (isTopic(slot) || link === 'loose');
  return (
    (passing ? WEIGHTS.passingMention : WEIGHTS.looseMention) * mention.strength * (follows ? 0.9 : 1) +
    (passing ? 0 : pointer)
  );
}

/** The frame that ends at the value, or before the determiners and prepositions that a value of a sure kind may have. */
function frameBefore(
  { mentions, sentence, vocabulary }: Scene,
  slot: Slot,
  { start, open }: Proposal,
): Frame | undefined {
  const before = mentions.get(slot)?.before;
  const direct = before?.get(start);
  if (direct || !before) return direct;
  const { determiners, glue } = vocabulary.grammar;
  for (const count of [1, 2]) {
    const at = (open ? determiners : glue).skipBack(sentence.words, start, count);
    const frame = before.get(at);
    if (frame && (frame.link === 'firm' || !open) && !vocabulary.grammar.and.endFrom(sentence.words, at)) {
      return frame.link === 'none'
        ? { ...frame, mention: { ...frame.mention, strength: frame.mention.strength * 0.6 } }
        : frame;
    }
  }
  return undefined;
}

/** The frame that starts after the value, or after the words that describe what is counted: "two *economy* seats". */
function frameAfter(scene: Scene, slot: Slot, { end }: Proposal): Frame | undefined {
  const after = scene.mentions.get(slot)?.after;
  if (!after || after.has(end) || slot.kind !== 'number' || scene.sentence.tokens[end]?.glued) return after?.get(end);
  const { plain, tokens } = scene.sentence;
  for (const at of [end, end + 1, end + 2]) {
    if (plain[at] || tokens[at]?.pause || scene.hasEdge('number', 'start', at) || scene.isMentioned(at, 'number'))
      break;
    const frame = after.get(at + 1);
    if (frame?.link === 'none')
      return { link: 'none', mention: { ...frame.mention, start: end, end, strength: frame.mention.strength * 0.9 } };
  }
  return undefined;
}

/** "Open basket" is a command that missed, and no answer, but for a field that asks where to. */
function isErrand(scene: Scene, { side, purpose }: Slot): boolean {
  const { words, capital } = scene.sentence;
  const { commands, grammar } = scene.vocabulary;
  const isPlace = !!side || purpose === 'place';
  if (isPlace) return false;
  return (
    grammar.goToAfter.startTo(words, words.length) !== undefined ||
    (!capital[1] && answerStart(scene) === 0 && commands.goTo.endFrom(words, 0) !== undefined)
  );
}

/** Whether the words around a span do no more than carry it as an answer. */
function isWholeAnswer(scene: Scene, slot: Slot, said: Span, open: boolean): boolean {
  const { words, moods, rare, capital } = scene.sentence;
  const { grammar } = scene.vocabulary;
  const mood = moods[said.start];
  if (scene.contentOutside(said) > 0 || mood === 'aside') return false;
  if (!open) return true;
  // The "Tag" of "guten Tag".
  if (said.start > 0 && said.end <= answerStart(scene) && grammar.fillers.startTo(words, said.end)! < said.start)
    return false;
  // "Zoom in" and "I'm tired" are not answers, though each has one word that is not plain.
  const dangles =
    said.end === words.length - 1 && grammar.glue.endFrom(words, said.end) && !grammar.closers.endFrom(words, said.end);
  const isCarried =
    said.start <= answerStart(scene) ||
    indexes(said).some((at) => rare[at] || capital[at]) ||
    purposeCues(scene, slot, said) > 0;
  return mood !== 'inquiry' && !dangles && isCarried;
}

function attentionWorth(scene: Scene, slot: Slot, said: Span, open: boolean): { worth: number; meant: boolean } {
  const { attention, sentence, vocabulary } = scene;
  const isInHand = attention.correcting || scene.isFocused(slot);
  const alone = !!isInHand && isWholeAnswer(scene, slot, said, open);
  const own = slot.spread === 'name' ? slot.fields.slice(0, 1) : slot.fields;
  if (attention.correcting && own.some(({ id }) => attention.recent.includes(id))) {
    const latest = slot.fields.some(({ id }) => id === attention.recent.at(-1));
    if (latest || !open) return { worth: WEIGHTS.corrected + (latest ? 0.5 : 0), meant: alone && latest };
  }
  if (!scene.isFocused(slot) || (open && isErrand(scene, slot))) return { worth: 0, meant: false };
  // Focus stays in a field long after it is filled, and talk must not overwrite it.
  const settled = open && !attention.asked && !slot.fields.every(isEmpty);
  if (settled) {
    const isAll =
      said.start === answerStart(scene) &&
      vocabulary.grammar.closers.skip(sentence.words, said.end) === sentence.words.length;
    return { worth: alone && isAll ? WEIGHTS.focused + 0.6 : 0, meant: false };
  }
  return { worth: WEIGHTS.focused + (alone ? WEIGHTS.wholeAnswer : 0), meant: alone };
}

function moodWorth({ sentence }: Scene, { kind }: Slot, { start }: Span, named: boolean): number {
  const mood = sentence.moods[start];
  if (mood === 'aside') return WEIGHTS.aside;
  // "Is the city Dayton" asks about a field, and "what's the weather in Dayton" fills it.
  return mood === 'inquiry' && (named || ['choice', 'choices', 'toggle'].includes(kind))
    ? WEIGHTS.inquiry * (named ? 1.5 : 1)
    : 0;
}

/** "Not Friday", "instead of Leeds", "not on the 5th", "I don't live in Leeds". */
function isRuledOut({ sentence, vocabulary }: Scene, { purpose }: Slot, { start, end: last, open }: Proposal): boolean {
  const { words, stems, tokens } = sentence;
  const { grammar, purposes } = vocabulary;
  const lead = purpose && purposes[purpose].leads.startTo(stems, start);
  if (lead && !sentence.opens[lead] && isForbidden(sentence, lead, vocabulary)) return true;
  if ([lead, open && start].some((at) => at && negatesNext(sentence, at - 1, vocabulary))) return true;
  if (!tokens[last]?.pause && grammar.exclusionsAfter.endFrom(words, grammar.glue.skip(words, last, 1))) return true;
  return [0, 1, 2].some((count) => {
    const end = grammar.glue.skipBack(words, start, count);
    return (
      !tokens[end]?.pause && grammar.exclusions.startTo(words, end) !== undefined && !grammar.and.endFrom(words, end)
    );
  });
}

/** The candidates that a proposal makes for a slot: as it stands, and with each mention beside it. */
export function weigh(scene: Scene, slot: Slot, proposal: Proposal, prior: number): Candidate[] {
  const { start, end, value, shape, shapeIfMeant = shape, covers = end - start, open = false } = proposal;
  const said = { start, end };
  if (
    !('checked' in value || 'all' in value || 'option' in value) &&
    slot.kind !== 'message' &&
    isRuledOut(scene, slot, proposal)
  )
    return [];
  const attention = attentionWorth(scene, slot, said, open);
  const cues = purposeCues(scene, slot, said);
  const frames = [undefined, frameBefore(scene, slot, proposal), frameAfter(scene, slot, proposal)];
  // Most proposals stand beside nothing, and are let go before the costlier evidence is sought.
  const mostFromRoles = slot.roles.length ? WEIGHTS.rolePreposition : 0;
  if (!frames.some(Boolean) && !attention.worth && shape + cues + mostFromRoles < WEIGHTS.enough) return [];
  return frames.flatMap((frame, index) => {
    const mention = frame ? mentionWorth(slot, frame, index === 2, open) : 0;
    if (index && !mention) return [];
    const named = mention > WEIGHTS.passingMention + WEIGHTS.pointer;
    const claimed = {
      start: Math.min(start, frame?.mention.start ?? start),
      end: Math.max(end, frame?.mention.end ?? end),
    };
    const isBetween = frame?.link === 'none' && frame.mention.end < start;
    const roles = roleCues(scene, slot, said, named && index === 1 && !isBetween);
    const words =
      Math.max(mention, cues, roles) +
      (Math.min(mention, cues) + (roles > 0 ? Math.min(roles, Math.max(mention, cues)) * 2 : 0)) / 3 +
      Math.min(roles, 0);
    const mood =
      frame?.link === 'firm' &&
      (scene.sentence.moods[claimed.start] !== 'inquiry' || scene.sentence.opens[claimed.start])
        ? 0
        : moodWorth(scene, slot, claimed, named && index === 1);
    const evidence = (named || attention.meant ? shapeIfMeant : shape) + words + attention.worth + mood;
    // A guess does not overwrite what a field holds.
    const overwrites =
      open && !named && !attention.worth && slot.fields.length > 0 && !slot.part && !slot.fields.some(isEmpty);
    if (evidence < WEIGHTS.enough + (overwrites ? WEIGHTS.overwriting : 0)) return [];
    // Of equals, the earlier in the sentence goes to the first of a pair.
    const order = (slot.side === 'end' ? 1e-4 : -1e-4) * start;
    // Of a pair, a value with no cue is for the first. "The date" could be either, and is asked about.
    const first =
      slot.side === 'start' && !(named && index === 1) && slot.kind !== 'locality' && !slot.roles.includes('least')
        ? WEIGHTS.firstSide
        : 0;
    const rank = prior + first + qualifierCues(scene, slot, claimed) + WEIGHTS.covered * covers + order;
    return [
      {
        ...claimed,
        slot,
        value,
        said,
        named,
        firm:
          frame?.link === 'firm' ||
          (named && (!open || !!frame?.mention.pointed) && slot.kind !== 'message') ||
          (slot.kind === 'message' && frame?.mention.strength === 1),
        score: Math.max(0.05, evidence - WEIGHTS.enough + rank),
      },
    ];
  });
}
