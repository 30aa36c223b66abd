import type { Arena } from '../bounds/arena.js';
import type { Admitted } from '../bounds/pool.js';
import type { Call } from '../call.js';
import type { Demand } from '../demand.js';
import { mixHigh, mixLow } from '../hash.js';
import { lowest, type KeywordMask } from '../units.js';

/**
 * The stops chosen so far, as a stack, kept a valid set. A partition is assigned all its keywords when it is first
 * chosen, also those that an ordered route serves on a later visit, so that its cost is settled at once.
 */
export class Choice {
  depth = 0;
  /** By member: the keywords that are assigned to it; 0 for one that is not chosen. */
  readonly assigned: Int32Array;
  /** This and the arrays below are by depth. The keywords yet to be served, and those of them that no stop is assigned. */
  readonly unserved: Int32Array;
  readonly unassigned: Int32Array;
  /** The cost settled so far, and the part of it that belongs to keywords that are yet to be served. */
  readonly cost: Float64Array;
  readonly pending: Float64Array;
  /** The dominance key, in two halves: equal for the same members with the same keywords left for return visits. */
  readonly low: Int32Array;
  readonly high: Int32Array;
  private readonly stops: Int32Array;
  /** The highest relevance in the set, for each depth and keyword. */
  private readonly best: Float64Array;
  private readonly demand: Demand;
  private readonly pool: Admitted;

  constructor(demand: Demand, pool: Admitted, arena: Arena) {
    const levels = demand.size + 1;
    this.demand = demand;
    this.pool = pool;
    this.assigned = arena.ints(pool.candidates.length).fill(0);
    this.unserved = arena.ints(levels);
    this.unassigned = arena.ints(levels);
    this.low = arena.ints(levels);
    this.high = arena.ints(levels);
    this.stops = arena.ints(levels);
    this.cost = arena.floats(levels);
    this.pending = arena.floats(levels);
    this.best = arena.floats(levels * demand.size).fill(0);
    this.unserved[0] = this.unassigned[0] = demand.all;
    this.cost[0] = this.pending[0] = this.low[0] = this.high[0] = 0;
  }

  /** The unassigned keywords that a new member is best for. None if it is more relevant to a keyword than that one's stop. */
  allowed(member: number): KeywordMask {
    const { size, matches, relevance } = this.demand;
    const candidate = this.pool.candidates[member];
    const unassigned = this.unassigned[this.depth];
    let allowed = this.pool.servable[member] & unassigned;
    for (let rest = allowed && matches[candidate]; rest; rest &= rest - 1) {
      const w = lowest(rest);
      const lead = relevance[candidate * size + w] - this.best[this.depth * size + w];
      if (lead < 0) allowed &= ~(1 << w);
      else if (lead > 0 && !(unassigned & (1 << w))) return 0;
    }
    return allowed;
  }

  /** Stops at a member, which serves `served` now. `newlyAssigned` is 0 on a return visit. */
  push(member: number, newlyAssigned: KeywordMask, served: KeywordMask): void {
    const { demand, best } = this;
    const { size, relevance } = demand;
    const candidate = this.pool.candidates[member];
    const from = this.depth++;
    const to = this.depth;
    const miss = demand.miss(candidate, newlyAssigned);
    this.assigned[member] |= newlyAssigned;
    this.stops[to] = member;
    this.unserved[to] = this.unserved[from] ^ served;
    this.unassigned[to] = this.unassigned[from] ^ newlyAssigned;
    this.cost[to] = this.cost[from] + (newlyAssigned ? demand.prices[candidate] + miss : 0);
    this.pending[to] =
      newlyAssigned === served
        ? this.pending[from]
        : this.pending[from] + miss - demand.miss(candidate, served);
    this.low[to] = this.low[from] + (newlyAssigned && mixLow(member, newlyAssigned ^ served));
    this.high[to] = this.high[from] + (newlyAssigned && mixHigh(member, newlyAssigned ^ served));
    for (let w = 0; w < size; w++)
      best[to * size + w] = Math.max(best[from * size + w], relevance[candidate * size + w]);
  }

  pop(): void {
    const to = this.depth--;
    this.assigned[this.stops[to]] ^= this.unassigned[to] ^ this.unassigned[to - 1];
  }

  calls(): Call[] {
    const calls: Call[] = [];
    for (let d = 1; d <= this.depth; d++) {
      const partition = this.demand.partitions[this.pool.candidates[this.stops[d]]];
      calls.push({ partition, keywords: this.unserved[d - 1] ^ this.unserved[d] });
    }
    return calls;
  }
}
