import type { Budget } from './budget.js';
import type { Demand } from './demand.js';
import type { Endpoints } from './endpoints.js';
import type { Memory } from './memory.js';
import type { Order } from './policies.js';
import type { KeywordMask, PartitionIndex, Seconds } from './units.js';

/** Problem 1 of the paper, in numbers. `createProblem` makes one. */
export interface Problem {
  demand: Demand;
  course: Endpoints;
  order: Order;
  /** Δ_max; may be infinite. */
  timeLimit: Seconds;
  k: number;
  /** Whether any of equally good routes will do. Waiting for an opening can make a great many. */
  anyTie?: boolean;
}

/** One stop, and the keywords served there. */
export interface Call {
  partition: PartitionIndex;
  keywords: KeywordMask;
}

/** A route, as far as ranking needs it. `buildRoute` spells it out. */
export interface Plan {
  cost: number;
  time: Seconds;
  calls: readonly Call[];
}

export interface Outcome {
  plans: Plan[];
  /** False if the budget ran out first. */
  proven: boolean;
  counters?: Record<string, number>;
}

/**
 * `known` are feasible plans to start from; they need not be the fastest of their sets. `memory` is the same for all
 * the queries of a session.
 */
export type Algorithm = (
  problem: Problem,
  budget: Budget,
  known?: readonly Plan[],
  memory?: Memory,
) => Outcome;

/** Sums in another order differ in their last bits; a time that equals the limit must not slip under it. */
const NOISE = 1e-9;

/** γ(R) < Δ_max. */
export function fits(time: Seconds, timeLimit: Seconds): boolean {
  return time < timeLimit - NOISE;
}
