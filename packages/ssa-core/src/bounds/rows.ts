import type { Order } from '../policies.js';
import type { KeywordMask } from '../units.js';
import type { BoundContext } from './context.js';
import type { Pool } from './pool.js';

/** 64 MiB of table. */
export const MOST_CELLS = 2 ** 23;

/** Up to this many keywords, a table is small enough on any level. */
const FEW_KEYWORDS = 4;

/** The rows of a pool's tables: one for each set of keywords that can be left to serve. */
export interface Rows {
  /** The keywords that the tables cover. Leaving some out keeps a table small, and it is still a lower bound. */
  tabled: KeywordMask;
  /** Larger sets first. */
  masks: KeywordMask[];
  /** Where each mask's row starts. */
  start: Int32Array;
  /** The work of filling one table. */
  work: number;
}

/** The sets of keywords that the order can leave unserved, breadth first. Undefined if there are more than `most`. */
function reachableMasks(
  order: Order,
  tabled: KeywordMask,
  seen: Int32Array,
  most: number,
): KeywordMask[] | undefined {
  const masks = [tabled];
  seen.fill(0);
  for (const mask of masks) {
    for (let rest = mask; rest; rest &= rest - 1) {
      const next = mask ^ order.serves(mask, rest & -rest);
      if (next === mask || seen[next]) continue;
      seen[next] = 1;
      if (masks.push(next) > most) return undefined;
    }
  }
  return masks;
}

/** The keyword with the most candidates. It says least about where a route must go, so it is the first to be left out. */
function commonest({ servable }: Pool, keywords: KeywordMask): KeywordMask {
  let best = 0;
  let most = -1;
  for (let rest = keywords; rest; rest &= rest - 1) {
    const count = servable.filter((own) => own & rest & -rest).length;
    if (count > most) [best, most] = [rest & -rest, count];
  }
  return best;
}

/** Chooses as many rows as fit in memory and in a part of the budget, since an unfinished table is of no use. */
export function chooseRows(
  { problem: { demand, order, course }, budget, arena }: BoundContext,
  pool: Pool,
  keywords = demand.all,
): Rows {
  const columns = pool.exitDoors.length;
  const { backward } = course.travel.bounds;
  let rowWork = 20 + 2 * columns;
  for (const { walks } of pool.stops) rowWork += walks.length >> 3;
  if (demand.size > FEW_KEYWORDS) {
    // On a large level each row takes a search of its own, so one is run to measure it.
    const { steps } = backward;
    backward.clear();
    for (const door of pool.exitDoors) backward.add(door, 0);
    backward.close();
    rowWork += backward.steps - steps;
  }
  const most = Math.max(demand.size + 1, Math.min(MOST_CELLS / (columns + 1), budget.left / (2.5 * rowWork)));
  const start = arena.ints(demand.all + 1);
  for (let tabled = keywords; ; tabled ^= commonest(pool, tabled)) {
    const masks = reachableMasks(order, tabled, start, most);
    if (!masks) continue;
    masks.forEach((mask, row) => (start[mask] = row * columns));
    return { tabled, masks, start, work: masks.length * rowWork };
  }
}
