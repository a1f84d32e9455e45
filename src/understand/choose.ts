import { claimsOf } from './form/slot.js';
import type { Candidate } from './score/candidate.js';

interface Path {
  score: number;
  /** What its picks take up, in order, as one string to compare by. */
  claims: string;
  pick?: Candidate;
  previous?: Path;
}

const BEAM_WIDTH = 24;

/** Each option of a list of choices is picked by itself. */
function claimsOfPick({ slot, value }: Candidate): string[] {
  // A street with no number leaves the number's field free.
  const isBare =
    slot.spread === 'street' && ('street' in value ? !value.street.number : 'text' in value && !/\d/.test(value.text));
  const claims = claimsOf(slot).slice(0, isBare ? 1 : undefined);
  return slot.kind === 'choices' && 'option' in value ? claims.map((claim) => `${claim}=${value.option}`) : claims;
}

function narrow(paths: Path[]): Path[] {
  const seen = new Set<string>();
  return paths
    .sort((a, b) => b.score - a.score)
    .filter(({ claims }) => !seen.has(claims) && seen.add(claims))
    .slice(0, BEAM_WIDTH);
}

/** The best set of candidates in which no word and no slot is used twice, in the order of the sentence. */
export function choose(candidates: Candidate[], length: number): Candidate[] {
  const startingAt: Candidate[][] = Array.from({ length: length + 1 }, () => []);
  for (const candidate of candidates) startingAt[candidate.start]?.push(candidate);
  const arriving: Path[][] = startingAt.map(() => []);
  let paths: Path[] = [{ score: 0, claims: '\n' }];
  for (let at = 0; at <= length; at++) {
    paths = narrow([...paths, ...(arriving[at] ?? [])]);
    arriving[at] = [];
    for (const pick of startingAt[at] ?? []) {
      const claims = claimsOfPick(pick);
      for (const previous of paths) {
        if (claims.some((claim) => previous.claims.includes(`\n${claim}\n`))) continue;
        arriving[pick.end]?.push({
          score: previous.score + pick.score,
          claims: `${previous.claims}${claims.join('\n')}\n`,
          pick,
          previous,
        });
      }
    }
  }
  const picks: Candidate[] = [];
  for (let path = paths[0]; path?.pick; path = path.previous) picks.push(path.pick);
  return picks.reverse();
}
