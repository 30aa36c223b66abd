import type { Point, Route, Stop, Trip } from '@tikrq/indoor-graph';
import type { Site } from './site.js';

/** A door, or an end of the route. */
export interface Waypoint {
  level: string;
  point: Point;
  door?: string;
}

/** All the time spent in one partition or transport, from entering it to leaving it. */
export interface Passage {
  via: string;
  from: Waypoint;
  to: Waypoint;
  /** Without `waited` and `queued`. */
  time: number;
  waited: number;
  queued: number;
  stop?: Stop;
}

/** The route's steps, with those that turn round at a door and come back made one. */
export function passages(
  site: Site,
  { source, target }: Pick<Trip, 'source' | 'target'>,
  route: Route,
): Passage[] {
  const all: Passage[] = [];
  let from: Waypoint = { level: source.level, point: [source.x, source.y] };
  let stops = 0;
  for (const { via, to: doorId, time, stop: isStop, waited = 0, queued = 0 } of route.path) {
    const end = doorId === null ? target : site.door(doorId);
    const to: Waypoint = end ? { level: end.level, point: [end.x, end.y], door: doorId ?? undefined } : from;
    const stop = isStop ? route.stops[stops++] : undefined;
    const last = all.at(-1);
    if (last?.via === via && !(stop && last.stop)) {
      last.to = to;
      last.time += time - waited - queued;
      last.queued += queued;
      last.waited += waited;
      last.stop ??= stop;
    } else all.push({ via, from, to, time: time - waited - queued, waited, queued, stop });
    from = to;
  }
  return all;
}
