import type { AnyDefinition } from './definition.js';
import type { InlineMatch, MatchOptions } from './match.js';

/** The `inline` commands within dictated text, in order and never overlapping. */
export declare function findInline(
  text: string,
  definitions: readonly AnyDefinition[],
  options: MatchOptions,
): InlineMatch[];
