import { TikrqError } from '@tikrq/indoor-graph';
import type { Budget } from './budget.js';
import { MOST_KEYWORDS } from './demand.js';
import type { Memory } from './memory.js';
import type { Algorithm, Condition, Outcome, Plan, Problem } from './problem.js';

const CONDITIONS: Record<
  Condition,
  [isUsed: (problem: Problem) => boolean | undefined, field: string, what: string]
> = {
  optional: [({ demand }) => demand.hasOptional, 'keywords', 'optional errands'],
  windows: [({ demand }) => demand.hasWindows, 'keywords', '"notBefore" and "notAfter"'],
  splits: [
    ({ order }) => order.splits,
    'keywords',
    '"after" and time windows, under which a stop may be split',
  ],
  timeWeight: [({ timeWeight }) => !!timeWeight, 'timeWeight', 'a time weight'],
  long: [({ demand }) => demand.size > MOST_KEYWORDS, 'keywords', `more than ${MOST_KEYWORDS} keywords`],
};

export const ALL_CONDITIONS = Object.keys(CONDITIONS) as Condition[];

export function checkConditions({ takes }: Algorithm, problem: Problem): void {
  for (const condition of ALL_CONDITIONS) {
    const [isUsed, field, what] = CONDITIONS[condition];
    if (!isUsed(problem) || takes?.includes(condition)) continue;
    throw new TikrqError(
      'invalid-query',
      `This algorithm does not take ${what}.`,
      'Use the default search.',
      { field },
    );
  }
}

/** Runs an algorithm, but refuses a problem with a condition that the algorithm would ignore. */
export function solve(
  algorithm: Algorithm,
  problem: Problem,
  budget: Budget,
  known?: readonly Plan[],
  memory?: Memory,
): Outcome {
  if (typeof algorithm !== 'function')
    throw new TikrqError(
      'invalid-argument',
      'This algorithm is no function.',
      'Give one from @tikrq/ssa-core.',
    );
  checkConditions(algorithm, problem);
  return algorithm(problem, budget, known, memory);
}

/** `solve`, with the pauses of the algorithm's `inSteps`. One that has none runs to its end in a single step. */
export function* solveInSteps(
  algorithm: Algorithm,
  problem: Problem,
  budget: Budget,
): Generator<Plan[], Outcome, void> {
  checkConditions(algorithm, problem);
  return algorithm.inSteps ? yield* algorithm.inSteps(problem, budget) : algorithm(problem, budget);
}
