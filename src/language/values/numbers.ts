import type { Token } from '../tokenize.js';
import { conventionsOf } from './conventions.js';
import { either, follows, rule, token, type Match, type Part } from './grammar.js';

const MAX_NUMERAL_TOKENS = 8;
const MAX_NUMBER_TOKENS = 48;

/** A token's digits in ASCII. Zero is at the start of a row of 16 code points, or six into it in Indic scripts. */
export function digitsOf({ kind, word }: Token): string | false {
  if (kind !== 'digits' || word.length > 40) return false;
  return word.replace(/\D/gu, (digit) => {
    const code = digit.charCodeAt(0);
    return String((code - (code >= 0x966 && code < 0xe00 ? 6 : 0)) & 15);
  });
}

export const writtenDigits: Part<string> = token(digitsOf);

/** One run of digits, with a length in this range. */
export function figures(shortest: number, longest = shortest): Part<number> {
  return token((token) => {
    const digits = digitsOf(token);
    return digits && digits.length >= shortest && digits.length <= longest ? Number(digits) : false;
  });
}

export function within(part: Part<number>, least: number, most: number): Part<number> {
  return (utterance, at, setting) =>
    part(utterance, at, setting).filter(({ value }) => value >= least && value <= most);
}

/** Takes off the noise of binary arithmetic: 1.1 × 100 is 110. */
export function tidy(amount: number): number {
  return Number.isInteger(amount) ? amount : Number(amount.toPrecision(15));
}

/** The last signs before a token. The start of the utterance and a currency sign count as a space. */
export function gapBefore(tokens: Token[], at: number): string {
  return ((at && tokens[at - 1]?.kind !== 'symbol' ? '' : ' ') + (tokens[at]?.gap ?? '')).slice(-3);
}

function parseNumeral(text: string, decimalMark: string): number {
  const [whole = '', fraction = '0', extra] = text.split(decimalMark);
  const grouped = /^(\d*|[1-9]\d{0,2}(\D\d{2,3})*\D\d{3})$/.test(whole);
  return grouped && extra === undefined ? Number(`${whole.replace(/\D/g, '')}.${fraction}`) : NaN;
}

/** A number in digits: "1,200.50", "12,34,567", ".5". The region's decimal mark wins where both would do. */
export const numeral: Part<number> = ({ tokens }, at, { lang }) => {
  const matches: Match<number>[] = [];
  let text = '';
  let sure = 1;
  for (let end = at; end < at + MAX_NUMERAL_TOKENS; end++) {
    const token = tokens[end];
    const digits = token && digitsOf(token);
    if (!digits) break;
    if (end === at) text = /[\s-]\.$/.test(gapBefore(tokens, at)) ? '.' : '';
    else if (/^[.,'’]$/.test(token.gap)) text += token.gap;
    else if (/^\s$/.test(token.gap) && digits.length === 3) {
      text += ' ';
      sure = digits === '000' ? 1 : 0.6;
    } else break;
    text += digits;
    const { decimalMark } = conventionsOf(lang);
    const value = [decimalMark, decimalMark === '.' ? ',' : '.']
      .map((mark) => parseNumeral(text, mark))
      .find((amount) => amount <= Number.MAX_SAFE_INTEGER);
    if (value !== undefined) matches.push({ end: end + 1, value, sure });
  }
  return matches;
};

/** "3/4" and "¾". */
export const writtenFraction: Part<number> = either(
  rule`${figures(1, 4)} / ${figures(1, 4)}`((top, bottom) => bottom > 0 && top / bottom),
  token(({ word }) => {
    const [, top, bottom] = /^(\d)⁄(\d+)$/.exec(word) ?? [];
    return top ? Number(top) / Number(bottom) : false;
  }),
);

export interface NumberWords {
  /** What can stand before, between and after the scales: "twenty five", "1.5". */
  small: Part<number>;
  /** Hundred, thousand, lakh, dozen. */
  scale: Part<number>;
  /** What may follow a scale: "and". */
  link: Part<unknown>;
  /** The words that the number must end in, if it is an ordinal. */
  last?: { small: Part<number>; scale: Part<number> };
}

/** A finished piece of a number: the 200,000 of "two hundred thousand and five" has the scale 1000. */
type Group = [amount: number, scale: number];

const sum = (groups: Group[]): number => groups.reduce((total, [amount]) => total + amount, 0);

/** A scale multiplies the smaller groups before it, and the product must fit under the group that remains. */
function multiply(groups: Group[], scale: number): Group[] | undefined {
  const kept = groups.filter((group) => group[1] >= scale);
  const amount = tidy((groups.length ? sum(groups.slice(kept.length)) : 1) * scale);
  return amount && amount < (kept.at(-1)?.[1] ?? Infinity) ? [...kept, [amount, scale]] : undefined;
}

/** Whole numbers of any size, in a language that says the large parts first. */
export function scaledNumber({ small, scale, link, last }: NumberWords): Part<number> {
  return either((utterance, at, setting) => {
    const matches: Match<number>[] = [];
    const walk = (index: number, groups: Group[], sure: number): void => {
      const room = groups.at(-1)?.[1] ?? Infinity;
      // Dictation sets commas after the large scales: "two thousand, five hundred".
      if (index > at + MAX_NUMBER_TOKENS || (index > at && !follows(utterance, index, room > 100 ? ',' : ''))) return;
      const starts = index > at ? [index, ...link(utterance, index, setting).map(({ end }) => end)] : [at];
      for (const lexicon of last ? [{ small, scale }, last] : [{ small, scale }]) {
        const take = (match: Match<number>, next: Group[] | undefined): void => {
          // Past the safe integers, a sum would lose its last digits.
          if (!next || sum(next) > (next.length > 1 ? Number.MAX_SAFE_INTEGER : 1e20)) return;
          if (!last || lexicon === last) matches.push({ end: match.end, value: sum(next), sure: sure * match.sure });
          if (lexicon !== last) walk(match.end, next, sure * match.sure);
        };
        for (const match of lexicon.scale(utterance, index, setting)) take(match, multiply(groups, match.value));
        for (const start of room > 12 ? starts : []) {
          if (start > index && !follows(utterance, start)) continue;
          for (const match of lexicon.small(utterance, start, setting)) {
            if (index === at || (match.value >= 1 && match.value < room)) take(match, [...groups, [match.value, 1]]);
          }
        }
      }
    };
    walk(at, [], 1);
    return matches;
  });
}
