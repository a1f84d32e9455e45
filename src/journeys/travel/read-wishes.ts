import { isIn } from '../phrases.js';
import type { SortOrder } from '../request.js';
import { beside, isCue, type Piece } from './pieces.js';
import type { PassengerType, SortKey, TravelRequest } from './request.js';
import type { TravelTerms } from './words.js';

const TYPES: PassengerType[] = ['ADULT', 'CHILD', 'INFANT'];
/** A bare number up to this may be an hour or a party, and a greater one is a price. */
const LEAST_PRICE = 32;
/** Filters of which a search has one. */
const RIVALS = [
  ['direct', 'one stop'],
  ['sleeper', 'semi sleeper', 'seater'],
  ['economy', 'premium economy', 'business class', 'first class', 'second class'],
];

export function readPassengers(pieces: Piece[], request: TravelRequest, { meanings: { cue } }: TravelTerms): void {
  const said = new Map<string, number>();
  let adds = pieces.some((piece) => isCue(piece, 'add'));
  let total = 0;
  const count = (type: string, amount: number): void => void said.set(type, (said.get(type) ?? 0) + amount);
  pieces.forEach((piece, at) => {
    const { kind, value, words, amount } = piece;
    const [before, next] = [pieces[at - 1], pieces[at + 1]];
    const isSmall = kind === 'number' && Number.isInteger(amount) && amount! > 0 && amount! < LEAST_PRICE;
    // "Two train tickets", "for two".
    const noun = pieces.slice(at + 1).find((one) => !/^(mode|filter|trip)$/.test(one.kind) && !isCue(one, 'back'));
    const isParty = isCue(before, 'for') ? next?.kind !== 'period' && !isCue(next, 'unit') : noun?.value === 'TICKET';
    if (isCue(piece, 'alone')) total = 1;
    else if (isSmall && isParty && !piece.used) total = amount!;
    else if (kind === 'companion') count(value, 1);
    else if (kind !== 'passenger') return;
    else if (!TYPES.includes(value as PassengerType)) {
      // "A ticket" says nothing of the party.
      if (amount === undefined || (value === 'TICKET' && amount === 1 && isIn(cue.filler, words[0]))) return;
      total = amount;
    } else if (isCue(beside(pieces, at, -1), 'not', 'remove')) {
      const had = request.passengers.find(({ type }) => type === value)?.count ?? 0;
      count(value, amount ? Math.max(0, had - amount) : 0);
      beside(pieces, at, -1)!.used = true;
    } else count(value, amount ?? 1);
    adds ||=
      kind === 'passenger' &&
      (isCue(before, 'more') || isCue(next, 'more') || words.some((word) => isIn(cue.more, word)));
    piece.used = true;
  });
  if (!said.size && !total) return;

  const hasCompanion = pieces.some(({ kind }) => kind === 'companion');
  if (hasCompanion && !adds && !total && !pieces.some(({ kind, value }) => kind === 'passenger' && value === 'ADULT'))
    count('ADULT', 1);
  if (total && !said.has('ADULT')) {
    const isPart = hasCompanion || pieces.some((piece) => isCue(piece, 'including') || piece.value === 'TICKET');
    count('ADULT', Math.max(0, total - (isPart ? [...said.values()].reduce((a, b) => a + b, 0) : 0)));
  } else if (total && hasCompanion) said.set('ADULT', total - (said.get('CHILD') ?? 0) - (said.get('INFANT') ?? 0));
  const replaces = !adds && (total || pieces.some((piece) => isCue(piece, 'only')));
  // Whoever adds a child to a search that named nobody is travelling too.
  const last =
    adds && !request.passengers.length && !said.has('ADULT') ? [{ type: 'ADULT', count: 1 }] : request.passengers;
  request.passengers = TYPES.map((type) => {
    const had = replaces ? 0 : (last.find((one) => one.type === type)?.count ?? 0);
    return { type, count: adds ? had + (said.get(type) ?? 0) : (said.get(type) ?? had) };
  }).filter((one) => one.count > 0);
}

export function readPrice(pieces: Piece[], request: TravelRequest): void {
  const price: TravelRequest['price'] = {};
  const isAmount = (piece?: Piece): boolean => /^(money|number)$/.test(piece?.kind ?? '') && !piece?.used;
  const isPrice = (piece?: Piece): boolean =>
    isAmount(piece) && (piece!.kind === 'money' || piece!.amount! >= LEAST_PRICE);
  pieces.forEach((piece, at) => {
    const [before, next, other] = [beside(pieces, at, -1), pieces[at + 1], pieces[at + 2]];
    if (!isAmount(piece) || isCue(next, 'unit')) return;
    const isSpan = isPrice(other) && (isCue(next, 'to') || (isCue(next, 'and') && isCue(before, 'between')));
    if (isSpan) [price.minAmount, price.maxAmount] = [piece.amount!, other!.amount!].sort((a, b) => a - b);
    else if (isCue(before, 'over')) price.minAmount = piece.amount;
    else if (isCue(before, 'under') || isCue(next, 'orLess') || piece.kind === 'money') price.maxAmount = piece.amount;
    else return;
    for (const part of isSpan ? [piece, other!] : [piece]) {
      part.used = true;
      if (part.kind === 'money' && part.value) price.currency = part.value;
    }
  });
  const currency = request.price?.currency;
  if (Object.keys(price).length) request.price = { ...(currency && { currency }), ...price };
}

export function readFilters(pieces: Piece[], request: TravelRequest): void {
  pieces.forEach((piece, at) => {
    const before = beside(pieces, at, -1);
    if (isCue(piece, 'clear')) {
      request.filters = [];
      delete request.price;
    } else if (piece.kind === 'filter') {
      const { value } = piece;
      // "No, sleeper" corrects, where "no sleeper" excludes.
      const isNegated = isCue(before, 'not') && piece.start - before!.end < 2;
      const isRemoved = isCue(before, 'remove');
      const rivals = isNegated || isRemoved ? [] : (RIVALS.find((group) => group.includes(value)) ?? []);
      request.filters = request.filters.filter((one) => ![value, `non-${value}`, ...rivals].includes(one));
      const isExcluded = isNegated || (isCue(before, 'not') && before !== pieces[at - 1]);
      if (!isRemoved) request.filters.push(isExcluded ? `non-${value}` : value);
      if (isExcluded || isRemoved) before!.used = true;
    } else return;
    piece.used = true;
  });
}

/** Wishes that no key holds reach the site as filters, in the visitor's words: "via delhi", "under 5 hours". */
export function readOtherWishes(pieces: Piece[]): string[] {
  return pieces.flatMap((piece, at) => {
    const [next, unit] = [pieces[at + 1], pieces[at + 2]];
    const isVia = isCue(piece, 'via') && next?.kind === 'name';
    const isBound = isCue(piece, 'under', 'over') && next?.kind === 'number' && isCue(unit, 'unit');
    if (!isVia && !isBound) return [];
    const parts = isVia ? [piece, next] : [piece, next, unit!];
    for (const part of parts) part.used = true;
    if (isVia) return `via ${next.phrase}`;
    return parts
      .sort((a, b) => a.start - b.start)
      .map(({ kind, value, phrase }) => (kind === 'number' ? value : phrase))
      .join(' ');
  });
}

export function readSort(pieces: Piece[], request: TravelRequest): void {
  const order = pieces.find(({ kind }) => kind === 'order');
  const named = pieces.find(({ kind }) => kind === 'sort');
  const isAsked = !!order || pieces.some((piece) => isCue(piece, 'sortBy'));
  const keyOf = (piece: Piece, at: number): string | undefined => {
    const isBy = isCue(beside(pieces, at, -1), 'sortBy', 'by');
    if (piece.kind === 'sortKey') return isAsked || isBy ? piece.value : undefined;
    if (!isBy || !isAsked) return undefined;
    if (isCue(piece, 'depart', 'arrive')) return `${piece.value === 'depart' ? 'DEPARTURE' : 'ARRIVAL'} ASCENDING`;
    return piece.value === 'TICKET' ? 'SEATS DESCENDING' : undefined;
  };
  const at = pieces.findIndex(keyOf);
  const [by = order && request.sort?.by, usual] = (at < 0 ? named?.value : keyOf(pieces[at]!, at))?.split(' ') ?? [];
  if (!by) return;
  request.sort = { by: by as SortKey, order: (order?.value ?? named?.value.split(' ')[1] ?? usual) as SortOrder };
  for (const piece of [order, named, pieces[at]]) if (piece) piece.used = true;
}
