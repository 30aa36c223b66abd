import type { Demand } from './demand.js';
import { schedule } from './itinerary.js';
import { isComplete, servedAt } from './policies.js';
import type { Call } from './call.js';
import type { Plan, Problem } from './problem.js';
import { keeping } from './subproblem.js';
import { lowest, type CandidateIndex, type KeywordMask } from './units.js';

/** Gives each keyword to a member that is best for it; among equals, to one that has none yet, so that the set survives. */
function assign(demand: Demand, members: readonly CandidateIndex[]): KeywordMask[] {
  const groups = members.map(() => 0);
  // By keyword, the mask of the members that are best for it.
  const rivals: number[] = [];
  for (let w = 0; w < demand.size; w++) {
    const best = demand.best(members, w);
    rivals.push(
      members.reduce(
        (mask, c, m) => (demand.relevance[c * demand.size + w] === best ? mask | (1 << m) : mask),
        0,
      ),
    );
  }
  let busy = 0;
  for (const contested of [false, true]) {
    rivals.forEach((mask, w) => {
      if (contested !== ((mask & (mask - 1)) !== 0)) return;
      const m = lowest(mask & ~busy || mask);
      groups[m] |= 1 << w;
      busy |= 1 << m;
    });
  }
  return groups;
}

/**
 * A valid plan through at most 32 distinct candidates that match every required keyword between them, in their order as far as the
 * problem allows. Those that get no keyword are left out. The plan may not fit the limit; its time is infinite if the order
 * allows none.
 */
export function planThrough(problem: Problem, members: readonly CandidateIndex[]): Plan {
  const { demand, course, order } = problem;
  if (demand.hasOptional) {
    const kept = [...demand.needs.keys()].filter((w) => demand.best(members, w) > 0);
    const { problem: subproblem, widen } = keeping(problem, kept);
    const own = members.flatMap((c) => subproblem.demand.candidateOf(demand.partitions[c]) ?? []);
    return widen(planThrough(subproblem, own));
  }
  const groups = assign(demand, members);
  const calls: Call[] = [];
  const cost = demand.cost(members.filter((_, m) => groups[m]));
  for (let unserved = demand.all; !isComplete(unserved);) {
    const next = groups.findIndex((group) => servedAt(order, unserved, group));
    if (next < 0) return { cost, time: Infinity, calls };
    const keywords = servedAt(order, unserved, groups[next]);
    calls.push({ partition: demand.partitions[members[next]], keywords });
    unserved ^= keywords;
  }
  return { cost, time: schedule(course, demand, calls).time, calls };
}
