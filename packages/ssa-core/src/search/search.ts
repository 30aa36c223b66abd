import { defaultBudget, type Budget } from '../budget.js';
import { schedule } from '../itinerary.js';
import { Memory } from '../memory.js';
import { isComplete } from '../policies.js';
import type { Outcome, Plan, Problem } from '../problem.js';
import { TopK } from '../top-k.js';
import { CostBounds } from './cost-bounds.js';
import { greedyPlans } from './greedy.js';
import { withinReach } from './pool.js';
import { searchInRounds } from './rounds.js';
import { searchSetFirst } from './set-first.js';
import { withWorkspace, type Context } from './workspace.js';

/** Returns whether the best plans are proven so. */
function searchExactly(context: Context): boolean {
  const { problem, top } = context;
  const { demand, course } = problem;
  if (isComplete(demand.all)) {
    top.offer({ cost: 0, time: schedule(course, demand, []).time, calls: [] });
    return true;
  }
  const narrow = (): CostBounds => new CostBounds(context, withinReach(problem));
  // Where hours count, the cheapest shops may well be closed, so they are weeded out first.
  const narrowed = course.travel.openingHours && narrow();
  return searchSetFirst(context, narrowed) || searchInRounds(context, narrowed ?? narrow());
}

/** The default search, and exact. Cost belongs to the set and time to the route, so it looks at cheap sets first. */
export function search(
  problem: Problem,
  budget: Budget = defaultBudget(),
  known: readonly Plan[] = [],
  memory: Memory = new Memory(),
): Outcome {
  const top = new TopK(problem, known);
  const proven = withWorkspace((workspace) => searchExactly({ problem, top, budget, memory, workspace }));
  if (!proven) for (const plan of greedyPlans(problem, withinReach(problem))) top.offer(plan);
  return { plans: top.plans, proven };
}
