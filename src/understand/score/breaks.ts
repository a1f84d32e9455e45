import type { Scene } from '../hear/scene.js';
import { negatesNext } from '../hear/polarity.js';
import { CLEAR_MENTION } from '../hear/scene.js';
import { indexes } from '../hear/sentence.js';
import type { Candidate } from './candidate.js';

/** The most words of glue that are taken off before a break: "and for my". */
const MOST_GLUE = 4;

/** Where free text cannot well be. */
export interface Layout {
  /** Something else begins here: a pause, a new clause, another field's name or value. */
  breaks: boolean[];
  /** The word is one of a field's options. */
  taken: boolean[];
  /** A date, a time or a way to be reached comes later, and not straight away, so what comes first may be its subject. */
  opensWithSubject: boolean;
}

/** `found` holds the candidates of a sure extent. */
export function findLayout(scene: Scene, found: Candidate[]): Layout {
  const { sentence, vocabulary, slots, mentions } = scene;
  const { words, stems, tokens, opens, capital, plain } = sentence;
  const { grammar, purposes } = vocabulary;
  const breaks: boolean[] = [];
  const mark = (at: number): void => {
    for (let count = 0; count <= MOST_GLUE; count++) breaks[grammar.glue.skipBack(words, at, count)] = true;
  };
  mark(words.length);
  for (const { start, slot, named } of found) if (named || slot.fields.length) mark(start);
  for (const { before } of mentions.values()) {
    for (const { mention, link } of before.values()) {
      if (
        mention.strength >= CLEAR_MENTION &&
        !capital[mention.start] &&
        (link === 'firm' ||
          mention.pointed ||
          mention.end > mention.start + 1 ||
          (mention.strength === 1 && sentence.rare[mention.start]))
      )
        mark(mention.start);
    }
  }
  const present = [...new Set(slots.flatMap(({ purpose }) => purpose ?? []))].map((purpose) => purposes[purpose]);
  for (const [at, { pause, glued }] of tokens.entries()) {
    // The full stop of "Dr." or "J." ends nothing.
    if (pause && !(tokens[at]?.gap.trim() === '.' && (words[at - 1]?.length ?? 0) <= 2 && capital[at - 1]))
      breaks[at] = true;
    if (glued || capital[at]) continue;
    const closer = grammar.closers.endFrom(words, at);
    const closes =
      closer && (closer === words.length || closer > at + 1 || tokens[closer]?.pause || opens[closer] || plain[closer]);
    const leads = present.some(
      ({ leads: phrases, known }) =>
        (plain[at] || plain[at + 1]) &&
        (phrases.endFrom(stems, at) ||
          (grammar.glue.endFrom(words, at) && !grammar.joiners.endFrom(words, at) && known.endFrom(words, at + 1))),
    );
    const isTail =
      present.some(({ tails }) => tails.endFrom(stems, at)) ||
      (vocabulary.isVerbLast && plain[at] && !grammar.joiners.endFrom(words, at) && grammar.glue.endFrom(words, at));
    if (isTail) breaks[at] = true;
    const insideName = capital[at - 1] && capital[at + 1] && !opens[at] && grammar.joiners.endFrom(words, at);
    if ((opens[at] || closes || leads) && !insideName) mark(at);
  }
  const taken: boolean[] = [];
  for (const { said, value, slot } of found)
    if ('option' in value && slot.purpose !== 'region' && slot.purpose !== 'country')
      for (const at of indexes(said)) taken[at] = true;
  const values = found.filter(
    ({ slot }) => slot.fields.length && ['date', 'time', 'stay', 'email', 'phone'].includes(slot.kind),
  );
  const opening = answerStart(scene);
  return { breaks, taken, opensWithSubject: values.length > 0 && values.every(({ said }) => said.start > opening) };
}

/** Where the words that only carry a bare answer end: "um, make it". */
export function answerStart({ sentence, vocabulary }: Scene): number {
  const { fillers, carriers } = vocabulary.grammar;
  const step = (at: number): number => {
    const end = Math.max(...[fillers, carriers].map((phrases) => phrases.endFrom(sentence.words, at) ?? 0));
    return end === at + 1 && negatesNext(sentence, at, vocabulary) ? 0 : end;
  };
  let start = 0;
  while (step(start)) start = step(start);
  return start;
}
