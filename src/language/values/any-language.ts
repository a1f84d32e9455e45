import type { Readers } from '../readers.js';
import { firstLanguage } from '../locale.js';
import { readersFrom } from './builder/index.js';
import { wordForAnd } from './builder/intl-words.js';
import { listFor } from './builder/frames.js';

/** What a site's own pack says of values. */
export interface GivenWords {
  /** `{ due: 2, cento: 100, mila: 1000 }`. A power of ten from 100 on multiplies what stands before it. */
  numbers?: Record<string, number>;
  /** `{ chiocciola: '@', punto: '.' }`. */
  signs?: Record<string, string>;
}

const isScale = (value: number): boolean => /^100+$/.test(String(value));

/** Readers for a language that has no words here: digits, signs, the names in `Intl`, and what is given. */
export function readersForAny(tag: string, { numbers = {}, signs = {} }: GivenWords = {}): Readers {
  const lang = firstLanguage(tag);
  const only = (test: (value: number) => boolean): Record<string, number> =>
    Object.fromEntries(Object.entries(numbers).filter(([, value]) => test(value)));
  const wordsFor = (...wanted: string[]): string => listFor(signs, (sign) => wanted.includes(sign));
  return readersFrom({
    lang,
    and: wordForAnd(lang),
    numbers: {
      cardinals: only((value) => Number.isInteger(value) && value >= 0 && !isScale(value)),
      scales: only(isScale),
      fractions: only((value) => value > 0 && value % 1 > 0),
      point: wordsFor('.', ','),
      minus: wordsFor('-'),
      plus: wordsFor('+'),
      percent: wordsFor('%'),
    },
    codes: { signs },
    durations: { units: { minute: '分' } },
    // These scripts write a time with words where others have a colon.
    dates: { day: '日|号|號|일' },
    times: { hours: '時|时|点|點|시' },
  });
}
