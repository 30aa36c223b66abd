import { LONGEST_LIST } from '../demand.js';

/** What a query may hold. Beyond these it is refused. */
export const QUERY_LIMITS = {
  keywords: LONGEST_LIST,
  k: 1000,
  closed: 10_000,
  waits: 10_000,
  /** Ids in each `at` and `notAt`. */
  shops: 10_000,
  costs: 100_000,
  hours: 10_000,
  /** Places in a target's `anyOf`. */
  targets: 1000,
  /** Characters in a keyword, an id or a name. */
  textLength: 2000,
} as const;
