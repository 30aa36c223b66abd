import {
  Expander,
  isComplete,
  SsaRun,
  TopK,
  type Algorithm,
  type Demand,
  type PartialRoute,
} from '@tikrq/ssa-core';

/** Whether each keyword served so far has a best member: `servers` holds the candidate of each of the route's stops. */
function isValid(demand: Demand, servers: readonly number[], groups: readonly number[]): boolean {
  return servers.every((c, stop) => {
    for (let w = 0; w < demand.size; w++) {
      if (groups[stop] & (1 << w) && demand.relevance[c * demand.size + w] < demand.best(servers, w))
        return false;
    }
    return true;
  });
}

/**
 * The adapted Keyword-oriented Expansion of section 7.1.1. It takes each partial route on to every partition that
 * covers some open keywords, and learns a cost only when a route is complete. Pruning Rule 3, Lemma 3 and both tables
 * are SSA's own.
 */
export const koe: Algorithm = (problem, budget, known) => {
  const { demand, order, timeLimit } = problem;
  const run = new SsaRun(problem, budget);
  const expander = new Expander(run);
  const top = new TopK(problem, known);
  const servers: number[] = [];
  const groups: number[] = [];

  const stopAt = (route: PartialRoute, c: number, keywords: number): void => {
    servers.push(c);
    groups.push(keywords);
    const next = isValid(demand, servers, groups) && expander.extend(route, c, keywords, timeLimit);
    if (next) expand(next);
    groups.pop();
    servers.pop();
  };

  const expand = (route: PartialRoute): void => {
    if (isComplete(route.unserved)) {
      const cost = demand.cost([...new Set(servers)]);
      const time = expander.finish(route);
      if (top.admits(cost, time)) top.offer({ cost, time, calls: route.calls });
      return;
    }
    for (let c = 0; c < demand.partitions.length && run.spend(1); c++) {
      const offered = demand.matches[c] & route.unserved;
      // Neighbouring keywords at one partition share a stop, so even an ordered route never stops there twice running.
      if (!offered || (order.revisits ? servers.at(-1) === c : servers.includes(c))) continue;
      for (let keywords = offered; keywords && run.spend(5); keywords = (keywords - 1) & offered) {
        if (order.serves(route.unserved, keywords) === keywords) stopAt(route, c, keywords);
      }
    }
  };

  expand(expander.start);
  return { plans: top.plans, proven: !budget.exhausted, counters: run.counters };
};
