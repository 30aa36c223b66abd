import { planThrough, type Demand, type Plan, type Problem } from '@tikrq/ssa-core';

function cheapestFor(demand: Demand, w: number): number | undefined {
  let best: number | undefined;
  let least = Infinity;
  demand.prices.forEach((price, c) => {
    const relevance = demand.relevance[c * demand.size + w];
    const cost = relevance > 0 ? price + demand.weights.miss * (1 - relevance) : Infinity;
    if (cost < least) [best, least] = [c, cost];
  });
  return best;
}

/**
 * Turns an earlier route's stops into a plan for other keywords, keeping their order where it may. Stops that no
 * longer serve a keyword go (Algorithm 6), and a required keyword that none serves gets its cheapest candidate.
 * The plan may not fit the limit. Undefined if a keyword has no candidate.
 */
export function amend(problem: Problem, partitions: readonly number[]): Plan | undefined {
  const { demand } = problem;
  const members: number[] = [];
  for (const partition of partitions) {
    const c = demand.candidateOf(partition);
    if (c !== undefined && !members.includes(c)) members.push(c);
  }
  for (let w = 0; w < demand.size; w++) {
    if (demand.best(members, w) > 0 || demand.needs[w].priority !== undefined) continue;
    const added = cheapestFor(demand, w);
    if (added === undefined) return undefined;
    members.push(added);
  }
  return planThrough(problem, members);
}
