import { tokenize, type Token, type Utterance } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import { LONGEST_NAME } from '../form/names.js';

/** Tokens from `start` up to, and without, `end`. */
export interface Span {
  start: number;
  end: number;
}

export type Mood = 'request' | 'inquiry' | 'aside';

/** An utterance with what is known of each word, whatever the form. The lists run parallel to its tokens. */
export interface Sentence extends Utterance {
  words: string[];
  stems: string[];
  /** The recognizer gives names their capitals, so a word without one is likely no name. */
  cased: boolean;
  /** Has a capital that the start of a sentence does not explain. */
  capital: boolean[];
  plain: boolean[];
  /** No common word. */
  rare: boolean[];
  /** What the clause that it stands in does. */
  moods: (Mood | undefined)[];
  /** A clause opens here. */
  opens: boolean[];
  /** Every run of words, by its stems joined without spaces, so that "wi fi" finds "wifi". */
  runs: Map<string, Span[]>;
}

const endsSentence = (gap: string): boolean => /[.!?]/.test(gap);

function findMoods({ tokens }: Utterance, words: string[], { grammar }: Vocabulary): Pick<Sentence, 'moods' | 'opens'> {
  const opens: boolean[] = [];
  let mood: Mood | undefined;
  let openerEnd = 0;
  /** "Good morning" is small talk, but what follows it need not be. */
  let isGreeting = false;
  const moods = tokens.map(({ gap, glued, pause }, at) => {
    if (pause && endsSentence(gap)) mood = undefined;
    if (at < openerEnd || glued) return mood;
    if (isGreeting) [mood, isGreeting] = [undefined, false];
    const isPlain = (index: number): boolean => grammar.plain.has(words[index] ?? '');
    // "A hotel where pets are welcome" asks nothing.
    const mayAsk =
      !at || pause || (isPlain(at - 1) ? mood !== 'request' || isPlain(at + 1) : mood !== 'request' && isPlain(at + 1));
    const openers: [Mood, number | undefined][] = [
      ['request', grammar.requests.endFrom(words, at)],
      ['aside', grammar.asides.endFrom(words, at)],
      ['inquiry', mayAsk ? grammar.inquiries.endFrom(words, at) : undefined],
    ];
    const [opened, end] = openers.reduce((longest, next) => ((next[1] ?? 0) > (longest[1] ?? 0) ? next : longest));
    if (end) [mood, openerEnd, opens[at]] = [opened, end, true];
    isGreeting = !!end && opened === 'aside' && grammar.fillers.endFrom(words, at) === end;
    return mood;
  });
  return { moods, opens };
}

function findRuns({ tokens }: Utterance, stems: string[]): Sentence['runs'] {
  const runs: Sentence['runs'] = new Map();
  for (let start = 0; start < stems.length; start++) {
    let key = '';
    for (let end = start + 1; end <= Math.min(stems.length, start + LONGEST_NAME); end++) {
      key += stems[end - 1];
      if (!runs.get(key)?.push({ start, end })) runs.set(key, [{ start, end }]);
      if (tokens[end]?.pause && endsSentence(tokens[end]?.gap ?? '') && (stems[end - 1]?.length ?? 0) > 2) break;
    }
  }
  return runs;
}

/** "L'adresse" and "d'Orléans" are two words, and "D'Souza" is one. */
function undoElisions(tokens: Token[], { grammar }: Vocabulary): void {
  for (const [at, token] of tokens.entries()) {
    const previous = tokens[at - 1];
    if (!previous || !/^['’]$/.test(token.gap) || !grammar.elisions.get([previous.word])) continue;
    if (at === 1 || !/^\p{Lu}/u.test(previous.text) || !/^\p{Lu}\p{Ll}/u.test(token.text)) token.glued = false;
  }
}

export function hearSentence(text: string, vocabulary: Vocabulary): Sentence {
  const { grammar, stem, isCommon, syntax, purposes } = vocabulary;
  const utterance = tokenize(text);
  const { tokens } = utterance;
  undoElisions(tokens, vocabulary);
  const words = tokens.map(({ word }) => word);
  const stems = words.map(stem);
  const { moods, opens } = findMoods(utterance, words, vocabulary);
  const isPlain = (at: number): boolean => grammar.plain.has(words[at] ?? '');
  // The "d" of "D'Souza" is no plain word, the "s" of "name's" is.
  const plain = tokens.map(
    (_, at) => isPlain(at) && !(words[at]?.length === 1 && tokens[at + 1]?.glued && !isPlain(at + 1)),
  );
  for (const [at, { text: word, glued }] of tokens.entries()) {
    // Without full stops, "Send it" shows a new sentence by its verb.
    const next = tokens[at + 1];
    if (
      !glued &&
      /^\p{Lu}/u.test(word) &&
      isCommon(words[at] ?? '') &&
      next?.text === next?.word &&
      grammar.objects.endFrom(words, at + 1) &&
      !tokens[at + 2]?.glued
    )
      opens[at] = true;
  }
  const capital = tokens.map(({ text: word, gap }, at) => {
    const starts =
      !at ||
      (endsSentence(gap) && (words[at - 1]?.length ?? 0) > 2) ||
      (word.length === 1 && !!grammar.subjects.endFrom(words, at)) ||
      (opens[at] && !/^\p{Lu}\p{Ll}/u.test(tokens[at + 1]?.text ?? ''));
    const isNoun =
      syntax.capitalNouns &&
      isCommon(words[at] ?? '') &&
      !purposes.givenName.known.endFrom(words, at) &&
      !purposes.familyName.known.endFrom(words, at) &&
      (tokens[at]?.pause || purposes.givenName.known.startTo(words, at) === undefined || isPlain(at));
    return /^\p{Lu}/u.test(word) && !starts && !isNoun;
  });
  const rare = tokens.map(({ kind, word }, at) => kind === 'letters' && !plain[at] && !isCommon(word));
  return {
    ...utterance,
    words,
    stems,
    // A script with no capitals may have a few words in Latin letters.
    cased:
      (capital.includes(true) || (!!syntax.capitalNouns && /\p{Ll}\s+\p{Lu}/u.test(text))) &&
      !/\p{Lo}/u.test(text.replace(/[ºª]/g, '')),
    capital,
    plain,
    rare,
    moods,
    opens,
    runs: findRuns(utterance, stems),
  };
}

/** Whether a value may start here, and not in the middle of a written word. */
export const startsWord = ({ tokens }: Sentence, at: number): boolean => !tokens[at]?.glued;

/** Whether a value may end here. It may before the "'s" of "Sam's". */
export function endsWord({ tokens, plain }: Sentence, at: number): boolean {
  const next = tokens[at];
  return !next?.glued || (/['’]/.test(next.gap) && !!plain[at]);
}

export function indexes({ start, end }: Span): number[] {
  const all: number[] = [];
  for (let at = start; at < end; at++) all.push(at);
  return all;
}

/** Whether a link is rather an "and" that folds to the same word: "e", as against "é". */
export function isRatherAnd({ words, tokens }: Sentence, at: number, { grammar }: Vocabulary): boolean {
  return !!grammar.and.endFrom(words, at) && tokens[at]?.text.toLowerCase() === words[at];
}
