import { allSets, bruteForce, checkRoute, expectRanking } from '@tikrq/test-support';
import { expect } from 'vitest';
import {
  Budget,
  buildRoute,
  compileVenue,
  createProblem,
  createSsa,
  membersOf,
  Memory,
  SSA_SWITCHES,
  TopK,
} from '../src/index.js';
import { createContext } from '../src/proof/context.js';
import { measureReach, searchInRounds } from '../src/proof/rounds.js';
import { takeWorkspace } from '../src/proof/workspace.js';
import { runToEnd } from '../src/task.js';

/** Covers rounding, and no real fault is as small. */
export const TOLERANCE = 1e-6;

// The scenarios' two variants, written apart from those of @tikrq/variants.
export const chain = {
  revisits: true,
  serves(unserved, offered) {
    let left = unserved;
    while (left & -left & offered) left &= left - 1;
    return unserved ^ left;
  },
};
export const atLastStop = { approach: () => undefined, endsIn: () => true, within: () => 0 };

const compiled = new WeakMap();

export function problemOf(venue, { ordered, target, ...fields }) {
  if (!compiled.has(venue)) compiled.set(venue, compileVenue(venue));
  return createProblem(compiled.get(venue), {
    order: ordered ? chain : null,
    ...fields,
    target: target ?? atLastStop,
  });
}

const workspace = takeWorkspace();

export function contextOf(problem, budget = new Budget()) {
  workspace.arena.reset();
  return createContext(problem, new TopK(problem), budget, new Memory(), workspace);
}

/** The default search without its short cut for easy queries. */
export function inRounds(problem, budget) {
  if (problem.demand.size === 0) return createSsa()(problem, budget);
  const context = contextOf(problem, budget);
  const proven = runToEnd(searchInRounds(context, runToEnd(measureReach(context))));
  return { plans: context.top.plans, proven };
}

export function answerOf(algorithm, venue, query, budget = new Budget()) {
  const problem = problemOf(venue, query);
  const { plans, proven } = algorithm(problem, budget);
  const routes = plans.map((plan) => buildRoute(problem, plan));
  // A route is timed again when its path is built, which could hide a wrong time in the search.
  expect(plans.map(({ time }) => time)).toEqual(routes.map(({ time }) => expect.closeTo(time, 6)));
  return { routes, proven };
}

export function expectExact(algorithm, { venue, query }, budget = new Budget()) {
  const answer = answerOf(algorithm, venue, query, budget);
  expect(answer.proven).toBe(true);
  expectRanking(answer, bruteForce(venue, query));
  for (const route of answer.routes) checkRoute(venue, query, route);
}

/** The same query with no limit and room for every set. */
export const unbounded = (query) => ({ ...query, timeLimit: undefined, k: 1000 });

/** The brute-force solver's valid sets, with their members as the problem's candidates. */
export function trueSets(venue, query, { demand, course }) {
  const candidateOf = (id) => demand.candidateOf(course.travel.graph.spaceIndex.get(id));
  return allSets(venue, query).map((set) => ({ ...set, members: set.stops.map(candidateOf) }));
}

export const idsOf = (venue, plan) =>
  membersOf(plan)
    .map((partition) => venue.partitions[partition].id)
    .sort();

/** An algorithm's answer, in the brute-force solver's terms. */
export function solve(algorithm, venue, query) {
  const { plans, proven } = algorithm(problemOf(venue, query), new Budget());
  expect(proven).toBe(true);
  return plans.map((plan) => ({ cost: plan.cost, time: plan.time, stops: idsOf(venue, plan) }));
}

/** SSA with these switches on and the others off. */
export const ssaWith = (...names) =>
  createSsa(Object.fromEntries(SSA_SWITCHES.map((name) => [name, names.includes(name)])));

/** The query with a limit that one of its sets only just meets, where a bound that is too high shows. */
export function barelyFitting(venue, query, choice) {
  const times = allSets(venue, query)
    .map((set) => set.time)
    .filter(Number.isFinite);
  return times.length ? { ...query, timeLimit: times[choice % times.length] + 0.0137 } : query;
}
