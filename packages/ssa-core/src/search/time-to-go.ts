import type { MultiSource } from '@tikrq/time-model';
import { isComplete, type Order } from '../policies.js';
import type { Problem } from '../problem.js';
import { NO_DOOR, walkBackward } from '../stop-doors.js';
import type { KeywordMask, Seconds } from '../units.js';
import type { Pool } from './pool.js';
import type { Context } from './workspace.js';

/** Keeps a bound under the truth, whatever order its sums were taken in. */
export const SLACK = 1e-7;

/** 64 MiB of table. */
export const MOST_CELLS = 2 ** 23;

/** Their table is small enough on any level. */
const FEW_KEYWORDS = 4;

/** The rows of a round's tables: one for each set of keywords that can be left to serve. */
export interface Rows {
  /** The keywords that the tables know of. Leaving some out keeps a table small, and still a lower bound. */
  guided: KeywordMask;
  /** Larger sets first. */
  masks: KeywordMask[];
  /** Where each mask's row starts. */
  start: Int32Array;
  /** The work of filling one table. */
  work: number;
}

function reachableMasks(
  order: Order,
  guided: KeywordMask,
  marks: Int32Array,
  most: number,
): number[] | undefined {
  const masks = [guided];
  marks.fill(0);
  for (const mask of masks) {
    for (let rest = mask; rest; rest &= rest - 1) {
      const next = mask ^ order.serves(mask, rest & -rest);
      if (next === mask || marks[next]) continue;
      marks[next] = 1;
      if (masks.push(next) > most) return undefined;
    }
  }
  return masks;
}

/** As many rows as memory allows, and a part of the budget: a table that is not finished is of no use. */
export function chooseRows(
  { problem: { demand, order, course }, budget, workspace }: Context,
  pool: Pool,
  keywords = demand.all,
): Rows {
  const columns = pool.exitDoors.length;
  const { backward } = course.travel.bounds;
  let rowWork = 20 + 2 * columns;
  for (const { walks } of pool.stops) rowWork += walks.length >> 3;
  if (demand.size > FEW_KEYWORDS) {
    // On a large level each row is a search of its own.
    const { steps } = backward;
    backward.clear();
    for (const door of pool.exitDoors) backward.add(door, 0);
    backward.close();
    rowWork += backward.steps - steps;
  }
  const most = Math.max(demand.size + 1, Math.min(MOST_CELLS / (columns + 1), budget.left / (2.5 * rowWork)));
  const start = workspace.arena.ints(demand.all + 1);
  for (let guided = keywords; ; guided ^= commonest(pool, guided)) {
    const masks = reachableMasks(order, guided, start, most);
    if (!masks) continue;
    masks.forEach((mask, row) => (start[mask] = row * columns));
    return { guided, masks, start, work: masks.length * rowWork };
  }
}

/** The keyword with the most candidates says least about where a route must go. */
function commonest({ offers }: Pool, keywords: number): number {
  let best = 0;
  let most = -1;
  for (let rest = keywords; rest; rest &= rest - 1) {
    const count = offers.filter((offer) => offer & rest & -rest).length;
    if (count > most) [best, most] = [rest & -rest, count];
  }
  return best;
}

/**
 * Held–Karp over the keywords, backwards. For each set of them and each exit door: the least `time + rate × cost` of
 * serving them and ending the route. It ignores stays, hours and whether a set is valid, so it is a lower bound. With
 * rate 0 it is the time to go.
 */
export class TimeToGo {
  /** Seconds for one unit of cost. */
  readonly rate: number;
  readonly values: Float64Array;
  /** By mask, where there are hours: the earliest that a route can end, however early it sets out to serve them. */
  readonly notBefore: Float64Array | undefined;
  /** By mask: the same as `values`, from the source. Only the first row has it, unless all are asked for. */
  readonly fromSource: (number | undefined)[] = [];
  private readonly problem: Problem;
  private readonly pool: Pool;
  readonly rows: Rows;
  private readonly backward: MultiSource;
  /** For the stop in hand: the least value from each exit on. */
  private readonly afterExit: Seconds[] = [];

  /** The table means nothing if the budget runs out meanwhile. */
  constructor(
    { problem, budget, fallback, workspace: { arena } }: Context,
    pool: Pool,
    rows: Rows,
    rate: number,
    everyRow?: 'from the source too',
  ) {
    fallback?.keepUp(rows.work);
    this.problem = problem;
    this.pool = pool;
    this.rows = rows;
    this.rate = rate;
    this.backward = problem.course.travel.bounds.backward;
    this.values = arena.floats(rows.masks.length * pool.exitDoors.length);
    this.notBefore =
      rate === 0 && problem.course.travel.openingHours ? arena.floats(problem.demand.all + 1) : undefined;
    this.fillEnd();
    const { backward } = this;
    const { doors, times } = problem.course.departure;
    const rowWork = Math.ceil(rows.work / rows.masks.length);
    // A search that has made a stop never reads the row of all keywords, the dearest one.
    const wantsFirst = everyRow || rows.guided !== problem.demand.all || (fallback?.hasBegun ?? true);
    for (let row = rows.masks.length - 2; row >= (wantsFirst ? 0 : 1) && budget.spend(rowWork); row--) {
      let least = this.fill(rows.masks[row]);
      if (row > 0 && !everyRow) continue;
      for (let i = 0; i < doors.length; i++) least = Math.min(least, times[i] + backward.at(doors[i]));
      this.fromSource[rows.masks[row]] = least;
    }
  }

  /** For the pool's exit x. */
  at(unserved: KeywordMask, x: number): number {
    return this.values[this.rows.start[unserved & this.rows.guided] + x];
  }

  private fillEnd(): void {
    const { approach } = this.problem.course;
    const { exitDoors } = this.pool;
    const until = approach && this.backward.from(approach.doors, approach.times);
    if (this.notBefore) this.notBefore[0] = 0;
    this.fromSource[0] = 0;
    const row = this.rows.start[0];
    for (let x = 0; x < exitDoors.length; x++) this.values[row + x] = until ? until.at(exitDoors[x]) : 0;
  }

  /** Returns the least value of beginning with a stop in the source's own partition. */
  private fill(mask: KeywordMask): number {
    let inside = Infinity;
    const { pool, backward, values } = this;
    const { offers, firstExit, exitDoors } = pool;
    backward.clear();
    if (this.notBefore) this.notBefore[mask] = Infinity;
    for (let a = 0; a < pool.size; a++) {
      const served = offers[a] & mask && this.problem.order.serves(mask, offers[a] & mask);
      if (served) inside = Math.min(inside, this.seed(a, mask, served));
    }
    backward.close();
    const row = this.rows.start[mask];
    for (let a = 0; a < pool.size; a++) {
      // One stands at this exit only after serving something else.
      const possible = (offers[a] & ~mask) !== 0;
      for (let x = firstExit[a]; x < firstExit[a + 1]; x++)
        values[row + x] = possible ? backward.at(exitDoors[x]) : Infinity;
    }
    return inside;
  }

  /** Seeds the search with the least value, at each entry of candidate a, of stopping there next. Returns that at the source. */
  private seed(a: number, mask: KeywordMask, served: KeywordMask): number {
    const { afterExit, pool, problem, notBefore } = this;
    const stop = pool.stops[a];
    const { entries, exits } = stop;
    for (let j = 0; j < exits.length; j++) afterExit[j] = Infinity;
    // Serving more never takes longer, but it may cost more.
    const afterEnd =
      this.rate === 0 ? this.consider(a, mask ^ served, 0) : this.considerGroups(a, mask, served);
    const wait = problem.demand.waits[pool.candidates[a]];
    let quickest = Infinity;
    let inside = Infinity;
    for (let i = 0; i < entries.length; i++) {
      const least = wait + walkBackward(stop, i, afterExit, afterEnd);
      if (entries[i] !== NO_DOOR) {
        this.backward.add(entries[i], least);
        quickest = Math.min(quickest, least);
      } else inside = least;
    }
    if (notBefore)
      notBefore[mask] = Math.min(
        notBefore[mask],
        Math.max(pool.opens[a] + quickest, notBefore[mask ^ served]),
      );
    return inside;
  }

  private considerGroups(a: number, mask: KeywordMask, served: KeywordMask): number {
    const { demand, order } = this.problem;
    const c = this.pool.candidates[a];
    const mayBePaid = order.revisits && (this.pool.offers[a] & ~mask) !== 0;
    const price = mayBePaid ? 0 : demand.prices[c];
    let afterEnd = Infinity;
    for (let group = served; group; group = (group - 1) & served) {
      if (order.serves(mask, group) !== group) continue;
      afterEnd = Math.min(
        afterEnd,
        this.consider(a, mask ^ group, this.rate * (price + demand.miss(c, group))),
      );
    }
    return afterEnd;
  }

  /** Lowers `afterExit` for a stop that leaves `next` to serve. Returns its charge if the route can end with it. */
  private consider(a: number, next: KeywordMask, charge: number): number {
    const { afterExit, values } = this;
    const { firstExit } = this.pool;
    const from = this.rows.start[next] + firstExit[a];
    for (let j = 0, width = firstExit[a + 1] - firstExit[a]; j < width; j++) {
      if (values[from + j] + charge < afterExit[j]) afterExit[j] = values[from + j] + charge;
    }
    return isComplete(next) ? charge : Infinity;
  }
}
