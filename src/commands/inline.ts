import type { AnyDefinition } from './definition.js';
import type { InlineMatch, MatchOptions } from './match.js';
import { candidatesOf, outcomeOf, searchFor, type Candidate } from './matching/candidates.js';
import { commandOf, type Command } from './matching/compile.js';
import { candidateFrom } from './matching/expression.js';
import { mayOpen } from './matching/fit.js';
import { Scene } from './matching/scene.js';

/** In tokens, for free text. */
const REACH = 30;
const SAME_WEIGHT = 1e-6;

function expressionCandidates(scene: Scene, command: Command): Candidate[] {
  const { text, tokens } = scene.utterance;
  const starts = scene.once('offsets', 'start', () => new Map(tokens.map(({ start }, at) => [start, at])));
  const ends = scene.once('offsets', 'end', () => new Map(tokens.map(({ end }, at) => [end, at + 1])));
  return command.expressions.flatMap((expression) =>
    [...text.matchAll(new RegExp(expression, `${expression.flags}g`))].flatMap((found) => {
      // Only whole words count, and the punctuation around them stays in the text.
      const first = found[0].search(/[\p{L}\p{N}\p{S}]/u);
      let last = found[0].length;
      while (last > first && /[\s.,;:!?]/.test(found[0].charAt(last - 1))) last--;
      const [start, end] = [starts.get(found.index + first), ends.get(found.index + last)];
      if (first < 0 || start === undefined || end === undefined) return [];
      return candidateFrom(scene, command, Object.assign(found, { input: found[0] }), start, end) ?? [];
    }),
  );
}

/** Free text at a phrase's end runs to the next punctuation, since nothing else in dictation ends it. */
function endsWell({ open, start, end, bindings, literal }: Candidate, scene: Scene): boolean {
  const { tokens } = scene.utterance;
  if (!literal || end <= start || open === 'gap') return false;
  if (!open) return true;
  const from = bindings.at(-1)?.start ?? start;
  const isClause = end - from <= REACH && !tokens.slice(from + 1, end).some(({ pause }) => pause);
  return isClause && (tokens[end]?.pause ?? true);
}

/** The `inline` commands within dictated text, in order and never overlapping. Prose is no place for guesses: only exact phrases count, and a tie stays text. */
export function findInline(text: string, definitions: readonly AnyDefinition[], options: MatchOptions): InlineMatch[] {
  const inline = definitions.filter((definition) => definition.inline);
  if (!inline.length) return [];
  const scene = new Scene(text, options);
  const { tokens } = scene.utterance;
  const commands = inline.map((definition) => commandOf(definition, scene.words));
  const searches = commands
    .flatMap(({ patterns }) => patterns.filter(({ isExample }) => !isExample))
    .flatMap((pattern) => searchFor(scene, pattern, false) ?? [])
    .map((search) => ({ ...search, threshold: 1, reach: REACH }));
  const byStart = new Map<number, Candidate[]>();
  for (const candidate of commands.flatMap((command) => expressionCandidates(scene, command))) {
    byStart.set(candidate.start, [...(byStart.get(candidate.start) ?? []), candidate]);
  }
  const found: InlineMatch[] = [];
  for (let at = 0; at < scene.length; at++) {
    const edges = scene.edges(at);
    const opening = scene.once('opening', edges.map(({ key }) => key).join(), () =>
      searches.filter(({ pattern }) => mayOpen(pattern.steps, edges)),
    );
    const [best, ...others] = opening
      .flatMap((search) => candidatesOf(search, [at]))
      .filter((candidate) => endsWell(candidate, scene))
      .concat(byStart.get(at) ?? [])
      .sort((a, b) => b.weight - a.weight);
    if (!best) continue;
    const { match, ties } = outcomeOf(scene, best);
    const hasRival = others.some(
      ({ command, weight }) => command !== best.command && best.weight - weight < SAME_WEIGHT,
    );
    if (hasRival || ties.length || match.missing.length) continue;
    found.push({ start: tokens[at]?.start ?? 0, end: tokens[best.end - 1]?.end ?? 0, match });
    at = best.end - 1;
  }
  return found;
}
