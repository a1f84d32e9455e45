import type { Certainty } from '../flow.js';
import { isIn, LONGEST_PHRASE, phrasesOf } from '../phrases.js';
import { keyOf, phraseOf, tokensOf } from '../tokens.js';
import type { PageNames } from './page.js';
import { beside, isCue, piecesOf, tableOf, type Piece } from './pieces.js';
import { readEnds, readNames, type Named, type PlaceReading } from './read-places.js';
import { readSchedule } from './read-schedule.js';
import { readFilters, readOtherWishes, readPassengers, readPrice, readSort } from './read-wishes.js';
import { emptyRequest, type End, type TravelMode, type TravelRequest } from './request.js';
import type { Stations } from './stations.js';
import { putInOrder } from './word-order.js';
import type { Cue, TravelTerms, TripWords } from './words.js';

/** Longer speech is no search. */
const MOST_WORDS = 70;
const ENDS = ['source', 'destination'] as const;

export interface Reading extends PlaceReading {
  names(): Promise<PageNames>;
  last?: TravelRequest;
  /** What the words answer. */
  asked?: End | 'onwardDate' | 'returnDate';
}

/** A quick first look. Only `readRequest` can tell for sure. */
export function certaintyOf(
  text: string,
  words: TripWords,
  stations: Stations,
  { refines, isFilling }: { refines: boolean; isFilling: boolean },
): Certainty | undefined {
  const tokens = tokensOf(text, words);
  if (tokens.length > MOST_WORDS) return undefined;
  const phrases = tokens.flatMap((_, at) =>
    tokens.slice(at, at + LONGEST_PHRASE).map((__, more) => phraseOf(tokens.slice(at, at + more + 1))),
  );
  const meanings = phrases.flatMap((phrase) => tableOf(words.terms).get(phrase) ?? []);
  const says = (pattern: RegExp): boolean =>
    meanings.some(({ kind, value }) => pattern.test(kind === 'cue' ? value : kind));
  if (refines && says(/^(sort|sortBy|change|changeTo|only|clear|swap)$/)) return 'surely';
  const isRoute = says(/^(from|to|between|depart|arrive)$/);
  const cities = new Set(phrases.flatMap((phrase) => stations.named(phrase)[0]?.city ?? []));
  if (isRoute && (says(/^(mode|travel)$/) || cities.size > 1)) return 'surely';
  if (!refines && !isRoute && !cities.size && !says(/^(mode|travel|passenger|trip)$/)) return 'possibly';
  // The page's own search form would otherwise take "Pune to Goa" or "tomorrow evening".
  return !isFilling && (refines || isRoute) ? 'surely' : 'probably';
}

const opens = (whole: string, start: string): boolean => `${whole} `.startsWith(`${start} `);

const isTravelWord = (piece: Piece): boolean =>
  /^(mode|trip)$/.test(piece.kind) || piece.value === 'TICKET' || isCue(piece, 'travel');

/** Whether names that no list holds can be trusted to be places. */
function arePlaces(ends: Named[], pieces: Piece[], { stations, asked, last }: Reading): boolean {
  const known = ends.filter(({ isKnown }) => isKnown).length;
  if (asked === 'source' || asked === 'destination') return true;
  if (ends.length === 2 && (known || stations.isEmpty || ends.every(({ isCued }) => isCued))) return true;
  const isCued = ends.some((end) => end.isCued);
  const isChange = pieces.some((piece) => isCue(piece, 'change', 'changeTo')) || (!!last && isCue(pieces[0], 'not'));
  if (pieces.some(isTravelWord)) return isCued || known > 0;
  if (known) return isCued || isChange;
  // "I want to go to Hosur on Friday", but not "go to pricing".
  const isPlanned = pieces.some((piece) => /^(date|passenger)$/.test(piece.kind) || isCue(piece, 'depart', 'arrive'));
  return isCued && (isPlanned || (!!last && pieces.some((piece) => isCue(piece, 'change'))));
}

/** Words that would change the meaning if they were passed over. */
function isLeftOver(piece: Piece, pieces: Piece[]): boolean {
  if (piece.used) return false;
  // A "no" that opens the sentence corrects the last one.
  if (isCue(piece, 'not'))
    return piece !== pieces[0] || (pieces[1]?.start === piece.end + 1 && pieces[1].kind === 'name');
  return /^(word|name|number|money|time|terminal|days)$/.test(piece.kind) || isCue(piece, 'remove', 'unit');
}

/** The search that the words ask for, alone or as a change to the last one. Undefined if they are about something else. */
export async function readRequest(reading: Reading): Promise<TravelRequest | undefined> {
  const { text, words, stations, find, last, asked } = reading;
  const { terms } = words;
  if (tokensOf(text, words).length > MOST_WORDS) return undefined;
  await stations.ready;
  const pieces = await piecesOf(text, words, find, (name) => stations.named(name).length > 0);
  if (pieces.some(({ kind }) => kind === 'elsewhere')) return undefined;
  const has = (...cues: Cue[]): boolean => pieces.some((piece) => isCue(piece, ...cues));
  const names = await readNames(pieces, reading);
  putInOrder(pieces, terms);
  const wishes = readOtherWishes(pieces);
  const ends = readEnds(pieces, names, asked === 'source' || asked === 'destination' ? asked : undefined);
  if (ends.source && ends.destination && isCue(pieces[pieces.indexOf(ends.source.piece) - 1], 'change')) {
    // "Change Pune to Delhi" replaces a place of the search, or else is an edit of some text.
    const [old, replacement] = [keyOf(ends.source.place.city), ends.destination];
    const end = ENDS.find((one) => keyOf(last?.[one]?.city ?? '') === old);
    const isEdit = !ends.source.isCued && isIn(terms.replace, pieces[pieces.indexOf(ends.source.piece) - 1]!.phrase);
    if (isEdit && !end) return undefined;
    if (isEdit && end) {
      for (const one of ENDS) delete ends[one];
      ends[end] = replacement;
    }
  }
  const places = Object.values(ends);
  if (!places.length && [...phrasesOf(terms.aboutPage)].some((start) => opens(keyOf(text), start))) return undefined;
  if (places.length && !arePlaces(places, pieces, reading)) return undefined;

  const modeAt = pieces.findLastIndex(({ kind }, at) => kind === 'mode' && !isInstead(pieces, at, terms));
  const mode = pieces[modeAt];
  // "Go to flights" leads to a page.
  const lead = pieces[modeAt - (isIn(terms.joiners, pieces[modeAt - 1]?.phrase) ? 2 : 1)];
  if (mode && !places.length && isCue(lead, 'to') && !isIn(terms.modeVerbs, mode.phrase)) return undefined;
  const isGap = (Object.keys(ends) as End[]).every((end) => !last?.[end]);
  const isNewTrip = places.length === 1 && !!mode && !isGap && !asked && !has('change', 'changeTo');
  const base = places.length === 2 || isNewTrip ? undefined : last;
  const isSearch =
    places.length > 0 ||
    pieces.some((piece) => piece.kind === 'mode' || piece.value === 'TICKET' || isCue(piece, 'travel'));
  if (!base && !isSearch) return undefined;

  const request = structuredClone(base) ?? emptyRequest();
  if (mode) request.mode = mode.value as TravelMode;
  if (has('swap')) [request.source, request.destination] = [request.destination, request.source];
  for (const end of ENDS) {
    if (ends[end]) request[end] = ends[end].place;
    else if (!request[end]) delete request[end];
  }
  if (asked === 'returnDate' && !has('back', 'depart'))
    pieces.unshift({ kind: 'cue', value: 'back', words: [], phrase: '', start: 0, end: 0 });
  readSort(pieces, request);
  readPrice(pieces, request);
  readPassengers(pieces, request, terms);
  readFilters(pieces, request);
  request.filters = [...new Set([...request.filters, ...wishes])];
  readSchedule(pieces, request, terms);
  const trip = pieces.find(({ kind }) => kind === 'trip');
  if (trip) request.tripType = trip.value as TravelRequest['tripType'];
  if (request.tripType === 'ONE_WAY')
    for (const key of ['returnDate', 'returnDeparture', 'returnArrival'] as const) delete request[key];
  // "Volvo buses": the site may know what that is.
  const brand = pieces[modeAt - 1];
  if (brand?.kind === 'name' && !brand.used && brand.words.length < 3 && places.some(({ isCued }) => isCued)) {
    request.filters = [...new Set([...request.filters, brand.phrase])];
    brand.used = true;
  }

  const leftOver = pieces.filter((piece) => isLeftOver(piece, pieces));
  const isPlain = places.some(({ isKnown, isCued }) => isKnown && isCued) && !!mode;
  const isAside = (piece: Piece): boolean => /^(word|name)$/.test(piece.kind) && piece.words.length === 1;
  if (leftOver.length > (isPlain ? 1 : 0) || !leftOver.every(isAside)) return undefined;
  const isSaid =
    mode || trip || has('swap') || pieces.some(({ used }) => used) || (has('back') && has('add', 'change'));
  if (!isSaid && (base || !isSearch)) return undefined;
  return mode || asked || !(await isForPage(places, reading)) ? request : undefined;
}

/** "Arrival March 9", "nickname to Ash" and "upgrade to premium" are for a field or a button, if the page has it. */
async function isForPage(places: Named[], { text, words: { terms }, names }: Reading): Promise<boolean> {
  const doubtful = places.filter(({ isKnown, isCued }) => !isKnown && !isCued).map(({ piece }) => keyOf(piece.value));
  if (places.length === 2 && !doubtful.length) return false;
  const { fields, targets } = await names();
  const words = keyOf(text).split(' ');
  const said = words.slice(words.findIndex((word) => !isIn(terms.meanings.cue.filler, word))).join(' ');
  return (
    fields.some((field) => opens(said, field) && !isIn(terms.routeFields, field)) ||
    doubtful.some(
      (name) => fields.some((field) => ` ${field} `.includes(` ${name} `)) || targets.some((one) => opens(one, name)),
    )
  );
}

/** The mode that is given up: "trains instead of buses". */
function isInstead(pieces: Piece[], at: number, terms: TravelTerms): boolean {
  const before = beside(pieces, at, -1);
  return !!before && isIn(terms.insteadOf, before.phrase);
}
