import { TikrqError } from '@tikrq/indoor-graph';
import type { Budget } from './budget.js';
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
};

export const ALL_CONDITIONS = Object.keys(CONDITIONS) as Condition[];

/** Runs an algorithm, but refuses a problem with a condition that the algorithm would ignore. */
export function solve(
  algorithm: Algorithm,
  problem: Problem,
  budget: Budget,
  known?: readonly Plan[],
  memory?: Memory,
): Outcome {
  for (const condition of ALL_CONDITIONS) {
    const [isUsed, field, what] = CONDITIONS[condition];
    if (!isUsed(problem) || algorithm.takes?.includes(condition)) continue;
    const fix = `Use the default search, or list "${condition}" in the algorithm's "takes".`;
    throw new TikrqError('invalid-query', `This algorithm does not take ${what}.`, fix, { field });
  }
  return algorithm(problem, budget, known, memory);
}
