import { isIn } from '../phrases.js';
import { addDays, daysBetween, isRelative, nextEnding, returnAfter, today } from './dates.js';
import { beside, isCue, type Piece } from './pieces.js';
import type { TimeRange, TravelRequest } from './request.js';
import type { Meanings, TravelTerms } from './words.js';

type Leg = 'onward' | 'return';
type RangeKey = `${Leg}${'Departure' | 'Arrival'}`;

/** What was said of one range. */
interface Said {
  period?: string;
  /** The period only tells the half of the day: "las 6 de la tarde". */
  isHalf?: boolean;
  from?: Piece;
  to?: Piece;
  at?: Piece;
}

const PERIODS: Record<string, string> = {
  dawn: '04:00 08:00',
  morning: '05:00 12:00',
  afternoon: '12:00 17:00',
  evening: '17:00 21:00',
  night: '20:00 23:59',
  any: '00:00 23:59',
} satisfies Meanings['period'];

const NOON = 12 * 60;
const LAST = 24 * 60 - 1;
/** A bare hour before this one is in the afternoon, as a `time` slot has it. */
const EARLIEST_MORNING = 7 * 60;
const SMALL_HOURS = 5 * 60;
/** Either side of "at six". */
const LEEWAY = 30;

const minutesOf = (clock: string): number => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3));
const clockOf = (minutes: number): string =>
  new Date(Math.max(0, Math.min(LAST, minutes)) * 60_000).toISOString().slice(11, 16);

const isWhole = (piece: Piece | undefined, most: number): boolean =>
  piece?.kind === 'number' &&
  !piece.used &&
  Number.isInteger(piece.amount) &&
  piece.amount! >= 0 &&
  piece.amount! <= most;
const isClock = (piece: Piece | undefined): boolean => piece?.kind === 'time' || isWhole(piece, 24);

function rangeOf({ period, isHalf, from, to, at }: Said, last: TimeRange | undefined, terms: TravelTerms): TimeRange {
  const [opens = 0, closes = LAST] = PERIODS[period ?? '']?.split(' ').map(minutesOf) ?? [];
  const [low, high] = period ? [opens, closes] : last ? [minutesOf(last.from), minutesOf(last.to)] : [];
  const read = (piece: Piece, pick?: (early: number) => number): number => {
    const minutes = piece.kind === 'time' ? minutesOf(piece.value) : piece.amount! * 60;
    const isSettled = piece.words.some((word) => isIn(terms.halves, word)) || /^\D*(0|1[3-9]|2\d)/.test(piece.phrase);
    if (isSettled || (piece.kind === 'number' && minutes > NOON)) return minutes;
    const early = minutes % NOON;
    if (pick) return pick(early);
    if (period === 'night' && early < SMALL_HOURS) return early;
    if (low !== undefined && low >= NOON) return early + NOON;
    if (high !== undefined && high <= NOON && period) return early || NOON;
    return early < EARLIEST_MORNING ? early + NOON : early;
  };
  if (at && !from && !to) return { from: clockOf(read(at) - LEEWAY), to: clockOf(read(at) + LEEWAY) };
  let end = to && (read(to) || LAST);
  let start = from && read(from);
  if (from && to && start !== undefined && end !== undefined) {
    // One end tells the other's half of the day: "between 8 and 10 pm", "from 6 to 9".
    const [first, second] = [start, end];
    end = read(to, (early) => (early > first ? early : early + NOON > first ? early + NOON : second)) || LAST;
    const until = end;
    start = read(from, (early) => (early + NOON < until ? early + NOON : early));
  }
  return {
    from: clockOf(start ?? (end === undefined || (!isHalf && opens < end) ? opens : 0)),
    to: clockOf(end ?? (start === undefined || (!isHalf && closes > start) ? closes : LAST)),
  };
}

function setDates(request: TravelRequest, dates: Partial<Record<Leg, Piece>>, terms: TravelTerms): void {
  const { onwardDate: before, returnDate } = request;
  if (dates.onward) {
    // "A day later" moves the date that the search has.
    const isMove =
      before && dates.onward.words.some((word) => isIn(terms.fromLast, word)) && isRelative(dates.onward, terms);
    request.onwardDate = isMove ? addDays(before, daysBetween(today(), dates.onward.value)) : dates.onward.value;
  }
  const onward = request.onwardDate ?? today();
  if (dates.return?.kind === 'days') request.returnDate = addDays(onward, dates.return.amount! * +dates.return.value);
  else if (dates.return) request.returnDate = returnAfter(onward, dates.return, terms);
  // A start that moves past the return takes the length of the stay with it.
  else if (returnDate && returnDate < onward)
    request.returnDate = addDays(onward, Math.max(0, daysBetween(before ?? onward, returnDate)));
}

/** Reads the dates and the times of day of both legs into the request. Places and prices have been read already. */
export function readSchedule(pieces: Piece[], request: TravelRequest, terms: TravelTerms): void {
  const dates: Partial<Record<Leg, Piece>> = {};
  const ranges = new Map<RangeKey, Said>();
  let leg: Leg = 'onward';
  let side: 'Departure' | 'Arrival' = 'Departure';
  const range = (): Said => {
    const key: RangeKey = `${leg}${side}`;
    return ranges.get(key) ?? ranges.set(key, {}).get(key)!;
  };
  const hasPeriod = pieces.some(({ kind }) => kind === 'period');

  pieces.forEach((piece, at) => {
    const [before, next] = [beside(pieces, at, -1), beside(pieces, at, 1)];
    if (isCue(piece, 'nextWeek')) Object.assign(piece, { kind: 'date', value: addDays(today(), 7) });
    if (isCue(piece, 'back')) {
      // "Return tickets for Friday" leave on Friday.
      if (next?.value !== 'TICKET') leg = 'return';
      side = isCue(next, 'by') ? 'Arrival' : 'Departure';
      request.tripType = 'ROUND_TRIP';
    } else if (
      isCue(piece, 'arrive') ||
      (isCue(piece, 'by') &&
        before?.kind === 'name' &&
        isClock(next) &&
        !isCue(beside(pieces, pieces.indexOf(before), -1), 'from', 'depart'))
    )
      side = 'Arrival';
    else if (isCue(piece, 'depart')) {
      side = 'Departure';
      if (dates.return && !dates.onward && pieces.slice(at).some(({ kind }) => kind === 'date')) leg = 'onward';
    } else if (piece.kind === 'name' && !dates.onward) leg = 'onward';
    else if (piece.kind === 'days' && piece.amount) Object.assign((dates.return = piece), { used: true });
    else if (piece.kind === 'date') {
      const isSecond = dates.onward && leg === 'onward' && dates.onward.value !== piece.value;
      if (isSecond && side === 'Departure') leg = 'return';
      dates[leg] ??= piece;
      piece.used = true;
      // "Tonight" is a day and a part of it.
      for (const [period, list] of Object.entries(terms.meanings.period))
        if (piece.words.some((word) => isIn(list, word))) range().period = period;
    } else if (piece.kind === 'period') {
      Object.assign(range(), { period: piece.value, isHalf: isIn(terms.halves, piece.phrase) });
      piece.used = true;
    } else if (isWhole(piece, 31) && readsAsDay(pieces, at, dates)) piece.used = true;
    else if (isClock(piece) && !isCue(next, 'unit')) {
      const other = pieces[at + 2];
      const isSpan = isClock(other) && (isCue(next, 'to') || (isCue(next, 'and') && isCue(before, 'between')));
      if (piece.used) return;
      if (isSpan) Object.assign(range(), { from: piece, to: Object.assign(other!, { used: true }) });
      else if (isCue(before, 'after', 'from') || isCue(next, 'orLater')) range().from = piece;
      else if (isCue(before, 'before', 'by', 'to')) range().to = piece;
      else if (piece.kind === 'time' || isCue(before, 'at') || hasPeriod) range().at = piece;
      else return;
      piece.used = true;
    }
  });

  setDates(request, dates, terms);
  if (dates.return) request.tripType = 'ROUND_TRIP';
  for (const [key, said] of ranges) {
    const { from, to } = (request[key] = rangeOf(said, request[key], terms));
    if (from === clockOf(0) && to === clockOf(LAST)) delete request[key];
  }
}

/** A number that shares the month of the date across "to": "March 5 to 9", "5 to 9 March". */
function readsAsDay(pieces: Piece[], at: number, dates: Partial<Record<Leg, Piece>>): boolean {
  const piece = pieces[at]!;
  const ending = `-${String(piece.amount).padStart(2, '0')}`;
  const [earlier, later] = [pieces[at - 2], pieces[at + 2]];
  const isEnd = earlier?.kind === 'date' && isCue(pieces[at - 1], 'to');
  const isStart = !dates.onward && later?.kind === 'date' && isCue(pieces[at + 1], 'to');
  const value = isEnd ? nextEnding(ending, earlier.value) : isStart && nextEnding(ending, addDays(later.value, -28));
  if (value) dates[isEnd ? 'return' : 'onward'] = { ...piece, kind: 'date', value };
  return !!value;
}
