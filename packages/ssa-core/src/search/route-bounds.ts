import { isComplete } from '../policies.js';
import type { KeywordMask, Seconds } from '../units.js';
import type { Branch } from './branch-stack.js';
import { LagrangianBounds } from './lagrangian-bounds.js';
import type { Pool } from './pool.js';
import { chooseRows, SLACK, TimeToGo, type Rows } from './time-to-go.js';
import { WindowBounds } from './window-bounds.js';
import type { Context } from './workspace.js';

/** A stop that has been timed, and what stands once it is made. */
export interface TimedStop {
  /** When it is left by each exit, and when the route would end inside it. */
  leaving: Float64Array;
  endsInside: Seconds;
  unserved: KeywordMask;
  /** The cost of all that is served. */
  spent: number;
}

/** The bounding half of branch and bound: what the tables say of the rest of a route through a pool. */
export class RouteBounds {
  readonly lagrangian: LagrangianBounds;
  private readonly context: Context;
  private readonly pool: Pool;
  private readonly rows: Rows;
  private readonly timeToGo: TimeToGo;
  private readonly windows: WindowBounds | undefined;

  constructor(context: Context, pool: Pool) {
    const { top, problem } = context;
    this.context = context;
    this.pool = pool;
    this.rows = chooseRows(context, pool);
    this.lagrangian = new LagrangianBounds(context, pool, this.rows);
    // With a table of time and cost together, and k plans to hold it against, one of time alone cuts little more.
    const bounded = this.lagrangian.tables.length > 0 && top.last && !problem.course.travel.openingHours;
    this.timeToGo = new TimeToGo(context, pool, bounded ? chooseRows(context, pool, 0) : this.rows, 0);
    this.windows = problem.demand.hasWindows ? new WindowBounds(context, pool) : undefined;
  }

  /** Lower bounds for every route through the pool. A table that the budget cut short says nothing. */
  atRoot(): { score: number; time: Seconds } {
    const { demand, timeLimit } = this.context.problem;
    const least = ({ fromSource, rows }: TimeToGo): number =>
      (fromSource[rows.guided] ?? 0) + demand.stay(demand.all) - SLACK;
    const scores = this.lagrangian.tables.map(
      ({ table, share }) => (least(table) - (share && share * timeLimit)) / table.rate,
    );
    return { score: Math.max(0, ...scores), time: least(this.timeToGo) };
  }

  /** Whether the tables leave keywords out, which makes a proof unlikely. */
  get isPartial(): boolean {
    return this.rows.guided !== this.context.problem.demand.all;
  }

  /** Sets a branch's time and score, and may raise its cost. Returns whether it can still lead to one of the best k. */
  bound(branch: Branch, stop: TimedStop): boolean {
    const { problem, top } = this.context;
    const { tables } = this.lagrangian;
    const { notBefore } = this.timeToGo;
    const { member } = branch;
    const opened = notBefore ? notBefore[stop.unserved & this.rows.guided] : 0;
    const due = this.windows ? this.windows.earliestEnd(stop.unserved) : 0;
    let time = Math.max(this.through(member, stop, this.timeToGo), opened, due) - SLACK;
    let score = top.scoreOf(branch.cost, time);
    for (let t = 0; t < tables.length && top.admitsScore(score, time); t++) {
      const { table, share } = tables[t];
      const value = this.through(member, stop, table) - SLACK + table.rate * stop.spent;
      score = Math.max(score, (value - (share && share * problem.timeLimit)) / table.rate - 1e-12);
      // What the k-th score leaves of the value has to be time.
      if (share > 0.5 && top.last)
        time = Math.max(time, (value - table.rate * top.costCeiling) / share - SLACK);
    }
    branch.time = time;
    branch.score = score;
    if (top.timeRate === 0) branch.cost = score;
    return top.admitsScore(score, time);
  }

  /** A quick look before a stop is timed door by door: whether one who is done inside at `time` is too late by any exit. */
  isHopeless(a: number, time: Seconds, unserved: KeywordMask, cost: number): boolean {
    const { firstExit } = this.pool;
    const { values, rows } = this.timeToGo;
    if (isComplete(unserved) && this.pool.stops[a].direct) return false;
    const row = rows.start[unserved & rows.guided];
    let least = Infinity;
    for (let x = firstExit[a]; x < firstExit[a + 1]; x++)
      if (values[row + x] < least) least = values[row + x];
    return !this.context.top.admits(cost, time + least - SLACK);
  }

  /** Whether a route that leaves member a by its jth exit can still end before the deadline at a score that counts. */
  isPromising(a: number, j: number, { leaving, unserved, spent }: TimedStop, deadline: Seconds): boolean {
    const { problem, top } = this.context;
    const { tables } = this.lagrangian;
    const x = this.pool.firstExit[a] + j;
    const time = leaving[j] + problem.demand.stay(unserved) - SLACK;
    if (!(time + this.timeToGo.at(unserved, x) < deadline) || this.windows?.isLate(x, leaving[j], unserved))
      return false;
    for (let t = 0; t < tables.length; t++) {
      const { table, share } = tables[t];
      if (
        !(time + table.at(unserved, x) < table.rate * (top.costCeiling - spent) + (share && share * deadline))
      )
        return false;
    }
    return true;
  }

  /** The least that a table allows for the whole route. */
  private through(
    a: number,
    { leaving, endsInside, unserved }: TimedStop,
    { rows, values }: TimeToGo,
  ): number {
    const { windows } = this;
    const first = this.pool.firstExit[a];
    const from = rows.start[unserved & rows.guided] + first;
    let least = isComplete(unserved) ? endsInside : Infinity;
    for (let j = 0, width = this.pool.firstExit[a + 1] - first; j < width; j++) {
      const value = leaving[j] + values[from + j];
      if (value < least && !windows?.isLate(first + j, leaving[j], unserved)) least = value;
    }
    return least + this.context.problem.demand.stay(unserved);
  }
}
