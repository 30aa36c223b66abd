import { fastestPlans } from '@tikrq/ssa-core';
import { search } from './searching-phase.js';
import type { Next, State, Update } from './state.js';

/**
 * Algorithm 5, ResultUpdateCaseD, and case (e) likewise. It takes the limit from the new query, so it also serves a
 * walker's report: a moved source with a shorter limit.
 */
export function movedEndpoint({ outcome }: State, next: Next): Update {
  // Lines 2 to 7. A set keeps its cost, but from another place its fastest order may be another.
  const reused = fastestPlans(next.problem, outcome.plans, next.budget, next.memory);
  // Lines 8 to 10.
  return search(next, reused);
}
