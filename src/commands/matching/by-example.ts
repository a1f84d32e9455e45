import { wordsOf } from '../../language/tokenize.js';
import { classify, type Intent } from '../examples/classify.js';
import { plainExample } from '../phrase.js';
import { findSlots } from '../slots/find.js';
import type { Candidate } from './candidates.js';
import type { Command } from './compile.js';
import type { Scene } from './scene.js';

/** Sites switch between a few sets of commands, and each set's model is worth keeping. */
const MOST_KEPT = 8;
const TIE_SCORE = 0.5;

const kept = new WeakMap<Command, { commands: Command[]; intents: Intent[] }[]>();

const plainExamples = ({ definition }: Command): string[] =>
  (definition.examples ?? []).map((example) => plainExample(example));

const intentOf = (command: Command): Intent => ({
  name: command.definition.name,
  examples: plainExamples(command),
  frames: command.definition.examples?.map((example) => example.replace(/\{[^{}]*\}/g, ' ')),
});

/** The same list for the same commands, since the classifier keeps its model by identity. */
function intentsOf(first: Command, commands: Command[]): Intent[] {
  const known = kept.get(first) ?? [];
  const entry = known.find(
    (each) =>
      each.commands.length === commands.length && each.commands.every((command, at) => command === commands[at]),
  ) ?? { commands, intents: commands.map(intentOf) };
  kept.set(first, [entry, ...known.filter((each) => each !== entry)].slice(0, MOST_KEPT));
  return entry.intents;
}

/** The command whose examples the utterance is like, or those that tie. */
export function byExample(scene: Scene, all: Command[]): Candidate[] | undefined {
  const commands = all.filter(({ definition }) => definition.examples?.length);
  const [first] = commands;
  const verdict = first && classify(scene.utterance.text, intentsOf(first, commands), scene.options.locale);
  if (!verdict) return undefined;
  const { said, words } = scene;
  const forbids = scene.startsFrom(0).some((start) => words.prohibitions.endFrom(said, start));
  const mayForbid = (command: Command): boolean =>
    wordsOf(plainExamples(command).join(' ')).some((word) => words.negators.has(word));
  const [names, score] = 'tie' in verdict ? [verdict.tie, TIE_SCORE] : [[verdict.name], verdict.score];
  const candidates = commands
    .filter((command) => names.includes(command.definition.name) && (!forbids || mayForbid(command)))
    .map((command): Candidate => {
      const bindings = findSlots(scene, command);
      return { command, bindings, score, by: 'example', start: 0, end: scene.length, weight: 0, literal: 0 };
    });
  return candidates.length ? candidates : undefined;
}
