/** Tells the names of marks from the words of a text. */
import { fold } from '../tokenize.js';
import { isAmong, type DictationWords, type Mark } from './words.js';
import { skipBack, STOP } from './writing.js';

export interface Piece {
  text: string;
  /** The punctuation that the recognizer put after it. */
  stop: string;
  kind?: Mark['kind'];
}

/** How many words may stand between an article and its noun. */
const MODIFIERS = 3;

function split(spoken: string): Piece[] {
  return Array.from(spoken.matchAll(/\r\n?|\n|\S+/g), ([chunk]): Piece => {
    if (!chunk.trim()) return { text: '\n', stop: '', kind: 'break' };
    const end = skipBack(chunk, chunk.length, STOP);
    return { text: chunk.slice(0, end), stop: chunk.slice(end) };
  });
}

/** The word at `index`, unless punctuation parts it from the next. */
const leadingWord = (pieces: Piece[], index: number): string | undefined =>
  pieces[index]?.stop || pieces[index]?.kind ? undefined : pieces[index]?.text;

function isArticle(pieces: Piece[], index: number, words: DictationWords): boolean {
  const [previous, word] = [leadingWord(pieces, index - 1), leadingWord(pieces, index)];
  const isLetter = word?.length === 1 && !!previous && (/\p{Lu}/u.test(word) || isAmong(previous, words.lettered));
  return !isLetter && isAmong(word, words.articles);
}

function isInNounPhrase(earlier: Piece[], words: DictationWords): boolean {
  for (let index = earlier.length - 1; index >= earlier.length - 1 - MODIFIERS; index--) {
    const word = leadingWord(earlier, index);
    if (isArticle(earlier, index, words) || isAmong(word, words.demonstratives)) return true;
    if (!word || isAmong(word, words.functionWords)) break;
  }
  return false;
}

function isMeantAsWord({ noun }: Mark, earlier: Piece[], later: Piece[], words: DictationWords): boolean {
  const last = earlier.length - 1;
  if (isArticle(earlier, last, words) || isAmong(leadingWord(earlier, last), noun?.after)) return true;
  const next = later[0]?.text;
  if (!noun || isAmong(leadingWord(later, 0) && later[1]?.text, words.restarts)) return false;
  return isAmong(next, noun.before) || (isAmong(next, words.continuations) && isInNounPhrase(earlier, words));
}

export function readPieces(spoken: string, words: DictationWords): Piece[] {
  const heard = split(spoken);
  const folded = heard.map(({ text }) => fold(text));
  const names = words.marks
    .flatMap((mark) => mark.said.split(',').map((name) => ({ mark, parts: fold(name).trim().split(' ') })))
    .sort((a, b) => b.parts.length - a.parts.length);
  const nameAt = (index: number): (typeof names)[number] | undefined =>
    names.find(({ parts }) =>
      parts.every((part, at) => folded[index + at] === part && (!at || !heard[index + at - 1]!.stop)),
    );

  const pieces: Piece[] = [];
  for (let index = 0; index < heard.length;) {
    const quoted = isAmong(heard[index]!.text, words.literal) ? nameAt(index + 1) : undefined;
    if (quoted) index++;
    const name = quoted ?? nameAt(index);
    const end = index + (name?.parts.length ?? 1);
    const { stop } = heard[end - 1]!;
    if (name && !quoted && !isMeantAsWord(name.mark, pieces, stop ? [] : heard.slice(end, end + 2), words))
      pieces.push({ text: name.mark.text, stop, kind: name.mark.kind });
    else pieces.push(...heard.slice(index, end));
    index = end;
  }
  return pieces;
}
