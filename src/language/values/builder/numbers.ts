import type { SpokenNumber } from '../../readers.js';
import { before, either, maybe, rule, same, weigh, type Part } from '../grammar.js';
import { figures, gapBefore, numeral, tidy, within, writtenFraction } from '../numbers.js';
import type { Cardinals } from './cardinals.js';
import type { Digits } from './digits.js';
import { framesWith, joined, listed, table } from './frames.js';
import { currencyIn } from './regions.js';
import type { ValueWords } from './words.js';

const SIGNS = {
  $: 'sign',
  'us $|usd': 'USD',
  'r $|brl': 'BRL',
  '€|eur': 'EUR',
  '£|gbp': 'GBP',
  '₹|inr|rs|रु': 'INR',
  '¥': '',
  chf: 'CHF',
  mxn: 'MXN',
};

export interface Numbers {
  /** A number that is not negative and needs no other words to be one. */
  quantity: Part<number>;
  /** Less than one. */
  proper: Part<number>;
  number: Part<SpokenNumber>;
}

function quantitiesOf(language: ValueWords, cardinals: Cardinals, { decimals }: Digits): Omit<Numbers, 'number'> {
  const { numbers = {}, and, of } = language;
  const { cardinal, ordinal, scale } = cardinals;
  const frame = framesWith({ and, of, over: numbers.over, point: numbers.point, weakPoint: numbers.weakPoint });

  const decimal = frame(
    '{whole} $point {decimals}; $point {decimals} ~0.7; {whole} $weakPoint {decimals} ~0.7',
    { whole: cardinal, decimals },
    ({ whole, decimals }: { whole?: number; decimals: string }) =>
      Number.isInteger(whole ?? 0) && Number(`${whole ?? 0}.${decimals}`),
  );

  const named = either(
    table(numbers.parts),
    rule`${cardinal} ${listed(numbers.partEnding)}`((bottom) => bottom > 2 && bottom),
  );
  const fraction = either(
    rule`${cardinal} ${named}`((top, bottom) => Number.isInteger(top) && top / bottom),
    // "Un quinto" is a fraction, unless all its words make one ordinal: "quatre-vingtième".
    weigh(
      rule`${within(cardinal, 1, 9)} ${within(ordinal, 3, Infinity)}`(
        (top, bottom) => top < bottom && top / bottom,
        0.6,
      ),
      ({ end, value }, utterance, at, setting) =>
        ordinal(utterance, at, setting).some(
          (whole) => whole.end === end && (numbers.unitsFirst || end > at + 2 || tidy(whole.value * value) !== 1),
        )
          ? 0
          : 1,
    ),
    rule`${writtenFraction}`(same, 0.8),
  );
  const proper = within(
    either(
      fraction,
      table(numbers.fractions),
      rule`${within(named, 3, 4)}`((n) => 1 / n, 0.3),
    ),
    0.001,
    0.999,
  );
  const added = weigh(proper, ({ sure }) => (sure === 0.3 ? 3 : 1));

  const mixed = either(
    // "Dos millones y medio" adds half of the scale.
    frame(
      '{count} {scale} $and {added}',
      { count: maybe(within(cardinal, 1, 999)), scale, added },
      ({ count = 1, scale, added }) => (scale > 1000 || (scale !== 100 && added === 0.5)) && (count + added) * scale,
    ),
    frame(
      '{cardinal} $and {added} ~0.97; {cardinal} {fraction} ~0.9',
      { cardinal, added, fraction: within(fraction, 0, 0.999) },
      (said) => Number.isInteger(said.cardinal) && said.cardinal + (said.added ?? said.fraction),
    ),
    // A sum wins over a fraction of the same words after a round hundred only: "cento e três quartos".
    frame(
      '{cardinal} $and {added}',
      { cardinal, added },
      (said) => said.cardinal % 100 === 0 && said.added > 0.1 && said.cardinal + said.added,
    ),
    frame(
      '{cardinal} $and {top} $over {bottom}',
      { cardinal, top: cardinal, bottom: cardinal },
      (said) => said.top < said.bottom && said.cardinal + said.top / said.bottom,
      0.8,
    ),
    rule`${numeral} ${within(writtenFraction, 0, 0.999)}`((whole, part) => whole + part),
  );

  const scales = either(
    scale,
    rule`${scale} ${scale}`((first, second) => first < second && first * second),
  );
  const quantity = either(
    cardinal,
    decimal,
    mixed,
    rule`${fraction}`(same, 0.98),
    frame(
      '{amount} $of {scale}',
      { amount: within(cardinal, 1e6, 1e9), scale: within(scale, 1e6, 1e9) },
      (said) => said.amount * said.scale,
    ),
    frame(
      '{amount} $of? {scales}',
      { amount: either(decimal, mixed, fraction), scales },
      ({ amount, scales }) => amount * scales,
      0.99,
    ),
  );
  return { quantity, proper: added };
}

export function numbersOf(language: ValueWords, cardinals: Cardinals, digits: Digits): Numbers {
  const { numbers = {}, and, of, the } = language;
  const { cardinal, ordinal, scale, short, afterZero } = cardinals;
  const { quantity, proper } = quantitiesOf(language, cardinals, digits);
  const frame = framesWith({
    of,
    the,
    and: joined(and, numbers.weakPoint),
    over: numbers.over,
    cents: numbers.cents,
    percent: joined('%|٪', numbers.percent),
    minus: joined('−', numbers.minus),
  });

  const amount = either(
    quantity,
    rule`${numeral} k`((thousands) => thousands * 1000, 0.9),
    weigh(
      rule`${numeral} e ${figures(1, 2)}`((digits, power) => digits * 10 ** power, 0.4),
      (_, { tokens }, at) => (tokens[at + 1]?.glued ? 1 : 0),
    ),
    frame(
      '{top} $over {bottom}',
      { top: cardinal, bottom: cardinal },
      ({ top, bottom }) => bottom > 0 && top / bottom,
      0.5,
    ),
    weigh(
      rule`${digits.decimals}`((run) => run.length > 2 && run.length < 16 && Number(run), 0.3),
      ({ end }, { tokens }, at) =>
        end > at + 2 &&
        !tokens.slice(at + 1, end).some(({ glued, pause, kind }) => pause || (glued && kind === 'digits'))
          ? 1
          : 0,
    ),
  );

  const sign = table(SIGNS, 1, '.');
  const currency = either(sign, table(numbers.currencies));
  const money = either(
    frame(
      `{sign} {amount}; {amount} $of? {currency}; {amount} {currency} , $and? {cents} $cents;
       {amount} {currency} $and? {bareCents} ~0.85`,
      { sign, amount, currency, cents: short, bareCents: either(within(short, 10, 99), afterZero) },
      (said, { lang }) => ({
        amount: said.amount + (said.cents ?? said.bareCents ?? 0) / 100,
        currency: currencyIn(said.sign ?? said.currency, lang),
      }),
    ),
    frame('{amount} {currency} $and {proper}', { amount, currency, proper }, (said, { lang }) => ({
      amount: said.amount + said.proper,
      currency: currencyIn(said.currency, lang),
    })),
    frame('{amount} $cents', { amount }, (said) => ({ amount: said.amount / 100, currency: '' })),
  );

  const positive = either<SpokenNumber>(
    before(
      rule`${amount}`((amount) => ({ amount }), 0.9),
      scale,
      0.5,
    ),
    money,
    frame('{amount} $percent; % {amount}', { amount }, ({ amount }) => ({ amount, percent: true })),
    frame('$the? {ordinal}', { ordinal }, ({ ordinal }) => ({ amount: ordinal, ordinal: true }), 0.75),
  );

  // A hyphen is a minus when it touches only the number after it.
  const signed: Part<SpokenNumber> = (utterance, at, setting) => {
    const { tokens } = utterance;
    const direction = tokens[at]?.kind !== 'letters' && /[\s(:][-–]\.?$/.test(gapBefore(tokens, at)) ? -1 : 1;
    return positive(utterance, at, setting).map((match) => ({
      ...match,
      value: { ...match.value, amount: tidy(match.value.amount * direction) || 0 },
    }));
  };

  const number = either(
    signed,
    frame(
      '$minus {value}',
      { value: signed },
      ({ value }) => !value.ordinal && { ...value, amount: -Math.abs(value.amount) || 0 },
    ),
    rule`+ ${signed}`(same),
  );
  return { quantity, proper, number };
}
