import type { Pool } from './pool.js';
import { MOST_CELLS, TimeToGo, type Rows } from './time-to-go.js';
import type { Context } from './workspace.js';

/** The work that any round may take before it counts as hard. */
const PATIENCE = 5000;
/** The rates tried, one after another, as multiples of the local search's, or else of spare time over spare cost. */
const RATE_FACTORS = [1, 3, 1 / 3];
/** The spare cost assumed until k routes tell better. Costs run from 0 to 1. */
const USUAL_SPARE_COST = 0.25;

/**
 * Lagrangian relaxation of the time limit: bounds on `time + rate × cost`. Where cheap routes are slow, they cut what
 * neither bound cuts alone. Any rate gives a true bound, so the choice of it bears on speed only.
 */
export class LagrangianBounds {
  /** `share` is the part of a route's time that a table counts and the score does not. */
  readonly tables: { table: TimeToGo; share: number }[] = [];
  /** The least time that the round has seen a bound for. */
  fastest = Infinity;
  private readonly context: Context;
  private readonly pool: Pool;
  private readonly rows: Rows;
  private due = 0;

  constructor(context: Context, pool: Pool, rows: Rows) {
    this.context = context;
    this.pool = pool;
    this.rows = rows;
    const { top, fallback, problem } = context;
    fallback?.keepUp(rows.work);
    const rate = fallback?.rateFor(problem);
    if (rate && rate * top.timeRate < 0.5) this.add(rate, 1 - rate * top.timeRate);
    // A time weight names the rate at which the table bounds the score itself.
    else if (top.timeRate > 0) this.add(1 / top.timeRate, 0);
    this.postpone();
  }

  /** Adds a table once the search has spent as much as the table would. `cheapest` is the least that any set costs. */
  growIfHard(cheapest: number): void {
    const { top, budget, fallback, problem } = this.context;
    if (budget.spent <= this.due) return;
    const spareCost = Math.min(top.costCeiling - cheapest, USUAL_SPARE_COST);
    const estimate = fallback?.rateFor(problem) ?? (top.deadline(cheapest) - this.fastest) / spareCost;
    const rate = (RATE_FACTORS[this.tables.length] ?? 0) * estimate;
    if (spareCost > 1e-6 && rate * top.timeRate < 1) this.add(rate, 1 - rate * top.timeRate);
    this.postpone();
  }

  private add(rate: number, share: number): void {
    const { context, pool, rows, tables } = this;
    // Beyond these, rounding error would outgrow the bounds' slack.
    const sound = rate > 1e-3 && rate < 1e7;
    const room = (tables.length + 1) * rows.masks.length * pool.exitDoors.length <= MOST_CELLS;
    if (sound && room && context.budget.left > 2 * rows.work)
      tables.push({ table: new TimeToGo(context, pool, rows, rate), share });
  }

  private postpone(): void {
    this.due = this.context.budget.spent + (PATIENCE + this.rows.work) * 2 ** this.tables.length;
  }
}
