import { anyOf, counted, either, follows, rule, weigh, words, type Part } from '../../values/grammar.js';
import { figures, numeral, scaledNumber, within } from '../../values/numbers.js';

const ONES =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty|fourty fifty sixty seventy eighty ninety';
const POWERS = 'thousand million billion trillion quadrillion quintillion';
const IRREGULAR = 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth';

const ending = (list: string, suffix: string): string => list.replace(/\w+/g, `$&${suffix}`);
const ones = (list: string): Part<number> => words(counted(list, (index) => index + 1));
const tens = (list: string): Part<number> => words(counted(list, (index) => index * 10 + 20));
const scales = (suffix: string): Part<number> =>
  words({ [`hundred${suffix}`]: 100, ...counted(ending(POWERS, suffix), (index) => 1000 ** (index + 1)) });

function upTo99(small: Part<number>, round: Part<number>): Part<number> {
  return either(
    small,
    round,
    rule`${tens(TENS)} ${within(small, 1, 9)}`((ten, one) => ten + one),
  );
}

/** With `s`, the words for fractions: "fifths". */
function ordinalWords(plural: string): { small: Part<number>; scale: Part<number> } {
  const firsts = `${IRREGULAR} ${ending(ONES.slice(ONES.indexOf('thirteen')), 'th')}`;
  return {
    small: upTo99(ones(ending(firsts, plural)), tens(TENS.replaceAll('ty', `tieth${plural}`))),
    scale: scales(`th${plural}`),
  };
}

export const belowHundred = upTo99(ones(ONES), tens(TENS));
export const digitWord = within(belowHundred, 1, 9);
export const zero = words({ 'zero|nought|naught|nil': 0 });
export const homophone = words({ won: 1, 'to|too': 2, 'for|fore': 4, ate: 8 }, 0.2);

/** "Oh five", as in a time or a year. */
export const afterZero = rule`oh|o|zero|0 ${either(digitWord, figures(1))}`((digit) => digit);

const written = words({ k: 1e3, 'm|mm': 1e6, b: 1e9, t: 1e12 });

export const scale = either(
  scales(''),
  words({ 'dozen|dozens': 12, 'lakh|lakhs|lac|lacs': 1e5, 'crore|crores': 1e7 }),
  // These scale a number, and are none by themselves.
  weigh(
    either(scales('s'), words({ 'k|grand': 1e3, 'mil|mln': 1e6, 'bn|bln|bil': 1e9, 'tn|tln': 1e12 })),
    (_, utterance, at, setting) =>
      follows(utterance, at) && [belowHundred, numeral].some((part) => part(utterance, at - 1, setting).length) ? 1 : 0,
  ),
  // "5m" and "4b" are as often metres and flats.
  weigh(written, ({ value }, { tokens }, at) =>
    value > 1e3 && tokens[at]?.gap === '' && tokens[at - 1]?.kind === 'digits' ? 0.4 : 0,
  ),
);

const article = weigh(words({ a: 1, 'a couple|a couple of': 2 }), ({ end }, utterance, _, setting) =>
  scale(utterance, end, setting).length ? 1 : 0,
);
const small = either(belowHundred, zero, numeral, article);
const link = anyOf('and|&');

/** The "a" of "a hundred" is no number when it is left alone. */
export const cardinal = weigh(scaledNumber({ small, scale, link }), ({ end }, { tokens }) =>
  tokens[end - 1]?.word === 'a' ? 0 : 1,
);

const ordinalEnd = ordinalWords('');
const writtenOrdinal = weigh(
  rule`${numeral} st|nd|rd|th`((amount) => Number.isInteger(amount) && amount),
  // With a space, "12 st" is a street and "5 rd" a road.
  ({ end }, { tokens }) => (tokens[end - 1]?.glued || /[hn]/.test(tokens[end - 1]?.word ?? '') ? 1 : 0.4),
);

export const ordinal = scaledNumber({
  small,
  scale,
  link,
  last: { ...ordinalEnd, small: either(ordinalEnd.small, writtenOrdinal) },
});

export const denominator = within(scaledNumber({ small, scale, link, last: ordinalWords('s') }), 3, Infinity);

/** A whole number of at most two digits. */
export const shortNumber = either(figures(1, 2), belowHundred);
