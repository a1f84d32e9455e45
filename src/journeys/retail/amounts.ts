import type { List } from '../phrases.js';
import { numberAt } from './numbers.js';
import type { Read, Sentence } from './sentence.js';
import type { Amount, Item, Price } from './types.js';

interface Money {
  amount: number;
  currency?: string;
}

/** "Five pounds of rice" is a weight, and "under 2 litres" no price. */
function moneyAt(sentence: Sentence, at: number): Read<Money> | undefined {
  const { terms } = sentence;
  const sign = sentence.lookUp(terms.currencies, at);
  const article = sentence.match(terms.article, at);
  const number = numberAt(sentence, sign?.end ?? at) ?? (article ? { value: 1, end: article } : undefined);
  if (!number) return undefined;
  const cents = sentence.match(terms.cents, number.end);
  if (cents) return { value: { amount: number.value / 100, currency: sign?.key }, end: cents };
  const named = sign ? undefined : sentence.lookUp(terms.currencies, number.end);
  const isMeasure = sentence.lookUp({ ...terms.measures, ...terms.containers }, number.end);
  if (!sign && (named ? isMeasure && sentence.match(terms.of, named.end) : isMeasure || number.end === article))
    return undefined;
  const value = { amount: number.value, currency: (sign ?? named)?.key };
  const change = named && numberAt(sentence, sentence.skip(terms.and, named.end));
  const changeEnd = change && sentence.match(terms.cents, change.end);
  const isChange = change && (changeEnd ?? (change.end === sentence.length && !sentence.match(terms.and, named.end)));
  return isChange && change.value < 100
    ? { value: { ...value, amount: value.amount + change.value / 100 }, end: changeEnd ?? change.end }
    : { value, end: named?.end ?? number.end };
}

/** How far "around ten dollars" reaches either way. */
const LEEWAY = 0.2;

function priceAt(sentence: Sentence, at: number): Read<Price> | undefined {
  const { terms } = sentence;
  const priced = (end: number, currency: string | undefined, bounds: Price): Read<Price> => ({
    value: { ...(currency && { currency }), ...bounds },
    end,
  });
  const from = sentence.skip(terms.between, at);
  const low = moneyAt(sentence, from);
  const isDash = low && sentence.tokens[low.end]?.joint === '-';
  const joint = low && (isDash ? low.end : sentence.match(terms.upTo, low.end));
  const high = joint ? moneyAt(sentence, joint) : undefined;
  const currency = high?.value.currency ?? low?.value.currency;
  const closed = high && sentence.match(terms.betweenEnd, high.end);
  if (low && high && (currency || from > at || closed)) {
    const [minAmount, maxAmount] = [low.value.amount, high.value.amount].sort((a, b) => a - b);
    return priced(closed ?? high.end, currency, { minAmount, maxAmount });
  }
  const before = sentence.lookUp(terms.bounds, at);
  const money = moneyAt(sentence, before?.end ?? at);
  if (!money) return undefined;
  const after = before ? undefined : sentence.lookUp(terms.lastBounds, money.end);
  const { amount, currency: unit } = money.value;
  const end = after?.end ?? money.end;
  const bound = (before ?? after)?.key;
  if (bound === 'over') return priced(end, unit, { minAmount: amount });
  if (bound === 'under') return priced(end, unit, { maxAmount: amount });
  if (!unit || sentence.lookUp(terms.measures, end - 1)) return undefined;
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

function amountAt(sentence: Sentence, at: number, units: Record<string, List>): Read<Amount> | undefined {
  const { terms, words } = sentence;
  const article = sentence.match(terms.article, at);
  const number = numberAt(sentence, at) ?? { value: 1, end: article ?? at };
  const unit = sentence.lookUp(units, number.end);
  if (!unit) return undefined;
  const half = sentence.match(terms.numbers.andAHalf, unit.end);
  // "A can opener" and "a pound cake" are no amounts, but "kilo y medio" is one.
  const isName = !words.hasBareAmounts && unit.end < sentence.length && !sentence.match(terms.of, unit.end);
  if (!half && (number.end === at || (number.end === article && isName))) return undefined;
  return { value: { amount: number.value + (half ? 0.5 : 0), unit: unit.key }, end: half ?? unit.end };
}

/** Takes a weight or a volume. It `isPortion` where it leads to the item, as in "3 kilos of onions". */
function takeMeasure(sentence: Sentence): { measure: Amount; isPortion: boolean } | undefined {
  const { terms, words } = sentence;
  return sentence.takeFirst((at) => {
    const found = amountAt(sentence, at, terms.measures);
    if (!found) return undefined;
    const container = sentence.lookUp(terms.containers, found.end)?.end;
    const end = sentence.skip(terms.of, container ?? found.end);
    const leads = words.hasBareAmounts ? end < sentence.length && !sentence.match(terms.one, end) : end > found.end;
    return { value: { measure: found.value, isPortion: !container && leads }, end };
  });
}

/** A count with no unit stands first, or after "x". "iPhone 15", "7up" and "2% milk" have none. */
function takeCount(sentence: Sentence): Amount | undefined {
  const { terms } = sentence;
  const number = numberAt(sentence, 0);
  // In many languages the article is the word for one.
  const first = number?.end === sentence.match(terms.article, 0) ? undefined : number;
  const next = first && sentence.tokens[first.end];
  if (first && (!next || next.joint === ' ' || sentence.match(terms.times, first.end))) {
    sentence.cut(0, sentence.skip(terms.times, first.end));
    return { amount: first.value };
  }
  return sentence.takeFirst((at) => {
    const start = at && sentence.tokens[at]!.joint === ' ' ? sentence.match(terms.times, at) : undefined;
    const last = start ? numberAt(sentence, start) : undefined;
    return last?.end === sentence.length ? { value: { amount: last.value }, end: last.end } : undefined;
  });
}

export function takeAmounts(sentence: Sentence): Pick<Item, 'quantity' | 'size'> {
  const { terms } = sentence;
  const [first, second] = [takeMeasure(sentence), takeMeasure(sentence)];
  const numbered = sentence.takeFirst((at) => {
    const start = sentence.match(terms.size, at);
    return start ? numberAt(sentence, start) : undefined;
  });
  const count =
    sentence.takeFirst((at) => {
      const found = amountAt(sentence, at, terms.containers);
      return found && { ...found, end: sentence.skip(terms.of, found.end) };
    }) ?? takeCount(sentence);
  const portion = !count && first?.isPortion ? first.measure : undefined;
  const size = (portion ? second : first)?.measure ?? (numbered === undefined ? undefined : { amount: numbered });
  return { quantity: count ?? portion, size };
}
