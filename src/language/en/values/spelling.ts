import { anyOf, either, rule, same, token, weigh, words } from '../../values/grammar.js';
import { postcodeOf, sequence, unbroken } from '../../values/sequences.js';
import { digitGroup, repeat } from './digits.js';

const NATO =
  'alpha|alfa bravo charlie delta echo foxtrot golf hotel india juliet|juliett kilo lima mike november oscar papa quebec romeo sierra tango uniform victor whiskey|whisky x-ray|xray yankee zulu';
const NAMES =
  'ay bee|be see|sea|cee dee ee ef|eff gee aitch|haitch eye jay kay el|ell em en oh pee|pea cue|queue are|ar ess tee|tea you vee double-you ex why zee|zed';

function alphabet(list: string): Record<string, string> {
  return Object.fromEntries(list.split(' ').map((name, index) => [name, String.fromCharCode(97 + index)]));
}

/** The "m" of "I'm" is no letter. */
const written = weigh(
  token(({ kind, word }) => kind === 'letters' && word.length === 1 && word),
  (_, { tokens }, at) => ([tokens[at], tokens[at + 1]].some((next) => next?.glued && /['’]/.test(next.gap)) ? 0 : 1),
);
/** The "EX" of "EX4" is two letters. */
const named = weigh(words(alphabet(NAMES), 0.3), (_, { tokens }, at) =>
  tokens[at + 1]?.glued && !tokens[at + 1]?.gap ? 0 : 1,
);
const example = token(({ kind, word }) => kind === 'letters' && word.length > 1 && word);
const single = either(written, words(alphabet(NATO), 0.9), named);

/** Letters that take several words, which are hardly said for another reason. */
export const letterPhrase = either(
  weigh(
    rule`${either(written, named)} as-in|for|like ${example}`((letter, word) => word.startsWith(letter) && letter),
    ({ sure }) => 1 / sure,
  ),
  // The example is heard better than the letter.
  rule`${written} as-in ${example}`((_, word) => word.charAt(0)),
  words({ 'double u|double you': 'w' }),
  rule`${repeat} ${single}`((times, letter) => letter.repeat(times)),
);

const letter = either(letterPhrase, single);
const character = either(
  letter,
  rule`capital|uppercase|upper-case|big ${letter}`((said) => said.toUpperCase()),
  rule`small|lowercase|lower-case ${letter}`(same),
  digitGroup,
);
const sign = words({ 'dash|hyphen': '-', space: ' ', apostrophe: "'", underscore: '_', 'dot|period': '.' });
const piece = either(
  character,
  rule`${sign} ${character}`((said, next) => said + next, 0.9),
);

export const spelling = weigh(unbroken(sequence(piece, 64, ',.-'), written), ({ value, end }, { tokens }, at) => {
  if (!/^[\p{L}\d]/u.test(value) || !/\p{L}/u.test(value)) return 0;
  const letters = value.replace(/\P{L}/gu, '').length;
  if (value.length < 3) return end - at > 2 ? 0.8 : value.length * 0.2;
  // "I" and "a" may be the start of the next clause.
  const dangling = /^[ia]$/.test(tokens[end - 1]?.word ?? '') && tokens[end] && !tokens[end].pause;
  return (letters > 1 ? 0.95 : 0.5) * (dangling ? 0.75 : 1);
});

const everyday = anyOf('at|on|to|in|of|is|it|by|or|be|my|me|we|no|so|up|us|do|go|as|an|am|if|he');

/** "LS" and "AP", which a recognizer writes together. On their own, "on 23rd" is no postcode. */
const pair = weigh(
  token(({ kind, word }) => kind === 'letters' && word.length === 2 && word),
  (_, utterance, at, setting) => {
    const { tokens } = utterance;
    const inCode = tokens[at]?.glued || tokens[at + 1]?.glued || /^[A-Z]+$/.test(tokens[at]?.text ?? '');
    return !inCode && everyday(utterance, at, setting).length ? 0.2 : 1;
  },
);

export const postcode = postcodeOf(
  sequence(
    either(
      words({ 'oh|o': 'o', 'double o|double oh': 'oo' }, 0.9),
      digitGroup,
      letter,
      pair,
      rule`dash|hyphen|space ${digitGroup}`(same, 0.9),
    ),
    10,
    ',-',
  ),
);
