import type { Reader } from '../../readers.js';
import { wordsOf, type Token, type Utterance } from '../../tokenize.js';
import { digitsOf } from '../numbers.js';
import { joined, keysOf } from './frames.js';
import type { List, ValueWords } from './words.js';

const MAX_COMPOUND_LETTERS = 200;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** The tokens that stand for one token of the utterance. */
export type Rewrite = (tokens: Token[], at: number) => Token[];

/** Lets readers see other tokens than were heard. Their readings still start and end where the heard ones do. */
export function viewOf(rewrite: Rewrite): <Value>(read: Reader<Value>) => Reader<Value> {
  const known = new WeakMap<Utterance, { seen: Utterance; starts: number[]; heardAt: Map<number, number> }>();
  return (read) => (utterance, at, setting) => {
    let view = known.get(utterance);
    if (!view) {
      const tokens: Token[] = [];
      const starts = [0, ...utterance.tokens.map((_, index, heard) => tokens.push(...rewrite(heard, index)))];
      const heardAt = new Map(starts.map((start, index) => [start, index]));
      known.set(utterance, (view = { seen: { text: utterance.text, tokens }, starts, heardAt }));
    }
    const { seen, starts, heardAt } = view;
    return read(seen, starts[at] ?? seen.tokens.length, setting).flatMap((reading) => {
      const end = heardAt.get(reading.end);
      return end === undefined ? [] : { ...reading, end };
    });
  };
}

const singleWords = (list: List): Set<string> =>
  new Set(list.split('|').flatMap((phrase) => (wordsOf(phrase).length === 1 ? wordsOf(phrase) : [])));

/** Takes apart the numbers that are written as one word: "zweihundertdrei", "vigesimoquinto", "ventotto". */
function splitter({ numbers = {}, and }: ValueWords): (word: string) => string[] | undefined {
  const { cardinals, scales, ordinals, parts, ordinalEnding, partEnding } = numbers;
  const stems = singleWords(joined(...[cardinals, scales, ordinals, parts].map(keysOf)));
  const endings = singleWords(joined(ordinalEnding, partEnding));
  const links = singleWords(joined(and, numbers.point));
  const longestStem = Math.max(0, ...[...stems].map(({ length }) => length));

  return (word) => {
    if (word.length > MAX_COMPOUND_LETTERS) return undefined;
    const deadEnds = new Set<number>();
    const from = (start: number): string[] | undefined => {
      const rest = word.slice(start);
      if (stems.has(rest) || (start && endings.has(rest))) return [rest];
      if (deadEnds.has(start)) return undefined;
      for (let length = Math.min(longestStem, rest.length - 1); length > 0; length--) {
        const head = rest.slice(0, length);
        // A long stem may lose its last vowel to the next.
        const elided = length > 3 && /[aou]/.test(rest.charAt(length)) ? [...'aeio'].map((end) => head + end) : [];
        const piece = start && links.has(head) ? head : [head, ...elided].find((stem) => stems.has(stem));
        const tail = piece && from(start + length);
        if (tail) return [piece, ...tail];
      }
      deadEnds.add(start);
      return undefined;
    };
    return from(0);
  };
}

/** Digits in ASCII, each word in one spelling, and compound numbers in their pieces. */
export function plainTokens(language: ValueWords): Rewrite {
  const split = splitter(language);
  return (tokens, at) => {
    const heard = tokens[at]!;
    const token = {
      ...heard,
      word: digitsOf(heard) || language.respell?.(tokens, at) || heard.word,
      // A comma that opens the utterance can only be a decimal mark.
      gap: (at ? heard.gap : heard.gap.replace(/,$/, '.')).replace('٫', '.').replace('٬', ',').replace('：', ':'),
      // Without spaces in the script, touching says nothing.
      glued: heard.glued && !UNSPACED.test(heard.word + tokens[at - 1]?.word),
    };
    const pieces = (token.kind === 'letters' && split(token.word)) || [token.word];
    return pieces.map((word, index) => ({ ...token, word, ...(index && { gap: '', glued: true, pause: false }) }));
  };
}
