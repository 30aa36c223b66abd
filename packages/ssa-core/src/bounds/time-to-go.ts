import type { MultiSource } from '@tikrq/time-model';
import { isComplete } from '../policies.js';
import type { Problem } from '../problem.js';
import { NO_DOOR, walkBackward } from '../stop-doors.js';
import { WORK_PER_PAUSE, type Task } from '../task.js';
import type { KeywordMask, Seconds } from '../units.js';
import type { BoundContext } from './context.js';
import type { Pool } from './pool.js';
import type { Rows } from './rows.js';

/**
 * For each set of keywords and each exit of a pool: the least `time + rate × cost` of serving them and ending the route.
 * It ignores stays, hours and whether a set is valid, so it is a lower bound. With rate 0 it is the time to go.
 */
export interface TimeToGo {
  readonly rate: Seconds;
  readonly rows: Rows;
  readonly values: Float64Array;
  /** By mask, where there are hours: the earliest that a route can end, however early it sets out to serve them. */
  readonly notBefore: Float64Array | undefined;
  /** By mask: the same as `values`, but from the source. It has the rows that `fromSource` asked for. */
  readonly fromSource: (number | undefined)[];
}

export interface TimeToGoOptions {
  rows: Rows;
  /** The seconds that one unit of cost counts for. Default 0. */
  rate?: Seconds;
  /** The rows that are also measured from the source: that of all keywords, or every row. By default none. */
  fromSource?: 'all-keywords' | 'every-row';
}

/** The table's value at one of the pool's exits. */
export function timeToGoAt({ rows, values }: TimeToGo, unserved: KeywordMask, exitIndex: number): number {
  return values[rows.start[unserved & rows.tabled] + exitIndex];
}

/** Fills the table by Held–Karp over the keywords, backwards. It means nothing if the budget runs out meanwhile. */
export function* buildTimeToGo(
  { problem, budget, arena }: BoundContext,
  pool: Pool,
  { rows, rate = 0, fromSource }: TimeToGoOptions,
): Task<TimeToGo> {
  const { demand, course } = problem;
  const table: TimeToGo = {
    rate,
    rows,
    values: arena.floats(rows.masks.length * pool.exitDoors.length),
    notBefore: rate === 0 && course.travel.openingHours ? arena.floats(demand.all + 1) : undefined,
    fromSource: [0],
  };
  const filler = new RowFiller(problem, pool, table);
  filler.fillEnd();
  const rowWork = Math.ceil(rows.work / rows.masks.length);
  const rowsPerPause = Math.ceil(WORK_PER_PAUSE / rowWork);
  // The row of all keywords is the dearest, and a search that has made a stop never reads it.
  const firstRow = fromSource || rows.tabled !== demand.all ? 0 : 1;
  for (let row = rows.masks.length - 2; row >= firstRow && budget.spend(rowWork); row--) {
    filler.fill(rows.masks[row], row === 0 || fromSource === 'every-row');
    if (row % rowsPerPause === rowsPerPause - 1) yield;
  }
  return table;
}

/** Fills one row from the rows of smaller sets, by one multi-source search back from the stops that can come next. */
class RowFiller {
  private readonly backward: MultiSource;
  /** For the stop in hand: the least value from each exit on. */
  private readonly afterExit: Seconds[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly pool: Pool,
    private readonly table: TimeToGo,
  ) {
    this.backward = problem.course.travel.bounds.backward;
  }

  /** The row of no keywords: the walk to the route's end. */
  fillEnd(): void {
    const { approach } = this.problem.course;
    const { exitDoors } = this.pool;
    const { notBefore, rows, values } = this.table;
    const toEnd = approach && this.backward.from(approach.doors, approach.times);
    if (notBefore) notBefore[0] = 0;
    const row = rows.start[0];
    for (let exit = 0; exit < exitDoors.length; exit++)
      values[row + exit] = toEnd ? toEnd.at(exitDoors[exit]) : 0;
  }

  fill(mask: KeywordMask, alsoFromSource: boolean): void {
    const { pool, backward } = this;
    const { notBefore, rows, values, fromSource } = this.table;
    const { servable, firstExit, exitDoors } = pool;
    let atSource = Infinity;
    backward.clear();
    if (notBefore) notBefore[mask] = Infinity;
    for (let member = 0; member < pool.size; member++) {
      const offered = servable[member] & mask;
      const served = offered && this.problem.order.serves(mask, offered);
      if (served) atSource = Math.min(atSource, this.seed(member, mask, served));
    }
    backward.close();
    const row = rows.start[mask];
    for (let member = 0; member < pool.size; member++) {
      // Skip the exits of a shop that has served no keyword: that state is unreachable.
      const reachable = (servable[member] & ~mask) !== 0;
      for (let exit = firstExit[member]; exit < firstExit[member + 1]; exit++)
        values[row + exit] = reachable ? backward.at(exitDoors[exit]) : Infinity;
    }
    if (!alsoFromSource) return;
    const { doors, times } = this.problem.course.departure;
    for (let i = 0; i < doors.length; i++) atSource = Math.min(atSource, times[i] + backward.at(doors[i]));
    fromSource[mask] = atSource;
  }

  /**
   * Seeds the search, at each entry of a member, with the least value of stopping there next. Returns the value of
   * beginning that stop at the source, which is infinite unless the source is inside.
   */
  private seed(member: number, mask: KeywordMask, served: KeywordMask): number {
    const { afterExit, pool, problem } = this;
    const { notBefore, rate } = this.table;
    const stop = pool.stops[member];
    const { entries, exits } = stop;
    for (let j = 0; j < exits.length; j++) afterExit[j] = Infinity;
    // Serving more never takes longer, but it may cost more, so with a rate every group of the keywords is tried.
    const afterEnd =
      rate === 0 ? this.consider(member, mask ^ served, 0) : this.considerGroups(member, mask, served);
    const wait = problem.demand.waits[pool.candidates[member]];
    let quickest = Infinity;
    let atSource = Infinity;
    for (let i = 0; i < entries.length; i++) {
      const least = wait + walkBackward(stop, i, afterExit, afterEnd);
      if (entries[i] !== NO_DOOR) {
        this.backward.add(entries[i], least);
        quickest = Math.min(quickest, least);
      } else atSource = least;
    }
    if (notBefore) {
      const end = Math.max(pool.opens[member] + quickest, notBefore[mask ^ served]);
      notBefore[mask] = Math.min(notBefore[mask], end);
    }
    return atSource;
  }

  private considerGroups(member: number, mask: KeywordMask, served: KeywordMask): number {
    const { demand, order } = this.problem;
    const candidate = this.pool.candidates[member];
    // On a return visit the shop's cost has been paid already.
    const mayBePaid = order.revisits && (this.pool.servable[member] & ~mask) !== 0;
    const price = mayBePaid ? 0 : demand.prices[candidate];
    let afterEnd = Infinity;
    for (let group = served; group; group = (group - 1) & served) {
      if (order.serves(mask, group) !== group) continue;
      const charge = this.table.rate * (price + demand.miss(candidate, group));
      afterEnd = Math.min(afterEnd, this.consider(member, mask ^ group, charge));
    }
    return afterEnd;
  }

  /** Lowers `afterExit` for a stop that leaves `next` to serve. Returns its charge if the route can end with it. */
  private consider(member: number, next: KeywordMask, charge: number): number {
    const { afterExit } = this;
    const { rows, values } = this.table;
    const { firstExit } = this.pool;
    const from = rows.start[next] + firstExit[member];
    for (let j = 0, width = firstExit[member + 1] - firstExit[member]; j < width; j++) {
      if (values[from + j] + charge < afterExit[j]) afterExit[j] = values[from + j] + charge;
    }
    return isComplete(next) ? charge : Infinity;
  }
}
