import type { Pool } from '../bounds/pool.js';
import { chooseRows, type Rows } from '../bounds/rows.js';
import { buildTimeToGo, type TimeToGo } from '../bounds/time-to-go.js';
import { buildWindowBounds } from '../bounds/window-bounds.js';
import { WORK_PER_PAUSE } from '../task.js';
import type { Seconds } from '../units.js';
import { BranchAndBound } from './branch-and-bound.js';
import type { Context, Forecast, Proof } from './context.js';
import { LagrangianRates, type Relaxation } from './lagrangian-rates.js';
import { RouteBounds, type LagrangianTable } from './route-bounds.js';

export interface PoolResult {
  /** Whether every route through the pool was tried or ruled out. */
  complete: boolean;
  bounds: RouteBounds;
}

function* tabulate(context: Context, pool: Pool, rows: Rows, rate: Seconds): Proof<TimeToGo> {
  yield { work: rows.work, stage: 'routes' };
  // The value at the source is needed only as the lower bound of a proof that does not end.
  const fromSource = context.findings.isHard ? 'all-keywords' : undefined;
  return yield* buildTimeToGo(context, pool, { rows, rate, fromSource });
}

function* relax(
  context: Context,
  pool: Pool,
  rows: Rows,
  { rate, timeShare }: Relaxation,
): Proof<LagrangianTable> {
  return { table: yield* tabulate(context, pool, rows, rate), timeShare };
}

/**
 * Searches the routes through one pool: builds its tables, then runs branch and bound in slices, and adds a Lagrangian
 * table whenever that proves hard. `least` is a lower bound on the cost of each set of keywords.
 */
export function* searchPool(context: Context, pool: Pool, least: Float64Array): Proof<PoolResult> {
  const { problem, top, budget } = context;
  const { demand, course } = problem;
  const rows = chooseRows(context, pool);
  // The heuristic may run first, and suggest the first rate.
  yield { work: rows.work, stage: 'routes' };
  const rates = new LagrangianRates(context, pool, rows);
  const first = rates.first();
  const lagrangian = first ? [yield* relax(context, pool, rows, first)] : [];
  rates.postpone();

  // Beside a table of time and cost together, and k plans to hold it against, one of time alone cuts little more.
  const isRedundant = first && top.last && !course.travel.openingHours;
  const timeToGo = yield* tabulate(context, pool, isRedundant ? chooseRows(context, pool, 0) : rows, 0);
  const windows = demand.hasWindows ? buildWindowBounds(context, pool) : undefined;
  const bounds = new RouteBounds(context, pool, { timeToGo, lagrangian, windows });

  const tree = new BranchAndBound(context, pool, bounds, least);
  const forecast: Forecast = { work: 0, stage: rows.tabled === demand.all ? 'routes' : 'partial' };
  do {
    yield forecast;
    if (budget.spent <= rates.due) continue;
    const next = rates.next(least[demand.all], tree.fastest);
    if (next) lagrangian.push(yield* relax(context, pool, rows, next));
    rates.postpone();
  } while (tree.advance(Math.min(rates.due, budget.spent + WORK_PER_PAUSE)));
  return { complete: !tree.overflowed && !budget.exhausted, bounds };
}
