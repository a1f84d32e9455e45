import { readers as english } from '../../en/values/index.js';
import type { Reader } from '../../readers.js';
import { wordsOf } from '../../tokenize.js';
import { joined, keysOf } from '../../values/builder/frames.js';
import { mapReaders, readersFrom } from '../../values/builder/index.js';
import { plainTokens, viewOf } from '../../values/builder/view.js';
import type { ValueWords } from '../../values/builder/words.js';
import { CONVINCING } from '../../values/grammar.js';
import { dates, durations, times } from './calendar.js';
import { codes } from './codes.js';
import { inLatin, knownInLatin } from './latin.js';
import { numbers } from './numbers.js';
import { respell } from './respell.js';

const HINDI: ValueWords = {
  lang: 'hi',
  of: 'की|के|का',
  and: 'और|and|सही',
  counted: 'लोग|लोगों|व्यक्ति|वयस्क|बच्चे|बच्चों|यात्री|टिकट|कमरे|मंज़िल|प्रतिशत',
  everyday: { एक: 0.65, दो: 0.85, 'पहले|दूसरे|दूसरा|दूसरी|सवा|पाव|नील|पद्म|शंख|अरब': 0.5, दोपहर: 0.5 },
  notAfter: {
    दो: 'कर|भर|लिख|डाल|दे|हटा|मिटा|बता|दिखा|खोल|भेज|बदल|बना|रख|लगा|दबा|चुन|छोड़|रहने|जाने|सुना|जोड़|बढ़ा|घटा|रोक|चला',
  },
  respell,
  numbers,
  codes,
  durations,
  times,
  dates,
};

const plain = plainTokens(HINDI);
const respelled = viewOf(plain);

const addressWords = new Set(
  wordsOf(
    joined(...[numbers.cardinals, numbers.scales, codes.letters, codes.signs, codes.repeats].map(keysOf), codes.filler),
  ),
);

/** An address is in Latin letters, whichever script its names were heard in. */
const romanized = viewOf((tokens, at) =>
  plain(tokens, at).map((token) => {
    const afterDot = at > 0 && plain(tokens, at - 1)[0]?.word === 'dot';
    const known = afterDot || token.word !== 'को' ? knownInLatin(token.word) : undefined;
    return { ...token, word: known ?? (addressWords.has(token.word) ? token.word : inLatin(token.word)) };
  }),
);

/** The readings of both, in which one language's piece of the other's value is doubted. */
function together<Value>(own: Reader<Value>, other: Reader<Value>): Reader<Value> {
  return (utterance, at, setting) => {
    const all = [own, other].map((read) => read(utterance, at, setting));
    return all
      .flatMap((readings, index) => {
        const convincingEnd = all[1 - index]?.find(({ sure }) => sure >= CONVINCING)?.end ?? at;
        return readings.map((reading) =>
          reading.end < convincingEnd ? { ...reading, sure: reading.sure / 2 } : reading,
        );
      })
      .sort((a, b) => b.end - a.end || b.sure - a.sure);
  };
}

/** A colon is often typed for the visarga: "छ:". */
const withVisarga = viewOf((tokens, at) => {
  const token = tokens[at]!;
  const typed = /^(छ|प्रात)$/.test(tokens[at - 1]?.word ?? '') && token.gap === ': ';
  return [typed ? { ...token, gap: ' ', pause: false } : token];
});

export const readers = mapReaders(readersFrom(HINDI), (read, name) => {
  if (name === 'email' || name === 'url') return romanized(read);
  return withVisarga(name === 'postcode' ? read : together(read, respelled<unknown>(english[name])));
});
