import type { Readers } from '../../readers.js';
import { fold } from '../../tokenize.js';
import { emailAddress, webAddress, type AddressWords } from '../addresses.js';
import { either, reader, rule, token, weigh, type Part } from '../grammar.js';
import { postcodeOf, sequence, unbroken } from '../sequences.js';
import type { Digits } from './digits.js';
import { certain, framesWith, listed, table } from './frames.js';
import { POSTCODE_SHAPES, postcodeShape } from './regions.js';
import type { ValueWords } from './words.js';

const NATO =
  'alpha|alfa|bravo|charlie|delta|echo|foxtrot|golf|hotel|india|juliet|juliett|kilo|lima|mike|november|oscar|papa|quebec|romeo|sierra|tango|uniform|victor|whiskey|whisky|x-ray|yankee|zulu';
const WRITTEN_SIGNS = Object.fromEntries([...'@_+/=&#~'].map((sign) => [sign, sign]));
/** Endings of addresses that are also the name of a letter or a sign. */
const ENDINGS = /^(at|de|es|be|ca|pe|ar|ve)$/;
const LETTER = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]$/u;

interface Letters {
  written: Part<string>;
  named: Part<string>;
  /** Letters that take several words, which are hardly said for another reason. */
  phrase: Part<string>;
  letter: Part<string>;
}

function lettersOf({ codes = {} }: ValueWords): Letters {
  const frame = framesWith({ asIn: codes.asIn });
  // The "l" of "l'an" is no letter.
  const written = weigh(
    token(({ word, text }) => LETTER.test(word) && (fold(text) === word ? text.toLowerCase() : word)),
    (_, { tokens }, at) => ([tokens[at], tokens[at + 1]].some((next) => /^['’]$/.test(next?.gap ?? '')) ? 0 : 1),
  );
  const named = either(table(codes.letters));
  const initials = `${NATO}|${codes.alphabet ?? ''}`.split('|').map((word) => [word, fold(word).charAt(0)] as const);
  // Short names are everyday words too.
  const single = either(
    weigh(named, ({ end }, { tokens }, at) => (end > at + 1 ? 1 : (tokens[at]?.word.length ?? 0) > 2 ? 0.85 : 0.6)),
    written,
    table(Object.fromEntries(initials), 0.7),
  );
  const example = token(({ kind, word }) => kind === 'letters' && word.length > 2 && word);
  const phrase = either(
    weigh(named, ({ end }, _, at) => (end > at + 1 ? 1 : 0)),
    frame(
      '{letter} $asIn {example}',
      { letter: either(written, named), example },
      ({ letter, example }) => example.startsWith(fold(letter)) && letter,
    ),
    // "Doble ve" is the name of one letter.
    weigh(
      rule`${table(codes.repeats)} ${certain(single)}`((times, letter) => letter.repeat(times)),
      (_, utterance, at, setting) => (named(utterance, at, setting).length ? 0 : 1),
    ),
    rule`${certain(single)} ${table(codes.accents)}`((letter, accent) => {
      const accented = (fold(letter) + accent).normalize();
      return accented.length === 1 && accented;
    }),
  );
  return { written, named, phrase, letter: either(phrase, single) };
}

function addressWordsOf({ codes = {} }: ValueWords, { written, named, phrase }: Letters, digits: Digits): AddressWords {
  const anySign = either(table({ ...WRITTEN_SIGNS, ...codes.signs }));
  const unlessEnding = <Value>(part: Part<Value>): Part<Value> =>
    weigh(part, (_, utterance, at, setting) =>
      ENDINGS.test(utterance.tokens[at]?.word ?? '') &&
      anySign(utterance, at - 1, setting).some(({ value, end }) => value === '.' && end === at)
        ? 0
        : 1,
    );
  const filler = listed(codes.filler);
  const anyLetter = either(written, named);
  // A name is a letter beside another letter, or before a sign if it is no everyday word.
  const amongLetters = weigh(named, ({ end }, utterance, at, setting) => {
    const has = (part: Part<unknown>, index: number): boolean => part(utterance, index, setting).length > 0;
    const beside = [at - 1, end].filter((index) => has(anyLetter, index));
    if (has(filler, at)) return beside.some((index) => !has(filler, index)) || beside.length > 1 ? 1 : 0;
    return beside.length || has(anySign, end) ? 1 : 0;
  });
  return {
    sign: weigh(unlessEnding(anySign), ({ value }) => (/^[ ']$/.test(value) ? 0 : 1)),
    spelled: rule`${either(table(codes.addressPieces), phrase, unlessEnding(amongLetters), digits.spokenGroup)}`(fold),
    filler,
  };
}

function postcodesOf({ letter }: Letters, { group, run }: Digits): Part<string> {
  const pair = token(({ word, text }) => /^[A-Z]{2}$/.test(text) && word);
  const inDigits: Part<string> = (utterance, at, setting) =>
    run(utterance, at, setting).flatMap((match) => {
      const own = postcodeShape(setting.lang);
      const shape = [own, ...POSTCODE_SHAPES].find((zeros) => zeros.replace('-', '').length === match.value.length);
      if (!shape) return [];
      const cut = shape.indexOf('-');
      const value = cut < 0 ? match.value : `${match.value.slice(0, cut)}-${match.value.slice(cut)}`;
      const asWritten = cut > 0 && utterance.tokens[at]?.word.length === cut && utterance.tokens[at + 1]?.gap === '-';
      return { ...match, value, sure: match.sure * (asWritten ? 0.95 : shape === own ? 0.6 : 0.35) };
    });
  return either(
    inDigits,
    weigh(postcodeOf(sequence(either(group, letter, pair), 10, ',-')), ({ value }) => (value.includes(' ') ? 1 : 0)),
  );
}

export function spelledReaders(
  language: ValueWords,
  digits: Digits,
): Pick<Readers, 'spelling' | 'postcode' | 'email' | 'url'> {
  const { codes = {} } = language;
  const letters = lettersOf(language);
  const frame = framesWith({ capital: codes.capital, small: codes.small });
  const letter = certain(letters.letter);
  const character = either(
    letters.letter,
    frame('$capital {letter} ~0.99; {letter} $capital', { letter }, (said) => said.letter.toUpperCase()),
    frame('$small {letter}; {letter} $small', { letter }, (said) => said.letter),
    digits.group,
  );
  const doubled = weigh(
    rule`${listed(codes.twice)} ${letters.written}`((_, said) => /[cflmnprst]/.test(said) && said + said),
    (_, utterance, at, setting) => (letters.written(utterance, at - 1, setting).length ? 1 : 0),
  );
  const piece = either(
    character,
    doubled,
    rule`${table(codes.signs)} ${character}`((sign, next) => "-_.' ".includes(sign) && sign + next, 0.9),
  );
  const filler = listed(codes.filler);
  const spelling = weigh(
    unbroken(sequence(piece, 64, ',.-'), letters.written),
    ({ value, end, sure }, utterance, at, setting) => {
      if (!/^[\p{L}\d]/u.test(value) || !/\p{L}/u.test(value)) return 0;
      if (value.length < 3) return end - at > 2 ? 0.6 : value.length * 0.2;
      const next = utterance.tokens[end];
      // "Y" and "a" may be the start of the next clause.
      const dangling = next && !next.pause && filler(utterance, end - 1, setting).length;
      const count = value.replace(/\P{L}/gu, '').length;
      const ordinary = utterance.tokens
        .slice(at, end)
        .every((_, index) => [filler, digits.group].some((part) => part(utterance, at + index, setting).length));
      if (ordinary) return 0.35;
      // So many names in a row are no accident.
      const long = count > 3 && sure > 0.5 ? Math.max(1, 0.9 / sure) : 1;
      return (count > 2 ? 0.95 : count > 1 ? 0.7 : 0.4) * long * (dangling ? 0.75 : 1);
    },
  );
  const addressWords = addressWordsOf(language, letters, digits);
  const weakSign = listed(codes.weakSigns);
  // A word of one letter before an address is the sentence's: "é ana arroba…".
  const apart = (address: Part<string>): Part<string> =>
    weigh(address, ({ end }, utterance, at, setting) => {
      const has = (part: Part<unknown>, index: number): boolean => part(utterance, index, setting).length > 0;
      const [first, second] = utterance.tokens.slice(at, at + 2);
      if (first?.word.length === 1 && has(filler, at) && !second?.glued) {
        if (first.text.toLowerCase() !== first.word) return 0.1;
        if (![addressWords.sign, addressWords.spelled, letters.written, digits.group].some((part) => has(part, at + 1)))
          return 0.45;
      }
      return utterance.tokens.slice(at, end).some((_, index) => has(weakSign, at + index)) ? 0.6 : 1;
    });
  return {
    spelling: reader(spelling),
    postcode: reader(postcodesOf(letters, digits)),
    email: reader(apart(emailAddress(addressWords))),
    url: reader(apart(webAddress(addressWords))),
  };
}
