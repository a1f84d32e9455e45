import type { Touchpoint } from './journeys/flow.js';
import { JourneyBuilder, type Journey } from './journeys/journey.js';
import { catalogIn } from './journeys/retail/catalog.js';
import { ordersFlow } from './journeys/retail/orders.js';
import { searchFlow } from './journeys/retail/search.js';
import type {
  OrderCondition,
  RetailOptions,
  SearchCondition,
  SearchContext,
  SearchRequest,
} from './journeys/retail/types.js';
import { retailLanguage } from './journeys/retail/words.js';

export type { AnalyticsDetail } from './journeys/analytics.js';
export type {
  Amount,
  Filter,
  Item,
  OrderCondition,
  OrderRequest,
  Price,
  Product,
  RetailOptions,
  RetailPrompts,
  SearchCondition,
  SearchContext,
  SearchRequest,
  Sorting,
} from './journeys/retail/types.js';

export type RetailJourney = Journey<SearchRequest, SearchCondition | OrderCondition, SearchContext>;

/** Gives a shop voice search, adding to the cart, and orders. See docs/journeys.md. */
export function retail(touchpoint: Touchpoint, options: RetailOptions): RetailJourney {
  const language = retailLanguage();
  const builder = new JourneyBuilder(touchpoint, 'retail', language);
  const { catalog, onSearch, onOrder, prompts } = options ?? {};
  const handlers = [onSearch, onOrder].filter((handler) => handler !== undefined);
  if (!handlers.length || handlers.some((handler) => typeof handler !== 'function'))
    throw new TypeError('retail() needs onSearch, onOrder or both, as functions.');
  const { search, addToCart, orders, ...shared } = prompts ?? {};
  if (onSearch) {
    const flow = searchFlow(catalogIn(language, catalog), onSearch);
    builder.add(flow, ({ isAddToCart }) => ({ ...shared, ...(isAddToCart ? addToCart : search) }));
  }
  if (onOrder) builder.add(ordersFlow(language, onOrder), { ...shared, ...orders });
  return builder.build();
}
