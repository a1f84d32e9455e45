import type { Reader, Readers } from '../../readers.js';
import { wordsOf } from '../../tokenize.js';
import { dateReader } from '../dates.js';
import { total } from '../durations.js';
import { reader, rule, weigh, type Part } from '../grammar.js';
import { cardinalsOf } from './cardinals.js';
import { datePartsOf } from './date-words.js';
import { datesOf } from './dates.js';
import { digitsOf } from './digits.js';
import { durationsOf } from './durations.js';
import { table } from './frames.js';
import { numbersOf } from './numbers.js';
import { spelledReaders } from './spelling.js';
import { timeOf } from './times.js';
import { plainTokens, viewOf } from './view.js';
import type { ValueWords } from './words.js';

/** Lowers the readings that are as likely words of the sentence. */
function doubts({ everyday, notAfter }: ValueWords): <Value>(part: Part<Value>) => Part<Value> {
  const factor = table(everyday);
  const barred = table(notAfter);
  return (part) =>
    weigh(part, ({ end }, utterance, at, setting) => {
      const { tokens } = utterance;
      const previous = tokens[at]?.pause ? undefined : tokens[at - 1]?.word;
      if (previous && barred(utterance, at, setting).some(({ value }) => wordsOf(value).includes(previous))) return 0.1;
      return factor(utterance, at, setting).find((word) => word.end === end)?.value ?? 1;
    });
}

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
