import { fold } from '../tokenize.js';
import type { TextRange } from './words.js';
import { OPAQUE, UNSPACED } from './writing.js';

const LETTER = `(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])`;

/** In a script without spaces, a word may begin at any character. */
function wordsIn(text: string, joiners: string): (TextRange & { word: string })[] {
  const inside = `[${joiners}]|(?<=\\d)[.,](?=\\d)`;
  const pattern = new RegExp(`[${UNSPACED}]\\p{M}*|${LETTER}+(?:(?:${inside})${LETTER}+)*|[${OPAQUE}\\p{So}]`, 'gu');
  return Array.from(text.matchAll(pattern), ({ 0: word, index }) => ({
    word: fold(word).replace(/['’,-]|\.(?!\d)/g, ''),
    start: index,
    end: index + word.length,
  }));
}

function matchesOf(text: string, said: string, joiners: string): TextRange[] {
  const words = wordsIn(text, joiners);
  const wanted = wordsIn(said, joiners);
  if (!wanted.length) return [];
  return words.flatMap(({ start }, index) =>
    wanted.every(({ word }, at) => words[index + at]?.word === word)
      ? { start, end: words[index + wanted.length - 1]!.end }
      : [],
  );
}

/** Whole words, whatever their case, accents and punctuation: the nearest before the caret, or else after it. */
export function findText(text: string, said: string, caret: number): TextRange | undefined {
  if (said.includes(OPAQUE)) return undefined;
  // "E-mail" is said as two words, or as one.
  const matches = [...matchesOf(text, said, "'’"), ...matchesOf(text, said, "'’.-")].sort((a, b) => a.start - b.start);
  return matches.findLast(({ start }) => start < caret) ?? matches[0];
}
