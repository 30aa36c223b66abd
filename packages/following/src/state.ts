// A walk as plain data. Nothing here is changed in place, so an undo only has to keep the old object.
import type { Trip } from '@tikrq/indoor-graph';
import type { CompiledVenue, Seconds } from '@tikrq/ssa-core';
import type { Query } from '@tikrq/variants';
import type { Progress } from './tracking/tracker.js';
import type { Cause, ErrandStatus, Live, Notice, Question, ResumeOptions } from './types.js';

/** What stays the same for as long as a follower lives. */
export interface Setting {
  venue: CompiledVenue;
  /** The whole trip, as at its departure, without its limit and without live data. */
  query: Query;
  ask: boolean;
  options: ResumeOptions;
}

/** One route of a walk. A new leg begins whenever the route changes. */
export interface LegData {
  trip: Trip;
  /** By stop: the numbers of the errands that it serves. */
  served: number[][];
  /** The route's times count from here, in seconds since the departure. */
  startedAt: Seconds;
  /** By transport: the wait that the route was timed with. Those of doors and stops can be read off the route. */
  boarding: Record<string, Seconds>;
  /** The way that the walker was going at its start, in degrees anticlockwise from east. */
  facing?: number;
}

export interface WalkState {
  leg: LegData;
  errands: readonly ErrandStatus[];
  deadline?: Seconds;
  notices: readonly Notice[];
  questions: readonly Question[];
  /** Why no way leads on, while none does. */
  blocked?: Cause;
  /** How many changes of the live data the route has been held against. */
  reviewed: number;
  /** When a replan last failed to help. */
  triedAt?: Seconds;
  offer?: Pick<LegData, 'trip' | 'served'>;
  /** The shops of the plans that the walker has seen and not taken. */
  declined: readonly string[][];
}

/** A state with the walker's place on its route, at a time in seconds since the departure. */
export interface Snapshot {
  state: WalkState;
  progress: Progress;
  time: Seconds;
}

/** What the walker has no say in, and an undo does not take back. */
export interface World {
  /** Seconds since the departure. */
  now: Seconds;
  live: Live;
  /** How often `live` has changed. */
  liveChanges: number;
}
