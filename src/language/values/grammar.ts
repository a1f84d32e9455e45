import type { Reader, Reading, Setting } from '../readers.js';
import { wordsOf, type Token, type Utterance } from '../tokenize.js';

export interface Match<Value> extends Reading<Value> {
  /** The punctuation that may follow without ending the value: the dot of "Jan. 5". */
  marks?: string;
}

/** A piece of a grammar. Unlike a reader it may match nothing or half a word, and its matches come in any order. */
export type Part<Value> = (utterance: Utterance, at: number, setting: Setting) => Match<Value>[];

/** What a rule makes of its parts. `false` and `undefined` refuse the match. */
type Made<Value> = Value | false | undefined;
type Rule<Values extends unknown[]> = <Value>(
  make: (...values: [...Values, Setting]) => Made<Value>,
  sure?: number,
) => Part<Value>;

const NONE: never[] = [];

/** Whether token `at` can go on with the value before it. Punctuation there, or inside a number, must be in `marks`. */
export function follows({ tokens }: Utterance, at: number, marks = ''): boolean {
  const token = tokens[at];
  if (!token) return false;
  const inNumber = token.glued && token.kind === 'digits' && tokens[at - 1]?.kind === 'digits';
  return !(token.pause || inNumber) || [...token.gap.trim()].every((sign) => sign === ' ' || marks.includes(sign));
}

/** Looks up words and phrases. A key lists its alternatives with `|`. */
export function words<Value>(table: Record<string, Value>, sure = 1, marks?: string): Part<Value> {
  const byFirstWord = new Map<string | undefined, [string[], Value][]>();
  for (const [alternatives, value] of Object.entries(table)) {
    for (const [first, ...rest] of alternatives.split('|').map(wordsOf)) {
      byFirstWord.set(first, [...(byFirstWord.get(first) ?? []), [rest, value]]);
    }
  }
  return (utterance, at) => {
    const entries = byFirstWord.get(utterance.tokens[at]?.word);
    if (!entries) return NONE;
    const matches: Match<Value>[] = [];
    for (const [rest, value] of entries) {
      const said = rest.every(
        (word, index) => utterance.tokens[at + index + 1]?.word === word && follows(utterance, at + index + 1, marks),
      );
      if (said) matches.push({ end: at + rest.length + 1, value, sure, marks });
    }
    return matches;
  };
}

export const anyOf = (alternatives: string): Part<true> => words({ [alternatives]: true });

/** A table for `words` that numbers a list, which is set apart by spaces. */
export function counted(list: string, value: (index: number) => number): Record<string, number> {
  return Object.fromEntries(list.split(' ').map((entry, index) => [entry, value(index)]));
}

/** Matches one token. */
export function token<Value>(make: (token: Token) => Made<Value>, sure = 1): Part<Value> {
  return ({ tokens }, at) => {
    const value = tokens[at] && make(tokens[at]);
    return value === undefined || value === false ? [] : [{ end: at + 1, value, sure }];
  };
}

/** Matches no token, where one of these signs stands between two. */
export function mark(marks: string): Part<true> {
  return ({ tokens }, at) => {
    const sign = tokens[at]?.gap.trim();
    return sign && marks.includes(sign) ? [{ end: at, value: true, sure: 1, marks }] : [];
  };
}

export function maybe<Value>(part: Part<Value>): Part<Value | undefined> {
  return (utterance, at, setting) => [...part(utterance, at, setting), { end: at, value: undefined, sure: 1 }];
}

/** The matches of all the parts. They are kept for the utterance, since many rules start alike. */
export function either<Value>(...parts: Part<Value>[]): Part<Value> {
  const known = new WeakMap<Utterance, { setting: Setting; matches: Match<Value>[][] }>();
  return (utterance, at, setting) => {
    let kept = known.get(utterance);
    if (kept?.setting !== setting) known.set(utterance, (kept = { setting, matches: [] }));
    let matches = kept.matches[at];
    if (!matches) {
      matches = kept.matches[at] = [];
      for (const part of parts) for (const match of part(utterance, at, setting)) matches.push(match);
    }
    return matches;
  };
}

const comma: Part<true> = (_, at) => [{ end: at, value: true, sure: 1, marks: ',' }];

function literal(text: string): Part<unknown> {
  if (text === ',') return comma;
  return text.endsWith('?') ? maybe(anyOf(text)) : anyOf(text);
}

/**
 * A sequence, as in rule`the? ${day} of|in ${month} , ${year}`((day, month, year, setting) => …).
 * `a|b` is a choice, `a-b` two words, `?` makes a choice optional, and `,` allows a comma.
 * A match is as sure as the product of its parts and its rule.
 */
export function rule<Values extends unknown[]>(
  texts: TemplateStringsArray,
  ...parts: { [Index in keyof Values]: Part<Values[Index]> }
): Rule<Values> {
  const given: Part<unknown>[] = parts;
  const steps = texts.flatMap((text, index) => [
    ...(text.match(/\S+/g) ?? []).map(literal),
    ...given.slice(index, index + 1),
  ]);
  const kept = steps.map((step) => given.includes(step));

  return <Value>(make: (...values: [...Values, Setting]) => Made<Value>, ruleSure = 1): Part<Value> =>
    (utterance, at, setting) => {
      // Most rules fail at their first step, so they are tried before anything is set up.
      if (!steps[0]?.(utterance, at, setting).length) return NONE;
      const matches: Match<Value>[] = [];
      // `marks` are those of the last words matched, and `between` those that the rule has allowed since.
      const walk = (step: number, end: number, values: unknown[], sure: number, marks = '', between = ''): void => {
        const part = steps[step];
        if (!part) {
          const value = make(...(values as Values), setting);
          if (value !== undefined && value !== false) matches.push({ end, value, sure, marks });
          return;
        }
        for (const match of part(utterance, end, setting)) {
          const next = kept[step] ? [...values, match.value] : values;
          if (match.end === end) walk(step + 1, end, next, sure * match.sure, marks, between + (match.marks ?? ''));
          else if (end === at || follows(utterance, end, marks + between)) {
            walk(step + 1, match.end, next, sure * match.sure, match.marks);
          }
        }
      };
      walk(0, at, [], ruleSure);
      return matches;
    };
}

export const same = <Value>(value: Value): Value => value;

/** Scales how sure each match is. A factor of 0 drops it. */
export function weigh<Value>(
  part: Part<Value>,
  factor: (match: Match<Value>, utterance: Utterance, at: number, setting: Setting) => number,
): Part<Value> {
  return (utterance, at, setting) => {
    const matches: Match<Value>[] = [];
    for (const match of part(utterance, at, setting)) {
      const { end, value, marks } = match;
      const sure = match.sure * factor(match, utterance, at, setting);
      if (sure > 0) matches.push({ end, value, sure, marks });
    }
    return matches;
  };
}

/** Scales the matches that `next` follows: "the 3rd" before "floor". */
export function before<Value>(part: Part<Value>, next: Part<unknown>, factor: number): Part<Value> {
  return weigh(part, ({ end }, utterance, _, setting) =>
    follows(utterance, end) && next(utterance, end, setting).length ? factor : 1,
  );
}

/** Scales the matches that come straight after one of the words: "one" after "that". */
export function after<Value>(part: Part<Value>, alternatives: string, factor: number): Part<Value> {
  const previous = alternatives.split('|');
  return weigh(part, (_, { tokens }, at) =>
    !tokens[at]?.pause && previous.includes(tokens[at - 1]?.word ?? '') ? factor : 1,
  );
}

export function longest<Value>(matches: Match<Value>[]): Match<Value> | undefined {
  return matches.reduce<Match<Value> | undefined>(
    (best, match) => (best && best.end >= match.end ? best : match),
    undefined,
  );
}

/** At this a reading leaves little doubt, so a shorter one from the same token is probably a piece of it. */
export const CONVINCING = 0.8;

/** Makes a reader of a part: whole written words only, the longest first and then the surest. */
export function reader<Value>(part: Part<Value>): Reader<Value> {
  return (utterance, at, setting) => {
    const { tokens } = utterance;
    if (!tokens[at] || tokens[at].glued) return [];
    const matches = part(utterance, at, setting)
      // A number may end at the hyphen of "2-bedroom".
      .filter(
        ({ end }) =>
          !tokens[end]?.glued ||
          (tokens[end].gap === '-' &&
            tokens[end].word.length > 2 &&
            tokens[end].kind === 'letters' &&
            !part(utterance, end, setting).length),
      )
      .sort((a, b) => b.end - a.end || b.sure - a.sure);
    const convincingEnd = matches.find(({ sure }) => sure >= CONVINCING)?.end ?? at;
    return matches.map(({ end, value, sure }) => ({
      end,
      value,
      sure: Math.min(1, end < convincingEnd && !tokens[end]?.pause ? sure / 2 : sure),
    }));
  };
}
