import type { Vocabulary } from '../../language/vocabulary.js';
import type { Sentence, Span } from './sentence.js';

export interface Polarity {
  wanted: boolean;
  /** A verb such as "tick", or a "no", shows that the words are meant as a choice. */
  explicit: boolean;
}

/** How many words, and how many that are not plain, a "not" or a "tick" reaches over. */
const REACH = { words: 8, content: 3, verb: 5 };

function fromAfter(
  { words, tokens }: Sentence,
  { end }: Span,
  { grammar, isVerbLast }: Vocabulary,
): Polarity | undefined {
  const at = grammar.controls.skip(words, end, 1);
  const closes = (answerEnd: number | undefined): boolean =>
    answerEnd !== undefined &&
    (answerEnd === words.length ||
      !!tokens[answerEnd]?.pause ||
      !!(grammar.and.endFrom(words, answerEnd) ?? grammar.closers.endFrom(words, answerEnd)));
  const verb = grammar.glue.skip(words, at, 1);
  for (const start of tokens[at]?.pause ? [] : [at, verb]) {
    const denial = grammar.dismissals.endFrom(words, start) ?? grammar.negators.endFrom(words, start);
    if (denial && grammar.tickAfter.endFrom(words, denial)) return { wanted: false, explicit: true };
  }
  for (const start of [at, grammar.links.skip(words, at, 2), ...(isVerbLast ? [verb] : [])]) {
    if (/[.!?]/.test(tokens[start]?.gap ?? '') && words.length > start + 2) break;
    const dismissal = grammar.dismissals.endFrom(words, start);
    if (closes(dismissal) || (dismissal ?? 0) > start + 1) return { wanted: false, explicit: true };
    if (closes(grammar.yes.endFrom(words, start))) return { wanted: true, explicit: true };
  }
  return undefined;
}

/** With the verb last, a negator may stand well after what it denies, or after a whole list. */
function isDeniedLater({ words, tokens }: Sentence, { end }: Span, { grammar }: Vocabulary): boolean {
  for (let at = end; at < end + REACH.words && tokens[at] && !tokens[at]?.pause; at++) {
    if (grammar.concessions.endFrom(words, at)) break;
    if (grammar.negators.endFrom(words, at)) return true;
    const wanting = [grammar.tickAfter, grammar.wishes, grammar.yes, grammar.contrasts, grammar.links];
    if (wanting.some((phrases) => phrases.endFrom(words, at))) break;
  }
  return false;
}

/** Whether the thing that a span names is wanted or ruled out. */
export function polarityOf(sentence: Sentence, span: Span, vocabulary: Vocabulary): Polarity {
  const { words, tokens, plain, opens } = sentence;
  const { grammar } = vocabulary;
  const after = fromAfter(sentence, span, vocabulary);
  if (after) return after;
  if (vocabulary.isVerbLast && isDeniedLater(sentence, span, vocabulary)) return { wanted: false, explicit: true };
  const verbAt = grammar.controls.skip(words, span.end, 1);
  const explicit =
    verbAt > span.end ||
    [verbAt, grammar.glue.skip(words, verbAt, 1)].some((at) => grammar.tickAfter.endFrom(words, at));
  let content = 0;
  for (let end = span.start; end > 0 && span.start - end < REACH.words && content <= REACH.content; end--) {
    const listGoesOn = tokens[end]?.gap.trim() === ',' && !plain[end - 1] && !grammar.negators.endFrom(words, end);
    if (
      (tokens[end]?.pause && !listGoesOn) ||
      (opens[end] && !negatesNext(sentence, end - 1, vocabulary)) ||
      grammar.concessions.startTo(words, end) !== undefined
    )
      break;
    if (grammar.untick.startTo(words, end) !== undefined) return { wanted: false, explicit: true };
    const negator = grammar.negators.startTo(words, end);
    if (
      negator !== undefined &&
      !(sentence.capital[negator] && sentence.capital[end]) &&
      grammar.concessions.startTo(words, end + 1) === undefined
    )
      return { wanted: false, explicit: true };
    const verb = grammar.tick.startTo(words, end);
    if (verb !== undefined) {
      return { wanted: !isForbidden(sentence, verb, vocabulary), explicit: true };
    }
    if (grammar.contrasts.startTo(words, end) !== undefined) break;
    if (!plain[end - 1]) content++;
  }
  return { wanted: true, explicit };
}

/** Whether the verb at an index is negated: "don't clear", "no quiero borrar", but not "no, clear". */
export function isForbidden(sentence: Sentence, verb: number, vocabulary: Vocabulary): boolean {
  const { words, tokens, plain } = sentence;
  const { grammar } = vocabulary;
  // A verb that no list has may stand between the two.
  if (verb === 2 && !tokens[verb]?.pause && negatesNext(sentence, 0, vocabulary)) return true;
  for (let end = verb; end > verb - REACH.verb && !tokens[end]?.pause; end--) {
    const start = grammar.negators.startTo(words, end);
    const standsAlone =
      (end === verb || grammar.subjects.endFrom(words, end)) && grammar.interjections.get(words.slice(start, end));
    if (start !== undefined) return !standsAlone && grammar.concessions.startTo(words, end + 1) === undefined;
    const endsClause = [grammar.and, grammar.contrasts].some((phrases) => phrases.startTo(words, end) !== undefined);
    if (
      endsClause ||
      !(plain[end - 1] || [grammar.wishes, grammar.tick].some((verbs) => verbs.startTo(words, end) !== undefined))
    )
      break;
  }
  return false;
}

/** Whether the "no" at an index may be the "not" of the next word: "não apague", but not "não, Porto" or "não Porto". */
export function negatesNext(
  { words, tokens, capital }: Sentence,
  at: number,
  { grammar, purposes }: Vocabulary,
): boolean {
  const [word, next] = [words.slice(at, at + 1), tokens[at + 1]];
  if (!grammar.negators.get(word) || grammar.interjections.get(word) || next?.kind !== 'letters') return false;
  return !next.pause && !capital[at + 1] && !purposes.city.known.endFrom(words, at + 1);
}
