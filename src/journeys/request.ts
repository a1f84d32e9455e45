export type SortOrder = 'ASCENDING' | 'DESCENDING';

export interface Price {
  /** ISO 4217. */
  currency?: string;
  minAmount?: number;
  maxAmount?: number;
}
