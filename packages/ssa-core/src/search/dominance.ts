const SLOTS = 1 << 18;
/** Slots for each state that the time-to-go table has. */
const ROOM = 4;

/** Two independent 32-bit mixes of a pair. Zobrist hashing: summed over a set, they make a 64-bit key that ignores order. */
export function mixLow(a: number, b: number): number {
  let h = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 16), 0x7feb352d);
  h = Math.imul(h ^ (h >>> 15), 0x846ca68b);
  return h ^ (h >>> 16);
}

export function mixHigh(a: number, b: number): number {
  let h = Math.imul(a + 1, 0xc2b2ae35) + Math.imul(b + 1, 0x27d4eb2f);
  h = Math.imul(h ^ (h >>> 15), 0x2c1b3c6d);
  h = Math.imul(h ^ (h >>> 12), 0x297a2d39);
  return h ^ (h >>> 15);
}

/** A number's share of a Zobrist key that is kept as one sum: 46 bits, so that the sum over a set is exact. */
export function mix(a: number): number {
  return (mixLow(a, 0) >>> 0) * 2 ** 14 + (mixHigh(a, 0) >>> 18);
}

/**
 * Dominance: of two partial routes with the same stops and the same exit, only the earlier goes on. This is a
 * transposition table of fixed size, so a forgotten state is only searched again.
 */
export class DominanceTable {
  private readonly keys = new Int32Array(3 * SLOTS);
  private readonly times = new Float64Array(SLOTS);
  private round = 0;
  private mask = 0;

  /** A small search uses only a part of the table, which then stays in the processor's cache. */
  reset(states: number): void {
    this.mask = Math.min(SLOTS, 2 ** Math.ceil(Math.log2(ROOM * Math.max(states, 256)))) - 1;
    this.round = (this.round + 1) | 0;
  }

  /** Records a state, and says whether it was met before and no later. */
  isDominated(low: number, high: number, time: number): boolean {
    const { keys, times } = this;
    const slot = low & this.mask;
    const at = 3 * slot;
    if (
      keys[at] === this.round &&
      keys[at + 1] === low &&
      keys[at + 2] === high &&
      times[slot] <= time + 1e-10
    )
      return true;
    keys[at] = this.round;
    keys[at + 1] = low;
    keys[at + 2] = high;
    times[slot] = time;
    return false;
  }
}
