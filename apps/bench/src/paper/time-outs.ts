import type { Query } from '@tikrq/planner';

/** A baseline gets this many times SSA's time on the same query, which is more than any claim needs. */
export const TIMES_SSA = 50;
/** The cap on a baseline's time, as a multiple of the run's time-out. */
export const MOST_TIME_OUTS = 3;
/** Where no baseline runs, the median is far below the time-out, and waiting for the slowest queries would not move it. */
const SHORT_SHARE = 1 / 8;

export function baselineTimeOut(timeOutMs: number, ssaMs: number): number {
  return Math.min(Math.max(timeOutMs, TIMES_SSA * ssaMs), MOST_TIME_OUTS * timeOutMs);
}

export function shortTimeOut(timeOutMs: number): number {
  return SHORT_SHARE * timeOutMs;
}

/** The query with a limit on time, and none on work. */
export function withTimeOut(query: Query, ms: number): Query {
  return { ...query, budget: { ms, work: Number.MAX_SAFE_INTEGER } };
}
