import { expect } from '@open-wc/testing';
import { textOf, tokenize } from '../../../src/language/tokenize.ts';
import { toIso } from '../../../src/language/values/calendar.ts';

/** Ten in the morning on Wednesday, 4 March 2026. */
const NOW = { today: { year: 2026, month: 3, day: 4 }, minutes: 600 };

const two = (number) => String(number).padStart(2, '0');
const iso = (date) => date && toIso(date);

/** An ordinal ends in `.`, and a time that may be in either half of the day in `?`. */
const SHOW = {
  number: ({ amount, ordinal, percent, currency }) =>
    ordinal || percent || currency ? `${amount}${ordinal ? '.' : percent ? '%' : ` ${currency}`}` : amount,
  duration: ({ amount, unit }) => `${amount} ${unit}`,
  date: (date) => iso(date.resolve('future')),
  dateRange: (range) => range.resolve('future')?.map(iso).join(' '),
  time: ({ hour, minute, eitherHalf }) => `${two(hour)}:${two(minute)}${eitherHalf ? '?' : ''}`,
};

/** Tests of one language's readers. */
export function testsOf(readers, lang) {
  const setting = { ...NOW, lang };

  /** The surest value that covers the whole text. */
  const whole = (kind, text) => {
    const utterance = tokenize(text);
    return readers[kind](utterance, 0, setting).find(({ end }) => end === utterance.tokens.length)?.value;
  };
  const shown = (kind, text) => {
    const value = whole(kind, text);
    return value === undefined ? undefined : (SHOW[kind] ?? String)(value);
  };

  return {
    whole,

    /** Tests each text as written, and without case and accents. `undefined` is for what must not be read. */
    reads(kind, table) {
      for (const [text, expected] of Object.entries(table)) {
        it(`${expected === undefined ? 'refuses' : 'reads'} "${text}" as ${kind} in ${lang}`, () => {
          expect(shown(kind, text)).to.equal(expected);
          if (/^(spelling|email|url)$/.test(kind)) return;
          const plain = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
          expect(shown(kind, plain.toLowerCase()), 'plain').to.equal(expected);
        });
      }
    },

    /** Tests which stretches of each sentence are likely to be of this kind, but for those inside another. */
    finds(kind, table) {
      for (const [text, expected] of Object.entries(table)) {
        it(`finds ${expected.join(' and ') || `no ${kind}`} in "${text}"`, () => {
          const utterance = tokenize(text);
          const found = [];
          for (let at = 0; at < utterance.tokens.length; at++) {
            const reading = readers[kind](utterance, at, setting).find(({ sure }) => sure >= 0.5);
            if (!reading) continue;
            found.push(textOf(utterance, at, reading.end));
            at = reading.end - 1;
          }
          expect(found).to.eql(expected);
        });
      }
    },

    /** Tests every number up to 120, and seeded ones of up to nine digits. */
    roundTrips(say) {
      it(`reads back the numbers that it is told in ${lang}`, () => {
        let seed = 7;
        const random = () => (seed = (seed * 48_271) % 2_147_483_647);
        const large = Array.from({ length: 250 }, () => 1 + (random() % 10 ** (3 + (random() % 7))));
        for (const amount of [...Array.from({ length: 120 }, (_, index) => index + 1), ...large]) {
          expect(whole('number', say(amount)), say(amount)).to.eql({ amount });
        }
      });
    },
  };
}

/** Says a number by its scales, largest first. `scaled` says a count of one scale, and `small` what remains. */
export function inScales(amount, sizes, scaled, small, link = ' ') {
  const said = [];
  let rest = amount;
  for (const size of sizes) {
    if (rest >= size) said.push(scaled(Math.floor(rest / size), size));
    rest %= size;
  }
  return [...said, ...(rest ? [small(rest)] : [])].join(link);
}
