/** Words to say, a slot to fill (a wildcard has no name), or a choice of sequences, of which one may be empty. */
export type Piece = { text: string } | { slot: string } | { either: Piece[][] };

const DEEPEST = 16;

/** Reads a phrase such as `(show|open) results [for {patient}] *`. Throws where the syntax is wrong. */
export function parsePattern(phrase: string): Piece[] {
  const marks = phrase.match(/\{[^{}]*\}|[()[\]{}|*]|[^()[\]{}|*]+/g) ?? [];
  let at = 0;
  const fail = (cause: string): never => {
    throw new SyntaxError(`The phrase "${phrase}" has ${cause}.`);
  };
  const readUntil = (closer: string | undefined, depth: number): Piece => {
    let sequence: Piece[] = [];
    const either = [sequence];
    if (depth > DEEPEST) fail(`brackets more than ${DEEPEST} deep`);
    for (let mark = marks[at++]; mark !== closer; mark = marks[at++]) {
      if (mark === undefined) return fail(`unbalanced brackets: "${closer}" is missing`);
      if (mark === '|') either.push((sequence = []));
      else if (mark === '(' || mark === '[') sequence.push(readUntil(mark === '(' ? ')' : ']', depth + 1));
      else if (')]{}'.includes(mark)) fail(`unbalanced brackets: a stray "${mark}"`);
      else
        sequence.push(
          mark === '*'
            ? { slot: '' }
            : mark[0] === '{'
              ? { slot: mark.slice(1, -1).trim() || fail('a slot with no name') }
              : { text: mark },
        );
    }
    return { either: closer === ']' ? [...either, []] : either };
  };
  return [readUntil(undefined, 0)];
}
