import type { Operating } from '../../language/operating.js';
import { wordsOf } from '../../language/tokenize.js';
import { vocabularyOf } from '../../language/vocabulary.js';
import { NOT_VALID, REQUIRED } from '../../page/validity.js';
import { failure } from '../../protocol/command.js';
import { MATCH, nameMatch } from '../../understand/navigate.js';
import type { Done, Plan, Surroundings } from '../plan.js';

/** A built-in action's payload. Each key has been checked to be of its type, or absent. */
export interface Payload {
  id?: string;
  name?: string;
  number?: number;
  step?: number | string;
  orHistory?: boolean;
  direction?: string;
  heading?: string;
  show?: boolean;
  mode?: string;
  text?: string;
  find?: string;
  replace?: string;
  remove?: string;
  count?: number;
}

export interface Call extends Surroundings {
  words: Operating;
}

export type Action = (payload: Payload, call: Call) => Plan | Promise<Plan>;

export const done = (reply: string): Done => ({ result: { ok: true }, reply });
export const refused = (code: string, message: string): Done => ({ result: failure(code, message), isWorded: true });
export const needs = (what: string): Done => refused('invalid-command', `The payload needs ${what}.`);

/** The things whose names the words match best, if any match at all. */
export function bestNamed<Thing>(
  said: string[],
  things: Thing[],
  namesOf: (thing: Thing) => string[],
  { locale }: Call,
): Thing[] {
  const vocabulary = vocabularyOf(locale.lexicon);
  const readings = said.map(wordsOf);
  const scores = things.map((thing) =>
    Math.max(0, ...namesOf(thing).flatMap((name) => readings.map((words) => nameMatch(words, name, vocabulary)))),
  );
  const best = scores.reduce((most, score) => Math.max(most, score), MATCH.partial);
  return things.filter((_, at) => scores[at] === best);
}

export async function asCall(surroundings: Surroundings): Promise<Call> {
  const { locale } = surroundings;
  const words = await locale.loadOperating();
  const { required, notValid } = locale.problems ?? {};
  const general: Record<string, string | undefined> = { [REQUIRED]: required, [NOT_VALID]: notValid };
  const problem = (field: string, message: string): string =>
    words.problem(field, (Object.hasOwn(general, message) && general[message]) || message);
  return { ...surroundings, words: { ...words, problem } };
}
