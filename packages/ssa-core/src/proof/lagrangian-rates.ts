import type { Pool } from '../bounds/pool.js';
import { MOST_CELLS, type Rows } from '../bounds/rows.js';
import type { Seconds } from '../units.js';
import { heuristicRate, type Context } from './context.js';

/** The work that any round may take before it counts as hard. */
const PATIENCE = 5000;
/** The rates tried, one after another, as multiples of the heuristic's, or else of spare time over spare cost. */
const RATE_FACTORS = [1, 3, 1 / 3];
/** The spare cost assumed until k routes tell better. Costs run from 0 to 1. */
const USUAL_SPARE_COST = 0.25;

/** A table of `time + rate × cost` that is worth building. */
export interface Relaxation {
  rate: Seconds;
  /** The part of a route's time that the table counts and the score does not. */
  timeShare: number;
}

/**
 * Lagrangian relaxation of the time limit: decides when a round gets a table of `time + rate × cost`, and at what rate.
 * Where cheap routes are slow, such a table cuts what neither bound cuts alone. Any rate gives a true bound, so the
 * choice of it bears on speed only.
 */
export class LagrangianRates {
  /** The next table is worth building once the budget's `spent` has passed this. */
  due = 0;
  private count = 0;

  constructor(
    private readonly context: Context,
    private readonly pool: Pool,
    private readonly rows: Rows,
  ) {}

  /** The table to start with, if any. */
  first(): Relaxation | undefined {
    const { timeRate } = this.context.top;
    const rate = heuristicRate(this.context);
    if (rate && rate * timeRate < 0.5) return this.ifAffordable(rate, 1 - rate * timeRate);
    // A time weight names the rate at which the table bounds the score itself.
    return timeRate > 0 ? this.ifAffordable(1 / timeRate, 0) : undefined;
  }

  /** A further table, if any. `cheapest` and `fastest` are the least cost and time that a route of the pool can have. */
  next(cheapest: number, fastest: Seconds): Relaxation | undefined {
    const { top } = this.context;
    const spareCost = Math.min(top.costCeiling - cheapest, USUAL_SPARE_COST);
    const estimate = heuristicRate(this.context) ?? (top.deadline(cheapest) - fastest) / spareCost;
    const rate = (RATE_FACTORS[this.count] ?? 0) * estimate;
    const timeShare = 1 - rate * top.timeRate;
    return spareCost > 1e-6 && timeShare > 0 ? this.ifAffordable(rate, timeShare) : undefined;
  }

  /** Waits until the search has spent as much as a table would, and twice as long after each table. */
  postpone(): void {
    this.due = this.context.budget.spent + (PATIENCE + this.rows.work) * 2 ** this.count;
  }

  private ifAffordable(rate: Seconds, timeShare: number): Relaxation | undefined {
    const { context, pool, rows } = this;
    // Beyond these rates, rounding error would outgrow the bounds' slack.
    const sound = rate > 1e-3 && rate < 1e7;
    const room = (this.count + 1) * rows.masks.length * pool.exitDoors.length <= MOST_CELLS;
    if (!sound || !room || context.budget.left <= 2 * rows.work) return undefined;
    this.count++;
    return { rate, timeShare };
  }
}
