const SLOTS = 1 << 18;
/** Slots for each state that the time-to-go table has. */
const ROOM = 4;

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
