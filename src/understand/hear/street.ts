import type { Reading } from '../../language/readers.js';
import { textOf } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Sentence } from './sentence.js';

export interface Street {
  number: string;
  name: string;
  /** What stands between the two, where the number comes last. */
  beforeNumber?: string;
}

type Numbers = (at: number) => Reading<string>[];
/** Where a street's name may end, and how sure it then is one. */
type NameEnd = [end: number, sure: number];

const MOST_NAME_WORDS = 5;

function wordEnd({ tokens }: Sentence, at: number): number {
  let end = at + 1;
  while (tokens[end]?.glued && end < at + 6) end++;
  return end;
}

function houseNumbers(sentence: Sentence, at: number, numbers: Numbers): { end: number; value: string }[] {
  const { tokens } = sentence;
  const end = wordEnd(sentence, at);
  if (tokens[at]?.kind === 'digits') return [{ end, value: textOf(sentence, at, end) }];
  const isOneNumber = (last: number): boolean =>
    tokens.slice(at + 1, last).every(({ pause, kind }) => !pause && kind === 'letters');
  return numbers(at).filter(({ end: last, value, sure }) => value.length <= 6 && sure > 0.3 && isOneNumber(last));
}

/** "Elm Street", "Berliner Straße". */
function endingInType({ tokens, words, plain, capital }: Sentence, at: number, { grammar }: Vocabulary): NameEnd[] {
  const ends: NameEnd[] = [];
  for (let type = at + 1; type <= at + MOST_NAME_WORDS && type < tokens.length; type++) {
    const before = tokens[type - 1];
    const isName =
      (!plain[type - 1] || before?.glued || capital[type - 1]) && (before?.kind !== 'digits' || tokens[type]?.glued);
    if (!isName || (tokens[type]?.pause && (before?.word.length ?? 0) > 2)) break;
    if (tokens[type]?.glued || tokens[type + 1]?.glued) continue;
    if (grammar.weakStreetTypes.endFrom(words, type) && !grammar.streetTypes.endFrom(words, type + 1))
      ends.push([type + 1, 0.7]);
    if (!grammar.streetTypes.endFrom(words, type)) continue;
    // "Station Court Road" goes on, "Elm Street St Louis" does not.
    if ((words[type + 1]?.length ?? 0) > 2 && grammar.streetTypes.endFrom(words, type + 1) && !tokens[type + 1]?.pause)
      continue;
    const compass = !tokens[type + 1]?.pause && grammar.compass.endFrom(words, type + 1);
    const closes =
      compass &&
      (compass === tokens.length || plain[compass] || tokens[compass]?.pause || words[type + 1]?.length === 2);
    ends.push([closes ? compass : type + 1, 1]);
    break;
  }
  return ends;
}

/** "Rue de la Paix", "Avenida 9 de Julio". Such a name runs until something else begins. */
function openingWithType(
  sentence: Sentence,
  at: number,
  numbers: Numbers,
  { grammar, purposes }: Vocabulary,
): NameEnd[] {
  const { tokens, words, plain, capital, rare } = sentence;
  const start = grammar.streetOpeners.endFrom(words, at);
  if (!start) return [];
  let [end, isNamed, isDate] = [start, false, false];
  for (let next = start, count = 0; count <= MOST_NAME_WORDS && tokens[next]; count++) {
    const isNumber = tokens[next]?.kind !== 'letters' || houseNumbers(sentence, next, numbers).length > 0;
    const isYear = isDate && /^1[789]\d\d$/.test(words[next] ?? '') && !rare[next + 1];
    const isOther =
      (isNumber && !isYear) || purposes.city.known.endFrom(words, next) || grammar.houseWords.endFrom(words, next);
    // The full stop of "Av." ends nothing.
    const stops = tokens[next]?.pause && (next > start || !tokens[next]?.gap.startsWith('.'));
    const joins = plain[next] && !capital[next];
    const canJoin = [grammar.joiners, grammar.elisions].some((phrases) => phrases.endFrom(words, next));
    if (
      stops ||
      (end > start && (end === next || !isNumber) && isOther) ||
      (joins && !canJoin) ||
      (plain[at] && isNumber)
    )
      break;
    isDate ||= isNumber;
    isNamed ||= !!(rare[next] || capital[next]);
    next = wordEnd(sentence, next);
    if (!joins) end = next;
  }
  // "Am Markt 3" is a street, where "am Montag" and "une place libre" are none.
  const isLikely = isNamed || (!plain[at] && [at - 1, end].some((index) => tokens[index]?.kind === 'digits'));
  return end > start ? [[end, !isLikely ? 0.4 : isNamed && !plain[at] ? 1 : 0.7]] : [];
}

/** "Hauptstraße", "Karl-Marx-Allee". */
function inOneWord(sentence: Sentence, at: number, { grammar, isCommon }: Vocabulary): NameEnd[] {
  const end = wordEnd(sentence, at);
  const word = sentence.words.slice(at, end).join('');
  const isStreet = grammar.streetEndings.all().some(([ending = '']) => word !== ending && word.endsWith(ending));
  return isStreet ? [[end, isCommon(word) ? 0.4 : 1]] : [];
}

/** "3478 Camino Real" has no known word for its type. */
function unknownWords({ tokens, words, rare }: Sentence, at: number): NameEnd[] {
  let end = at;
  while (end < at + 3 && rare[end] && !tokens[end]?.pause && !tokens[end]?.glued && (words[end]?.length ?? 0) > 3)
    end++;
  return end > at + 1 ? [[end, 0.4]] : [];
}

/** "12 Elm Street", "Calle Mayor 12", or "Elm Street" with an empty number. */
export function readStreet(
  sentence: Sentence,
  at: number,
  numbers: Numbers,
  vocabulary: Vocabulary,
): Reading<Street>[] {
  const { tokens, words } = sentence;
  const { grammar, syntax } = vocabulary;
  const readings: Reading<Street>[] = [];
  const namesAt = (start: number): NameEnd[] => [
    ...endingInType(sentence, start, vocabulary),
    ...openingWithType(sentence, start, numbers, vocabulary),
    ...inOneWord(sentence, start, vocabulary),
  ];
  for (const house of syntax.numberLast ? [] : houseNumbers(sentence, at, numbers)) {
    for (const [end, sure] of [...unknownWords(sentence, house.end), ...namesAt(house.end)])
      readings.push({ end, sure, value: { number: house.value, name: textOf(sentence, house.end, end) } });
  }
  for (const [end, sure] of namesAt(at)) {
    const name = textOf(sentence, at, end);
    const start = grammar.houseWords.skip(words, end, 1);
    const beforeNumber = tokens[end]?.gap.includes(',') ? ', ' : ' ';
    // A longer number is a postcode. Where numbers mostly come first, some regions put them last all the same.
    const longest = syntax.numberLast ? 4 : grammar.streetOpeners.endFrom(words, at) ? 3 : 0;
    const [house] = (longest ? houseNumbers(sentence, start, numbers) : [])
      .filter(({ value }) => /^\d*/.exec(value)![0].length <= longest)
      .sort((a, b) => b.end - a.end);
    if (house) readings.push({ end: house.end, sure, value: { number: house.value, name, beforeNumber } });
    readings.push({ end, sure: sure / 2, value: { number: '', name } });
  }
  return readings;
}
