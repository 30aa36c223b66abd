import { keywordsOf } from '../call.js';
import type { SubsetBound } from '../optional.js';
import { anyOrder } from '../policies.js';
import { createPool } from './pool.js';
import { measureReach } from './reach.js';
import { chooseRows, SLACK, TimeToGo } from './time-to-go.js';
import type { Context } from './workspace.js';

/**
 * Bounds for every subset of the keywords at once. The cheapest covers and one time-to-go table over all of them hold
 * each subset as a row, so that most subproblems are never set up. They mean nothing if the budget runs out meanwhile.
 */
export function subsetBounds(whole: Context): SubsetBound {
  // Any order bounds every order, and reaches every row.
  const context = { ...whole, problem: { ...whole.problem, order: anyOrder } };
  const { problem, top } = context;
  const { demand } = problem;
  const { candidates, least } = measureReach(context).costs;
  const pool = createPool(context, {
    candidates: [...candidates],
    offers: candidates.map((c) => demand.matches[c]),
  });
  const rows = chooseRows(context, pool);
  const { fromSource } = new TimeToGo(context, pool, rows, 0, 'from the source too');
  return (kept) => {
    if (least[kept] === Infinity) return { score: Infinity, time: Infinity };
    const time = (fromSource[kept & rows.guided] ?? 0) + demand.stay(kept) - SLACK;
    const cost = kept && least[kept] * (demand.size / keywordsOf({ keywords: kept }).length);
    return { score: top.scoreOf(cost - 1e-12, time), time };
  };
}
