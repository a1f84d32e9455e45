import type { Handler, Prompts, Touchpoint } from './journeys/flow.js';
import { JourneyBuilder, type Journey } from './journeys/journey.js';
import { travelFlow } from './journeys/travel/flow.js';
import type { Station, TravelCondition, TravelRequest } from './journeys/travel/request.js';
import { Stations } from './journeys/travel/stations.js';
import { travelLanguage } from './journeys/travel/words.js';

export type { Place, Station, TimeRange, TravelCondition, TravelRequest } from './journeys/travel/request.js';

export interface TravelOptions {
  stations?: readonly Station[];
  onSearch: Handler<TravelRequest, TravelCondition>;
  prompts?: Prompts<TravelRequest, TravelCondition | 'DATE_PASSED' | 'RETURN_TOO_EARLY'>;
}

export type TravelJourney = Journey<TravelRequest, TravelCondition>;

/** Lets a visitor search for buses, trains and flights by voice. */
export function travel(touchpoint: Touchpoint, options: TravelOptions): TravelJourney {
  const language = travelLanguage();
  const builder = new JourneyBuilder(touchpoint, 'travel', language);
  if (typeof options?.onSearch !== 'function') throw new TypeError('travel() needs an "onSearch" function.');
  const flow = travelFlow(touchpoint, language, new Stations(options.stations ?? []), options.onSearch);
  return builder.add(flow, options.prompts).build();
}
