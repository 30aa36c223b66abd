import type { Pool } from '../bounds/pool.js';
import type { StopTerms } from '../demand.js';
import { mixHigh, mixLow } from '../hash.js';
import { isComplete, servedAt, smallerPart } from '../policies.js';
import { finish, type Front } from '../timing.js';
import { SLACK, type Seconds } from '../units.js';
import type { Branch } from './branch-stack.js';
import { Choice } from './choice.js';
import type { Context } from './context.js';
import { IdBound } from './id-bound.js';
import type { RouteBounds, TimedStop } from './route-bounds.js';
import { SetTimes } from './set-times.js';
import { StopTimer } from './stop-timer.js';

/** A depth-first branch and bound over the routes through a pool, best bounds first. It can be run in slices. */
export class BranchAndBound {
  /** The least bound on time of any first stop. */
  fastest = Infinity;
  /** Whether some branches were lost for want of room, so that the search proves nothing. */
  overflowed = false;
  private readonly choice: Choice;
  private readonly timer: StopTimer;
  private readonly sets: SetTimes;
  /** By depth: where its open branches begin on the stack, and the key of the members chosen so far. */
  private readonly firstBranch: number[] = [];
  private readonly setKeys = [0];
  /** The stop and the branch in hand, reused so that the inner loop allocates nothing. */
  private readonly stop: TimedStop;
  private readonly branch: Branch = {
    member: 0,
    assigned: 0,
    served: 0,
    score: Infinity,
    time: Infinity,
    cost: Infinity,
  };
  private ids?: IdBound;

  /** `least` is a lower bound on the cost of each set of keywords. */
  constructor(
    private readonly context: Context,
    private readonly pool: Pool,
    private readonly bounds: RouteBounds,
    private readonly least: Float64Array,
  ) {
    const { problem, top, arena, tree } = context;
    this.choice = new Choice(problem.demand, pool, arena);
    this.timer = new StopTimer(context, pool, this.choice);
    this.sets = new SetTimes(problem.demand, pool, top.plans);
    this.stop = { leaving: arena.floats(pool.mostExits), endsInside: Infinity, unserved: 0, paid: Infinity };
    tree.branches.size = 0;
    tree.dominance.reset(pool.exitDoors.length << problem.demand.size);
  }

  /** Searches until the budget's `spent` has passed `until`. Returns false once the tree or the budget is exhausted. */
  advance(until: number): boolean {
    const { budget } = this.context;
    while (!budget.exhausted) {
      this.expand();
      if (!this.descend()) return false;
      if (budget.spent > until) return true;
    }
    return false;
  }

  /** Adds a branch for every next stop from the current choice. */
  private expand(): void {
    const { budget, tree } = this.context;
    const { servable, size } = this.pool;
    const { depth } = this.choice;
    const unserved = this.choice.unserved[depth];
    this.firstBranch[depth] = tree.branches.size;
    let work = 20 + this.timer.setOut();
    for (let member = 0; member < size && !budget.exhausted; member++) {
      if (servable[member] & unserved) work += this.branchAt(member);
      if (work < 1e4) continue;
      budget.spend(work);
      work = 0;
    }
    budget.spend(work);
  }

  /** Takes the best branches, backtracking where none is left, until one leads to a choice that is worth expanding. */
  private descend(): boolean {
    const { choice } = this;
    const { top, budget, tree } = this.context;
    const { branches } = tree;
    for (;;) {
      const first = this.firstBranch[choice.depth];
      if (!budget.spend(10 + ((branches.size - first) >> 2))) return false;
      const branch = branches.takeBest(first, top);
      if (branch) {
        if (this.stopAt(branch)) return true;
      } else if (choice.depth > 0) choice.pop();
      else return false;
    }
  }

  /** Adds a branch for each way in which a member could be assigned keywords and serve them. Returns the work done. */
  private branchAt(member: number): number {
    const { choice, pool, least, stop, branch, bounds } = this;
    const { problem, top, tree } = this.context;
    const { demand, order } = problem;
    const { depth } = choice;
    const unserved = choice.unserved[depth];
    const returning = choice.assigned[member] !== 0;
    const offered = returning ? choice.assigned[member] & unserved : choice.allowed(member);
    if (!offered || !order.serves(unserved, offered)) return 1;
    const candidate = pool.candidates[member];
    const price = choice.cost[depth] + (returning ? 0 : demand.prices[candidate]);
    let work = 1;
    let arrival = -1;
    let timedFor: StopTerms | undefined;
    for (let keywords = offered; keywords; keywords = returning ? 0 : (keywords - 1) & offered, work++) {
      const most = servedAt(order, unserved, keywords);
      const assigned = returning ? 0 : keywords;
      const cost = price + demand.miss(candidate, assigned) + least[choice.unassigned[depth] ^ assigned];
      if (!(cost <= top.costCeiling) || cost === Infinity) continue;
      for (let served = most; served; served = smallerPart(order, unserved, most, served)) {
        if (arrival < 0) {
          arrival = this.timer.arrive(member);
          work += pool.stops[member].entries.length + (pool.stops[member].walks.length >> 3);
        }
        if (bounds.isHopeless(member, arrival + demand.waits[candidate], unserved ^ served, cost)) continue;
        const terms = demand.termsOf({ keywords: served });
        if (terms !== timedFor) stop.endsInside = this.timer.leave(member, (timedFor = terms), stop.leaving);
        if (served !== most) work += 4;
        stop.unserved = unserved ^ served;
        stop.paid = price - choice.pending[depth] + demand.miss(candidate, served);
        branch.member = member;
        branch.assigned = assigned;
        branch.served = served;
        branch.cost = cost;
        if (bounds.bound(branch, stop) && !tree.branches.push(branch)) this.overflowed = true;
        if (depth === 0) this.fastest = Math.min(this.fastest, branch.time);
      }
    }
    return work;
  }

  /** Makes a branch's stop, and offers the route if it is complete. Returns true, with the stop chosen, if it should go on. */
  private stopAt(branch: Branch): boolean {
    const { choice, pool, stop } = this;
    const { problem, top, budget } = this.context;
    const { demand, course } = problem;
    const { member, assigned, served } = branch;
    const setKey = this.setKeys[choice.depth] + (assigned ? this.sets.keys[member] : 0);
    const toBeat = this.sets.toBeat(setKey, choice.unassigned[choice.depth] ^ assigned) - 2 * SLACK;
    if (branch.time >= toBeat) return false;
    const deadline = Math.min(top.deadline(branch.cost), toBeat);
    const { effort } = course.travel;
    const terms = demand.termsOf({ keywords: served });
    const endsInside = this.timer.leaveExactly(member, terms, deadline, stop.leaving);
    choice.push(member, assigned, served);
    this.setKeys[choice.depth] = setKey;
    const front = this.timer.fronts[choice.depth];
    front.doors = pool.stops[member].exits;
    const alive = this.keepPromisingExits(member, front, deadline);
    const complete = isComplete(choice.unserved[choice.depth]);
    if (complete) {
      const outside = alive ? finish(course, front, Math.min(endsInside, deadline)).time : Infinity;
      const time = Math.min(endsInside, outside);
      const cost = choice.cost[choice.depth];
      if (time < toBeat && top.admits(cost, time)) top.offer({ cost, time, calls: choice.calls() });
      this.sets.record(setKey, time);
    }
    budget.spend((course.travel.openingHours ? 60 : 20) + course.travel.effort - effort);
    if (alive && !complete && !this.losesEveryTie(branch)) return true;
    choice.pop();
    return false;
  }

  private losesEveryTie({ score, time }: Branch): boolean {
    const { problem, top } = this.context;
    // Nearly all the slack is added back. Otherwise the bound would seldom reach the time that it ties with.
    const slack = 0.99 * SLACK;
    if (!top.onlyTies(score + top.timeRate * slack, time + slack)) return false;
    return (this.ids ??= new IdBound(problem, this.pool)).rulesOut(this.choice, top);
  }

  /** Copies the stop's exits to the front, but for those that are too late or dominated. Returns whether any is left. */
  private keepPromisingExits(member: number, { doors, times }: Front, deadline: Seconds): boolean {
    const { choice, stop } = this;
    const { depth } = choice;
    const unserved = (stop.unserved = choice.unserved[depth]);
    stop.paid = choice.cost[depth] - choice.pending[depth];
    let alive = false;
    for (let j = 0; j < doors.length; j++) {
      let keep = this.bounds.isPromising(member, j, stop, deadline);
      if (keep && depth > 1) {
        const low = (choice.low[depth] + mixLow(~doors[j] - 1, unserved)) | 0;
        const high = (choice.high[depth] + mixHigh(~doors[j] - 1, unserved)) | 0;
        keep = !this.context.tree.dominance.isDominated(low, high, stop.leaving[j]);
      }
      times[j] = keep ? stop.leaving[j] : Infinity;
      alive ||= keep;
    }
    return alive;
  }
}
