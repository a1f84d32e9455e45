import type { CodeWords } from '../../values/builder/words.js';

export const codes: CodeWords = {
  repeats: { 'double|दो बार': 2, 'triple|तीन बार': 3, 'चार बार': 4 },
  letters: Object.fromEntries(
    `ए बी सी डी ई एफ़ जी एच आई|आइ जे के एल एम एन ओ पी क्यू आर एस टी यू वी डब्ल्यू|डब्लू|डबल्यू|डबलू एक्स वाई|वाय ज़ेड|ज़ैड`
      .split(' ')
      .map((name, index) => [name, String.fromCharCode(97 + index)]),
  ),
  signs: {
    'at|at the rate|at the rate of|at rate': '@',
    'dot|point|बिंदु|बिंदी': '.',
    'underscore|अंडर स्कोर': '_',
    'dash|hyphen|minus': '-',
    plus: '+',
    'slash|फ़ॉरवर्ड slash': '/',
    'double slash': '//',
    colon: ':',
    'space|स्पेस': ' ',
  },
  addressPieces: { 'जी mail': 'gmail' },
  asIn: 'से|four|for|जैसे',
  capital: 'कैपिटल|बड़ा|capital',
  small: 'स्मॉल|छोटा|small',
  filler:
    'है|हैं|मेरा|मेरी|मेरे|का|की|के|को|में|पर|से|और|या|यह|जी|आई|ईमेल|मेल|आईडी|पता|एड्रेस|वेबसाइट|साइट|लिखो|डालो|भरो|कृपया|email|id|my|is|mera|hai',
};
