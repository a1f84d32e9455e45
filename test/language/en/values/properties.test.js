import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readers } from '../../../../src/language/en/values/index.ts';
import { tokenize } from '../../../../src/language/tokenize.ts';
import { addDays } from '../../../../src/language/values/calendar.ts';
import { SETTING, whole } from './reading.js';

const ONES =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = '- - twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = Object.entries({ trillion: 1e12, billion: 1e9, million: 1e6, thousand: 1e3, hundred: 100 });
const IRREGULAR = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

function say(number, and = false) {
  if (number < 20) return ONES[number];
  if (number < 100) return TENS[Math.floor(number / 10)] + (number % 10 ? ` ${ONES[number % 10]}` : '');
  const [name, size] = SCALES.find(([, size]) => number >= size);
  const rest = number % size;
  return `${say(Math.floor(number / size), and)} ${name}${rest ? `${and && rest < 100 ? ' and' : ''} ${say(rest, and)}` : ''}`;
}

const sayOrdinal = (number) =>
  say(number).replace(/\w+$/, (word) => IRREGULAR[word] ?? `${word.replace(/y$/, 'ie')}th`);
const sayPair = (high, low) => `${say(high)} ${low < 10 ? 'oh ' : ''}${say(low)}`;
const sayYear = (year) => (year % 100 ? sayPair(Math.floor(year / 100), year % 100) : say(year));
const sayDigits = (digits) => digits.map((digit) => ONES[digit]).join(' ');
const holds = (...property) => fc.assert(fc.property(...property), { seed: 7, numRuns: 200 });

describe('values said in English words', () => {
  it('keeps whole numbers', () => {
    holds(
      fc.oneof(
        fc.nat(20_000),
        fc.maxSafeNat().map((number) => number % 1e15),
      ),
      fc.boolean(),
      (number, and) => {
        expect(whole('number', say(number, and))).to.eql({ amount: number });
        expect(whole('number', number.toLocaleString('en-US'))).to.eql({ amount: number });
      },
    );
  });

  it('keeps ordinals', () => {
    holds(fc.integer({ min: 1, max: 9999 }), (amount) => {
      expect(whole('number', sayOrdinal(amount))).to.eql({ amount, ordinal: true });
    });
  });

  it('keeps negative decimals', () => {
    holds(
      fc.integer({ min: 1, max: 99_999 }),
      fc.array(fc.nat(9), { minLength: 1, maxLength: 6 }),
      (number, decimals) => {
        expect(whole('number', `minus ${say(number)} point ${sayDigits(decimals)}`).amount).to.equal(
          -`${number}.${decimals.join('')}`,
        );
      },
    );
  });

  it('keeps dates', () => {
    holds(fc.nat(70_000), (days) => {
      const date = addDays({ year: 1901, month: 1, day: 1 }, days);
      const [day, month] = [sayOrdinal(date.day), MONTHS[date.month - 1]];
      for (const text of [`the ${day} of ${month} ${sayYear(date.year)}`, `${month} ${day} ${say(date.year, true)}`]) {
        expect(whole('date', text).resolve('nearest'), text).to.eql(date);
      }
    });
  });

  it('keeps times', () => {
    holds(fc.nat(23), fc.integer({ min: 1, max: 59 }), (hour, minute) => {
      expect(whole('time', `${sayPair(hour % 12 || 12, minute)} ${hour < 12 ? 'a' : 'p'} m`)).to.eql({ hour, minute });
    });
  });

  it('keeps phone numbers', () => {
    holds(fc.array(fc.nat(9), { minLength: 7, maxLength: 15 }), (digits) => {
      expect(whole('phone', sayDigits(digits))).to.equal(digits.join(''));
    });
  });
});

describe('any input', () => {
  const WORDS =
    'a the of and to at oh one twenty hundred million half point minus third may friday next last week years days ago in past pm dot double plus easter 0 5 31 2027 99999999999999999999 $ / @ %'.split(
      ' ',
    );
  const word = fc.oneof(
    { arbitrary: fc.constantFrom(...WORDS), weight: 9 },
    fc.string({ unit: 'grapheme', maxLength: 3 }),
  );
  const gap = fc.constantFrom(' ', ' ', ' ', ' ', ' ', ', ', '-', '.', ':', '');
  const speech = fc.array(fc.tuple(word, gap), { maxLength: 14, size: 'max' }).map((pairs) => pairs.flat().join(''));

  it('gives well-formed readings of whole words, longest first', () => {
    holds(speech, (text) => {
      const utterance = tokenize(text);
      const { tokens } = utterance;
      for (const read of Object.values(readers)) {
        for (let at = 0; at <= tokens.length; at++) {
          let limit = tokens.length;
          for (const { end, value, sure } of read(utterance, at, SETTING)) {
            expect(end).to.be.within(at + 1, limit);
            expect(sure).to.be.above(0).and.at.most(1);
            const endsAtHyphenatedWord = tokens[end]?.gap === '-' && tokens[end].kind === 'letters';
            expect(tokens[at].glued || (tokens[end]?.glued && !endsAtHyphenatedWord)).not.to.equal(true);
            expect(JSON.stringify(value.resolve?.('future') ?? value)).not.to.match(/:null/);
            limit = end;
          }
        }
      }
    });
  });

  for (const repeated of ['1 ', 'a ', 'a dot ', '1,', 'one hundred and ', 'may 3 to ', '1 day ']) {
    it(`looks at a bounded stretch of "${repeated}" said over and over`, () => {
      const { text, tokens } = tokenize(repeated.repeat(1000));
      let furthest = 0;
      const get = (list, key) => {
        furthest = Math.max(furthest, Number(String(key)) || 0);
        return list[key];
      };
      for (const read of Object.values(readers)) read({ text, tokens: new Proxy(tokens, { get }) }, 0, SETTING);
      expect(furthest).to.be.within(1, 130);
    });
  }
});
