import { solve, TopK, type Plan } from '@tikrq/ssa-core';
import type { Next, Update } from './state.js';

/**
 * Algorithm 4, search. It starts with the reused routes that fit, and so with their k-th cost as curKCost. It looks at
 * every set again, not only the remaining ones: what the old query ruled out may be back in. The algorithm's tables,
 * H_fpr among them, are in the session's memory.
 */
export function search({ problem, algorithm, budget, memory }: Next, reused: readonly Plan[]): Update {
  const { plans } = new TopK(problem, reused);
  return { outcome: solve(algorithm, problem, budget, plans, memory), reused: plans.length, searched: true };
}

/** No searching phase: the reused routes that fit are known to be the whole answer. */
export function settle({ problem }: Next, reused: readonly Plan[]): Update {
  const { plans } = new TopK(problem, reused);
  return { outcome: { plans, proven: true }, reused: plans.length, searched: false };
}
