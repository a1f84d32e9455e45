import { textOf } from '../language/tokenize.js';
import type { AnyDefinition, Slot } from './definition.js';
import type { Interpretation, Match, MatchOptions, SlotAnswer } from './match.js';
import { byExample } from './matching/by-example.js';
import { outcomeOf, type Candidate, type Outcome } from './matching/candidates.js';
import { byCarrying } from './matching/carry.js';
import { bestClaim, outranks } from './matching/claims.js';
import { commandOf, type Command } from './matching/compile.js';
import { Scene } from './matching/scene.js';
import { bestSequence } from './matching/sequence.js';
import { readAnswer } from './slots/answer.js';
import { withoutBounds } from './slots/bounds.js';
import { openChoices, slotFrom } from './slots/slot.js';

export { prepareMatching } from './matching/prepare.js';
export type { Choice, Interpretation, Match, MatchOptions, SlotAnswer } from './match.js';

/** For each command said, the outcomes that are equally good. */
type Outcomes = Outcome[][];

const MOST_SPLITS = 3;

const isBare = ({ literal, bindings }: Candidate): boolean => !literal && bindings.every(({ choices }) => !choices);

/** Two requests in one sentence, where examples know one or both. Each half must fit better than the whole. */
function inTwo(scene: Scene, commands: Command[], wholeScore: number): Outcomes | undefined {
  const { utterance, options, said, words } = scene;
  const joints = said.flatMap((_, at) => (at && scene.hasConnectorAt(at) ? at : [])).slice(0, MOST_SPLITS);
  for (const at of joints) {
    const halves = [textOf(utterance, 0, at), textOf(utterance, words.connectors.skip(said, at), scene.length)].map(
      (half) => understand(new Scene(half, options), commands, false) ?? [],
    );
    const matches = halves.flat(2).map(({ match }) => match);
    const areSound = matches.every(({ by, score }) => by !== 'loose' && score > wholeScore);
    const differ = new Set(matches.map(({ name }) => name)).size > 1;
    if (halves.every(({ length }) => length) && areSound && differ) return halves.flat();
  }
  return undefined;
}

/** From the surest way to the least sure: phrases, near misses, the turn before, examples, and a phrase that takes all. */
function understand(scene: Scene, commands: Command[], maySplit: boolean): Outcomes | undefined {
  if (!scene.length) return undefined;
  const outcomes = (sequence?: Candidate[][]): Outcomes | undefined =>
    sequence?.map((rivals) => rivals.map((candidate) => outcomeOf(scene, candidate)));
  let sequence = bestSequence(scene, commands, false);
  const isSettled = sequence?.flat().every(({ by, open }) => by === 'exact' && !open);
  if (!isSettled && scene.allowsNear) sequence = bestSequence(scene, commands, true) ?? sequence;
  if (sequence && !sequence.flat().every(isBare)) return outcomes(sequence);

  const previous = commands.find(
    ({ definition }) => definition.carry && definition.name === scene.options.carried?.name,
  );
  const carried = previous && byCarrying(scene, previous);
  if (carried) return outcomes([[carried]]);

  const alike = byExample(scene, commands);
  const splits = maySplit && scene.allowsNear && commands.some(({ definition }) => definition.examples?.length);
  return (splits && inTwo(scene, commands, alike?.[0]?.score ?? 0)) || outcomes(alike ? [alike] : sequence);
}

/** A phrase that fits but for a value out of bounds. The value stays in the match, so that the visitor is asked for another. */
function beyondBounds(scene: Scene, definitions: readonly AnyDefinition[]): Outcomes | undefined {
  const others = definitions.map(withoutBounds);
  if (!scene.length || !others.some(Boolean)) return undefined;
  const commands = definitions.map((definition, at) => commandOf(others[at] ?? definition, scene.words));
  const sequence = bestSequence(scene, commands, false);
  if (!sequence?.flat().every(({ literal }) => literal)) return undefined;
  return sequence.map((rivals) => rivals.map((candidate) => outcomeOf(scene, candidate)));
}

/** What the text asks of these commands. It runs nothing. Where several places tie, it reports the first. */
export function interpret(text: string, definitions: readonly AnyDefinition[], options: MatchOptions): Interpretation {
  const scene = new Scene(text, options);
  const commands = definitions.map((definition) => commandOf(definition, scene.words));
  const places =
    understand(scene, commands, true) ?? (options.beyondBounds ? beyondBounds(scene, definitions) : undefined);
  const claim = scene.length ? bestClaim(text, definitions) : undefined;
  const phrased = places?.flat().map(({ match }) => match) ?? [];
  if (claim && outranks(claim, phrased)) return { kind: 'matches', matches: [claim] };
  if (!places) return { kind: 'none' };
  const isOpen = (rivals: Outcome[]): boolean => rivals.length > 1 || rivals.some(({ ties }) => ties.length);
  const matchesOf = (outcomes: Outcome[]): Match[] => outcomes.map(({ match }) => match);
  const at = places.findIndex(isOpen);
  const rivals = places[at];
  if (!rivals) return { kind: 'matches', matches: matchesOf(places.flat()) };
  // A later tie between commands is never guessed: the sequence stops before it.
  const later = places.slice(at + 1);
  const stop = later.findIndex(({ length }) => length > 1);
  const around = {
    before: matchesOf(places.slice(0, at).flat()),
    after: matchesOf(later.slice(0, stop < 0 ? undefined : stop).flat()),
  };
  const [only] = rivals;
  const tie = rivals.length === 1 && only?.ties[0];
  if (only && tie) return { kind: 'slot-tie', match: only.match, slot: tie[0], choices: tie[1], ...around };
  return { kind: 'tie', candidates: matchesOf(rivals), ...around };
}

/** The answer to a slot's prompt. To settle a tie, pass `{ values: choices }`. `name` gives a slot with no type its type. */
export function readSlot(text: string, slot: Slot | undefined, options: MatchOptions, name?: string): SlotAnswer {
  const scene = new Scene(text, options);
  const choices = readAnswer(scene, slotFrom(slot, name), scene.thresholdFor());
  const open = openChoices(choices);
  return choices && (open ? { choices: open } : { value: choices[0]?.value });
}

/** Whether an answer says that the visitor cannot tell. */
export function isUnsure(text: string, options: MatchOptions): boolean {
  const { said, words } = new Scene(text, options);
  return said.some((_, at) => words.doubts.endFrom(said, at));
}
