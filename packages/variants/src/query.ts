import type { BudgetOptions, Place, ProblemFields, ProblemKeyword, Seconds } from '@tikrq/ssa-core';

/** An errand with its conditions. */
export interface FullKeyword extends ProblemKeyword {
  /** It may be skipped. Routes skip as little `priority` as they can. */
  optional?: boolean;
  /** A whole number. Default 1. */
  priority?: number;
  /** Words of this query: it is served at the same stop as each of them, or at a later one. */
  after?: readonly string[];
  /** Its stop begins between these times: seconds from departure or, with `departAt`, a venue-local date and time. */
  notBefore?: Seconds | string;
  notAfter?: Seconds | string;
}

export type Keyword = string | FullKeyword;

/** A place; whichever of several makes a route fastest; or any of the places that fully match a word. */
export type Target = Place | { anyOf: readonly Place[] } | { nearest: string };

/** A problem and its variants as plain JSON. Units are metres and seconds. */
export interface Query extends ProblemFields {
  /** Null or absent: the route ends at its last stop. */
  target?: Target | null;
  keywords: readonly Keyword[];
  /** Serve the keywords in the order given. Default false. */
  ordered?: boolean;
  /** How much the search may do before it settles for the best routes found. */
  budget?: BudgetOptions;
}

/** Fields replace the current ones whole; null restores a default. */
export type QueryChange = { [Field in keyof Query]?: Query[Field] | null };
