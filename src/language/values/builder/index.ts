import type { Reader, Readers } from '../../readers.js';

import { dateReader } from '../dates.js';
import { total } from '../durations.js';
import { reader, rule } from '../grammar.js';
import { cardinalsOf } from './cardinals.js';
import { datePartsOf } from './date-words.js';
import { datesOf } from './dates.js';
import { digitsOf } from './digits.js';
import { durationsOf } from './durations.js';
import { doubts } from './doubts.js';
import { numbersOf } from './numbers.js';
import { spelledReaders } from './spelling.js';
import { timeOf } from './times.js';
import { plainTokens, viewOf } from './view.js';
import type { ValueWords } from './words.js';

/** Each reader as `change` makes it. */
export function mapReaders(
  readers: Readers,
  change: (read: Reader<unknown>, name: keyof Readers) => Reader<unknown>,
): Readers {
  const names = Object.keys(readers) as (keyof Readers)[];
  return Object.fromEntries(names.map((name) => [name, change(readers[name], name)])) as unknown as Readers;
}

/** A language's readers, from its words. */
export function readersFrom(language: ValueWords): Readers {
  const cardinals = cardinalsOf(language);
  const digits = digitsOf(language, cardinals);
  const numbers = numbersOf(language, cardinals, digits);
  const durations = durationsOf(language, cardinals, numbers);
  const { date, dateRange } = datesOf(language, datePartsOf(language, cardinals, durations), durations);
  const doubted = doubts(language);
  return mapReaders(
    {
      number: reader(doubted(numbers.number)),
      duration: reader(doubted(rule`${durations.spans}`(total))),
      date: dateReader(doubted(date)),
      dateRange: reader(dateRange),
      time: reader(doubted(timeOf(language, cardinals, durations))),
      digits: reader(digits.digits),
      phone: reader(digits.phone),
      ...spelledReaders(language, digits),
    },
    viewOf(plainTokens(language)),
  );
}
