import type { DirectionsOptions, Instruction } from '@tikrq/directions';
import type { Route, Stop, Trip } from '@tikrq/indoor-graph';
import type { BudgetOptions, Place, Seconds } from '@tikrq/ssa-core';
import type { Query } from '@tikrq/variants';

export interface FollowOptions extends Omit<DirectionsOptions, 'route'> {
  /** The route to follow, from an answer to the query. Default: the best. */
  plan?: Route;
  /** For each search on the way, if the query names no budget. */
  budget?: BudgetOptions;
}

/** What is known now. Every field is optional. */
export interface Report {
  /** A fix: a point with its `accuracy`, by default 3 m. Or a name or id, as from a scanned code, which is taken as exact. */
  at?: Place;
  /** Seconds since the query's departure. Default: as in the last report. */
  time?: Seconds;
  /** Keywords that are served. One that was reported before is passed over. */
  done?: readonly string[];
  /** The current instruction has been carried out. For a walker with no fixes. */
  next?: boolean;
  /** Takes the plan that is on offer. */
  accept?: boolean;
}

export interface Status {
  /** `off-route` lasts only while no way leads on from the fixes, or none by the same shops and they may be drift. Otherwise a new route is there at once. */
  state: 'on-route' | 'at-stop' | 'off-route' | 'arrived';
  /** Where on the route the walker is. It has `lon` and `lat` if the venue has an origin. */
  position: { level: string; x: number; y: number; lon?: number; lat?: number };
  /** The current one of `instructions`. */
  instruction: Instruction;
  instructions: readonly Instruction[];
  /** Has the one route that is followed. It is the same object until that changes. */
  trip: Trip;
  /** With `at-stop`: the stop that is reached. */
  stop?: Stop;
  /** Metres on foot. */
  distanceLeft: number;
  timeLeft: Seconds;
  /** Only with a time limit. Negative if the walker will be late, by so much. */
  spare?: Seconds;
  /** The errands that are not done and that the route leaves out. */
  skipped: string[];
  /** Why this report gave a new route, if it did. */
  replanned?: 'left-route' | 'errand-done' | 'no-longer-fits' | 'accepted';
  /** A better plan by other shops, for `accept`. It stands until the next stop or the next new route. */
  offer?: Trip;
}

/** Stays with one walker from the start to the end of a trip. */
export interface Follower {
  readonly status: Status;
  /** A report that is refused throws a `TikrqError` and changes nothing. A fix that is off the floor is never refused. */
  update(report: Report): Status;
  /** What is left of the trip, from here and now, as JSON. `follow(venue, query, { plan })` goes on from it, at time 0. */
  remaining(): { query: Query; plan?: Route };
}
