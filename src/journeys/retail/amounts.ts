import { CONTAINERS, CURRENCIES, MEASURES, NUMBERS, WORDS } from './en.js';
import { numberAt, type Read } from './numbers.js';
import type { Sentence } from './sentence.js';
import type { Amount, Item, Price } from './types.js';

interface Money {
  amount: number;
  currency?: string;
}

/** "Five pounds of rice" is a weight, and "under 2 litres" no price. */
function moneyAt(sentence: Sentence, at: number): Read<Money> | undefined {
  const sign = sentence.lookUp(CURRENCIES, at);
  const article = sentence.match(WORDS.article, at);
  const number = numberAt(sentence, sign?.end ?? at) ?? (article ? { value: 1, end: article } : undefined);
  if (!number) return undefined;
  const cents = sentence.match(WORDS.cents, number.end);
  if (cents) return { value: { amount: number.value / 100, currency: sign?.key }, end: cents };
  const named = sign ? undefined : sentence.lookUp(CURRENCIES, number.end);
  const isMeasure = sentence.lookUp({ ...MEASURES, ...CONTAINERS }, number.end);
  if (!sign && (named ? isMeasure && sentence.match(WORDS.of, named.end) : isMeasure || number.end === article))
    return undefined;
  const value = { amount: number.value, currency: (sign ?? named)?.key };
  const change = named && numberAt(sentence, sentence.skip(WORDS.and, named.end));
  const changeEnd = change && sentence.match(WORDS.cents, change.end);
  const isChange = change && (changeEnd ?? (change.end === sentence.length && !sentence.match(WORDS.and, named.end)));
  return isChange && change.value < 100
    ? { value: { ...value, amount: value.amount + change.value / 100 }, end: changeEnd ?? change.end }
    : { value, end: named?.end ?? number.end };
}

/** How far "around ten dollars" reaches either way. */
const LEEWAY = 0.2;

function priceAt(sentence: Sentence, at: number): Read<Price> | undefined {
  const priced = (end: number, currency: string | undefined, bounds: Price): Read<Price> => ({
    value: { ...(currency && { currency }), ...bounds },
    end,
  });
  const from = sentence.skip(WORDS.between, at);
  const low = moneyAt(sentence, from);
  const isDash = low && sentence.tokens[low.end]?.joint === '-';
  const joint = low && (isDash ? low.end : sentence.match(WORDS.upTo, low.end));
  const high = joint ? moneyAt(sentence, joint) : undefined;
  const currency = high?.value.currency ?? low?.value.currency;
  if (low && high && (currency || from > at)) {
    const [minAmount, maxAmount] = [low.value.amount, high.value.amount].sort((a, b) => a - b);
    return priced(high.end, currency, { minAmount, maxAmount });
  }
  const { under, over, about, orLess, orMore } = WORDS;
  const before = sentence.lookUp({ under, over, about }, at);
  const money = moneyAt(sentence, before?.end ?? at);
  if (!money) return undefined;
  const after = before ? undefined : sentence.lookUp({ under: orLess, over: orMore }, money.end);
  const { amount, currency: unit } = money.value;
  const end = after?.end ?? money.end;
  const bound = (before ?? after)?.key;
  if (bound === 'over') return priced(end, unit, { minAmount: amount });
  if (bound === 'under') return priced(end, unit, { maxAmount: amount });
  if (!unit || sentence.lookUp(MEASURES, end - 1)) return undefined;
  const times = (factor: number): number => Math.round(amount * factor * 100) / 100;
  return priced(
    end,
    unit,
    bound ? { minAmount: times(1 - LEEWAY), maxAmount: times(1 + LEEWAY) } : { maxAmount: amount },
  );
}

export function takePrice(sentence: Sentence): Price | undefined {
  const take = (): Price | undefined => sentence.takeFirst((at) => priceAt(sentence, at));
  const first = take();
  return first && { ...first, ...take() };
}

function amountAt(sentence: Sentence, at: number, units: Record<string, string>): Read<Amount> | undefined {
  const article = sentence.match(WORDS.article, at);
  const number = numberAt(sentence, at) ?? (article ? { value: 1, end: article } : undefined);
  const unit = number && sentence.lookUp(units, number.end);
  // "A can opener" and "a pound cake" are no amounts.
  if (!unit || (number.end === article && unit.end < sentence.length && !sentence.match(WORDS.of, unit.end))) {
    if (!unit || !sentence.match(NUMBERS.andAHalf, unit.end)) return undefined;
  }
  const half = sentence.match(NUMBERS.andAHalf, unit.end);
  return { value: { amount: number.value + (half ? 0.5 : 0), unit: unit.key }, end: half ?? unit.end };
}

/** Takes a weight or a volume. It `isPortion` before "of", as in "3 kilos of onions". */
function takeMeasure(sentence: Sentence): { measure: Amount; isPortion: boolean } | undefined {
  return sentence.takeFirst((at) => {
    const found = amountAt(sentence, at, MEASURES);
    if (!found) return undefined;
    const container = sentence.lookUp(CONTAINERS, found.end)?.end;
    const end = sentence.skip(WORDS.of, container ?? found.end);
    return { value: { measure: found.value, isPortion: !container && end > found.end }, end };
  });
}

/** A count with no unit stands first, or after "x". "iPhone 15", "7up" and "2% milk" have none. */
function takeCount(sentence: Sentence): Amount | undefined {
  const first = numberAt(sentence, 0);
  const next = first && sentence.tokens[first.end];
  if (first && (!next || next.joint === ' ' || sentence.match(WORDS.times, first.end))) {
    sentence.cut(0, sentence.skip(WORDS.times, first.end));
    return { amount: first.value };
  }
  return sentence.takeFirst((at) => {
    const start = at && sentence.tokens[at]!.joint === ' ' ? sentence.match(WORDS.times, at) : undefined;
    const number = start ? numberAt(sentence, start) : undefined;
    return number?.end === sentence.length ? { value: { amount: number.value }, end: number.end } : undefined;
  });
}

export function takeAmounts(sentence: Sentence): Pick<Item, 'quantity' | 'size'> {
  const [first, second] = [takeMeasure(sentence), takeMeasure(sentence)];
  const numbered = sentence.takeFirst((at) => {
    const start = sentence.match(WORDS.size, at);
    return start ? numberAt(sentence, start) : undefined;
  });
  const count =
    sentence.takeFirst((at) => {
      const found = amountAt(sentence, at, CONTAINERS);
      return found && { ...found, end: sentence.skip(WORDS.of, found.end) };
    }) ?? takeCount(sentence);
  const portion = !count && first?.isPortion ? first.measure : undefined;
  const size = (portion ? second : first)?.measure ?? (numbered === undefined ? undefined : { amount: numbered });
  return { quantity: count ?? portion, size };
}
