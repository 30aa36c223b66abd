/** A point of a venue, with the partition that it lies in. */
export interface Position {
  partition: string;
  level: string;
  x: number;
  y: number;
}

/** The way across one partition or transport. */
export interface Step {
  via: string;
  /** The door at its end; null at the route's end. */
  to: string | null;
  /** Seconds, all told: walking or riding, the stop, `waited` and `queued`. */
  time: number;
  /** The nth step with this flag is the route's nth stop. */
  stop?: true;
  /** Seconds spent before the step, until its door, partition or transport opened, or its errand's time came. */
  waited?: number;
  /** Seconds spent at the step's end, in the queue at its door. */
  queued?: number;
}

export interface Stop {
  partition: string;
  name?: string;
  level: string;
  /** The keywords served here, as they were typed. */
  keywords: string[];
  /** By keyword of `keywords`: how well this place matches it, above 0 and at most 1. Every answer has it. */
  relevance?: Record<string, number>;
  /** The place's static cost, PC(v): the query's `costs`, or else the venue's. Every answer has it. */
  cost?: number;
  /** Those of `keywords` that this is only similar to. */
  substitutes?: { keyword: string; relevance: number }[];
  /** Seconds from departure until the stop begins. */
  arrival: number;
  /** The partition's wait and the keywords' stays, in seconds. */
  duration: number;
  /** It begins no earlier because of an errand's `notBefore`: what is `waited` before it is not for an opening. */
  appointment?: true;
  /** `arrival` on the venue's clock, as `2026-12-21T17:34`. Only with a departure time. */
  arriveAt?: string;
}

export interface Route {
  /** Equation 1 of the paper: 0 is best, 1 worst. */
  cost: number;
  /** What it is ranked by: `cost + timeWeight × time / 3600`. Only with a `timeWeight`. */
  score?: number;
  /** The mean relevance of the stops to the keywords, ρ. */
  relevance: number;
  /** The sum of the stops' own costs, PC. */
  staticCost: number;
  /** Seconds, γ. */
  time: number;
  /** Metres on foot, as they are timed: stairs, ramps and the walk inside each stop count, rides do not. */
  distance: number;
  /** `time` in parts. `riding` includes the wait for a lift; `waiting` is all that is `waited` or `queued`. */
  split: { walking: number; riding: number; stops: number; waiting: number };
  /** The route's end on the venue's clock. Only with a departure time. */
  arriveAt?: string;
  /** In visiting order. */
  stops: Stop[];
  path: Step[];
  /** The optional errands that it leaves out, as they were typed. Only if the query has optional ones. */
  skipped?: string[];
  /** Where it ends. Only if the query has several ends to choose from. */
  target?: Position;
}

/** Routes and their ends: all that is needed to draw or describe an answer. */
export interface Trip {
  source: Position;
  target: Position | null;
  routes: Route[];
}
