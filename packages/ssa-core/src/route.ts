import type { Route, Stop } from '@tikrq/indoor-graph';
import type { Plan, Problem } from './problem.js';
import { membersOf } from './top-k.js';
import { trace } from './trace.js';

/** Spells a plan out with names and ids. */
export function buildRoute(problem: Problem, plan: Plan): Route {
  const { demand, course } = problem;
  const { partitions } = course.travel.graph.venue;
  const clock = course.travel.openingHours?.clock;
  const { path, split, time, stops: timings } = trace(problem, plan.calls);
  let relevance = 0;
  const stops = plan.calls.map(({ partition, keywords }, n) => {
    const { id, name, level } = partitions[partition];
    const { arrival, duration } = timings[n];
    const stop: Stop = { partition: id, level, keywords: [], arrival, duration };
    if (name !== undefined) stop.name = name;
    if (clock) stop.arriveAt = clock.local(arrival).slice(0, 16);
    const row = (demand.candidateOf(partition) as number) * demand.size;
    for (let w = 0; w < demand.size; w++) {
      if (!(keywords & (1 << w))) continue;
      const score = demand.relevance[row + w];
      const keyword = demand.needs[w].word ?? String(w);
      stop.keywords.push(keyword);
      if (score < 1) (stop.substitutes ??= []).push({ keyword, relevance: score });
    }
    return stop;
  });
  // Summed in an order that does not depend on how the plan was found.
  const members = membersOf(plan);
  const candidates = members.map((partition) => demand.candidateOf(partition) as number);
  for (let w = 0; w < demand.size; w++) relevance += demand.best(candidates, w);
  const route: Route = {
    cost: demand.cost(candidates),
    relevance: demand.size ? relevance / demand.size : 1,
    staticCost: members.reduce((sum, partition) => sum + (partitions[partition].cost ?? 0), 0),
    time,
    split,
    stops,
    path,
  };
  if (clock) route.arriveAt = clock.local(time).slice(0, 16);
  return route;
}
