import { readPieces, type Piece } from './pieces.js';
import { isAmong, type DictationWords, type TextRange } from './words.js';
import {
  capitalize,
  CONTEXT,
  dottedWord,
  holdsNext,
  holdsPrevious,
  isInitialism,
  localeOf,
  skipBack,
  startsSentence,
  STOP,
} from './writing.js';

interface Around {
  before: string;
  after: string;
}

const isAbbreviated = ({ text, stop }: Piece, words: DictationWords): boolean =>
  stop === '.' && (isInitialism(dottedWord(text + stop)) || isAmong(text, words.abbreviations));

/** A recognizer that punctuates does so around the names of marks too. */
function keepsStop(pieces: Piece[], index: number, words: DictationWords): boolean {
  const [previous, piece, next] = [pieces[index - 1], pieces[index]!, pieces[index + 1]];
  if (isAbbreviated(piece, words)) return true;
  if (next?.kind === 'stop' || next?.kind === 'link' || next?.kind === 'spaced') return false;
  if (next?.kind === 'close' && piece.stop === ',') return false;
  if (piece.kind === 'close') return (!previous?.stop || previous.stop === ',') && previous?.kind !== 'stop';
  return !piece.kind;
}

function inCase(word: string, isFirst: boolean, wasHeardFirst: boolean, words: DictationWords, lang: string): string {
  if (isFirst || isAmong(word, words.capitalized)) return capitalize(word, lang);
  const lower = word.toLocaleLowerCase(localeOf(lang));
  return wasHeardFirst && isAmong(lower, words.functionWords) && capitalize(lower, lang) === word ? lower : word;
}

function write(pieces: Piece[], { before, after }: Around, words: DictationWords, lang: string): string {
  let written = '';
  let context = before.slice(-CONTEXT);
  let isHeld = holdsNext(context);
  pieces.forEach((piece, index) => {
    const { kind } = piece;
    const [previous, next] = [pieces[index - 1], pieces[index + 1]];
    const stop = keepsStop(pieces, index, words) ? piece.stop : '';
    let { text } = piece;
    if (!kind) {
      const beginsAddress = next?.kind === 'link' && !/['-]/.test(next.text);
      const isFirst = !beginsAddress && startsSentence(context, words);
      const wasHeardFirst = !previous || !!previous.kind;
      text = inCase(text, isFirst, wasHeardFirst, words, lang);
    } else if (kind === 'stop' && previous?.kind !== 'stop' && context.trimEnd().endsWith(text)) text = '';
    text += stop;

    // Between two words, the recognizer's own space stands, in any script.
    const isBetweenWords = !!previous && !previous.kind && !kind && !/^[.,]/.test(piece.text || stop);
    const holdsOn = kind ? kind !== 'open' && kind !== 'spaced' : holdsPrevious(text);
    if (isBetweenWords || (!isHeld && !holdsOn)) text = ` ${text}`;
    const isInTime = text === ':' && /\d$/.test(context) && /^\d\d$/.test(next?.text ?? '');
    written += text;
    context = (context + text).slice(-CONTEXT);
    isHeld = kind ? kind === 'open' || kind === 'link' || kind === 'break' || isInTime : holdsNext(context);
  });
  if (STOP.test(after.charAt(0)) && written.endsWith(after.charAt(0))) return written.slice(0, -1);
  return written && !isHeld && !holdsPrevious(after) ? `${written} ` : written;
}

/** Takes off the full stop that some recognizers put after whatever is said. */
function dropLastStop(pieces: Piece[], words: DictationWords): void {
  const last = pieces.at(-1);
  if (last?.text && /^[.。।]$/.test(last.stop) && !isAbbreviated(last, words)) last.stop = '';
}

/** The text to insert between `before` and `after`. It is empty if all that was said is there already. */
export function formatDictation(spoken: string, around: Around, words: DictationWords, lang: string): string {
  const pieces = readPieces(spoken, words);
  const after = around.after.slice(0, CONTEXT);
  const goesOn = /^ *\p{Ll}/u.test(after) && !startsSentence(around.before.slice(-CONTEXT), words);
  if (goesOn || STOP.test(after.charAt(0))) dropLastStop(pieces, words);
  return write(pieces, { before: around.before, after }, words, lang);
}

/** The edit that dictates into `range`. It takes in the spaces before it, if a comma or the like comes first. */
export function insertionFor(
  text: string,
  range: TextRange,
  spoken: string,
  words: DictationWords,
  lang: string,
): { range: TextRange; text: string } {
  const first = readPieces(spoken, words)[0];
  const holdsOn = first && (!first.text || first.kind === 'stop' || first.kind === 'close' || first.kind === 'link');
  const start = holdsOn ? skipBack(text, range.start, / /) : range.start;
  const around = { before: text.slice(0, start), after: text.slice(range.end) };
  const inserted = formatDictation(spoken, around, words, lang);
  return { range: { start: inserted ? start : range.start, end: range.end }, text: inserted };
}

/** The text to put in the place of `range`, with its capital if it has one. */
export function replacementFor(
  text: string,
  { start, end }: TextRange,
  said: string,
  words: DictationWords,
  lang: string,
): string {
  const pieces = readPieces(said, words);
  const old = text.slice(start, end);
  if (!STOP.test(old.slice(-1))) dropLastStop(pieces, words);
  const first = pieces[0];
  // The capital of "I" is its own, and that of a name does not pass to "him".
  const hasCapital = /^\P{L}*\p{Lu}/u.test(old) && !isAmong(old.split(/\s/, 1)[0], words.capitalized);
  if (first && !first.kind && hasCapital && !isAmong(first.text, words.functionWords))
    first.text = capitalize(first.text, lang);
  return write(pieces, { before: text.slice(0, start), after: text.slice(end, end + CONTEXT) }, words, lang);
}
