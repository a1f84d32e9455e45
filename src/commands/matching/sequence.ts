import { candidatesOf, searchFor, type Candidate } from './candidates.js';
import type { Command } from './compile.js';
import { expressionCandidate } from './expression.js';
import type { Scene } from './scene.js';

/** In one breath. */
const MOST_COMMANDS = 25;
/** The most places at which a further command is looked for. */
const MOST_STARTS = 60;
/** In tokens, for free text inside a command that is not the first. */
const REACH = 40;
const MOST_EXPRESSION_ENDS = 4;
/** So that one command beats two that share its words. */
const COMMAND_WEIGHT = -0.5;
const SAME_WEIGHT = 1e-6;

/** Commands in the order said. Each place has the candidates that are equally good for it. */
export type Sequence = Candidate[][];

interface Path {
  weight: number;
  before: Sequence;
  last: Candidate[];
}

function extend(path: Path | undefined, weight: number, before: Sequence, candidate: Candidate): Path {
  if (!path || weight > path.weight + SAME_WEIGHT) return { weight, before, last: [candidate] };
  const isRival = weight > path.weight - SAME_WEIGHT && path.before === before;
  if (isRival && !path.last.some(({ command }) => command === candidate.command)) path.last.push(candidate);
  return path;
}

function expressionCandidates(scene: Scene, commands: Command[], starts: number[], isFirst: boolean): Candidate[] {
  const ends: number[] = [];
  for (let end = (starts[0] ?? 0) + 1; commands.length && end < scene.length; end++) {
    if (scene.hasConnectorAt(end) && ends.push(end) === MOST_EXPRESSION_ENDS) break;
  }
  return commands.flatMap((command) =>
    starts.flatMap((start) =>
      [...ends, ...scene.finals].flatMap(
        (end) =>
          (start < end && expressionCandidate(scene, command, start, end, isFirst && scene.finals.has(end))) || [],
      ),
    ),
  );
}

/** The commands that account best for the whole utterance, politeness aside. */
export function bestSequence(scene: Scene, commands: Command[], near: boolean): Sequence | undefined {
  const searches = commands.flatMap(({ patterns }) => patterns.flatMap((each) => searchFor(scene, each, near) ?? []));
  const withExpressions = commands.filter(({ expressions }) => expressions.length);
  const textEnds = scene.endsBefore(scene.words.courtesies);
  const paths = new Map<number, Path>();
  let winner: Path | undefined;
  for (let at = 0, tried = 0; at < scene.length && tried < MOST_STARTS; at++) {
    const path = paths.get(at);
    const before = path ? [...path.before, path.last] : [];
    if ((at && !path) || before.length >= MOST_COMMANDS) continue;
    tried++;
    const starts = scene.startsFrom(at);
    const reach = at ? REACH : Infinity;
    const candidates = [
      ...searches.flatMap((search) => candidatesOf({ ...search, reach }, starts)),
      ...expressionCandidates(scene, withExpressions, starts, !at),
    ];
    for (const candidate of candidates) {
      const { end, open, by, literal } = candidate;
      const isBare = !literal && candidate.bindings.every(({ choices }) => !choices);
      if (at && (isBare || (by === 'loose' && !scene.hasConnectorAt(at)))) continue;
      // A command that is only politeness, such as "okay", counts where it stands alone or is joined on.
      const isPolite = starts.includes(end) || (at > 0 && scene.finals.has(candidate.start));
      const isAside = isPolite && !scene.hasConnectorAt(at) && !scene.hasConnectorAt(end);
      const weight =
        (path?.weight ?? 0) + (isAside ? Math.min(candidate.weight, 0) : candidate.weight) + COMMAND_WEIGHT;
      if ((open === 'text' ? textEnds : scene.finals).has(end)) winner = extend(winner, weight, before, candidate);
      if (end > at && !isBare && ((!open && by !== 'loose') || scene.hasConnectorAt(end))) {
        paths.set(end, extend(paths.get(end), weight, before, candidate));
      }
    }
  }
  return winner && [...winner.before, winner.last];
}
