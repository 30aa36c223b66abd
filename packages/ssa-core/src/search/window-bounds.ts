import { NO_DOOR, walkBackward } from '../stop-doors.js';
import { lowest, type KeywordMask, type Seconds } from '../units.js';
import type { Pool } from './pool.js';
import { SLACK } from './time-to-go.js';
import type { Context } from './workspace.js';

/** What each keyword's time window says, by itself, about the rest of a route. */
export class WindowBounds {
  private readonly columns: number;
  /** The keywords with a deadline; and for keyword w and exit x, at `w * columns + x`, the latest time to leave for it. */
  private readonly due: KeywordMask = 0;
  private readonly latest: Float64Array;
  /** By keyword: the earliest that a route which serves it can end. */
  private readonly ends: Seconds[];

  constructor({ problem: { demand, course }, workspace }: Context, pool: Pool) {
    const { backward } = course.travel.bounds;
    const { exitDoors, offers, stops } = pool;
    const toEnd = course.approach && backward.from(course.approach.doors, course.approach.times);
    const finishing = stops.map((stop, a) => {
      const afterExit = Array.from(stop.exits, (exit) => toEnd?.at(exit) ?? 0);
      const walks = Array.from(stop.entries, (_, i) => walkBackward(stop, i, afterExit, 0));
      return demand.waits[pool.candidates[a]] + Math.min(...walks);
    });
    this.ends = demand.needs.map(({ notBefore = 0, stay = 0 }, w) =>
      finishing.reduce(
        (least, time, a) => (offers[a] & (1 << w) ? Math.min(least, notBefore + stay + time) : least),
        Infinity,
      ),
    );
    this.columns = exitDoors.length;
    this.latest = workspace.arena.floats(demand.size * this.columns);
    for (const [w, { notAfter }] of demand.needs.entries()) {
      if (notAfter === undefined) continue;
      this.due |= 1 << w;
      backward.clear();
      stops.forEach(({ entries }, a) => {
        if (offers[a] & (1 << w)) for (const door of entries) if (door !== NO_DOOR) backward.add(door, 0);
      });
      backward.close();
      exitDoors.forEach(
        (door, x) => (this.latest[w * this.columns + x] = notAfter - backward.at(door) + SLACK),
      );
    }
  }

  /** No route that has these keywords yet to serve ends sooner. */
  earliestEnd(unserved: KeywordMask): Seconds {
    let end = 0;
    for (let rest = unserved; rest; rest &= rest - 1) end = Math.max(end, this.ends[lowest(rest)]);
    return end;
  }

  /** Whether one who leaves the pool's exit x at this time is too late for one of these keywords. */
  isLate(x: number, time: Seconds, unserved: KeywordMask): boolean {
    for (let rest = unserved & this.due; rest; rest &= rest - 1)
      if (time > this.latest[lowest(rest) * this.columns + x]) return true;
    return false;
  }
}
