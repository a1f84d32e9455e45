import { isIn } from '../phrases.js';
import { beside, isCue, type Piece } from './pieces.js';
import type { TravelTerms } from './words.js';

const isAmount = (piece?: Piece): boolean => /^(number|time|money)$/.test(piece?.kind ?? '');
const isWhen = (piece?: Piece): boolean => /^(date|period|time|number)$/.test(piece?.kind ?? '');
const isWhenCue = (piece?: Piece): boolean => isCue(piece, 'at', 'by', 'before', 'after', 'from', 'to', 'filler');

function move(pieces: Piece[], from: number, to: number): void {
  pieces.splice(to, 0, ...pieces.splice(from, 1));
}

/** Whether the two may be the ends of a route or of a range. */
const areEnds = (first: Piece, second?: Piece): boolean =>
  first.kind === 'name' || first.kind === 'date'
    ? second?.kind === first.kind
    : isAmount(first) && (isAmount(second) || second?.kind === 'date');

/** "दिल्ली से मुंबई तक" becomes "from Delhi to Mumbai", and "6 बजे के बाद" becomes "after 6". */
function turnPostpositions(pieces: Piece[], { postpositions }: TravelTerms): void {
  for (let at = 1; at < pieces.length; at++) {
    const cue = pieces[at]!;
    if (cue.kind !== 'cue' || !isIn(postpositions, cue.phrase)) continue;
    let start = pieces.indexOf(beside(pieces, at, -1)!);
    if (isCue(pieces[start], 'unit')) start--;
    const governed = pieces[start];
    if (!governed || governed.kind === 'cue') continue;
    const opensRange = isCue(cue, 'from') && areEnds(governed, pieces[at + 1]);
    // The word that closes a range has nothing to add.
    if (isCue(pieces[start - 1], 'to') && isCue(cue, 'to', 'between')) pieces.splice(at--, 1);
    else if (isCue(cue, 'between') && isCue(pieces[start - 1], 'and')) move(pieces, at, Math.max(0, start - 2));
    else move(pieces, at, start);
    if (opensRange) pieces.splice(++at, 0, { ...cue, value: 'to', phrase: '' });
  }
}

/** "Am Sonntag zurück" becomes "back on Sunday", unless a time of its own follows the verb. */
function turnVerbs(pieces: Piece[], { lastVerbs }: TravelTerms): void {
  for (const verb of pieces.filter(({ kind, phrase }) => kind === 'cue' && isIn(lastVerbs, phrase))) {
    const at = pieces.indexOf(verb);
    if (isCue(verb, 'to')) {
      const start = pieces.findLastIndex(({ kind }, place) => place < at && kind === 'name');
      const isFree = start >= 0 && !isCue(pieces[start - 1], 'from', 'to', 'via');
      if (isFree) move(pieces, at, start);
      else verb.value = 'travel';
      continue;
    }
    if (isWhen(pieces.slice(at + 1).find((piece) => !isWhenCue(piece)))) continue;
    let start = at;
    while (isWhen(pieces[start - 1]) || isWhenCue(pieces[start - 1])) if (pieces[--start]!.kind === 'date') break;
    if (pieces.slice(start, at).some(isWhen)) move(pieces, at, start);
  }
}

/** Gives the cues the order and the meanings that they have in English, which is what the readers expect. In place. */
export function putInOrder(pieces: Piece[], terms: TravelTerms): void {
  turnPostpositions(pieces, terms);
  turnVerbs(pieces, terms);
  pieces.forEach((piece, at) => {
    // Between two amounts, "de 8 à 10" is a range.
    if (piece.kind !== 'cue' || !isAmount(beside(pieces, at, 1)) || isAmount(pieces[at - 1])) return;
    for (const [cue, list] of Object.entries(terms.beforeNumber ?? {})) if (isIn(list, piece.phrase)) piece.value = cue;
  });
}
