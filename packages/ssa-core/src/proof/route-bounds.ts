import type { Pool } from '../bounds/pool.js';
import { timeToGoAt, type TimeToGo } from '../bounds/time-to-go.js';
import type { WindowBounds } from '../bounds/window-bounds.js';
import { isComplete } from '../policies.js';
import { SLACK, type KeywordMask, type Seconds } from '../units.js';
import type { Branch } from './branch-stack.js';
import type { Context } from './context.js';

/** A stop that has been timed, and the state of the route once it is made. */
export interface TimedStop {
  /** When it is left by each exit, and when the route would end inside it. */
  leaving: Float64Array;
  endsInside: Seconds;
  unserved: KeywordMask;
  /** The cost of all that is served so far. */
  paid: number;
}

export interface LagrangianTable {
  table: TimeToGo;
  /** The part of a route's time that the table counts and the score does not. */
  timeShare: number;
}

/** The tables of one pool. `lagrangian` may grow during the search. */
export interface PoolTables {
  timeToGo: TimeToGo;
  lagrangian: readonly LagrangianTable[];
  windows: WindowBounds | undefined;
}

/** The bounding half of branch and bound: what the tables say of the rest of a route through a pool. */
export class RouteBounds {
  private readonly timeToGo: TimeToGo;
  private readonly lagrangian: readonly LagrangianTable[];
  private readonly windows: WindowBounds | undefined;

  constructor(
    private readonly context: Pick<Context, 'problem' | 'top'>,
    private readonly pool: Pool,
    { timeToGo, lagrangian, windows }: PoolTables,
  ) {
    this.timeToGo = timeToGo;
    this.lagrangian = lagrangian;
    this.windows = windows;
  }

  /** Lower bounds for every route through the pool. A table that the budget cut short counts as 0. */
  atRoot(): { score: number; time: Seconds } {
    const { demand, timeLimit } = this.context.problem;
    const least = ({ fromSource, rows }: TimeToGo): number =>
      (fromSource[rows.tabled] ?? 0) + demand.stay(demand.all) - SLACK;
    const scores = this.lagrangian.map(
      ({ table, timeShare }) => (least(table) - (timeShare && timeShare * timeLimit)) / table.rate,
    );
    return { score: Math.max(0, ...scores), time: least(this.timeToGo) };
  }

  /** Sets a branch's time and score, and may raise its cost. Returns whether it can still lead to one of the best k. */
  bound(branch: Branch, stop: TimedStop): boolean {
    const { problem, top } = this.context;
    const { lagrangian } = this;
    const { notBefore, rows } = this.timeToGo;
    const { member } = branch;
    const afterOpenings = notBefore ? notBefore[stop.unserved & rows.tabled] : 0;
    const afterWindows = this.windows ? this.windows.earliestEnd(stop.unserved) : 0;
    let time = Math.max(this.through(member, stop, this.timeToGo), afterOpenings, afterWindows) - SLACK;
    let score = top.scoreOf(branch.cost, time);
    for (let t = 0; t < lagrangian.length && top.admitsScore(score, time); t++) {
      const { table, timeShare } = lagrangian[t];
      const value = this.through(member, stop, table) - SLACK + table.rate * stop.paid;
      score = Math.max(score, (value - (timeShare && timeShare * problem.timeLimit)) / table.rate - 1e-12);
      // A useful route scores no more than the k-th plan, so the rest of the table's value is a bound on its time.
      if (timeShare > 0.5 && top.last)
        time = Math.max(time, (value - table.rate * top.costCeiling) / timeShare - SLACK);
    }
    branch.time = time;
    branch.score = score;
    if (top.timeRate === 0) branch.cost = score;
    return top.admitsScore(score, time);
  }

  /** A quick test before a stop is timed door by door: whether a stop that is over at `time` is too late by every exit. */
  isHopeless(member: number, time: Seconds, unserved: KeywordMask, cost: number): boolean {
    const { firstExit } = this.pool;
    const { values, rows } = this.timeToGo;
    if (isComplete(unserved) && this.pool.stops[member].direct) return false;
    const row = rows.start[unserved & rows.tabled];
    let least = Infinity;
    for (let exit = firstExit[member]; exit < firstExit[member + 1]; exit++)
      if (values[row + exit] < least) least = values[row + exit];
    return !this.context.top.admits(cost, time + least - SLACK);
  }

  /** Whether a route that leaves a member by its jth exit can still end before the deadline, with a score that counts. */
  isPromising(member: number, j: number, { leaving, unserved, paid }: TimedStop, deadline: Seconds): boolean {
    const { problem, top } = this.context;
    const { lagrangian } = this;
    const exit = this.pool.firstExit[member] + j;
    const time = leaving[j] + problem.demand.stay(unserved) - SLACK;
    if (!(time + timeToGoAt(this.timeToGo, unserved, exit) < deadline)) return false;
    if (this.windows?.isLate(exit, leaving[j], unserved)) return false;
    for (let t = 0; t < lagrangian.length; t++) {
      const { table, timeShare } = lagrangian[t];
      const allowed = table.rate * (top.costCeiling - paid) + (timeShare && timeShare * deadline);
      if (!(time + timeToGoAt(table, unserved, exit) < allowed)) return false;
    }
    return true;
  }

  /** The least value that a table allows for a whole route with this stop. */
  private through(
    member: number,
    { leaving, endsInside, unserved }: TimedStop,
    { rows, values }: TimeToGo,
  ): number {
    const { windows } = this;
    const first = this.pool.firstExit[member];
    const from = rows.start[unserved & rows.tabled] + first;
    let least = isComplete(unserved) ? endsInside : Infinity;
    for (let j = 0, width = this.pool.firstExit[member + 1] - first; j < width; j++) {
      const value = leaving[j] + values[from + j];
      if (value < least && !windows?.isLate(first + j, leaving[j], unserved)) least = value;
    }
    return least + this.context.problem.demand.stay(unserved);
  }
}
