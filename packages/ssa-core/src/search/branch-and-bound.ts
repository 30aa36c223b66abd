import { isComplete, servedAt } from '../policies.js';
import { finish, type Front } from '../timing.js';
import type { KeywordMask, Seconds } from '../units.js';
import type { Branch } from './branch-stack.js';
import { Choice } from './choice.js';
import { mixHigh, mixLow } from './dominance.js';
import { LagrangianBounds } from './lagrangian-bounds.js';
import type { Pool } from './pool.js';
import { StopTimer } from './stop-timer.js';
import { chooseRows, TimeToGo, type Rows } from './time-to-go.js';
import type { Context } from './workspace.js';

/** Keeps a bound under the truth, whatever order its sums were taken in. */
const SLACK = 1e-7;

/** A depth-first branch and bound over the routes through a pool, best bounds first. */
export class BranchAndBound {
  private readonly context: Context;
  private readonly pool: Pool;
  private readonly least: Float64Array;
  private readonly rows: Rows;
  private readonly timeToGo: TimeToGo;
  private readonly lagrangian: LagrangianBounds;
  private readonly choice: Choice;
  private readonly timer: StopTimer;
  /** For the stop in hand: when it is left by each exit. */
  private readonly leaving: Float64Array;
  private overflowed = false;

  /** `least` is a lower bound on the cost of each set of keywords. */
  constructor(context: Context, pool: Pool, least: Float64Array) {
    const { problem, workspace } = context;
    this.context = context;
    this.pool = pool;
    this.least = least;
    this.rows = chooseRows(context, pool);
    this.timeToGo = new TimeToGo(context, pool, this.rows, 0);
    this.lagrangian = new LagrangianBounds(context, pool, this.rows);
    this.choice = new Choice(problem.demand, pool, workspace.arena);
    this.timer = new StopTimer(context, pool, this.choice);
    this.leaving = workspace.arena.floats(pool.mostExits);
  }

  /** Returns whether every branch was tried or ruled out. */
  run(): boolean {
    const { workspace, budget } = this.context;
    workspace.branches.size = 0;
    workspace.dominance.reset();
    this.expand();
    return !this.overflowed && !budget.exhausted;
  }

  /** Tries every next stop from the current choice. */
  private expand(): void {
    const { problem, top, budget, workspace } = this.context;
    const { branches } = workspace;
    this.lagrangian.growIfHard(this.least[problem.demand.all]);
    if (budget.exhausted) return;
    const base = branches.size;
    this.timer.setOut();
    let work = 20;
    for (let a = 0; a < this.pool.size && !budget.exhausted; a++) {
      work += this.branchAt(a);
      if (work < 1e4) continue;
      budget.spend(work);
      work = 0;
    }
    for (; budget.spend(work + 10 + ((branches.size - base) >> 2)); work = 0) {
      const branch = branches.takeBest(base, top);
      if (!branch) break;
      this.stopAt(branch);
    }
    branches.size = base;
  }

  /** Adds a branch for each group of keywords that the pool's member a could take. Returns the work done. */
  private branchAt(a: number): number {
    const { choice, pool, least } = this;
    const { problem, top } = this.context;
    const { demand, order } = problem;
    const unserved = choice.unserved[choice.depth];
    if (!(pool.offers[a] & unserved)) return 0;
    const returning = choice.given[a] !== 0;
    const offered = returning ? choice.given[a] & unserved : choice.allowed(a);
    if (!offered || !order.serves(unserved, offered)) return 1;
    const c = pool.candidates[a];
    const open = choice.open[choice.depth];
    const price = choice.cost[choice.depth] + (returning ? 0 : demand.prices[c]);
    let work = 1;
    let timedFor = -1;
    let endsInside = Infinity;
    for (let keywords = offered; keywords; keywords = returning ? 0 : (keywords - 1) & offered, work++) {
      const served = servedAt(order, unserved, keywords);
      const group = returning ? 0 : keywords;
      const bound = price + demand.miss(c, group) + least[open ^ group];
      if (!served || !(bound <= top.costCeiling) || bound === Infinity) continue;
      const duration = demand.waits[c] + demand.stay(served);
      if (timedFor < 0) work += this.timer.arrive(a);
      if (duration !== timedFor) endsInside = this.timer.leave(a, (timedFor = duration), this.leaving);
      const spent = price - choice.pending[choice.depth] + demand.miss(c, served);
      this.addBranch(a, group, unserved ^ served, bound, spent, endsInside);
    }
    return work;
  }

  /** `spent` is the cost of what is served once this stop is made. */
  private addBranch(
    a: number,
    group: KeywordMask,
    unserved: KeywordMask,
    costBound: number,
    spent: number,
    endsInside: Seconds,
  ): void {
    const { problem, top, workspace } = this.context;
    const { tables } = this.lagrangian;
    const { values, notBefore } = this.timeToGo;
    const opened = notBefore ? notBefore[unserved & this.rows.guided] - SLACK : 0;
    const time = Math.max(this.bound(a, unserved, values, endsInside), opened);
    if (this.choice.depth === 0) this.lagrangian.fastest = Math.min(this.lagrangian.fastest, time);
    let cost = costBound;
    for (let t = 0; t < tables.length && top.admits(cost, time); t++) {
      const overtime = this.bound(a, unserved, tables[t].values, endsInside) - problem.timeLimit;
      cost = Math.max(cost, spent + overtime / tables[t].rate - 1e-12);
    }
    if (top.admits(cost, time) && !workspace.branches.push(a, group, cost, time)) this.overflowed = true;
  }

  /** The least that a table allows for the whole route, after the stop in hand. */
  private bound(a: number, unserved: KeywordMask, table: Float64Array, endsInside: Seconds): number {
    const { rows, leaving } = this;
    const { firstExit } = this.pool;
    const from = rows.start[unserved & rows.guided] + firstExit[a];
    let least = isComplete(unserved) ? endsInside : Infinity;
    for (let j = 0, width = firstExit[a + 1] - firstExit[a]; j < width; j++) {
      if (leaving[j] + table[from + j] < least) least = leaving[j] + table[from + j];
    }
    return least + this.context.problem.demand.stay(unserved) - SLACK;
  }

  private stopAt({ member: a, group, cost: costBound }: Branch): void {
    const { choice, pool } = this;
    const { problem, top, budget } = this.context;
    const { demand, order, course } = problem;
    const served = servedAt(order, choice.unserved[choice.depth], group || choice.given[a]);
    const deadline = top.deadline(costBound);
    const { effort } = course.travel;
    const duration = demand.waits[pool.candidates[a]] + demand.stay(served);
    const endsInside = this.timer.leaveExactly(a, duration, deadline, this.leaving);
    choice.push(a, group, served);
    const front = this.timer.fronts[choice.depth];
    front.doors = pool.stops[a].exits;
    const alive = this.keepPromisingExits(a, front, deadline);
    const complete = isComplete(choice.unserved[choice.depth]);
    if (complete) {
      const outside = alive ? finish(course, front, Math.min(endsInside, deadline)).time : Infinity;
      const time = Math.min(endsInside, outside);
      const cost = choice.cost[choice.depth];
      if (top.admits(cost, time)) top.offer({ cost, time, calls: choice.calls() });
    }
    budget.spend((course.travel.openingHours ? 60 : 20) + course.travel.effort - effort);
    if (alive && !complete) this.expand();
    choice.pop();
  }

  /** Copies the stop's exits to the front, but for those that are too late or dominated. */
  private keepPromisingExits(a: number, { doors, times }: Front, deadline: Seconds): boolean {
    const { choice, rows, leaving } = this;
    const { problem, top, workspace } = this.context;
    const { tables } = this.lagrangian;
    const { depth } = choice;
    const unserved = choice.unserved[depth];
    const from = rows.start[unserved & rows.guided] + this.pool.firstExit[a];
    const latest = deadline - problem.demand.stay(unserved) + SLACK;
    const affordable = top.costCeiling - (choice.cost[depth] - choice.pending[depth]);
    let alive = false;
    for (let j = 0; j < doors.length; j++) {
      const time = leaving[j];
      let keep = time + this.timeToGo.values[from + j] < latest;
      for (let t = 0; keep && t < tables.length; t++) {
        keep = time + tables[t].values[from + j] - tables[t].rate * affordable < latest;
      }
      if (keep && depth > 1) {
        const low = (choice.low[depth] + mixLow(~doors[j] - 1, unserved)) | 0;
        const high = (choice.high[depth] + mixHigh(~doors[j] - 1, unserved)) | 0;
        keep = !workspace.dominance.isDominated(low, high, time);
      }
      times[j] = keep ? time : Infinity;
      alive ||= keep;
    }
    return alive;
  }
}
