import { NO_DOOR, walkBackward } from '../stop-doors.js';
import { lowest, SLACK, type KeywordMask, type Seconds } from '../units.js';
import type { BoundContext } from './context.js';
import type { Pool } from './pool.js';

/** What each keyword's time window says, by itself, about the rest of a route. */
export class WindowBounds {
  constructor(
    /** By keyword: the earliest that a route which serves it can end. */
    private readonly ends: readonly Seconds[],
    /** The keywords with a `notAfter`. */
    private readonly due: KeywordMask,
    /** For keyword w and an exit of the pool, at `w * columns + exitIndex`: the latest time to leave for it. */
    private readonly latest: Float64Array,
    private readonly columns: number,
  ) {}

  /** No route that has these keywords yet to serve ends sooner. */
  earliestEnd(unserved: KeywordMask): Seconds {
    let end = 0;
    for (let rest = unserved; rest; rest &= rest - 1) end = Math.max(end, this.ends[lowest(rest)]);
    return end;
  }

  /** Whether a route that leaves an exit of the pool at this time is too late for one of these keywords. */
  isLate(exitIndex: number, time: Seconds, unserved: KeywordMask): boolean {
    for (let rest = unserved & this.due; rest; rest &= rest - 1)
      if (time > this.latest[lowest(rest) * this.columns + exitIndex]) return true;
    return false;
  }
}

/** By keyword: its `notBefore` and stay, and the quickest way from one of its shops to the route's end. */
function earliestEnds({ problem: { demand, course } }: BoundContext, pool: Pool): Seconds[] {
  const { approach, travel } = course;
  const toEnd = approach && travel.bounds.backward.from(approach.doors, approach.times);
  const finishing = pool.stops.map((stop, member) => {
    const afterExit = Array.from(stop.exits, (exit) => toEnd?.at(exit) ?? 0);
    const walks = Array.from(stop.entries, (_, i) => walkBackward(stop, i, afterExit, 0));
    return demand.waits[pool.candidates[member]] + Math.min(...walks);
  });
  return demand.needs.map(({ notBefore = 0, stay = 0 }, w) =>
    finishing.reduce(
      (least, time, member) =>
        pool.servable[member] & (1 << w) ? Math.min(least, notBefore + stay + time) : least,
      Infinity,
    ),
  );
}

export function buildWindowBounds(context: BoundContext, pool: Pool): WindowBounds {
  const { demand, course } = context.problem;
  const { backward } = course.travel.bounds;
  const { exitDoors, servable, stops } = pool;
  const columns = exitDoors.length;
  const latest = context.arena.floats(demand.size * columns);
  let due = 0;
  for (const [w, { notAfter }] of demand.needs.entries()) {
    if (notAfter === undefined) continue;
    due |= 1 << w;
    backward.clear();
    stops.forEach(({ entries }, member) => {
      if (servable[member] & (1 << w))
        for (const door of entries) if (door !== NO_DOOR) backward.add(door, 0);
    });
    backward.close();
    exitDoors.forEach((door, exit) => (latest[w * columns + exit] = notAfter - backward.at(door) + SLACK));
  }
  return new WindowBounds(earliestEnds(context, pool), due, latest, columns);
}
