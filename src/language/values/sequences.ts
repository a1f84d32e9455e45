import type { Utterance } from '../tokenize.js';
import { follows, longest, weigh, type Match, type Part } from './grammar.js';

/** Below this a piece is a homophone, which only its neighbours make a digit or a letter. */
const DOUBTFUL = 0.5;

/** A full stop ends a run, unless it is that of an initial. */
function goesOn(utterance: Utterance, at: number, marks: string): boolean {
  const { tokens } = utterance;
  const stops = tokens[at]?.pause && tokens[at].gap.includes('.') && !/^\p{L}$/u.test(tokens[at - 1]?.word ?? '');
  return !stops && follows(utterance, at, marks);
}

/**
 * Pieces in a row, each taken at its longest, with a match after every piece.
 * A match is as sure as its first and last piece: "for" is a 4 between digits, and hardly at their edge.
 */
export function sequence(piece: Part<string>, most: number, marks: string): Part<string> {
  return (utterance, at, setting) => {
    const matches: Match<string>[] = [];
    let value = '';
    let opening: number | undefined;
    let doubts = 0;
    for (let end = at; matches.length < most && (end === at || goesOn(utterance, end, marks));) {
      const match = longest(piece(utterance, end, setting));
      if (!match) break;
      end = match.end;
      value += match.value;
      opening ??= match.sure;
      matches.push({ end, value, sure: Math.min(opening, match.sure) * (1 - doubts / (matches.length + 1)) });
      if (match.sure < DOUBTFUL) doubts++;
    }
    return matches;
  };
}

/** Lowers the matches that stop while the same run plainly goes on. */
export function unbroken(part: Part<string>, piece: Part<string>): Part<string> {
  return weigh(part, ({ end }, utterance, _, setting) =>
    follows(utterance, end) && piece(utterance, end, setting).some(({ sure }) => sure >= DOUBTFUL) ? 0.7 : 1,
  );
}

/** Digits after an optional plus, as sure as their count is that of a whole number. */
export function phoneNumber(digits: Part<string>, plus: Part<unknown>): Part<string> {
  return (utterance, at, setting) => {
    const start = longest(plus(utterance, at, setting))?.end ?? at;
    const trunkZero = start > at ? trunkZeroAt(utterance, start) : -1;
    return digits(utterance, start, setting).flatMap(({ end, value, sure }) => {
      const dialled = trunkZero < 0 ? value : value.slice(0, trunkZero) + value.slice(trunkZero + 1);
      const { length } = dialled;
      if (length < 3 || length > 15) return [];
      // Most numbers have ten digits, after a trunk prefix or none.
      const fit = length < 7 ? 0.2 : start > at ? 1 : /^[01]?\d{10}$/.test(dialled) ? 0.9 : 0.65;
      return { end, value: (start > at ? '+' : '') + dialled, sure: sure * fit };
    });
  };
}

/** Where the zero of "+44 (0)20" stands, which is not dialled from abroad. */
function trunkZeroAt({ tokens }: Utterance, at: number): number {
  const [country, zero] = tokens.slice(at, at + 2);
  return country?.kind === 'digits' && zero?.word === '0' && zero.gap.endsWith('(') ? country.word.length : -1;
}

const US = /^(\d{5})(\d{4})?$/;
const UK = /^([A-PR-UWYZ][A-HK-Y]?)([\dO][A-Z\d]?)([\dO][ABD-HJLNP-UW-Z]{2})$/;
const CANADA = /^([ABCEGHJ-NPRSTVXY]\d[A-Z])(\d[A-Z]\d)$/;

/** The letter O and zero are said alike, so their place decides. */
const zeroed = (code: string): string => code.replaceAll('O', '0');

function writePostcode(code: string): string | undefined {
  const [, area, district, inward] = UK.exec(code) ?? [];
  if (area) return area + zeroed(`${district} ${inward}`);
  const [, zip, plusFour] = US.exec(zeroed(code)) ?? [];
  if (zip) return plusFour ? `${zip}-${plusFour}` : zip;
  return CANADA.exec(zeroed(code))?.slice(1).join(' ');
}

/** The runs of letters and digits that have the shape of a US, UK or Canadian postcode. */
export function postcodeOf(characters: Part<string>): Part<string> {
  return (utterance, at, setting) =>
    characters(utterance, at, setting).flatMap(({ end, value: said, sure }) => {
      const value = writePostcode(said.toUpperCase());
      if (!value) return [];
      const plusFour =
        value.includes('-') && utterance.tokens[end - 1]?.gap === '-' && utterance.tokens[end - 1]?.word.length === 4;
      return { end, value, sure: sure * (value.includes(' ') || plusFour ? 1 : 0.6) };
    });
}
