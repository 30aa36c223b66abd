import { Budget, buildRoute, compileVenue, search } from '@tikrq/ssa-core';
import { resolveQuery } from '../src/index.js';

const compiled = new WeakMap();

export function answerOf(venue, query, algorithm = search, budget = new Budget()) {
  if (!compiled.has(venue)) compiled.set(venue, compileVenue(venue));
  const { problem } = resolveQuery(compiled.get(venue), query);
  const outcome = algorithm(problem, budget);
  return { ...outcome, routes: outcome.plans.map((plan) => buildRoute(problem, plan)) };
}
