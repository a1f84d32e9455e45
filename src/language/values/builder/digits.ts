import { either, rule, weigh, type Part } from '../grammar.js';
import { figures, within, writtenDigits } from '../numbers.js';
import { phoneNumber, sequence, unbroken } from '../sequences.js';
import type { Cardinals } from './cardinals.js';
import { joined, listed, listFor, table } from './frames.js';
import { nationalPhone } from './regions.js';
import type { ValueWords } from './words.js';

const MARKS = ',.-–()';
const MAX_GROUPS = 34;

export interface Digits {
  /** Digits said in words. */
  spokenGroup: Part<string>;
  group: Part<string>;
  /** Digits that leave a large scale to the number that they are part of: "dos coma cinco mil". */
  decimals: Part<string>;
  /** Groups in a row, with or without signs between them. */
  run: Part<string>;
  digits: Part<string>;
  phone: Part<string>;
}

export function digitsOf({ codes = {}, numbers = {} }: ValueWords, { cardinal, scale, afterZero }: Cardinals): Digits {
  const notDigit = listed(codes.notDigits);
  const fraction = table({ ...numbers.fractions, ...numbers.fractionsBefore });
  const inWords = weigh(within(cardinal, 0, 999_999), ({ end, value }, utterance, at, setting) => {
    const said = utterance.tokens.slice(at, end);
    if (value % 1 || said.at(-1)?.kind === 'digits' || (value < 100 && fraction(utterance, at, setting).length))
      return 0;
    if (said.some(({ pause }, index) => index && pause)) return 0;
    return end === at + 1 && notDigit(utterance, at, setting).length ? 0 : 1;
  });
  const named = table(codes.digits, 0.9);
  const repeated = rule`${table(codes.repeats)} ${either(within(inWords, 0, 99), figures(1), named)}`((times, value) =>
    String(value).repeat(times),
  );
  // Where numbers are counted in scores, "zéro quatre vingt" still starts with 04.
  const pair = weigh(
    rule`${afterZero}`((digit) => `0${digit}`),
    ({ end, value }, { tokens }) => (numbers.scores && value === '04' && !tokens[end]?.glued ? 1 : 0),
  );
  const spokenGroup = either(rule`${inWords}`(String), repeated, pair);
  const group = either(writtenDigits, spokenGroup, rule`${named}`(String));

  const unscaled = weigh(group, ({ end }, utterance, _, setting) =>
    within(scale, 1000, Infinity)(utterance, end - 1, setting).length ? 0 : 1,
  );
  const separator = listed(
    joined(
      '/',
      listFor(codes.signs, (sign) => '-./ '.includes(sign)),
    ),
  );
  const separated = either(
    group,
    rule`${separator} ${group}`((_, digits) => digits, 0.95),
  );
  const run = either(
    weigh(unbroken(sequence(separated, MAX_GROUPS, MARKS), group), (_, utterance, at, setting) =>
      group(utterance, at, setting).length ? 1 : 0,
    ),
  );

  return {
    spokenGroup,
    group,
    decimals: either(sequence(unscaled, 16, '-')),
    run,
    // A slash stands in telephone numbers, but in dates and fractions more often.
    digits: weigh(run, ({ value, end }, { tokens }, at) =>
      tokens.slice(at, end).some(({ word }) => word === '/') ? 0.2 : value.length > 2 ? 0.6 : 0.3,
    ),
    // `phoneNumber` takes ten digits for a whole number already.
    phone: weigh(phoneNumber(run, listed(joined('+', numbers.plus))), ({ value }, _, __, { lang }) =>
      nationalPhone(lang).test(value) && !/^[01]?\d{10}$/.test(value) ? 1.39 : 1,
    ),
  };
}
