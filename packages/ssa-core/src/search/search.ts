import { defaultBudget, type Budget } from '../budget.js';
import { MOST_KEYWORDS } from '../demand.js';
import { schedule } from '../itinerary.js';
import { Memory } from '../memory.js';
import { searchSubsets, type SubsetBound } from '../optional.js';
import { isComplete } from '../policies.js';
import type { Outcome, Plan, Problem } from '../problem.js';
import { ALL_CONDITIONS } from '../solve.js';
import { TopK } from '../top-k.js';
import { Fallback } from './fallback.js';
import { measureReach } from './reach.js';
import { searchInRounds } from './rounds.js';
import { searchSetFirst } from './set-first.js';
import { subsetBounds } from './subset-bounds.js';
import { withWorkspace, type Context } from './workspace.js';

/** Returns whether the best plans are proven so. */
function searchExactly(context: Context): boolean {
  const { problem, top } = context;
  const { demand, course } = problem;
  if (isComplete(demand.all)) {
    top.offer({ cost: 0, time: schedule(course, demand, []).time, calls: [] });
    return true;
  }
  // Where hours count, the cheapest shops may well be closed, so they are weeded out first.
  const reach = course.travel.openingHours && measureReach(context);
  return searchSetFirst(context, reach?.costs) || searchInRounds(context, reach ?? measureReach(context));
}

/** Few subsets are quicker to search one by one than to bound. The whole list is tried first unless it is long. */
const FEW_SUBSETS = 2;
const SHORT_LIST = 5;

function searchOptional(context: Context): boolean {
  const { problem, top, budget, workspace } = context;
  const { needs } = problem.demand;
  const solve = (subproblem: Problem, known: Plan[]): Outcome => {
    const own = { ...context, problem: subproblem, top: new TopK(subproblem, known), memory: new Memory() };
    const { mark } = workspace.arena;
    const proven = searchExactly(own);
    workspace.arena.release(mark);
    return { plans: own.top.plans, proven };
  };
  const subsets = 2 ** needs.filter(({ priority }) => priority !== undefined).length;
  const unlikelyToFit = needs.length > SHORT_LIST && problem.timeLimit < Infinity;
  let bounds: SubsetBound | undefined;
  const boundsAt = (level: number): SubsetBound | undefined =>
    subsets > FEW_SUBSETS && (level > 0 || unlikelyToFit) ? (bounds ??= subsetBounds(context)) : undefined;
  return searchSubsets(problem, top, budget, solve, boundsAt);
}

/**
 * The default search. Cost belongs to the set and time to the route, so it looks at cheap sets first. It is exact up to
 * 16 keywords, if the budget lasts.
 */
export function search(
  problem: Problem,
  budget: Budget = defaultBudget(),
  known: readonly Plan[] = [],
  memory: Memory = new Memory(),
): Outcome {
  const top = new TopK(problem, known);
  return withWorkspace((workspace) => {
    const fallback = new Fallback({ problem, top, budget, memory, workspace });
    // Written out, as a context made by spreading slows the whole search by a few percent.
    const context = { problem, top, budget, memory, workspace, fallback };
    const prove = problem.demand.hasOptional ? searchOptional : searchExactly;
    const proven = problem.demand.size <= MOST_KEYWORDS && prove(context);
    return proven ? { plans: top.plans, proven } : fallback.finish();
  });
}
search.takes = ALL_CONDITIONS;
