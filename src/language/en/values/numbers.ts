import type { SpokenNumber } from '../../readers.js';
import { conventionsOf } from '../../values/conventions.js';
import { anyOf, before, either, maybe, rule, same, weigh, words, type Part } from '../../values/grammar.js';
import { figures, gapBefore, numeral, tidy, within, writtenFraction } from '../../values/numbers.js';
import { afterZero, belowHundred, cardinal, denominator, homophone, ordinal, scale, shortNumber } from './cardinals.js';
import { digitRun } from './digits.js';

const decimal = either(
  rule`${maybe(either(cardinal, words({ 'oh|o': 0 })))} point ${digitRun}`(
    (whole = 0, decimals) => Number.isInteger(whole) && Number(`${whole}.${decimals}`),
  ),
  rule`${cardinal} dot ${digitRun}`(
    (whole, decimals) => Number.isInteger(whole) && Number(`${whole}.${decimals}`),
    0.7,
  ),
);

const namedPart = words({ 'half|halves': 2, 'quarter|quarters': 4 });
const one = words({ 'a|an': 1 });

const fraction = either(
  rule`${either(cardinal, one)} ${either(namedPart, denominator)}`((top, bottom) => top / bottom),
  // "Twenty fifth" is an ordinal, and "a third" often is.
  rule`${either(within(cardinal, 1, 9), one)} ${within(ordinal, 3, Infinity)}`(
    (top, bottom) => top < bottom && top / bottom,
    0.7,
  ),
  words({ half: 0.5, quarter: 0.25 }, 0.7),
  rule`${writtenFraction}`(same, 0.8),
);
const proper = within(fraction, 0, 0.999);

const mixed = either(
  // "A million and a half" adds half of the scale, and "a hundred and three quarters" does not.
  rule`${maybe(either(cardinal, one))} ${scale} and ${proper}`(
    (count = 1, size, part) => size !== 100 && count < 1000 && (count + part) * size,
  ),
  rule`${cardinal} and ${proper}`((whole, part) => whole + part, 0.98),
  rule`${numeral} ${within(writtenFraction, 0, 0.999)}`((whole, part) => whole + part),
);

/** A number that is not negative and needs no other words to be one. */
export const quantity = either(
  cardinal,
  decimal,
  // A sum wins over a fraction of the same words: "a hundred and three quarters".
  mixed,
  rule`${fraction}`(same, 0.95),
  rule`${either(decimal, mixed, fraction)} of? a? ${scale}`((amount, size) => amount * size),
  words({ 'a couple|a couple of|couple of|a pair|a pair of': 2 }, 0.7),
);

const unsigned = either(
  quantity,
  rule`${cardinal} over|out-of|divided-by ${cardinal}`((top, bottom) => bottom > 0 && top / bottom, 0.5),
  // As prices, years and house numbers are said: "one twenty five", "nineteen oh five".
  rule`${belowHundred} ${either(within(belowHundred, 10, 99), afterZero)}`(
    (hundreds, rest) => hundreds * 100 + rest,
    0.5,
  ),
  weigh(
    rule`${digitRun}`((digits) => digits.length > 2 && digits.length < 16 && Number(digits), 0.3),
    ({ end }, { tokens }, at) =>
      end > at + 2 && !tokens.slice(at + 1, end).some(({ glued, pause }) => glued || pause) ? 1 : 0,
  ),
  rule`${numeral} e ${figures(1, 2)}`((amount, power) => amount * 10 ** power, 0.4),
);

const DOLLARS: Record<string, string> = { CA: 'CAD', AU: 'AUD', NZ: 'NZD', SG: 'SGD' };
const sign = words(
  { $: '$', 'us $|usd': 'USD', '€|eur': 'EUR', '£|gbp': 'GBP', '¥': 'JPY', '₹|inr|rs': 'INR' },
  1,
  '.',
);
const currencyName = either(
  sign,
  words({
    'dollar|dollars|buck|bucks': '$',
    'us dollars|american dollars': 'USD',
    'canadian dollars|cad': 'CAD',
    'australian dollars|aud': 'AUD',
    'euro|euros': 'EUR',
    'quid|pounds sterling': 'GBP',
    yen: 'JPY',
    'rupee|rupees': 'INR',
    'peso|pesos|franc|francs': '',
  }),
  // It is a weight too.
  words({ 'pound|pounds': 'GBP' }, 0.75),
);
const cents = anyOf('cent|cents|pence|penny|paise');
const price = either(unsigned, rule`${one}`(same, 0.9));

function money(amount: number, currency: string, lang: string): SpokenNumber {
  return { amount, currency: currency === '$' ? (DOLLARS[conventionsOf(lang).region ?? ''] ?? 'USD') : currency };
}

const plain = before(
  rule`${either(unsigned, homophone, words({ none: 0 }, 0.35))}`((amount) => ({ amount }), 0.9),
  scale,
  0.5,
);

const positive = either<SpokenNumber>(
  // "One" is a pronoun as well.
  weigh(plain, ({ end }, { tokens }, at) => {
    if (end > at + 1 || tokens[at]?.word !== 'one') return 1;
    return /^(the|that|this|which|no|any|another|other|good|nice|new)$/.test(tokens[at - 1]?.word ?? '') ? 0.2 : 0.7;
  }),
  rule`${sign} ${unsigned} dollars?`((currency, amount, { lang }) => money(amount, currency, lang)),
  rule`${price} ${currencyName}`((amount, currency, { lang }) => money(amount, currency, lang)),
  rule`${price} ${currencyName} , and? ${shortNumber} ${cents}`((amount, currency, small, _, { lang }) =>
    money(amount + small / 100, currency, lang),
  ),
  rule`${price} ${currencyName} ${either(within(shortNumber, 10, 99), afterZero)}`(
    (amount, currency, small, { lang }) => money(amount + small / 100, currency, lang),
    0.9,
  ),
  rule`${unsigned} ${cents}`((amount) => ({ amount: amount / 100, currency: '' })),
  rule`${unsigned} %|percent|per-cent|pct`((amount) => ({ amount, percent: true })),
  before(
    rule`the? ${ordinal}`((amount) => ({ amount, ordinal: true }), 0.75),
    anyOf('name|names|of all'),
    0.2,
  ),
);

/** A hyphen is a minus when it touches only the number after it. */
const signed: Part<SpokenNumber> = (utterance, at, setting) => {
  const { tokens } = utterance;
  const kind = tokens[at]?.kind;
  const minusAt = (index: number): boolean => /[\s(:][-–]\.?$/.test(gapBefore(tokens, index));
  const direction = kind !== 'letters' && (minusAt(at) || (kind === 'symbol' && minusAt(at + 1))) ? -1 : 1;
  return positive(utterance, at, setting).map((match) => ({
    ...match,
    value: { ...match.value, amount: tidy(match.value.amount * direction) || 0 },
  }));
};

export const number = either(
  signed,
  rule`minus|negative|− ${signed}`((value) => !value.ordinal && { ...value, amount: -Math.abs(value.amount) || 0 }),
  rule`+ ${signed}`(same),
);
