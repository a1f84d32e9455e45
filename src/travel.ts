import type { Handler, Prompts, Touchpoint } from './journeys/flow.js';
import { JourneyBuilder, type Journey } from './journeys/journey.js';
import { travelFlow } from './journeys/travel/flow.js';
import type { Station, TravelRequest } from './journeys/travel/request.js';
import { Stations } from './journeys/travel/stations.js';

export type { Place, Station, TimeRange, TravelRequest } from './journeys/travel/request.js';

export type TravelCondition =
  | 'ROUTE_NOT_FOUND'
  | 'TICKET_NOT_AVAILABLE'
  | 'NEED_SOURCE'
  | 'NEED_DESTINATION'
  | 'SOURCE_INVALID'
  | 'DESTINATION_INVALID'
  | 'SOURCE_AMBIGUOUS'
  | 'DESTINATION_AMBIGUOUS';

export interface TravelOptions {
  stations?: readonly Station[];
  onSearch: Handler<TravelRequest, TravelCondition>;
  prompts?: Prompts<TravelRequest, TravelCondition | 'DATE_PASSED' | 'RETURN_TOO_EARLY'>;
}

export type TravelJourney = Journey<TravelRequest, TravelCondition>;

/** Lets a visitor search for buses, trains and flights by voice. */
export function travel(touchpoint: Touchpoint, options: TravelOptions): TravelJourney {
  const builder = new JourneyBuilder(touchpoint, 'travel');
  if (typeof options?.onSearch !== 'function') throw new TypeError('travel() needs an "onSearch" function.');
  const flow = travelFlow(touchpoint, new Stations(options.stations ?? []), options.onSearch);
  return builder.add(flow, options.prompts).build();
}
