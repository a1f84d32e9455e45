import { isIn, phrasesOf } from '../phrases.js';
import { keyOf } from '../tokens.js';
import { beside, isCue, type Find, type Piece } from './pieces.js';
import type { End, Place, Station, TravelMode } from './request.js';
import { placeOf, type Stations } from './stations.js';
import type { TravelTerms, TripWords } from './words.js';

export interface Named {
  piece: Piece;
  place: Place;
  /** A station of the site's, or a well-known city. */
  isKnown: boolean;
  /** A word beside it says which end it is. */
  isCued?: boolean;
}

export interface PlaceReading {
  text: string;
  words: TripWords;
  stations: Stations;
  find: Find;
}

/** In words, of a name that no list holds. */
const LONGEST_UNKNOWN = 4;
/** A well-known city with a name this short is not taken for a station that sounds like it. */
const SHORT_NAME = 6;

/** Joins the words that no reader knows into names, in place. */
export async function readNames(
  pieces: Piece[],
  { text, words: { terms, inLatin }, stations, find }: PlaceReading,
): Promise<Named[]> {
  const cities = await find(text, { type: 'city' });
  const named: Named[] = [];
  const isOpen = (piece?: Piece): boolean => piece?.kind === 'word' && !isIn(terms.everyday, piece.phrase);
  const like = (name: string): readonly Station[] => {
    const found = stations.like(name);
    return found.length || !inLatin ? found : stations.like(inLatin(keyOf(name)));
  };
  const isPlace = (from: Piece, to = from): boolean =>
    stations.named(text.slice(from.start, to.end)).length > 0 ||
    cities.some(({ start, end }) => start === from.start && end >= to.end);
  /** "Santiago de Compostela" is one name, and "a Madrid de Sevilla" two. */
  const joins = (first: Piece, at: number): boolean => {
    const [joiner, next] = [pieces[at], pieces[at + 1]];
    if (!next || !isIn(terms.joiners, joiner!.phrase) || !isOpen(next)) return false;
    return !isCue(joiner, 'from') || !isPlace(first, pieces[at - 1]) || !isPlace(next) || isPlace(first, next);
  };
  for (let at = 0; at < pieces.length; at++) {
    const { kind, start, phrase } = pieces[at]!;
    if (kind !== 'word' && kind !== 'name') continue;
    const heard = (last: number): string => text.slice(start, pieces[last]!.end);
    let reach = at;
    while (reach - at < LONGEST_UNKNOWN && kind === 'word') {
      const isJoined = joins(pieces[at]!, reach + 1);
      if (!isJoined && !isOpen(pieces[reach + 1])) break;
      reach += isJoined ? 2 : 1;
    }
    const ends = Array.from({ length: reach - at + 1 }, (_, back) => reach - back);
    const cityEnd = ends.find((last) => cities.some((city) => city.start === start && city.end === pieces[last]!.end));
    const isEveryday = kind === 'word' && isIn(terms.everyday, phrase);
    const isShortCity = (last: number): boolean =>
      last === cityEnd && heard(last).length < SHORT_NAME && (!inLatin || /^\p{sc=Latin}/u.test(heard(last)));
    const mayBeMisheard = (last: number): boolean =>
      !isEveryday && (!isShortCity(last) || !!holding(stations, heard(last)));
    const exact = ends.find((last) => stations.named(heard(last)).length);
    const alike = ends.find(
      (last) => last > (exact ?? -1) && last >= (cityEnd ?? 0) && mayBeMisheard(last) && like(heard(last)).length,
    );
    // "Portland Oregon" is one name, and "Pune Goa" two.
    const isSplit = cityEnd !== undefined && cities.some((city) => city.start === pieces[cityEnd + 1]?.start);
    const last = alike ?? exact ?? (isSplit ? cityEnd : isEveryday ? cityEnd : reach);
    if (last === undefined) continue;
    let found = alike === undefined ? stations.named(heard(last)) : like(heard(last));
    const piece: Piece = {
      kind: 'name',
      value: heard(last),
      words: keyOf(heard(last)).split(' '),
      phrase: keyOf(heard(last)),
      start,
      end: pieces[last]!.end,
    };
    // "Mumbai airport", "Flughafen München", "aeropuerto de Madrid".
    const lead = at - (isIn(terms.joiners, pieces[at - 1]?.phrase) ? 2 : 1);
    const terminalAt = [last + 1, lead].find((place) => pieces[place]?.kind === 'terminal');
    const terminal = pieces[terminalAt ?? -1];
    if (terminal) found = ofKind(found, terminal, terms);
    named.push({
      piece,
      place: placeOf(found, text === text.toUpperCase() ? piece.value.toLowerCase() : piece.value),
      isKnown: found.length > 0 || last === cityEnd || !!terminal,
    });
    at = Math.min(at, terminalAt ?? at);
    pieces.splice(at, Math.max(last, terminalAt ?? last) - at + 1, piece);
  }
  return named;
}

const holding = (stations: Stations, name: string): Station | undefined =>
  stations.like(name).find(({ city }) => ` ${keyOf(city)} `.includes(` ${keyOf(name)} `));

/** "Mumbai airport" is that one of Mumbai's stations whose name says so. */
function ofKind(stations: readonly Station[], { value }: Piece, terms: TravelTerms): readonly Station[] {
  const phrases = value === 'UNKNOWN' ? [] : [...phrasesOf(terms.meanings.terminal[value as TravelMode])];
  const fitting = stations.filter(({ terminal }) => phrases.some((phrase) => keyOf(terminal ?? '').includes(phrase)));
  return fitting.length ? fitting : stations;
}

/** Says which name is which end. A name with no word to tell is the end that was asked for, if any. */
export function readEnds(pieces: Piece[], names: Named[], asked?: End): Partial<Record<End, Named>> {
  const ends: Partial<Record<End, Named>> = {};
  const put = (end: End, name: Named, isCued: boolean): void => {
    if (ends[end]) return;
    ends[end] = { ...name, isCued };
    name.piece.used = true;
  };
  pieces.forEach((piece, at) => {
    // "Pune two Goa".
    const isBetween = pieces[at - 1]?.kind === 'name' && pieces[at + 1]?.kind === 'name';
    if (isBetween && piece.kind === 'number' && piece.amount === 2) Object.assign(piece, { kind: 'cue', value: 'to' });
  });
  for (const name of names.filter(({ piece }) => !piece.used)) {
    const at = pieces.indexOf(name.piece);
    const before = beside(pieces, at, -1);
    const lead = isCue(before, 'in', 'at', 'for') ? beside(pieces, pieces.indexOf(before!), -1) : before;
    const isFor = isCue(before, 'for') && (name.isKnown || !!asked);
    if (isCue(before, 'from', 'between')) put('source', name, true);
    else if (isCue(before, 'to') || isCue(lead, 'arrive') || (isFor && !asked)) put('destination', name, true);
    else if (isCue(before, 'and') && pieces.some((piece) => isCue(piece, 'between'))) put('destination', name, true);
    else if (isCue(lead, 'depart')) put('source', name, true);
    else if (isCue(pieces[at + 1], 'to') && beside(pieces, at + 1, 1)?.kind === 'name') put('source', name, false);
  }
  const bare = names.filter(({ piece, isKnown }) => !piece.used && (isKnown || asked));
  const [first, second] = bare;
  if (first && second && first.isKnown && second.isKnown && !ends.source) put('source', first, false);
  const last = bare.find(({ piece }) => !piece.used);
  if (last) put(asked && !ends[asked] ? asked : ends.destination ? 'source' : 'destination', last, false);
  return ends;
}
