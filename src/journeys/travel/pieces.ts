import { isIn, LONGEST_PHRASE, phrasesOf } from '../phrases.js';
import { phraseOf, tokensOf, type Token } from '../tokens.js';
import type { Cue, Meanings, TravelTerms, TripWords } from './words.js';

/** A stretch of the sentence with one meaning. */
export interface Piece {
  kind: keyof Meanings | 'name' | 'word' | 'date' | 'time' | 'number' | 'money' | 'elsewhere';
  value: string;
  /** Of passengers, of days or of money, or a number's value. */
  amount?: number;
  words: string[];
  /** The words as a list has them. */
  phrase: string;
  /** Offsets into the text. */
  start: number;
  end: number;
  /** Some reader has accounted for it. */
  used?: boolean;
}

type ValueType = 'date' | 'time' | 'number' | 'money';

export type Find = (
  text: string,
  slot: { type: ValueType | 'city'; prefer?: 'future' },
) => Promise<{ value: unknown; start: number; end: number }[]>;

type Meaning = Pick<Piece, 'kind' | 'value' | 'amount'>;

/** These hold words that would pass for a number or a date: "one way", "second class". */
const FIRM = /^(trip|filter|sort|order|companion|terminal|mode|elsewhere)$/;

const tables = new WeakMap<TravelTerms, Map<string, Meaning>>();

export function tableOf(terms: TravelTerms): Map<string, Meaning> {
  let table = tables.get(terms);
  if (table) return table;
  tables.set(terms, (table = new Map<string, Meaning>()));
  for (const [kind, values] of Object.entries({ ...terms.meanings, elsewhere: { '': terms.elsewhere } }))
    for (const [value, list] of Object.entries<string>(values))
      for (const phrase of phrasesOf(list)) table.set(phrase, { kind: kind as Piece['kind'], value });
  return table;
}

export const isCue = (piece: Piece | undefined, ...cues: Cue[]): boolean =>
  piece?.kind === 'cue' && cues.includes(piece.value as Cue);

/** The nearest piece on one side that is not a filler. */
export function beside(pieces: Piece[], at: number, step: 1 | -1): Piece | undefined {
  do at += step;
  while (isCue(pieces[at], 'filler'));
  return pieces[at];
}

/** Cuts a sentence into pieces. Each pass hides what it took, so that no word is read twice. */
export async function piecesOf(
  text: string,
  language: TripWords,
  find: Find,
  isStation: (name: string) => boolean,
): Promise<Piece[]> {
  const { terms } = language;
  const words = tokensOf(text, language);
  const table = tableOf(terms);
  const pieces: Piece[] = [];
  const free = new Set(words);
  let rest = text;

  const take = (span: Token[], meaning: Meaning): void => {
    const [start, end] = [span[0]!.start, span.at(-1)!.end];
    pieces.push({ ...meaning, words: span.map(({ word }) => word), phrase: phraseOf(span), start, end });
    span.forEach((word) => free.delete(word));
    rest = rest.slice(0, start) + '|'.padEnd(end - start) + rest.slice(end);
  };
  /** `read` gives the longest phrase at each place its meaning, or false to leave its words for later. */
  const scan = (read: (phrase: string, at: number, end: number) => Meaning | false | undefined): void => {
    for (let at = 0; at < words.length; at++) {
      for (let length = Math.min(LONGEST_PHRASE, words.length - at); length; length--) {
        const span = words.slice(at, at + length);
        const meaning = span.every((word) => free.has(word)) ? read(phraseOf(span), at, at + length) : undefined;
        if (meaning === undefined) continue;
        if (meaning) take(span, meaning);
        at += length - 1;
        break;
      }
    }
  };
  /** Of the words that were found to be a value, those that are one here. */
  const valueIn = (found: Token[], type: ValueType): Token[] => {
    const cueOf = (token?: Token): string => table.get(token?.word ?? '')?.value ?? '';
    // The cue in "à 10 heures" is needed, and the article in "un train" is no number.
    const span = /^(from|to|at|after|before)$/.test(cueOf(found[0])) ? found.slice(1) : found;
    if (span.every((token) => cueOf(token) === 'filler')) return [];
    if (type !== 'time') return span;
    // Neither "para três" nor "moins de 5 heures" need be a time of day.
    const isBare = span.length === 1 && countOf(span[0]!.word) >= 0;
    const lead = pieces.find(({ end }) => end === words[words.indexOf(span[0]!) - 1]?.end);
    return isBare || (isCue(lead, 'under', 'over') && cueOf(span.at(-1)) === 'unit') ? [] : span;
  };
  const findAll = async (type: ValueType): Promise<void> => {
    for (const { value, start, end } of await find(rest, { type, prefer: 'future' })) {
      const found = words.filter((word) => word.end > start && word.start < end);
      const span = found.every((word) => free.has(word)) ? valueIn(found, type) : [];
      if (!span.length) continue;
      const { amount, currency = '' } = (type === 'money' ? value : { amount: Number(value) }) as {
        amount: number;
        currency?: string;
      };
      take(span, { kind: type, value: type === 'money' ? currency : String(value), amount });
    }
  };
  const countOf = (word: string): number =>
    /^\d{1,3}$/.test(word) ? Number(word) : terms.counts.findIndex((list) => isIn(list, word));
  const cueAt = (at: number): string => table.get(words[at]?.word ?? '')?.value ?? '';
  const isOwn = (word: string): boolean =>
    table.has(word) || countOf(word) >= 0 || isIn(terms.weekdays, word) || isIn(terms.months, word);

  // A name that holds the journey's own words: "Victoria Coach Station", the code "SAT", "go a" for Goa.
  scan((phrase, at) => {
    const parts = phrase.split(' ');
    const isCued = (index: number): boolean => /^(from|to)$/.test(cueAt(index));
    const written = text.slice(words[at]!.start, words[at]!.end);
    const isCode = written === written.toUpperCase() && text !== text.toUpperCase();
    const isMeant = isCued(at - 1) && (parts.length > 1 ? at + parts.length === words.length : isCode);
    const isName = parts.every(isOwn) ? isMeant : parts.length > 1 && !isCued(at);
    return isName && isStation(phrase) ? { kind: 'name', value: '' } : undefined;
  });
  scan((phrase, at, end) => {
    const meaning = table.get(phrase);
    // "Mexico City" is a place, and "the city" is a field.
    const before = words[at - 1]?.word ?? '';
    const isNameEnd = isIn(terms.nameEnds, phrase) && before && !isOwn(before) && !isIn(terms.everyday, before);
    // "Por la mañana" is not tomorrow.
    const isFirm = FIRM.test(meaning?.kind ?? '') || (meaning?.kind === 'period' && end > at + 1);
    return meaning && (isFirm && !isNameEnd ? meaning : false);
  });
  scan((phrase, at, end) => {
    const [first = '', ...others] = phrase.split(' ');
    const isMore = isIn(terms.meanings.cue.more, others[0]);
    const meaning = table.get(others.slice(isMore ? 1 : 0).join(' '));
    // After "for", "to adults" is two of them.
    const amount = cueAt(at - 1) === 'for' && isIn(terms.misheardTwo, first) ? 2 : countOf(first);
    const closer = phraseOf(words.slice(end, end + 2));
    const isFor =
      cueAt(at - 1) === 'for' || (isIn(terms.postpositions, closer) && isIn(terms.beforeNumber?.for, closer));
    const isStay = meaning?.kind === 'days' && isFor;
    const isDay = isIn(terms.months, words[at - 1]?.word ?? '') && meaning?.value === 'TICKET';
    return amount >= 0 && !isDay && (meaning?.kind === 'passenger' || isStay) ? { ...meaning, amount } : undefined;
  });
  await findAll('money');
  await findAll('date');
  // "On Sat" is too short for a date anywhere else.
  for (const word of [...free].filter(({ word }) => isIn(terms.weekdays, word))) {
    if (/^(from|to)$/.test(cueAt(words.indexOf(word) - 1)) && isStation(word.word)) continue;
    const whole = [...phrasesOf(terms.weekdays)].find((day) => day.startsWith(word.word))!;
    const [date] = await find(whole, { type: 'date', prefer: 'future' });
    if (date) take([word], { kind: 'date', value: String(date.value) });
  }
  // Only now, as "depois de amanhã" is a date, and before the numbers, as the "दो" of "दिखा दो" is none.
  scan((phrase, at, end) => {
    const meaning = table.get(phrase);
    // "Zwischen 8 und 10" is not ten past eight.
    const isSpan = meaning?.value === 'and' && [2, 3].some((back) => cueAt(at - back) === 'between');
    return meaning && (meaning.kind === 'period' || isSpan || end > at + 1 ? meaning : false);
  });
  await findAll('time');
  await findAll('number');
  scan((phrase) => (isIn(terms.nameEnds, phrase) ? undefined : table.get(phrase)));
  for (const word of [...free]) take([word], { kind: 'word', value: '' });
  return pieces.sort((a, b) => a.start - b.start);
}
