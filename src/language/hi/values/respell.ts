import { wordsOf, type Token } from '../../tokenize.js';
import { keysOf } from '../../values/builder/frames.js';
import { dates } from './calendar.js';
import { numbers } from './numbers.js';

/** English words, each with its spellings in Devanagari. */
const ENGLISH = `
  zero:ज़ीरो one:वन two:टू three:थ्री four:फ़ोर|फ़ॉर five:फ़ाइव|फ़ाईव six:सिक्स seven:सेवन|सेवेन|सैवन eight:एट|ऐट|एइट nine:नाइन|नाईन
  ten:टेन eleven:इलेवन|इलेवेन|इलैवन twelve:ट्वेल्व|ट्वेल|ट्वैल्व thirteen:थर्टीन fourteen:फ़ोर्टीन|फ़ोरटीन fifteen:फ़िफ़्टीन
  sixteen:सिक्सटीन|सिक्स्टीन seventeen:सेवनटीन|सेवेंटीन|सेवंटीन eighteen:एटीन|ऐटीन nineteen:नाइनटीन|नाइंटीन
  twenty:ट्वेंटी|ट्वेन्टी|ट्वैंटी thirty:थर्टी forty:फ़ोर्टी|फ़ॉर्टी fifty:फ़िफ़्टी sixty:सिक्सटी|सिक्स्टी seventy:सेवंटी|सेवेंटी|सेवनटी
  eighty:एटी|ऐटी|एट्टी ninety:नाइंटी|नाइनटी|नाइन्टी hundred:हंड्रेड thousand:थाउज़ेंड|थाउज़ंड|थाउसेंड million:मिलियन billion:बिलियन
  trillion:ट्रिलियन dozen:डज़न first:फ़र्स्ट second:सेकंड|सेकेंड|सेकण्ड third:थर्ड fourth:फ़ोर्थ|फ़ॉर्थ fifth:फ़िफ़्थ sixth:सिक्स्थ|सिक्सथ
  seventh:सेवंथ|सेवेंथ eighth:एट्थ|एटथ|एथ ninth:नाइंथ|नाइन्थ tenth:टेंथ|टेन्थ eleventh:इलेवंथ|इलेवेंथ twelfth:ट्वेल्थ|ट्वेल्फ़्थ
  thirteenth:थर्टींथ fourteenth:फ़ोर्टींथ fifteenth:फ़िफ़्टींथ sixteenth:सिक्सटींथ seventeenth:सेवेंटींथ eighteenth:एटींथ
  nineteenth:नाइनटींथ twentieth:ट्वेंटिएथ|ट्वेंटीएथ thirtieth:थर्टिएथ|थर्टीएथ hundredth:हंड्रेड्थ half:हाफ़ quarter:क्वार्टर
  and:एंड|ऐंड point:पॉइंट|प्वाइंट|पोइंट|प्वॉइंट|पाइंट minus:माइनस negative:नेगेटिव plus:प्लस percent:परसेंट|पर्सेंट double:डबल triple:ट्रिपल
  am:एएम pm:पीएम oclock:ओक्लॉक clock:क्लॉक past:पास्ट noon:नून midnight:मिडनाइट morning:मॉर्निंग afternoon:आफ़्टरनून evening:इवनिंग
  today:टुडे|टूडे tomorrow:टुमारो|टुमॉरो yesterday:यस्टरडे|येस्टरडे next:नेक्स्ट last:लास्ट this:दिस
  monday:मंडे tuesday:ट्यूज़डे|ट्यूसडे wednesday:वेडनसडे|वेडनेसडे|वेन्सडे thursday:थर्सडे|थर्ज़डे friday:फ़्राइडे saturday:सैटरडे|सटरडे
  sunday:संडे weekend:वीकेंड day:डे days:डेज़ week:वीक weeks:वीक्स month:मंथ months:मंथ्स year:ईयर|इयर years:ईयर्स|इयर्स
  hour:आवर hours:आवर्स night:नाइट nights:नाइट्स rupees:रुपीज़
  the:द rate:रेट of:ऑफ़ dot:डॉट|डाट|डोट underscore:अंडरस्कोर dash:डैश hyphen:हाइफ़न|हायफ़न slash:स्लैश colon:कोलन`;

const spellings = (entry: string): (readonly [string, string])[] => {
  const [english = '', list = ''] = entry.split(':');
  return wordsOf(list).map((word) => [word, english] as const);
};

/** Evens out what writers do not agree on: nasals, doubled consonants and the length of vowels. */
function outline(word: string): string {
  return word
    .replace(/[नमणङञ]्(?=[^नमयवह])/g, '')
    .replace(/ं/g, '')
    .replace(/(.)्\1/g, '$1')
    .replace(/ट्ठ/g, 'ठ')
    .replace(/[ीूईऊ]/g, (long) => 'िुइउ'.charAt('ीूईऊ'.indexOf(long)));
}

/** Shorter words with the same outline are other words. */
const MIN_OUTLINE = 4;

const english = new Map(ENGLISH.trim().split(/\s+/).flatMap(spellings));
const listed = new Set(
  wordsOf([numbers.cardinals, numbers.scales, dates.months, dates.weekdays].map(keysOf).join(' ')),
);
const byOutline = new Map([
  ...[...english].map(([word, meant]) => [outline(word), meant] as const),
  ...[...listed].map((word) => [outline(word), word] as const),
]);

/** "एट" is both "eight" and "at". It is the sign before "द रेट", or as the last before the first dot of a host. */
function isAtSign(tokens: Token[], at: number): boolean {
  const wordsIn = (start: number, end: number): (string | undefined)[] =>
    tokens.slice(Math.max(0, start), end).map(({ word }) => english.get(word) ?? word);
  const next = wordsIn(at + 1, at + 12);
  if (next[0] === 'the' || next[0] === 'rate') return true;
  const signs = [...wordsIn(at - 12, at), ...next].some((word) => word === 'rate' || word === '@');
  return !signs && next.indexOf('dot') > 0 && !next.slice(0, next.lastIndexOf('dot')).includes('eight');
}

/** English words in Latin letters, and Hindi ones as they are listed. */
export function respell(tokens: Token[], at: number): string | undefined {
  const word = tokens[at]?.word ?? '';
  if (listed.has(word)) return word;
  const meant = english.get(word);
  if (meant) return meant === 'eight' && isAtSign(tokens, at) ? 'at' : meant;
  const shape = outline(word);
  if (shape.length >= MIN_OUTLINE && byOutline.has(shape)) return byOutline.get(shape);
  // The ending of an ordinal stays on its number.
  const [, stem = '', ending] = /^(.{4,})(वां|वीं|वें)$/.exec(word) ?? [];
  const number = byOutline.get(outline(stem));
  return number && number + ending;
}
