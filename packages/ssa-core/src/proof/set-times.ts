import type { Pool } from '../bounds/pool.js';
import type { Call } from '../call.js';
import type { Demand } from '../demand.js';
import { mix } from '../hash.js';
import { membersOf } from '../top-k.js';
import type { KeywordMask, Seconds } from '../units.js';

/** Past this many sets the table is cleared. A set that it forgets is only searched again. */
const MOST_SETS = 100_000;

/**
 * The fastest time found for each set: its incumbent. Only that route of a set can be in the answer, so it bounds a
 * branch as soon as the branch's set is certain, however loose the k-th best is, and even if there are not k sets.
 */
export class SetTimes {
  /** The keywords that several members of the pool could serve. */
  private readonly contested: KeywordMask = 0;
  /** By member: its share of a set's Zobrist key; 0 for one that is in every set. */
  readonly keys: number[];
  private readonly times = new Map<number, Seconds>();

  constructor(
    demand: Demand,
    { candidates, servable }: Pool,
    known: readonly { calls: readonly Call[]; time: Seconds }[],
  ) {
    let offered = 0;
    for (const own of servable) {
      this.contested |= offered & own;
      offered |= own;
    }
    this.keys = servable.map((own, member) => (own & ~this.contested ? 0 : mix(member)));
    for (const plan of known) {
      const members = membersOf(plan).map((partition) =>
        candidates.indexOf(demand.candidateOf(partition) as number),
      );
      const served = members.reduce((mask, member) => mask | servable[member], 0);
      if (members.includes(-1) || served !== offered) continue;
      this.record(
        members.reduce((sum, member) => sum + this.keys[member], 0),
        plan.time,
      );
    }
  }

  /** The time to beat for the members with this key. There is none while an unassigned keyword could add a member. */
  toBeat(key: number, unassigned: KeywordMask): Seconds {
    return unassigned & this.contested ? Infinity : (this.times.get(key) ?? Infinity);
  }

  record(key: number, time: Seconds): void {
    if (this.times.size === MOST_SETS) this.times.clear();
    if (time < this.toBeat(key, 0)) this.times.set(key, time);
  }
}
