import { wordsOf } from '../../tokenize.js';

const pairs = (list: string): Map<string, string> =>
  new Map(
    list.split(/\s+/).flatMap((entry) => {
      const [said = '', latin = ''] = entry.split(':');
      return said.split('|').map((one) => [wordsOf(one)[0] ?? one, latin] as const);
    }),
  );

/** Words of addresses that are not written as they sound. */
const WORDS = pairs(`कॉम|काम|कोम:com इन:in को:co नेट:net ऑर्ग|ओआरजी|आर्ग:org गव|गोव|जीओवी:gov एडु|ईडीयू:edu इन्फ़ो|इंफ़ो:info
  जीमेल:gmail याहू:yahoo हॉटमेल:hotmail आउटलुक:outlook रेडिफ़मेल:rediffmail रेडिफ़:rediff आईक्लाउड:icloud मेल:mail
  गूगल:google एग्ज़ाम्पल|एग्ज़ांपल|एक्ज़ाम्पल:example टेस्ट:test एचटीटीपी:http एचटीटीपीएस:https सिंह:singh`);

const CONSONANTS = pairs(`क:k ख:kh ग:g घ:gh च:ch छ:chh ज:j झ:jh ट:t ठ:th ड:d ढ:dh ण:n त:t थ:th द:d ध:dh न:n प:p फ:f ब:b
  भ:bh म:m य:y र:r ल:l व:v श:sh ष:sh स:s ह:h`);
const VOWELS = pairs(`अ|आ|ा:a इ|ई|ि|ी:i उ|ऊ|ु|ू:u ऋ|ृ:ri ए|े:e ऐ|ै:ai ओ|ो|ऑ|ॉ:o औ|ौ:au ं:n ्:`);

export const knownInLatin = (word: string): string | undefined => WORDS.get(word);

/** A name as it is commonly written in Latin letters. A consonant has an "a" of its own, except at the end. */
export function inLatin(word: string): string {
  return [...word]
    .map((letter, index) => {
      const consonant = CONSONANTS.get(letter);
      if (!consonant) return VOWELS.get(letter) ?? letter;
      const next = word[index + 1];
      return next && (next === 'ं' || !/\p{M}/u.test(next)) ? `${consonant}a` : consonant;
    })
    .join('');
}
