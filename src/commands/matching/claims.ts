import type { AnyDefinition, Certainty } from '../definition.js';
import type { Match } from '../match.js';

/** From the surest down. `probably` scores too little to take words from a field that has the focus. */
const AS_MATCH: [Certainty, Pick<Match, 'by' | 'score'>][] = [
  ['surely', { by: 'exact', score: 1 }],
  ['almost surely', { by: 'near', score: 0.96 }],
  ['probably', { by: 'near', score: 0.45 }],
  ['possibly', { by: 'loose', score: 0.1 }],
];

/** The match of the command whose `understands` is surest of the text. Of equals, the first. */
export function bestClaim(text: string, definitions: readonly AnyDefinition[]): Match | undefined {
  const claims = definitions.map(({ understands }) => understands?.(text));
  for (const [certainty, strength] of AS_MATCH) {
    const definition = definitions[claims.indexOf(certainty)];
    if (definition) return { name: definition.name, slots: { text }, missing: [], ...strength };
  }
  return undefined;
}

/** Phrases and examples go first, unless they are loose, or inexact beside a sure claim. */
export function outranks(claim: Match, rivals: Match[]): boolean {
  if (!rivals.length) return true;
  if (claim.by === 'exact') return rivals.some(({ by }) => by !== 'exact');
  return claim.by === 'near' && rivals.every(({ by }) => by === 'loose');
}
