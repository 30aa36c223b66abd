import type { IndoorGraph, Position, Route, Spot, Stop } from '@tikrq/indoor-graph';
import { keywordsOf, servedBy } from './call.js';
import type { Plan, Problem } from './problem.js';
import { membersOf } from './top-k.js';
import { trace } from './trace.js';

export function positionOf({ venue }: IndoorGraph, { partition, point }: Spot): Position {
  const { id, level } = venue.partitions[partition];
  return { partition: id, level, x: point[0], y: point[1] };
}

/** Spells a plan out with names and ids. */
export function buildRoute(problem: Problem, plan: Plan): Route {
  const { demand, course, timeWeight } = problem;
  const { graph, openingHours } = course.travel;
  const { partitions } = graph.venue;
  const clock = openingHours?.clock;
  const wordOf = (w: number): string => demand.needs[w].word ?? String(w);
  const { path, split, time, distance, target, stops: timings } = trace(problem, plan.calls);
  const stops = plan.calls.map((call, n) => {
    const { id, name, level } = partitions[call.partition];
    const { arrival, duration, appointment } = timings[n];
    const row = (demand.candidateOf(call.partition) as number) * demand.size;
    const served = keywordsOf(call);
    const stop: Stop = {
      partition: id,
      level,
      keywords: served.map(wordOf),
      relevance: Object.fromEntries(served.map((w) => [wordOf(w), demand.relevance[row + w]])),
      cost: demand.staticCost(call.partition),
      arrival,
      duration,
    };
    if (name !== undefined) stop.name = name;
    if (appointment) stop.appointment = true;
    if (clock) stop.arriveAt = clock.local(arrival).slice(0, 16);
    for (const w of served) {
      const relevance = demand.relevance[row + w];
      if (relevance < 1) (stop.substitutes ??= []).push({ keyword: wordOf(w), relevance });
    }
    return stop;
  });
  // Summed in an order that does not depend on how the plan was found.
  const members = membersOf(plan);
  const candidates = members.map((partition) => demand.candidateOf(partition) as number);
  const kept = demand.hasOptional ? servedBy(plan.calls) : demand.needs.map((_, w) => w);
  const route: Route = {
    cost: demand.cost(candidates, kept),
    relevance: kept.length ? kept.reduce((sum, w) => sum + demand.best(candidates, w), 0) / kept.length : 1,
    staticCost: members.reduce((sum, partition) => sum + demand.staticCost(partition), 0),
    time,
    distance,
    split,
    stops,
    path,
  };
  if (clock) route.arriveAt = clock.local(time).slice(0, 16);
  if (timeWeight !== undefined) route.score = route.cost + (timeWeight * time) / 3600;
  if (demand.hasOptional)
    route.skipped = [...demand.needs.keys()].filter((w) => !kept.includes(w)).map(wordOf);
  if (target && course.ending.targets) route.target = positionOf(graph, target);
  return route;
}
