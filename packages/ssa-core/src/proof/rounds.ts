import { buildCostBounds, costBoundsWork, type CostBounds, type Surcharges } from '../bounds/cost-bounds.js';
import { createPool } from '../bounds/pool.js';
import { singleStopTimes, withinReach } from '../bounds/reach.js';
import { SLACK, type CandidateIndex, type Seconds } from '../units.js';
import { heuristicRate, type Context, type Proof } from './context.js';
import { searchPool, type PoolResult } from './pool-search.js';
import { fewSets, searchSetBySet } from './set-by-set.js';
import { isShutOut } from './shut-out.js';

/** How many times more candidates each round admits than the one before. */
const GROWTH = 3;

/** The `singleStopTimes`, in full only under a time weight, and the cost bounds over the candidates that they leave. */
export interface Reach {
  times: Seconds[];
  costs: CostBounds;
}

function* boundCosts(
  context: Context,
  candidates: readonly CandidateIndex[],
  surcharges?: Surcharges,
): Proof<CostBounds> {
  const work = costBoundsWork(context.problem.demand, candidates);
  if (work > 0) yield { work, stage: 'costs' };
  return buildCostBounds(context, candidates, surcharges);
}

export function* measureReach(context: Context): Proof<Reach> {
  const { problem, top } = context;
  const times = singleStopTimes(problem, top.timeRate > 0 ? 0 : problem.timeLimit);
  return { times, costs: yield* boundCosts(context, withinReach(problem, times)) };
}

/** A route takes every stop's wait, and at least the walks of the trip to any one of its stops. */
function timeSurcharges(
  { problem: { demand, course }, top }: Context,
  times: readonly Seconds[],
): Surcharges {
  // Where a route may have to wait for an opening or a window, the other stops' waits can fill that time.
  const waitsAdd = !demand.hasWindows && !course.travel.openingHours;
  const perStop = demand.waits.map((wait) => (waitsAdd ? top.timeRate * wait : 0));
  return { perStop, perRoute: times.map((time, c) => top.timeRate * (time - SLACK) - perStop[c]) };
}

/** The number of values that are at most `limit`. */
function countUpTo(ascending: Float64Array, limit: number): number {
  let count = 0;
  while (count < ascending.length && ascending[count] <= limit) count++;
  return count;
}

/** Notes what a round has shown: the best plan is in its pool, or has a score of at least `beyond`. */
function noteRound({ top, findings }: Context, { complete, bounds }: PoolResult, beyond: number): void {
  const [best] = top.plans;
  const held = best ? top.rankOf(best) : { score: Infinity, time: Infinity };
  const { score, time } = complete ? held : bounds.atRoot();
  findings.leastScore = Math.max(findings.leastScore, Math.min(score, beyond));
  if (held.score < beyond - 1e-8) findings.leastTime = Math.max(findings.leastTime, time);
}

/**
 * Iterative widening: admits the cheapest candidates first, and more only while a set with one of the others could
 * still be among the best k. Returns whether it got to the end.
 */
export function* searchInRounds(context: Context, { times, costs }: Reach): Proof<boolean> {
  const { problem, top, budget, arena, findings } = context;
  if (top.plans.length === 0 && !budget.exhausted && isShutOut(problem, costs.candidates, budget))
    return true;
  const sets = fewSets(context, costs);
  if (sets) return yield* searchSetBySet(context, sets, costs.least);
  const floors =
    top.timeRate > 0 ? yield* boundCosts(context, costs.candidates, timeSurcharges(context, times)) : costs;
  const { ranked } = floors;
  const { mark } = arena;
  let complete = true;
  for (let searched = 0; !budget.exhausted;) {
    const relevant = countUpTo(ranked, top.costCeiling);
    if (searched >= relevant) return complete;
    // Small rounds are there to find k good plans, which the heuristic may have done.
    const wanted = heuristicRate(context)
      ? relevant
      : Math.max(problem.k + problem.demand.size, GROWTH * searched);
    // The last round is the dearest, so one that would leave only a few out takes them too.
    const threshold = ranked[(relevant < 1.5 * wanted ? relevant : wanted) - 1] + 1e-12;
    arena.release(mark);
    const round = yield* searchPool(context, createPool(context, floors.admit(threshold)), costs.least);
    complete = round.complete;
    searched = countUpTo(ranked, threshold);
    if (findings.isHard) noteRound(context, round, ranked[searched] ?? Infinity);
  }
  return false;
}
