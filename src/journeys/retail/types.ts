import type { Handler, Prompts } from '../flow.js';
import type { OtherNames } from '../name-index.js';
import type { Price, SortOrder } from '../request.js';

export type { Price };

export interface Product {
  id?: string | number;
  name: string;
  brand?: string;
  category?: string;
  names?: OtherNames;
}

/** A plain count has no unit. */
export interface Amount {
  amount: number;
  unit?: string;
}

export interface Item {
  /** Where the words fit just one product of the catalog. */
  id?: string | number;
  /** With no size or quantity. Empty if no item was named. */
  description: string;
  completeDescription: string;
  brand?: string;
  category?: string;
  productNames: string[];
  variants: string[];
  quantity?: Amount;
  size?: Amount;
  price?: Price;
}

export type Filter = 'IN_STOCK' | 'ON_SALE' | 'FREE_DELIVERY';

export interface Sorting {
  by: 'PRICE' | 'RATING' | 'POPULARITY' | 'DATE' | 'DISCOUNT' | 'NAME';
  order: SortOrder;
}

export interface SearchRequest {
  item: Item;
  filters: Filter[];
  sorting?: Sorting;
  isAddToCart: boolean;
}

/** What `context.set()` takes: the words that were typed, or any part of a request. */
export type SearchContext = string | (Partial<Omit<SearchRequest, 'item'>> & { item?: Partial<Item> });

export type SearchCondition =
  | 'ITEM_NOT_FOUND'
  | 'ITEM_OUT_OF_STOCK'
  | 'ITEM_NOT_SPECIFIED'
  | 'ITEM_AMBIGUOUS'
  | 'ITEM_AMBIGUOUS_FORCE_UI'
  | 'ITEM_QUANTITY_REQUIRED';

export interface OrderRequest {
  action: 'VIEW' | 'CANCEL';
  /** -1 for the last order, 0 for all or none named, and 1 upward for an ordinal. */
  index: number;
  confirmation: 'UNKNOWN' | 'CONFIRMED' | 'DENIED';
}

export type OrderCondition =
  | 'ORDER_HISTORY_EMPTY'
  | 'ORDER_NOT_FOUND'
  | 'ORDER_CANCEL_CONFIRMATION_REQUIRED'
  | 'ORDER_CANCEL_USER_CONFIRMED'
  | 'ORDER_CANCEL_USER_DENIED';

/** A prompt at the top holds for every request, and one in a group for that kind alone. */
export type RetailPrompts = Prompts<SearchRequest | OrderRequest, SearchCondition | OrderCondition> & {
  search?: Prompts<SearchRequest, SearchCondition>;
  addToCart?: Prompts<SearchRequest, SearchCondition>;
  orders?: Prompts<OrderRequest, OrderCondition>;
};

export interface RetailOptions {
  catalog?: readonly Product[];
  onSearch?: Handler<SearchRequest, SearchCondition>;
  onOrder?: Handler<OrderRequest, OrderCondition>;
  prompts?: RetailPrompts;
}
