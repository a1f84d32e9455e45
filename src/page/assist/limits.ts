/** What bounds the size of `assist` and the work of collecting it. Sizes are in characters. */
export const ASSIST_LIMITS = {
  text: 20_000,
  selection: 5_000,
  /** One block of JSON-LD. */
  block: 1_000_000,
  /** All structured data together. */
  structuredData: 2_000_000,
  /** The copies that take the place of `@id` references. */
  copies: 100_000,
  /** The whole of `assist`, with what providers add. */
  assist: 4_000_000,
  depth: 64,
  /** The nodes that one reading of the page visits, and how deep it goes. */
  nodes: 200_000,
  treeDepth: 500,
  providerMs: 1_000,
  allProvidersMs: 3_000,
} as const;
