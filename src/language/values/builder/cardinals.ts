import { either, follows, rule, same, weigh, type Match, type Part } from '../grammar.js';
import { figures, numeral, tidy, within } from '../numbers.js';
import { framesWith, joined, listed, nothing, table } from './frames.js';
import type { ValueWords } from './words.js';

const MAX_NUMBER_TOKENS = 64;

export interface Cardinals {
  /** In words, from 0. */
  belowHundred: Part<number>;
  /** The same in words or digits. */
  short: Part<number>;
  /** "Cero cinco", as in a time or a year. */
  afterZero: Part<number>;
  scale: Part<number>;
  cardinal: Part<number>;
  ordinal: Part<number>;
}

interface Term {
  amount: number;
  multiplies?: boolean;
  ordinal?: boolean;
}

/** A finished piece of a number: the 200,000 of "doscientos mil cinco" has the scale 1000. */
type Group = [amount: number, scale: number];

const sum = (groups: Group[]): number => tidy(groups.reduce((total, [amount]) => total + amount, 0));
const roomIn = (groups: Group[]): number => groups.at(-1)?.[1] ?? Infinity;

/** A scale multiplies the smaller groups before it, or stands for one of itself. All must fit under what remains. */
function withTerm(groups: Group[], { amount, multiplies }: Term, linked: boolean): Group[] | undefined {
  const kept = multiplies ? groups.filter(([, scale]) => scale >= amount) : groups;
  const smaller = groups.slice(kept.length);
  const value = smaller.length ? sum(smaller) * amount : amount;
  if (smaller.length ? linked || !value : multiplies && groups.length && (amount > 1000 || amount < 100)) return;
  if (groups.length && (!value || value >= roomIn(kept) || roomIn(kept) <= 12)) return;
  return [...kept, [value, multiplies ? amount : 1]];
}

/** Numbers of any size that say their large parts first. */
function sums(term: Part<Term>, hundreds: Part<number>, link: Part<unknown>): Part<Term> {
  return either((utterance, at, setting) => {
    const matches: Match<Term>[] = [];
    const walk = (index: number, groups: Group[], sure: number, ordinal?: boolean): void => {
      const room = roomIn(groups);
      // Dictation sets commas after the large scales.
      if (index > at + MAX_NUMBER_TOKENS || (index > at && !follows(utterance, index, room > 100 ? ',' : ''))) return;
      const linked = index > at ? link(utterance, index, setting).filter(({ end }) => follows(utterance, end)) : [];
      for (const start of [index, ...linked.map(({ end }) => end)]) {
        for (const { end, value, sure: own } of term(utterance, start, setting)) {
          const next = (!ordinal || value.ordinal) && withTerm(groups, value, start > index);
          if (!next || sum(next) > (next.length > 1 ? Number.MAX_SAFE_INTEGER : 1e20)) continue;
          if (!value.multiplies && hundreds(utterance, start, setting).some((word) => word.end === end)) {
            next.at(-1)![1] = 10 ** Math.floor(Math.log10(value.amount));
          }
          const bare = index === at && value.multiplies && (value.amount > 1000 || value.amount < 100) ? 0.6 : 1;
          if (index === at || value.amount >= 1) {
            matches.push({ end, value: { amount: sum(next), ordinal: value.ordinal }, sure: sure * own * bare });
          }
          walk(end, next, sure * own, value.ordinal);
        }
      }
    };
    walk(at, [], 1);
    return matches;
  });
}

/** In "quarante quatre-vingt-deux" the hyphens show that "quatre" starts the next number. */
function unlessHyphenated(word: Part<number>): Part<number> {
  return weigh(word, ({ end }, utterance, at, setting) => {
    const { tokens } = utterance;
    return !tokens[at]?.glued && tokens[end]?.glued && word(utterance, at, setting).some((longer) => longer.end > end)
      ? 0
      : 1;
  });
}

export function cardinalsOf({ numbers = {}, and }: ValueWords): Cardinals {
  const { scores = [], more = {} } = numbers;
  const frame = framesWith({ and });
  const word = either(table(numbers.cardinals));
  const ordinalWord = either(table(numbers.ordinals));

  const upTo99 = (first: Part<number>, last: Part<number>): Part<number> =>
    either(
      within(last, 0, 99),
      numbers.unitsFirst
        ? nothing
        : frame(
            '{ten} $and? {unit}',
            { ten: within(first, 20, 90), unit: within(unlessHyphenated(last), 1, 19) },
            ({ ten, unit }) => ten % 10 === 0 && (unit < 10 || scores.includes(ten)) && ten + unit,
          ),
      weigh(
        frame(
          '{unit} $and {ten}',
          { unit: within(first, 1, 9), ten: within(last, 20, 90) },
          ({ unit, ten }) => ten % 10 === 0 && ten + unit,
        ),
        (_, { tokens }, at) => (numbers.unitsFirst || tokens[at + 1]?.gap === '' ? 1 : 0),
      ),
    );

  const belowHundred = either(upTo99(word, word), more.small ?? nothing);
  const short = either(figures(1, 2), belowHundred);
  const hundreds = either(within(word, 100, Infinity), within(ordinalWord, 101, 999));
  const scale = either(table(numbers.scales), more.scale ?? nothing);
  const fractional = either(
    table(numbers.fractions),
    rule`${table(numbers.fractionsBefore)} ${within(short, 1, 99)}`((part, whole) => whole + part),
  );

  const terms = (part: Part<number>, kind: Omit<Term, 'amount'> = {}): Part<Term> =>
    rule`${part}`((amount) => ({ amount, ...kind }));
  const ordinalTerm = either(
    upTo99(word, ordinalWord),
    rule`${within(ordinalWord, 10, 90)} ${within(ordinalWord, 1, 9)}`((ten, unit) => ten % 10 === 0 && ten + unit),
    within(ordinalWord, 101, 999),
  );
  const ordinalScale = either(within(ordinalWord, 100, 100), within(ordinalWord, 1000, Infinity));
  const number = sums(
    either(
      terms(either(belowHundred, within(word, 100, Infinity), numeral, fractional)),
      terms(scale, { multiplies: true }),
      terms(ordinalTerm, { ordinal: true }),
      terms(ordinalScale, { ordinal: true, multiplies: true }),
    ),
    hundreds,
    listed(and),
  );
  const cardinal = either(rule`${number}`(({ amount, ordinal }) => !ordinal && amount));

  const ending = (list: string | undefined): Part<unknown> =>
    weigh(listed(list), (_, { tokens }, at) => (tokens[at]?.glued ? 1 : 0));
  const whole = (amount: number): number | false => Number.isInteger(amount) && amount;

  return {
    belowHundred,
    short,
    afterZero: either(rule`${within(short, 0, 0)} ${within(short, 0, 9)}`((_, digit) => digit)),
    scale,
    cardinal,
    ordinal: either(
      rule`${number}`(({ amount, ordinal }) => ordinal && whole(amount)),
      rule`${cardinal} ${listed(numbers.ordinalEnding)}`(whole),
      rule`${numeral} ${ending(joined(numbers.writtenEnding))}`(whole),
      rule`${more.ordinal ?? nothing}`(same),
    ),
  };
}
