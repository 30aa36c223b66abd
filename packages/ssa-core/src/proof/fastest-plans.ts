import type { Admitted } from '../bounds/pool.js';
import { createPool } from '../bounds/pool.js';
import type { Budget } from '../budget.js';
import { servedBy } from '../call.js';
import { schedule } from '../itinerary.js';
import type { Memory } from '../memory.js';
import type { Plan, Problem } from '../problem.js';
import { keeping } from '../subproblem.js';
import { runToEnd } from '../task.js';
import { TopK } from '../top-k.js';
import { createContext, type Context } from './context.js';
import { HeldKarp, MOST_STOPS, suitsHeldKarp } from './held-karp.js';
import { searchPool } from './pool-search.js';
import { keyOfSet, settledSets } from './set-first.js';
import { returnWorkspace, takeWorkspace } from './workspace.js';

/** Branch and bound among a plan's own stops, each offered only the keywords that it has. */
function searchOwnStops(context: Context, { cost, calls }: Plan): Plan {
  const { budget, memory, arena } = context;
  const { demand, course } = context.problem;
  const plan = { cost, calls, time: schedule(course, demand, calls).time };
  if (
    calls.length < 2 ||
    demand.size > MOST_STOPS ||
    calls.some(({ partition }) => !course.stops.at(partition))
  )
    return plan;
  if (demand.hasOptional) {
    const { problem, narrow, widen } = keeping(context.problem, servedBy(calls));
    return widen(searchOwnStops(createContext(problem, context.top, budget, memory, context), narrow(plan)));
  }
  const admitted: Admitted = { candidates: [], servable: [] };
  for (const { partition, keywords } of calls) {
    const candidate = demand.candidateOf(partition) as number;
    const member = admitted.candidates.indexOf(candidate);
    if (member >= 0) admitted.servable[member] |= keywords;
    else admitted.servable[admitted.candidates.push(candidate) - 1] = keywords;
  }
  const problem = { ...context.problem, k: 1, anyTie: true, timeWeight: 0 };
  const own = createContext(problem, new TopK(problem, [plan]), budget, memory, context);
  const { mark } = arena;
  const noCosts = arena.floats(demand.all + 1).fill(0);
  runToEnd(searchPool(own, createPool(own, admitted), noCosts));
  arena.release(mark);
  return own.top.plans[0] ?? plan;
}

/**
 * findFeasibleRoute for each of some plans: the fastest order of the same stops under the problem's endpoints. It may
 * not fit the limit. Past eight keywords the order stays, and is only timed again.
 */
export function fastestPlans(
  problem: Problem,
  plans: readonly Plan[],
  budget: Budget,
  memory: Memory,
): Plan[] {
  const { course } = problem;
  const workspace = takeWorkspace();
  try {
    const context = createContext(problem, new TopK(problem), budget, memory, workspace);
    const plain = !course.travel.openingHours && suitsHeldKarp(problem);
    const heldKarp = plain ? new HeldKarp(context, course.travel.network, plans) : undefined;
    return plans.map((plan) => {
      const tour = plan.calls.length > 1 ? heldKarp?.fastest(plan.calls) : undefined;
      if (!tour) return searchOwnStops(context, plan);
      const fastest = {
        cost: plan.cost,
        time: tour.time,
        calls: tour.time < Infinity ? tour.order() : plan.calls,
      };
      settledSets(context).set(keyOfSet(plan.calls), fastest);
      return fastest;
    });
  } finally {
    returnWorkspace(workspace);
  }
}
