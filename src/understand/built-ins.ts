import { matchPattern, type SlotReader } from '../commands/match-pattern.js';
import { parsePattern, type Piece } from '../language/pattern.js';
import type { BuiltIn, Lexicon } from '../language/lexicon.js';
import { textOf, tokenize } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import type { Command } from '../protocol/command.js';
import { bareSpans } from './bare-words.js';
import { indexes } from './hear/sentence.js';
import type { Request } from './request.js';

export interface Said {
  name?: string;
  number?: number;
  old?: string;
  new?: string;
}

/** The built-in commands that the whole utterance could be, with the words in their slots. */
export type BuiltInMatches = Map<BuiltIn, Said>;

/** No built-in command is longer. */
const LONGEST_COMMAND = 40;

const parsed = new WeakMap<Lexicon, [BuiltIn, Piece[]][]>();

export const pageAction = (name: string, payload?: object): Command => ({
  classification: 'custom',
  action: `page.${name}`,
  ...(payload && { payload }),
});

export function matchBuiltIns<Given extends Pick<Request, 'text' | 'locale' | 'setting' | 'site'>>({
  text,
  locale,
  setting,
  site,
}: Given): BuiltInMatches {
  const matches: BuiltInMatches = new Map();
  const utterance = tokenize(text);
  const words = utterance.tokens.map(({ word }) => word);
  if (words.length > LONGEST_COMMAND) return matches;
  const { lexicon } = locale;
  const patterns =
    parsed.get(lexicon) ??
    Object.entries(lexicon.builtIns).map(([name, phrase]): [BuiltIn, Piece[]] => [
      name as BuiltIn,
      parsePattern(phrase),
    ]);
  parsed.set(lexicon, patterns);
  const readSlot: SlotReader = (slot, start) =>
    slot === 'number'
      ? locale.readers
          .number(utterance, start, setting)
          .flatMap(({ end, value }) => (Number.isInteger(value.amount) ? [{ end, value: value.amount }] : []))
      : indexes({ start: start + 1, end: words.length + 1 }).map((end) => ({
          end,
          value: textOf(utterance, start, end),
        }));
  const spans = bareSpans(words, vocabularyOf(lexicon));
  for (const [name, own] of patterns) {
    const renamed = site?.renamed.get(name);
    const pieces = renamed === undefined ? own : parsePattern(renamed);
    const fits = [...new Set(spans.map(({ start }) => start))].flatMap((start) =>
      matchPattern(pieces, words, start, readSlot),
    );
    // The shortest leaves a closing "please" out of the last slot.
    const [best] = fits
      .filter((fit) => spans.some(({ end }) => end === fit.end))
      .sort((a, b) => b.literal - a.literal || a.end - b.end);
    if (best) matches.set(name, best.slots);
  }
  return matches;
}
