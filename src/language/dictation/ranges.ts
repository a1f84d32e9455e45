/** Ranges to delete. None reaches across what is opaque, and each is undefined if there is nothing to delete. */
import { isAmong, noWords, type DictationWords, type TextRange } from './words.js';
import { dottedWord, isInitialism, localeOf, OPAQUE, skipBack, skipOn, STOP, UNSPACED } from './writing.js';

const SPACE = /[^\S\n]/;
const IN_WORD = /[^\s\ufffc]/;
const IN_LINE = /[^\n\ufffc]/;
const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');

/** Widens a range so that deleting it leaves one space between words, and none at a line's edge or before a comma. */
export function removalOf(text: string, { start, end }: TextRange): TextRange {
  const [from, to] = [skipBack(text, start, SPACE), skipOn(text, end, SPACE)];
  const next = text[to] ?? '\n';
  if (STOP.test(next) || /[\n\p{Pe}]/u.test(next)) return { start: from, end: to };
  if (from === start) return { start, end: /[\p{L}\p{N}.,;:!?]/u.test(text[start - 1] ?? '') ? end : to };
  return to > end || /["”’]/.test(next) ? { start: from, end } : { start, end };
}

/** The end of the last text before the caret. */
const lastEnd = (text: string, caret: number): number => skipBack(text, Math.min(caret, text.length), /\s/);

function wordStart(text: string, end: number): number {
  const start = skipBack(text, end, IN_WORD);
  const chunk = text.slice(start, end);
  if (!HAS_UNSPACED.test(chunk)) return start;
  const segments = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(chunk)];
  return start + (segments.findLast(({ isWordLike }) => isWordLike)?.index ?? 0);
}

/** A word goes with its punctuation, as far as that is before the caret. */
export function lastWords(text: string, caret: number, count: number): TextRange | undefined {
  let end = lastEnd(text, caret);
  if (!HAS_UNSPACED.test(text.charAt(end))) {
    const rest = /^(['’-]?[\p{L}\p{M}\p{N}])*/u.exec(text.slice(end))![0];
    if (/[\p{L}\p{M}\p{N}'’-]/u.test(text.charAt(end - 1))) end += rest.length;
  }
  let start = end;
  for (let left = count; left > 0;) {
    const to = lastEnd(text, start);
    const from = wordStart(text, to);
    if (from === to) break;
    if (/\P{P}/u.test(text.slice(from, to))) left--;
    start = from;
  }
  return start < end ? removalOf(text, { start, end }) : undefined;
}

function lineAt(text: string, end: number): TextRange | undefined {
  if (!end || text[end - 1] === OPAQUE) return undefined;
  return { start: skipBack(text, end, IN_LINE), end: skipOn(text, end, IN_LINE) };
}

/** The sentence that the caret is in, or follows. With `words`, "Dr." does not end one. */
export function lastSentence(
  text: string,
  caret: number,
  lang: string,
  words: DictationWords = noWords,
): TextRange | undefined {
  const last = lastEnd(text, caret);
  const line = lineAt(text, last);
  if (!line) return undefined;
  // The segmenter sees no new sentence in a small letter, and people type without capitals.
  const shown = text.slice(line.start, line.end).replace(/(?<=[^.]\. )[a-zß-ÿа-я]/g, 'A');
  let { start, end } = line;
  for (const { index } of new Intl.Segmenter(localeOf(lang), { granularity: 'sentence' }).segment(shown)) {
    const at = line.start + index;
    const word = dottedWord(text.slice(0, lastEnd(text, at)));
    if (isAmong(word, words.abbreviations) || (isInitialism(word) && /\p{Ll}/u.test(text[at]!))) continue;
    if (at < last) start = at;
    else end = Math.min(end, at);
  }
  return removalOf(text, { start: skipOn(text, start, SPACE), end: lastEnd(text, end) });
}

/** The line that the caret is in, or follows, with the line breaks that set it apart. */
export function lastParagraph(text: string, caret: number): TextRange | undefined {
  const line = lineAt(text, lastEnd(text, caret));
  if (!line) return undefined;
  const { start, end } = line;
  if (text[start - 1] === OPAQUE || text[end] === OPAQUE) return line;
  const next = skipOn(text, end, /\n/);
  return next < text.length || !start ? { start, end: next } : { start: skipBack(text, start, /\n/), end };
}
