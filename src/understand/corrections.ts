import { negatesNext } from './hear/polarity.js';
import type { Scene } from './hear/scene.js';
import type { Candidate } from './score/candidate.js';

const MOST_CORRECTIONS = 8;

/**
 * The token ranges of the words that take something back: "no, sorry". A bare "no" counts between two values of one
 * kind, or between commas. Words inside a chosen text, such as a message, take nothing back.
 */
export function findCorrections(scene: Scene, picks: Candidate[]): { start: number; end: number }[] {
  const { words, tokens, capital, plain } = scene.sentence;
  const { grammar } = scene.vocabulary;
  const message = picks.find(({ slot }) => slot.kind === 'message');
  const found: { start: number; end: number }[] = [];
  for (let start = 0; start < (message?.said.start ?? words.length) && found.length < MOST_CORRECTIONS; start++) {
    // In "दिल्ली नहीं मुंबई" the negator belongs to what is taken back.
    const denied = grammar.exclusionsAfter.startTo(words, start);
    if (denied && !plain[denied - 1] && !plain[start] && !grammar.tickAfter.endFrom(words, start)) {
      found.push({ start, end: start });
      continue;
    }
    const isNo =
      !!grammar.no.get(words.slice(start, start + 1)) && !!grammar.negators.get(words.slice(start, start + 1));
    const repeats = (['date', 'time', 'number'] as const).some(
      (kind) => isNo && scene.hasEdge(kind, 'end', start) && scene.hasEdge(kind, 'start', start + 1),
    );
    const opensTurn =
      !start &&
      scene.attention.recent.length > 0 &&
      !picks.some(({ value }) => 'wanted' in value || 'checked' in value);
    const goesOn =
      grammar.exclusions.endFrom(words, start + 1) ??
      (opensTurn && (!plain[1] || grammar.carriers.endFrom(words, 1) || grammar.determiners.endFrom(words, 1)));
    const isNot =
      negatesNext(scene.sentence, start, scene.vocabulary) &&
      !(['date', 'time', 'number'] as const).some((kind) => scene.hasEdge(kind, 'start', start + 1));
    const setOff = isNo && (tokens[start + 1]?.pause || (goesOn && !isNot));
    const marker = grammar.corrections.skip(words, start, 3);
    const end = marker > start ? marker : repeats || setOff ? grammar.corrections.skip(words, start + 1, 2) : start;
    if (
      end > start &&
      grammar.closers.skip(words, end) < words.length &&
      !(capital[start] && capital[end] && !tokens[end]?.pause)
    )
      found.push({ start, end });
    start = Math.max(start, end - 1);
  }
  return found;
}
