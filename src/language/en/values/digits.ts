import { anyOf, either, follows, rule, weigh, words } from '../../values/grammar.js';
import { figures, writtenDigits } from '../../values/numbers.js';
import { phoneNumber, sequence, unbroken } from '../../values/sequences.js';
import { belowHundred, cardinal, digitWord, homophone, zero } from './cardinals.js';

export const repeat = words({ double: 2, 'triple|treble': 3, quadruple: 4 });

const oh = words({ 'oh|o': 0 }, 0.9);
const digit = either(digitWord, zero, oh, figures(1), homophone);

/** "Eight hundred five" is 805, unless more digits show it to be 800 and the start of the next group. */
const roundGroup = weigh(cardinal, ({ end, value }, utterance, at, setting) => {
  const wordAt = (index: number): string => utterance.tokens[index]?.word ?? '';
  const scaled = (index: number): boolean => /^(hundred|thousand)$/.test(wordAt(index));
  if (value < 100 || value > 999_999 || (!scaled(at + 1) && !scaled(at + 2))) return 0;
  if (scaled(end - 1)) return 1;
  if (utterance.tokens[end - 1]?.kind === 'digits') return 0;
  const goesOn = follows(utterance, end) && digit(utterance, end, setting).some(({ sure }) => sure > 0.5);
  return scaled(end - 2) && value % 100 < 10 && goesOn ? 0 : 1;
});

const smallGroup = either(
  rule`${either(belowHundred, zero)}`(String),
  weigh(
    rule`${repeat} ${digit}`((times, value) => String(value).repeat(times)),
    ({ sure }) => 1 / sure,
  ),
);

const soundAlike = rule`${either(oh, homophone)}`(String);

/** Digits said in words that are nothing else. */
export const spokenGroup = either(smallGroup, rule`${roundGroup}`(String));
export const digitGroup = either(writtenDigits, spokenGroup, soundAlike);

const MARKS = ',.-–()';
const MAX_GROUPS = 34;

/** Digits that leave a scale to the number that they are part of: "two point five thousand". */
export const digitRun = either(sequence(either(writtenDigits, smallGroup, soundAlike), 16, '-'));

const separated = either(
  digitGroup,
  rule`dash|hyphen|dot ${digitGroup}`((group) => group, 0.95),
);
const separatedRun = either(
  weigh(unbroken(sequence(separated, MAX_GROUPS, MARKS), digitGroup), (_, utterance, at, setting) =>
    digitGroup(utterance, at, setting).length ? 1 : 0,
  ),
);

export const digits = weigh(separatedRun, ({ value }, { tokens }, at) => {
  if (value === '0' && tokens[at]?.word.startsWith('o')) return 0.1;
  return value.length > 2 ? 0.6 : 0.3;
});

export const phone = phoneNumber(separatedRun, anyOf('plus|+'));
