import { allSets, bruteForce, checkRoute, expectRanking, scenarios } from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withinReach } from '../src/bounds/reach.js';
import { anyOrder, Budget, buildRoute, search, solve, ssa, TopK } from '../src/index.js';
import { LocalSearch } from '../src/local-search/local-search.js';
import { lowerBound } from '../src/lower-bound/lower-bound.js';
import { chain, inRounds, problemOf, TOLERANCE } from './support.js';

/** What of a random query the core can say by itself: one end, each word once, and windows in seconds. */
function forCore({ target, keywords, ...fields }, only = {}) {
  const byWord = new Map();
  for (const keyword of keywords) {
    const full = typeof keyword === 'string' ? { word: keyword } : keyword;
    const onClock = typeof (full.notBefore ?? full.notAfter) === 'string';
    const window = onClock ? { notBefore: undefined, notAfter: undefined } : {};
    byWord.set(full.word.trim().toLowerCase(), { ...full, after: undefined, ...window, ...only });
  }
  const end = target?.nearest ? undefined : (target?.anyOf?.[0] ?? target);
  return { ...fields, target: end, keywords: [...byWord.values()] };
}

function conditioned(venue, query) {
  const { keywords, ordered } = query;
  const problem = problemOf(venue, {
    ...query,
    keywords: keywords.map(({ word, stay }) => ({ word, stay })),
  });
  const needs = problem.demand.needs.map((need, w) => {
    const { priority, notBefore, notAfter } = keywords[w];
    return { ...need, priority, notBefore, notAfter };
  });
  const demand = problem.demand.with(needs, problem.demand.weights);
  const order = ordered ? chain : anyOrder;
  return {
    ...problem,
    demand,
    order: demand.hasWindows ? { ...order, revisits: true, splits: true } : order,
  };
}

const REQUIRED = { optional: undefined, priority: undefined };

/** Half of the limits are ones that a set only just meets, where a bound that is too high shows. */
const forAll = (check, only) =>
  fc.assert(
    fc.property(
      fc.boolean().chain((hours) => scenarios({ errands: true, conditions: true, hours })),
      fc.noBias(fc.nat()),
      ({ venue, query: given }, choice) => {
        const query = forCore(given, only);
        const times = choice % 2 ? allSets(venue, query).map(({ time }) => time) : [];
        const time = times[(choice >> 1) % times.length];
        if (time < Infinity) query.timeLimit = time + 0.0137;
        check(conditioned(venue, query), venue, query);
      },
    ),
  );

const routesOf = (problem, plans) => plans.map((plan) => buildRoute(problem, plan));

describe('with optional keywords, windows, live waits and a time weight', () => {
  it.each([
    ['the search', search],
    ['the search in rounds', inRounds, REQUIRED],
    ['SSA', (problem, budget) => solve(ssa, problem, budget)],
  ])('%s equals brute force', (...[, algorithm, only]) =>
    forAll((problem, venue, query) => {
      const { plans, proven } = algorithm(problem, new Budget());
      const routes = routesOf(problem, plans);
      expect([proven, ...plans.map(({ time }) => time)]).toEqual([
        true,
        ...routes.map(({ time }) => expect.closeTo(time, 6)),
      ]);
      expectRanking({ routes }, bruteForce(venue, query));
      for (const route of routes) checkRoute(venue, query, route);
    }, only),
  );

  it('the local search gives real routes, and nearly always the best', () => {
    const runs = { all: 0, best: 0 };
    forAll((problem, venue, query) => {
      const top = new TopK(problem);
      new LocalSearch(problem, top, withinReach(problem)).advance(new Budget(), 30_000);
      for (const route of routesOf(problem, top.plans)) checkRoute(venue, query, route);
      const [best] = bruteForce(venue, query);
      if (!best) return;
      const found = top.plans[0] && top.rankOf(top.plans[0]);
      runs.all++;
      runs.best += found?.skipped === best.skipped && Math.abs(found.score - best.score) < TOLERANCE;
    });
    expect(runs.best / runs.all).toBeGreaterThan(0.9);
  });

  it('the lower bound never exceeds the optimum', () =>
    forAll((problem, venue, query) => {
      const [best] = bruteForce(venue, query);
      const bound = lowerBound(problem, new TopK(problem), new Budget());
      for (const part of best ? ['skipped', 'score', 'time'] : [])
        expect(bound[part]).toBeLessThanOrEqual(best[part] + 1e-9);
    }));
});
