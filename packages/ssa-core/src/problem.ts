import type { Budget } from './budget.js';
import type { Call } from './call.js';
import type { Demand } from './demand.js';
import type { Endpoints } from './endpoints.js';
import type { Memory } from './memory.js';
import type { Order } from './policies.js';
import type { Seconds } from './units.js';

/** Problem 1 of the paper, in numbers. `createProblem` makes one. */
export interface Problem {
  demand: Demand;
  course: Endpoints;
  order: Order;
  /** Δ_max; may be infinite. */
  timeLimit: Seconds;
  k: number;
  /** Whether ties may be broken at will, not by ids. Waiting for an opening can make a great many routes tie. */
  anyTie?: boolean;
  /** What an hour adds to a plan's score. */
  timeWeight?: number;
  /** Plans that rank after this need not be found. */
  toBeat?: Omit<Rank, 'skipped'>;
}

/** What plans are ranked by, in this order. */
export interface Rank {
  /** The sum of the priorities of the optional keywords that are left out. */
  skipped: number;
  /** The cost, plus the time at the problem's `timeWeight`. */
  score: number;
  time: Seconds;
}

/** A route, as far as ranking needs it. `buildRoute` spells it out. */
export interface Plan {
  cost: number;
  time: Seconds;
  calls: readonly Call[];
}

export interface Outcome {
  plans: Plan[];
  /** False if the budget ran out first, or the list is too long for a proof. */
  proven: boolean;
  /** Only if not proven: the best plan that there is has no less than each of these. */
  lowerBound?: Rank;
  counters?: Record<string, number>;
}

/** What a problem may have beyond the paper's: optional keywords, time windows, an order that splits, a time weight, a long list. */
export type Condition = 'optional' | 'windows' | 'splits' | 'timeWeight' | 'long';

export interface Algorithm {
  /**
   * `known` are feasible plans to start from; they need not be the fastest of their sets. `memory` is the same for all
   * the queries of a session.
   */
  (problem: Problem, budget: Budget, known?: readonly Plan[], memory?: Memory): Outcome;
  /** The conditions that it minds. `solve` refuses a problem with any other. */
  takes?: readonly Condition[];
  /** The same search with a pause every few milliseconds, at which it gives its best plans so far. */
  inSteps?: (...args: Parameters<Algorithm>) => Generator<Plan[], Outcome, void>;
}

/** Sums in another order differ in their last bits; a time that equals the limit must not slip under it. */
const NOISE = 1e-9;

/** γ(R) < Δ_max. */
export function fits(time: Seconds, timeLimit: Seconds): boolean {
  return time < timeLimit - NOISE;
}
