import type { CandidateIndex } from '../units.js';
import { BranchAndBound } from './branch-and-bound.js';
import type { CostBounds } from './cost-bounds.js';
import { MOST_STOPS } from './held-karp.js';
import { createPool } from './pool.js';
import { Shortlist } from './shortlist.js';
import type { Context } from './workspace.js';

/** Up to this many sets, or if there are not k, each is worth tables of its own. */
const FEW_SETS = 8;

/**
 * A long list that leaves little choice, as in a supermarket. Searched together, the faster sets would be bounded only
 * by the slowest, or with fewer than k sets not at all. Returns undefined if there are too many sets for this, and
 * otherwise whether it got to the end.
 */
export function searchSetBySet(context: Context, bounds: CostBounds): boolean | undefined {
  const { problem, workspace, budget } = context;
  const { demand, k } = problem;
  const few = Math.max(FEW_SETS, k - 1);
  if (demand.size <= MOST_STOPS || bounds.ranked.length > demand.size + few || budget.exhausted)
    return undefined;
  const { sets, upTo } = new Shortlist(context, bounds, few + 1, few);
  if (upTo < Infinity) return undefined;
  const { mark } = workspace.arena;
  return sets.every(({ calls }) => {
    const candidates = calls.map(({ partition }) => demand.candidateOf(partition) as CandidateIndex);
    workspace.arena.release(mark);
    const pool = createPool(context, { candidates, offers: candidates.map((c) => demand.matches[c]) });
    return new BranchAndBound(context, pool, bounds.least).run();
  });
}
