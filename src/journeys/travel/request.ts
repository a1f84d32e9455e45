import type { OtherNames } from '../name-index.js';
import type { Price, SortOrder } from '../request.js';

export type TravelMode = 'BUS' | 'TRAIN' | 'FLIGHT' | 'UNKNOWN';
export type PassengerType = 'ADULT' | 'CHILD' | 'INFANT';
export type SortKey = 'PRICE' | 'DEPARTURE' | 'ARRIVAL' | 'DURATION' | 'RATING' | 'SEATS';

export interface Station {
  id?: string | number;
  code?: string;
  city: string;
  terminal?: string;
  province?: string;
  country?: string;
  /** Other names: a list, or lists by language. */
  names?: OtherNames;
}

/** One of the site's stations, or only `{ city }` when the words fit none or several. */
export type Place = Station;

/** Both are `HH:MM`. */
export interface TimeRange {
  from: string;
  to: string;
}

export interface TravelRequest {
  mode: TravelMode;
  source?: Place;
  destination?: Place;
  /** `YYYY-MM-DD`, today or later. */
  onwardDate?: string;
  returnDate?: string;
  tripType: 'ONE_WAY' | 'ROUND_TRIP';
  onwardDeparture?: TimeRange;
  onwardArrival?: TimeRange;
  returnDeparture?: TimeRange;
  returnArrival?: TimeRange;
  passengers: { type: PassengerType; count: number }[];
  price?: Price;
  filters: string[];
  sort?: { by: SortKey; order: SortOrder };
}

export type TravelCondition =
  | 'ROUTE_NOT_FOUND'
  | 'TICKET_NOT_AVAILABLE'
  | 'NEED_SOURCE'
  | 'NEED_DESTINATION'
  | 'SOURCE_INVALID'
  | 'DESTINATION_INVALID'
  | 'SOURCE_AMBIGUOUS'
  | 'DESTINATION_AMBIGUOUS';

export type End = 'source' | 'destination';

export const emptyRequest = (): TravelRequest => ({
  mode: 'UNKNOWN',
  tripType: 'ONE_WAY',
  passengers: [],
  filters: [],
});

/** A whole request from the part that the site gives. A place may be given as its city. */
export function completeRequest(given: unknown): TravelRequest {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new TypeError('A travel search must be an object, such as { source: { city: "Pune" } }.');
  const said = Object.entries(given).filter(([, value]) => value !== undefined && value !== null && value !== '');
  const request: TravelRequest = { ...emptyRequest(), ...Object.fromEntries(said) };
  for (const end of ['source', 'destination'] as const) {
    const place: unknown = request[end];
    if (typeof place === 'string') request[end] = { city: place };
    else if (place && typeof request[end]?.city !== 'string') throw new TypeError(`"${end}" needs a city.`);
  }
  for (const key of ['onwardDate', 'returnDate'] as const) {
    const date = request[key];
    if (date && (!/^\d{4}-\d\d-\d\d$/.test(date) || isNaN(Date.parse(date))))
      throw new TypeError(`"${key}" must be a date as YYYY-MM-DD.`);
  }
  for (const key of ['passengers', 'filters'] as const)
    if (!Array.isArray(request[key])) throw new TypeError(`"${key}" must be a list.`);
  if (request.returnDate) request.tripType = 'ROUND_TRIP';
  return request;
}
