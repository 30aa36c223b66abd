import type { CostBounds } from '../bounds/cost-bounds.js';
import { admitAll, createPool } from '../bounds/pool.js';
import type { CandidateIndex } from '../units.js';
import type { Context, Proof } from './context.js';
import { MOST_STOPS } from './held-karp.js';
import { searchPool } from './pool-search.js';
import { Shortlist, type StopSet } from './shortlist.js';

/** Up to this many sets, or if there are not k, each is worth tables of its own. */
const FEW_SETS = 8;

/** All the valid sets of a long list that leaves little choice, as in a supermarket. Undefined for any other list. */
export function fewSets(context: Context, bounds: CostBounds): StopSet[] | undefined {
  const { demand, k } = context.problem;
  const few = Math.max(FEW_SETS, k - 1);
  if (demand.size <= MOST_STOPS || bounds.ranked.length > demand.size + few || context.budget.exhausted)
    return undefined;
  const { sets, upTo } = new Shortlist(context, bounds, few + 1, few);
  return upTo < Infinity ? undefined : sets;
}

/**
 * Searches each set alone. Searched together, the faster sets would be bounded only by the slowest, or with fewer than
 * k sets not at all. Returns whether it got to the end.
 */
export function* searchSetBySet(
  context: Context,
  sets: readonly StopSet[],
  least: Float64Array,
): Proof<boolean> {
  const { problem, arena } = context;
  const { demand } = problem;
  const { mark } = arena;
  for (const { calls } of sets) {
    const candidates = calls.map(({ partition }) => demand.candidateOf(partition) as CandidateIndex);
    arena.release(mark);
    const { complete } = yield* searchPool(context, createPool(context, admitAll(demand, candidates)), least);
    if (!complete) return false;
  }
  return true;
}
