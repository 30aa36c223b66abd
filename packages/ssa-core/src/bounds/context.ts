import type { Budget } from '../budget.js';
import type { Problem } from '../problem.js';
import type { Arena } from './arena.js';

/** All that the builder of a bound is given: the problem, the budget that pays for it, and memory for its tables. */
export interface BoundContext {
  problem: Problem;
  budget: Budget;
  arena: Arena;
}
