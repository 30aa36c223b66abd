import { BranchAndBound } from './branch-and-bound.js';
import type { CostBounds } from './cost-bounds.js';
import { createPool } from './pool.js';
import { isShutOut } from './shut-out.js';
import type { Context } from './workspace.js';

/** How many times more candidates each round admits than the one before. */
const GROWTH = 3;

/** The number of values that are at most `limit`. */
function countUpTo(ascending: Float64Array, limit: number): number {
  let count = 0;
  while (count < ascending.length && ascending[count] <= limit) count++;
  return count;
}

/**
 * Iterative widening: admits the cheapest candidates first, and more only while a set with one of the others could
 * still be among the best k. Returns whether it got to the end.
 */
export function searchInRounds(context: Context, bounds: CostBounds): boolean {
  const { problem, top, budget, workspace } = context;
  if (top.plans.length === 0 && !budget.exhausted && isShutOut(problem, bounds.candidates, budget))
    return true;
  const { ranked, least } = bounds;
  const { mark } = workspace.arena;
  let complete = true;
  for (let searched = 0; !budget.exhausted;) {
    const relevant = countUpTo(ranked, top.costCeiling);
    if (searched >= relevant) return complete;
    const wanted = Math.max(problem.k + problem.demand.size, GROWTH * searched);
    // The last round is the dearest, so one that would leave only a few out takes them too.
    const threshold = ranked[(relevant < 1.5 * wanted ? relevant : wanted) - 1] + 1e-12;
    workspace.arena.release(mark);
    complete = new BranchAndBound(context, createPool(context, bounds.admit(threshold)), least).run();
    searched = countUpTo(ranked, threshold);
  }
  return false;
}
