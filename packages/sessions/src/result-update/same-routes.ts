import { fits } from '@tikrq/ssa-core';
import { search, settle } from './searching-phase.js';
import type { Next, State, Update } from './state.js';

// Groups 1 and 2 of Table 3: the limit or k changes, and every route stays what it was.

/** Fewer than k proven routes are all that there were. */
function heldEverySet({ problem, outcome }: State): boolean {
  return outcome.proven && outcome.plans.length < problem.k;
}

/** Case (a). */
export function longerLimit({ outcome }: State, next: Next): Update {
  return search(next, outcome.plans);
}

/** Case (b). */
export function largerK(state: State, next: Next): Update {
  return (heldEverySet(state) ? settle : search)(next, state.outcome.plans);
}

/** A smaller k, or no change at all. */
export function noMoreAsked({ outcome }: State, next: Next): Update {
  return (outcome.proven ? settle : search)(next, outcome.plans);
}

/** Algorithm 3, ResultUpdateCaseC. */
export function shorterLimit(state: State, next: Next): Update {
  const { plans, proven } = state.outcome;
  // Lines 2 to 11. A route is its set's fastest, so one that is now too slow has no R' to look for.
  const kept = plans.filter((plan) => fits(plan.time, next.problem.timeLimit));
  // Line 12, by Lemma 4.
  if (proven && kept.length === plans.length) return settle(next, kept);
  // No other set is left to try, unless a set that is too slow now can come back with fewer errands.
  if (heldEverySet(state) && !next.problem.demand.hasOptional) return settle(next, kept);
  // Lines 13 to 15.
  return search(next, kept);
}
