import type { Budget } from '../budget.js';
import type { Problem } from '../problem.js';
import { NO_DOOR, type StopDoors } from '../stop-doors.js';
import { FAR, type Seconds } from '../units.js';
import { pathBound } from './one-tree.js';

/**
 * A lower bound on the walks between the stops of a route, given the stops that could serve each of its keywords. Each
 * keyword is one node, as near to another as their nearest stops are. It is 0 if the budget runs out.
 */
export function walkingBound({ course }: Problem, options: readonly StopDoors[][], budget: Budget): Seconds {
  const { departure, approach, travel } = course;
  const { forward } = travel.bounds;
  const distances: Seconds[][] = [];
  for (const own of [undefined, [], ...options]) {
    const { steps } = forward;
    const exits = own ? Int32Array.from(own.flatMap((stop) => [...stop.exits])) : departure.doors;
    forward.from(exits, own ? new Float64Array(exits.length) : departure.times);
    const timeTo = (door: number): Seconds => (door !== NO_DOOR ? forward.at(door) : own ? FAR : 0);
    const nearest = (stops: readonly StopDoors[]): Seconds =>
      stops.reduce(
        (least, stop) =>
          own?.includes(stop) ? 0 : stop.entries.reduce((time, door) => Math.min(time, timeTo(door)), least),
        FAR,
      );
    const endsInside = !approach || own?.some(({ direct }) => direct);
    const toEnd = endsInside
      ? 0
      : approach.times.reduce((least, time, i) => Math.min(least, timeTo(approach.doors[i]) + time), FAR);
    distances.push([FAR, own ? toEnd : FAR, ...options.map(nearest)]);
    if (!budget.spend(4 * options.flat().length + 30 * options.length + forward.steps - steps)) return 0;
  }
  // Nothing leaves the end, whose row only keeps the matrix square.
  distances[1].fill(FAR);
  return pathBound(distances);
}
