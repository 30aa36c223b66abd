import type { TopK } from '../top-k.js';
import type { KeywordMask, Seconds } from '../units.js';

const MOST_BRANCHES = 2 ** 20;

/** A stop still to be tried. */
export interface Branch {
  /** Its place in the pool, and the keywords newly assigned to it. */
  member: number;
  group: KeywordMask;
  /** A lower bound for every route that goes on so. */
  cost: number;
}

/** The open branches of every level of a depth-first search: a stack whose top level is taken best first. */
export class BranchStack {
  size = 0;
  private ints = new Int32Array(2 * 1024);
  private floats = new Float64Array(2 * 1024);

  /** Returns false if there is no room. */
  push(member: number, group: KeywordMask, cost: number, time: Seconds): boolean {
    const at = 2 * this.size;
    if (at === this.ints.length && !this.grow()) return false;
    this.ints[at] = member;
    this.ints[at + 1] = group;
    this.floats[at] = cost;
    this.floats[at + 1] = time;
    this.size++;
    return true;
  }

  /** Drops the branches from `base` up that `top` no longer admits, and takes the best of the rest, if there is one. */
  takeBest(base: number, top: TopK): Branch | undefined {
    const { ints, floats } = this;
    let best = -1;
    let cost = Infinity;
    let time = Infinity;
    for (let i = base; i < this.size;) {
      const ownCost = floats[2 * i];
      const ownTime = floats[2 * i + 1];
      if (!top.admits(ownCost, ownTime)) {
        this.remove(i);
        continue;
      }
      if (ownCost < cost - 1e-10 || (ownCost < cost + 1e-10 && ownTime < time)) {
        best = i;
        cost = ownCost;
        time = ownTime;
      }
      i++;
    }
    if (best < 0) return undefined;
    const branch = { member: ints[2 * best], group: ints[2 * best + 1], cost };
    this.remove(best);
    return branch;
  }

  private remove(i: number): void {
    const { ints, floats } = this;
    const last = 2 * --this.size;
    ints[2 * i] = ints[last];
    ints[2 * i + 1] = ints[last + 1];
    floats[2 * i] = floats[last];
    floats[2 * i + 1] = floats[last + 1];
  }

  private grow(): boolean {
    if (this.size >= MOST_BRANCHES) return false;
    const { ints, floats } = this;
    this.ints = new Int32Array(2 * ints.length);
    this.floats = new Float64Array(2 * floats.length);
    this.ints.set(ints);
    this.floats.set(floats);
    return true;
  }
}
