import type { Reader, Reading } from '../../language/readers.js';
import { textOf } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Sentence } from './sentence.js';

export interface Street {
  number: string;
  name: string;
}

const MOST_NAME_WORDS = 5;

/** "12 Elm Street", from the readings of the number at `at`, or "Elm Street" with an empty number. */
export function readStreet(
  sentence: Sentence,
  at: number,
  numbers: ReturnType<Reader<string>>,
  { grammar }: Vocabulary,
): Reading<Street>[] {
  const { tokens, words, plain } = sentence;
  const readings: Reading<Street>[] = [];
  const houses = numbers
    .filter(({ value, sure }) => value.length <= 6 && sure > 0.3)
    .map(({ end, value }) => ({ end, value }));
  if (tokens[at]?.kind === 'digits') {
    let end = at + 1;
    while (tokens[end]?.glued && end < at + 4) end++;
    houses.splice(0, houses.length, { end, value: textOf(sentence, at, end) });
  }
  for (const house of [...houses, { end: at, value: '' }]) {
    const add = (end: number, sure: number): void =>
      void readings.push({
        end,
        sure: house.value ? sure : sure / 2,
        value: { number: house.value, name: textOf(sentence, house.end, end) },
      });
    // "3478 Camino Real" has no word for its type at the end.
    let nameEnd = house.end;
    while (
      house.value &&
      nameEnd < house.end + 3 &&
      sentence.rare[nameEnd] &&
      !tokens[nameEnd]?.pause &&
      !tokens[nameEnd]?.glued &&
      (words[nameEnd]?.length ?? 0) > 3
    )
      nameEnd++;
    if (nameEnd > house.end + 1) add(nameEnd, 0.4);
    for (let type = house.end + 1; type <= house.end + MOST_NAME_WORDS && type < tokens.length; type++) {
      const before = tokens[type - 1];
      const isName =
        (!plain[type - 1] || before?.glued || sentence.capital[type - 1]) &&
        (before?.kind !== 'digits' || tokens[type]?.glued);
      if (!isName || (tokens[type]?.pause && (before?.word.length ?? 0) > 2)) break;
      if (tokens[type]?.glued || tokens[type + 1]?.glued) continue;
      if (grammar.weakStreetTypes.endFrom(words, type) && !grammar.streetTypes.endFrom(words, type + 1))
        add(type + 1, 0.7);
      if (!grammar.streetTypes.endFrom(words, type)) continue;
      // "Station Court Road" goes on, "Elm Street St Louis" does not.
      if (
        (words[type + 1]?.length ?? 0) > 2 &&
        grammar.streetTypes.endFrom(words, type + 1) &&
        !tokens[type + 1]?.pause
      )
        continue;
      const compass = !tokens[type + 1]?.pause && grammar.compass.endFrom(words, type + 1);
      const closes =
        compass &&
        (compass === tokens.length || plain[compass] || tokens[compass]?.pause || words[type + 1]?.length === 2);
      add(closes ? compass : type + 1, 1);
      break;
    }
  }
  return readings;
}
