import type { CostBounds } from '../bounds/cost-bounds.js';
import type { Admitted } from '../bounds/pool.js';
import type { Call } from '../call.js';
import type { Demand } from '../demand.js';
import { isComplete } from '../policies.js';
import { Choice } from './choice.js';
import type { Context } from './context.js';

/** Wider than the rounding by which costs are ranked. */
const TIE = 1e-9;
const MOST_STEPS_PER_SET = 200;

export interface StopSet {
  cost: number;
  /** One valid way to share the keywords out, in no particular order. */
  calls: Call[];
}

/** The cheapest valid sets, whatever their time. It depends on the keywords alone, so it outlasts a change of place or limit. */
export class Shortlist {
  /** Cheapest first. */
  readonly sets: StopSet[] = [];
  /** Every valid set that costs at most this is listed. */
  upTo: number;
  readonly wanted: number;
  private readonly most: number;
  private readonly keys = new Set<number>();
  private stepsLeft: number;

  /** Lists the `wanted` cheapest sets and those that tie with them, but fewer where that would be more than `most`. */
  constructor(
    { problem: { demand }, budget, arena }: Context,
    bounds: CostBounds,
    wanted: number,
    most: number,
  ) {
    this.wanted = wanted;
    this.most = most;
    this.stepsLeft = MOST_STEPS_PER_SET * most;
    this.upTo = bounds.nthFloor(wanted + demand.size) + TIE;
    const admitted = bounds.admit(this.upTo);
    this.extend(demand, admitted, bounds.least, new Choice(demand, admitted, arena));
    if (this.stepsLeft < 0) this.cutAt(-Infinity);
    budget.spend(MOST_STEPS_PER_SET * most - this.stepsLeft);
  }

  /** Assigns the first unassigned keyword, and any others with it, to each candidate in turn. */
  private extend(demand: Demand, admitted: Admitted, least: Float64Array, choice: Choice): void {
    const unassigned = choice.unassigned[choice.depth];
    const cost = choice.cost[choice.depth];
    if (isComplete(unassigned)) return this.add(cost, choice);
    const first = unassigned & -unassigned;
    const { candidates, servable } = admitted;
    this.stepsLeft -= 1 + (candidates.length >> 3);
    for (let member = 0; member < candidates.length && cost + least[unassigned] <= this.upTo; member++) {
      const allowed = servable[member] & first && !choice.assigned[member] ? choice.allowed(member) : 0;
      if (!(allowed & first)) continue;
      const candidate = candidates[member];
      for (let group = allowed; group && this.stepsLeft-- > 0; group = (group - 1) & allowed) {
        if (
          !(group & first) ||
          cost + demand.prices[candidate] + demand.miss(candidate, group) + least[unassigned ^ group] >
            this.upTo
        )
          continue;
        choice.push(member, group, group);
        this.extend(demand, admitted, least, choice);
        choice.pop();
      }
    }
  }

  private add(cost: number, choice: Choice): void {
    const { sets, keys } = this;
    const key = choice.low[choice.depth] * 2 ** 21 + (choice.high[choice.depth] >>> 11);
    this.stepsLeft -= 10;
    if (keys.has(key)) return;
    keys.add(key);
    let at = sets.length;
    for (; at > 0 && sets[at - 1].cost > cost; at--) sets[at] = sets[at - 1];
    sets[at] = { cost, calls: choice.calls() };
    if (sets.length >= this.wanted) this.cutAt(sets[this.wanted - 1].cost + TIE);
    if (sets.length > this.most) this.cutAt(sets[this.most].cost - 2 * TIE);
  }

  private cutAt(cost: number): void {
    const { sets } = this;
    this.upTo = Math.min(this.upTo, cost);
    while (sets.length > 0 && sets[sets.length - 1].cost > cost) sets.pop();
  }
}
