import { BranchAndBound } from './branch-and-bound.js';
import { CostBounds } from './cost-bounds.js';
import { createPool } from './pool.js';
import type { Reach } from './reach.js';
import { searchSetBySet } from './set-by-set.js';
import { isShutOut } from './shut-out.js';
import { SLACK } from './time-to-go.js';
import type { Context } from './workspace.js';

/** How many times more candidates each round admits than the one before. */
const GROWTH = 3;

/** The number of values that are at most `limit`. */
function countUpTo(ascending: Float64Array, limit: number): number {
  let count = 0;
  while (count < ascending.length && ascending[count] <= limit) count++;
  return count;
}

/** A route takes every stop's wait, and at least the walks of the trip to any one of them. */
function scoreBounds(context: Context, { times, costs }: Reach): CostBounds {
  const { problem, top } = context;
  const { demand, course } = problem;
  // Where one may have to wait for an opening or a window, the other stops' waits can fill that time.
  const waitsAdd = !demand.hasWindows && !course.travel.openingHours;
  const perStop = demand.waits.map((wait) => (waitsAdd ? top.timeRate * wait : 0));
  const perRoute = times.map((time, c) => top.timeRate * (time - SLACK) - perStop[c]);
  return new CostBounds(context, costs.candidates, { perStop, perRoute });
}

/**
 * Iterative widening: admits the cheapest candidates first, and more only while a set with one of the others could
 * still be among the best k. Returns whether it got to the end.
 */
export function searchInRounds(context: Context, reach: Reach): boolean {
  const { costs: bounds } = reach;
  const { problem, top, budget, workspace } = context;
  if (top.plans.length === 0 && !budget.exhausted && isShutOut(problem, bounds.candidates, budget))
    return true;
  const few = searchSetBySet(context, bounds);
  if (few !== undefined) return few;
  const { least } = bounds;
  const floors = top.timeRate > 0 ? scoreBounds(context, reach) : bounds;
  const { ranked } = floors;
  const { mark } = workspace.arena;
  let complete = true;
  for (let searched = 0; !budget.exhausted;) {
    const relevant = countUpTo(ranked, top.costCeiling);
    if (searched >= relevant) return complete;
    // Small rounds are there to find k good plans, which the local search may have done.
    const wanted = context.fallback?.rateFor(problem)
      ? relevant
      : Math.max(problem.k + problem.demand.size, GROWTH * searched);
    // The last round is the dearest, so one that would leave only a few out takes them too.
    const threshold = ranked[(relevant < 1.5 * wanted ? relevant : wanted) - 1] + 1e-12;
    workspace.arena.release(mark);
    const round = new BranchAndBound(context, createPool(context, floors.admit(threshold)), least);
    complete = round.run();
    searched = countUpTo(ranked, threshold);
    context.fallback?.noteRound(problem, round.bounds, complete, ranked[searched] ?? Infinity);
  }
  return false;
}
