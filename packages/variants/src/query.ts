import type { BudgetOptions, Place, ProblemFields, Seconds } from '@tikrq/ssa-core';

/** A name, category or tag; with `stay`, that many seconds more at the stop that serves it. */
export type Keyword = string | { word: string; stay?: Seconds };

/** A problem and its variants as plain JSON. Units are metres and seconds. */
export interface Query extends ProblemFields {
  /** Null or absent: the route ends at its last stop. */
  target?: Place | null;
  keywords: readonly Keyword[];
  /** Serve the keywords in the order given. Default false. */
  ordered?: boolean;
  /** How much the search may do before it settles for the best routes found. */
  budget?: BudgetOptions;
}

/** Fields replace the current ones whole; null restores a default. */
export type QueryChange = { [Field in keyof Query]?: Query[Field] | null };

export function wordOf(keyword: Keyword): string {
  return typeof keyword === 'string' ? keyword : keyword.word;
}
