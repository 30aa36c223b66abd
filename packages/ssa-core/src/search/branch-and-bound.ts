import type { StopTerms } from '../demand.js';
import { isComplete, servedAt, smallerPart } from '../policies.js';
import { finish, type Front } from '../timing.js';
import type { Seconds } from '../units.js';
import type { Branch } from './branch-stack.js';
import { Choice } from './choice.js';
import { mixHigh, mixLow } from './dominance.js';
import { IdBound } from './id-bound.js';
import type { Pool } from './pool.js';
import { RouteBounds, type TimedStop } from './route-bounds.js';
import { SetTimes } from './set-times.js';
import { StopTimer } from './stop-timer.js';
import { SLACK } from './time-to-go.js';
import type { Context } from './workspace.js';

/** The local search's work for each unit of a proof that is unlikely to end. */
const UNLIKELY_PROOF = 2;

/** A depth-first branch and bound over the routes through a pool, best bounds first. */
export class BranchAndBound {
  readonly bounds: RouteBounds;
  private readonly context: Context;
  private readonly pool: Pool;
  private readonly least: Float64Array;
  private readonly choice: Choice;
  private readonly timer: StopTimer;
  private readonly sets: SetTimes;
  /** The stop and the branch in hand, reused so that the inner loop allocates nothing. */
  private readonly stop: TimedStop;
  private readonly branch: Branch = {
    member: 0,
    group: 0,
    served: 0,
    score: Infinity,
    time: Infinity,
    cost: Infinity,
  };
  private ids?: IdBound;
  private overflowed = false;

  /** `least` is a lower bound on the cost of each set of keywords. */
  constructor(context: Context, pool: Pool, least: Float64Array) {
    const { arena } = context.workspace;
    this.context = context;
    this.pool = pool;
    this.least = least;
    this.bounds = new RouteBounds(context, pool);
    this.choice = new Choice(context.problem.demand, pool, arena);
    this.timer = new StopTimer(context, pool, this.choice);
    this.sets = new SetTimes(context.problem.demand, pool, context.top.plans);
    this.stop = { leaving: arena.floats(pool.mostExits), endsInside: Infinity, unserved: 0, spent: Infinity };
  }

  /** Returns whether every branch was tried or ruled out. */
  run(): boolean {
    const { workspace, budget } = this.context;
    workspace.branches.size = 0;
    workspace.dominance.reset(this.pool.exitDoors.length << this.context.problem.demand.size);
    this.expand(0);
    return !this.overflowed && !budget.exhausted;
  }

  /** Tries every next stop from the current choice, whose members have this key among the sets. */
  private expand(key: number): void {
    const { problem, top, budget, workspace } = this.context;
    const { branches } = workspace;
    this.context.fallback?.keepUp(0, this.bounds.isPartial ? UNLIKELY_PROOF : undefined);
    this.bounds.lagrangian.growIfHard(this.least[problem.demand.all]);
    if (budget.exhausted) return;
    const base = branches.size;
    let work = 20 + this.timer.setOut();
    const { offers, size } = this.pool;
    const unserved = this.choice.unserved[this.choice.depth];
    for (let a = 0; a < size && !budget.exhausted; a++) {
      if (offers[a] & unserved) work += this.branchAt(a);
      if (work < 1e4) continue;
      budget.spend(work);
      work = 0;
    }
    for (; budget.spend(work + 10 + ((branches.size - base) >> 2)); work = 0) {
      const branch = branches.takeBest(base, top);
      if (!branch) break;
      this.stopAt(branch, branch.group ? key + this.sets.keys[branch.member] : key);
    }
    branches.size = base;
  }

  /** Adds a branch for each way in which the pool's member a could take and serve keywords. Returns the work done. */
  private branchAt(a: number): number {
    const { choice, pool, least, stop, branch, bounds } = this;
    const { problem, top, workspace } = this.context;
    const { demand, order } = problem;
    const { depth } = choice;
    const unserved = choice.unserved[depth];
    const returning = choice.given[a] !== 0;
    const offered = returning ? choice.given[a] & unserved : choice.allowed(a);
    if (!offered || !order.serves(unserved, offered)) return 1;
    const c = pool.candidates[a];
    const price = choice.cost[depth] + (returning ? 0 : demand.prices[c]);
    let work = 1;
    let arrival = -1;
    let timedFor: StopTerms | undefined;
    for (let keywords = offered; keywords; keywords = returning ? 0 : (keywords - 1) & offered, work++) {
      const most = servedAt(order, unserved, keywords);
      const group = returning ? 0 : keywords;
      const cost = price + demand.miss(c, group) + least[choice.open[depth] ^ group];
      if (!(cost <= top.costCeiling) || cost === Infinity) continue;
      for (let served = most; served; served = smallerPart(order, unserved, most, served)) {
        if (arrival < 0) {
          arrival = this.timer.arrive(a);
          work += pool.stops[a].entries.length + (pool.stops[a].walks.length >> 3);
        }
        if (bounds.isHopeless(a, arrival + demand.waits[c], unserved ^ served, cost)) continue;
        const terms = demand.termsOf({ keywords: served });
        if (terms !== timedFor) stop.endsInside = this.timer.leave(a, (timedFor = terms), stop.leaving);
        if (served !== most) work += 4;
        stop.unserved = unserved ^ served;
        stop.spent = price - choice.pending[depth] + demand.miss(c, served);
        branch.member = a;
        branch.group = group;
        branch.served = served;
        branch.cost = cost;
        if (bounds.bound(branch, stop) && !workspace.branches.push(branch)) this.overflowed = true;
        if (depth === 0) bounds.lagrangian.fastest = Math.min(bounds.lagrangian.fastest, branch.time);
      }
    }
    return work;
  }

  private stopAt(branch: Branch, key: number): void {
    const { choice, pool, stop } = this;
    const { problem, top, budget } = this.context;
    const { demand, course } = problem;
    const { member: a, group, served } = branch;
    const toBeat = this.sets.toBeat(key, choice.open[choice.depth] ^ group) - 2 * SLACK;
    if (branch.time >= toBeat) return;
    const deadline = Math.min(top.deadline(branch.cost), toBeat);
    const { effort } = course.travel;
    const endsInside = this.timer.leaveExactly(
      a,
      demand.termsOf({ keywords: served }),
      deadline,
      stop.leaving,
    );
    choice.push(a, group, served);
    const front = this.timer.fronts[choice.depth];
    front.doors = pool.stops[a].exits;
    const alive = this.keepPromisingExits(a, front, deadline);
    const complete = isComplete(choice.unserved[choice.depth]);
    if (complete) {
      const outside = alive ? finish(course, front, Math.min(endsInside, deadline)).time : Infinity;
      const time = Math.min(endsInside, outside);
      const cost = choice.cost[choice.depth];
      if (time < toBeat && top.admits(cost, time)) top.offer({ cost, time, calls: choice.calls() });
      this.sets.record(key, time);
    }
    budget.spend((course.travel.openingHours ? 60 : 20) + course.travel.effort - effort);
    if (alive && !complete && !this.losesEveryTie(branch)) this.expand(key);
    choice.pop();
  }

  private losesEveryTie({ score, time }: Branch): boolean {
    const { problem, top } = this.context;
    // The slack is taken back all but for rounding error, or the bound would seldom meet the time that it ties with.
    const slack = 0.99 * SLACK;
    if (!top.onlyTies(score + top.timeRate * slack, time + slack)) return false;
    return (this.ids ??= new IdBound(problem, this.pool)).rulesOut(this.choice, top);
  }

  /** Copies the stop's exits to the front, but for those that are too late or dominated. */
  private keepPromisingExits(a: number, { doors, times }: Front, deadline: Seconds): boolean {
    const { choice, stop } = this;
    const { depth } = choice;
    const unserved = (stop.unserved = choice.unserved[depth]);
    stop.spent = choice.cost[depth] - choice.pending[depth];
    let alive = false;
    for (let j = 0; j < doors.length; j++) {
      let keep = this.bounds.isPromising(a, j, stop, deadline);
      if (keep && depth > 1) {
        const low = (choice.low[depth] + mixLow(~doors[j] - 1, unserved)) | 0;
        const high = (choice.high[depth] + mixHigh(~doors[j] - 1, unserved)) | 0;
        keep = !this.context.workspace.dominance.isDominated(low, high, stop.leaving[j]);
      }
      times[j] = keep ? stop.leaving[j] : Infinity;
      alive ||= keep;
    }
    return alive;
  }
}
