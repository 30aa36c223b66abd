import type { Algorithm, Budget, Memory, Outcome, Problem } from '@tikrq/ssa-core';

/** A query and its result: the paper's s = (q, TopKRoutes). */
export interface State {
  problem: Problem;
  outcome: Outcome;
}

/** The changed query q', and the means to answer it. */
export interface Next {
  problem: Problem;
  algorithm: Algorithm;
  budget: Budget;
  memory: Memory;
}

/** TopKRoutes', and how it came about. */
export interface Update {
  outcome: Outcome;
  /** The routes that the reusing phase carried over. */
  reused: number;
  searched: boolean;
}
