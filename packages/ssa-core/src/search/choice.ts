import type { Demand } from '../demand.js';
import type { Call } from '../call.js';
import { lowest, type KeywordMask } from '../units.js';
import type { Arena } from './arena.js';
import type { Admitted } from './cost-bounds.js';
import { mixHigh, mixLow } from './dominance.js';

/**
 * The stops chosen so far, as a stack, kept a valid set. A partition is given all its keywords when it is first
 * chosen, also those that an ordered route serves on a later visit, so that its cost is settled at once.
 */
export class Choice {
  depth = 0;
  /** By place in the pool: the keywords that it was given; 0 for one that is not chosen. */
  readonly given: Int32Array;
  /** By depth, from here on. The keywords that are yet to be served, and those of them that are given to no stop. */
  readonly unserved: Int32Array;
  readonly open: Int32Array;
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
    this.given = arena.ints(pool.candidates.length).fill(0);
    this.unserved = arena.ints(levels);
    this.open = arena.ints(levels);
    this.low = arena.ints(levels);
    this.high = arena.ints(levels);
    this.stops = arena.ints(levels);
    this.cost = arena.floats(levels);
    this.pending = arena.floats(levels);
    this.best = arena.floats(levels * demand.size).fill(0);
    this.unserved[0] = this.open[0] = demand.all;
    this.cost[0] = this.pending[0] = this.low[0] = this.high[0] = 0;
  }

  /** The open keywords that a new member may take: those it is best for. None if it would outdo a keyword's own stop. */
  allowed(a: number): KeywordMask {
    const { size, matches, relevance } = this.demand;
    const c = this.pool.candidates[a];
    const open = this.open[this.depth];
    let allowed = this.pool.offers[a] & open;
    for (let rest = allowed && matches[c]; rest; rest &= rest - 1) {
      const w = lowest(rest);
      const lead = relevance[c * size + w] - this.best[this.depth * size + w];
      if (lead < 0) allowed &= ~(1 << w);
      else if (lead > 0 && !(open & (1 << w))) return 0;
    }
    return allowed;
  }

  /** Stops at a, which serves `served` now. `group` is what it is given; 0 on a return visit. */
  push(a: number, group: KeywordMask, served: KeywordMask): void {
    const { demand, best } = this;
    const { size, relevance } = demand;
    const c = this.pool.candidates[a];
    const from = this.depth++;
    const to = this.depth;
    const miss = demand.miss(c, group);
    this.given[a] |= group;
    this.stops[to] = a;
    this.unserved[to] = this.unserved[from] ^ served;
    this.open[to] = this.open[from] ^ group;
    this.cost[to] = this.cost[from] + (group ? demand.prices[c] + miss : 0);
    this.pending[to] =
      group === served ? this.pending[from] : this.pending[from] + miss - demand.miss(c, served);
    this.low[to] = this.low[from] + (group && mixLow(a, group ^ served));
    this.high[to] = this.high[from] + (group && mixHigh(a, group ^ served));
    for (let w = 0; w < size; w++)
      best[to * size + w] = Math.max(best[from * size + w], relevance[c * size + w]);
  }

  pop(): void {
    const to = this.depth--;
    this.given[this.stops[to]] ^= this.open[to] ^ this.open[to - 1];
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
