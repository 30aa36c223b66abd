import type { Pool } from './pool.js';
import { MOST_CELLS, TimeToGo, type Rows } from './time-to-go.js';
import type { Context } from './workspace.js';

/** The work that any round may take before it counts as hard. */
const PATIENCE = 5000;
/** The rates tried, one after another, as multiples of the estimate: spare time over spare cost. */
const RATE_FACTORS = [1, 3, 1 / 3];
/** The spare cost assumed until k routes tell better. Costs run from 0 to 1. */
const USUAL_SPARE_COST = 0.25;

/**
 * Lagrangian relaxation of the time limit: bounds on `time + rate × cost`. Where cheap routes are slow, they cut what
 * neither bound cuts alone. Any rate gives a true bound, so the choice of it bears on speed only.
 */
export class LagrangianBounds {
  readonly tables: TimeToGo[] = [];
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
    this.postpone();
  }

  /** Adds a table once the search has spent as much as the table would. `cheapest` is the least that any set costs. */
  growIfHard(cheapest: number): void {
    const { context, pool, rows, tables } = this;
    const { top, budget } = context;
    if (budget.spent <= this.due) return;
    const spareCost = Math.min(top.costCeiling - cheapest, USUAL_SPARE_COST);
    const rate = ((RATE_FACTORS[tables.length] ?? 0) * (top.deadline(cheapest) - this.fastest)) / spareCost;
    // Beyond these, rounding error would outgrow the bounds' slack.
    const sound = spareCost > 1e-6 && rate > 1e-3 && rate < 1e7;
    const room = (tables.length + 1) * rows.masks.length * pool.exitDoors.length <= MOST_CELLS;
    if (sound && room && budget.left > 4 * rows.work) tables.push(new TimeToGo(context, pool, rows, rate));
    this.postpone();
  }

  private postpone(): void {
    this.due = this.context.budget.spent + (PATIENCE + this.rows.work) * 2 ** this.tables.length;
  }
}
