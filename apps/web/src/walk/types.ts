import type { Instruction } from '@tikrq/directions';
import type { Query, Route } from '@tikrq/planner';
import type { Live } from '../site/live.js';

/** Seconds to spare below which time is short. */
export const SHORT = 120;

/** A walk as JSON, from which it goes on after a reload. Moments are milliseconds since 1970. */
export interface Walk {
  /** The venue's fingerprint. */
  venue: string;
  deadline?: number;
  /** The errands that were given up. */
  skipped: string[];
  /** The route that is followed, and what it was planned from: the query has no limit and no live data. */
  plan: Route;
  query: Query;
  live: Live;
  startedAt: number;
  /** How many instructions lie behind, since when, and what was left of the query then. */
  step: number;
  steppedAt: number;
  rest: Query;
}

export interface Progress {
  walk: Walk;
  instructions: Instruction[];
  state: 'walking' | 'at-stop' | 'arrived';
  finishAt: number;
  /** While time is short: a quicker plan, if there is one. */
  wayOut?: { skips: string[]; saves: number };
  /** The way has changed since the last tap, without the visitor's asking. */
  rerouted: boolean;
}

export type Action = 'next' | 'back' | 'way-out' | { moreSeconds: number };
