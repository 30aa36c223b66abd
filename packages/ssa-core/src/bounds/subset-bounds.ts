import { keywordsOf } from '../call.js';
import type { SubsetBound } from '../optional.js';
import { anyOrder } from '../policies.js';
import type { Task } from '../task.js';
import type { TopK } from '../top-k.js';
import { SLACK } from '../units.js';
import type { BoundContext } from './context.js';
import type { CostBounds } from './cost-bounds.js';
import { admitAll, createPool } from './pool.js';
import { chooseRows } from './rows.js';
import { buildTimeToGo } from './time-to-go.js';

/** A bound that is sized but not yet built. */
export interface SizedSubsetBound {
  work: number;
  build: Task<SubsetBound>;
}

/**
 * Bounds for every subset of the keywords at once. The cheapest covers and one time-to-go table over all of them hold
 * each subset as a row, so that most subproblems are never set up. They mean nothing if the budget runs out meanwhile.
 */
export function sizeSubsetBound(
  { problem, budget, arena }: BoundContext,
  { candidates, least }: CostBounds,
  top: Pick<TopK, 'scoreOf'>,
): SizedSubsetBound {
  const { demand } = problem;
  // A free order is a lower bound for every order, and reaches every row.
  const context = { problem: { ...problem, order: anyOrder }, budget, arena };
  const pool = createPool(context, admitAll(demand, candidates));
  const rows = chooseRows(context, pool);
  function* build(): Task<SubsetBound> {
    const { fromSource } = yield* buildTimeToGo(context, pool, { rows, fromSource: 'every-row' });
    return (kept) => {
      if (least[kept] === Infinity) return { score: Infinity, time: Infinity };
      const time = (fromSource[kept & rows.tabled] ?? 0) + demand.stay(kept) - SLACK;
      const cost = kept && least[kept] * (demand.size / keywordsOf({ keywords: kept }).length);
      return { score: top.scoreOf(cost - 1e-12, time), time };
    };
  }
  return { work: rows.work, build: build() };
}
