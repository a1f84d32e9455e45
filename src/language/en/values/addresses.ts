import { emailAddress, webAddress, type AddressWords } from '../../values/addresses.js';
import { anyOf, either, weigh, words } from '../../values/grammar.js';
import { digitGroup, spokenGroup } from './digits.js';
import { letterPhrase } from './spelling.js';

/** "Oh" is a zero before a digit, and after one unless it is written as the letter. */
const oh = weigh(words({ 'oh|o': '0' }), ({ end }, utterance, at, setting) => {
  const [previous, next] = [at - 1, end].map((index) =>
    digitGroup(utterance, index, setting).some(({ sure }) => sure === 1),
  );
  return (utterance.tokens[at]?.word === 'oh' ? previous || next : previous && next) ? 1 : 0;
});

const ENGLISH: AddressWords = {
  sign: words({
    '@|at|at sign|at symbol|at the rate|at the rate of': '@',
    'dot|period|point|full stop': '.',
    '_|underscore|under score': '_',
    'dash|hyphen|minus': '-',
    '+|plus': '+',
    '/|slash|forward slash': '/',
    'double slash': '//',
    colon: ':',
    'question mark': '?',
    '=|equals': '=',
    '&|ampersand': '&',
    '#|hash': '#',
    '~|tilde': '~',
  }),
  spelled: either(letterPhrase, spokenGroup, oh, words({ oh: 'o', 'dub dub dub': 'www' })),
  filler: anyOf(
    "is|it|it's|its|my|me|us|him|her|them|our|your|the|and|or|to|for|of|on|in|as|with|be|that|this|i'm|use|email|e-mail|address|website|site|url|please|um|uh|go|visit|open",
  ),
};

export const email = emailAddress(ENGLISH);
export const url = webAddress(ENGLISH);
