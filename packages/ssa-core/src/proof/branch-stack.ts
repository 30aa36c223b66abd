import type { TopK } from '../top-k.js';
import type { KeywordMask, Seconds } from '../units.js';

const MOST_BRANCHES = 2 ** 20;
/** A branch is stored as this many integers and this many floats. */
const WIDTH = 3;

/** A stop still to be tried. */
export interface Branch {
  /** Its index in the pool, the keywords newly assigned to it, and those that it serves now. */
  member: number;
  assigned: KeywordMask;
  served: KeywordMask;
  /** Lower bounds for every route that takes this branch. */
  score: number;
  time: Seconds;
  cost: number;
}

/** The open branches of every level of a depth-first search: a stack whose top level is taken best first. */
export class BranchStack {
  size = 0;
  private ints = new Int32Array(WIDTH * 1024);
  private floats = new Float64Array(WIDTH * 1024);

  /** Returns false if there is no room. */
  push({ member, assigned, served, score, time, cost }: Branch): boolean {
    const at = WIDTH * this.size;
    if (at === this.ints.length && !this.grow()) return false;
    const { ints, floats } = this;
    ints[at] = member;
    ints[at + 1] = assigned;
    ints[at + 2] = served;
    floats[at] = score;
    floats[at + 1] = time;
    floats[at + 2] = cost;
    this.size++;
    return true;
  }

  /** Drops the branches from `base` up that `top` no longer admits, and takes the best of the rest, if there is one. */
  takeBest(base: number, top: TopK): Branch | undefined {
    const { ints, floats } = this;
    let best = -1;
    let score = Infinity;
    let time = Infinity;
    for (let at = WIDTH * base; at < WIDTH * this.size;) {
      const ownScore = floats[at];
      const ownTime = floats[at + 1];
      if (!top.admitsScore(ownScore, ownTime)) {
        this.remove(at);
        continue;
      }
      if (ownScore < score - 1e-10 || (ownScore < score + 1e-10 && ownTime < time)) {
        best = at;
        score = ownScore;
        time = ownTime;
      }
      at += WIDTH;
    }
    if (best < 0) return undefined;
    const branch = {
      member: ints[best],
      assigned: ints[best + 1],
      served: ints[best + 2],
      score,
      time,
      cost: floats[best + 2],
    };
    this.remove(best);
    return branch;
  }

  private remove(at: number): void {
    const { ints, floats } = this;
    const last = WIDTH * --this.size;
    for (let i = 0; i < WIDTH; i++) {
      ints[at + i] = ints[last + i];
      floats[at + i] = floats[last + i];
    }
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
