import { anyScenario, bruteForce, checkRoute, expectRanking, markets, scenarios } from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  Budget,
  compileVenue,
  createProblem,
  fastestPlans,
  Memory,
  planThrough,
  search,
  ssa,
} from '../src/index.js';
import {
  answerOf,
  atLastStop,
  barelyFitting,
  chain,
  expectExact,
  inRounds,
  problemOf,
  unbounded,
} from './support.js';

const forAll = (arbitrary, algorithm = search) =>
  fc.assert(fc.property(arbitrary, (scenario) => expectExact(algorithm, scenario)));

describe('the search equals brute force, and each path can be walked', () => {
  it('on plain venues', () => forAll(scenarios()));

  it('with closures, stays, speeds and shops that are no short cut', () =>
    forAll(scenarios({ conditions: true })));

  it('with opening hours', () => forAll(scenarios({ hours: true })));

  it('with all of these at once', () => forAll(scenarios({ conditions: true, hours: true })));

  it.each([
    ['plain venues', scenarios()],
    ['conditions and hours', scenarios({ conditions: true, hours: true })],
    ['markets', markets],
  ])('in rounds, which easy queries would not need: %s', (_, arbitrary) => forAll(arbitrary, inRounds));

  it('in rounds, with a limit that one set only just meets', () =>
    fc.assert(
      fc.property(anyScenario, fc.nat(), ({ venue, query }, choice) =>
        expectExact(inRounds, { venue, query: barelyFitting(venue, query, choice) }),
      ),
    ));

  it('with tables that know of only some keywords', () => {
    // The tables are sized by what is left of the budget.
    const scant = () => Object.defineProperty(new Budget(), 'left', { value: 0 });
    fc.assert(
      fc.property(scenarios({ conditions: true }), (scenario) => expectExact(inRounds, scenario, scant())),
    );
  });

  it('with a cache too small to keep anything', () =>
    fc.assert(
      fc.property(scenarios({ conditions: true }), ({ venue, query }) => {
        const { ordered, target, ...fields } = query;
        const options = { ...fields, target: target ?? atLastStop, order: ordered ? chain : null };
        const problem = createProblem(compileVenue(venue, { cacheBytes: 1 }), options);
        expectExact(() => search(problem), { venue, query });
      }),
    ));
});

it('under any budget, gives only real routes, and the best ones if it says so', () =>
  fc.assert(
    fc.property(
      scenarios({ conditions: true }),
      fc.integer({ min: 1, max: 3000 }),
      ({ venue, query }, work) => {
        const answer = answerOf(search, venue, query, new Budget({ work }));
        for (const route of answer.routes) checkRoute(venue, query, route);
        if (answer.proven) expectRanking(answer, bruteForce(venue, query));
      },
    ),
  ));

it('finds the fastest order of given stops again, however they are shuffled', () =>
  fc.assert(
    fc.property(anyScenario, ({ venue, query }) => {
      const problem = problemOf(venue, { ...unbounded(query), k: 5 });
      const { plans } = ssa(problem, new Budget());
      const shuffled = plans.map((plan) =>
        query.ordered ? plan : { ...plan, calls: plan.calls.toReversed() },
      );
      const found = fastestPlans(problem, shuffled, new Budget(), new Memory());
      expect(found.map(({ cost, time }) => [cost, time])).toEqual(
        plans.map(({ cost, time }) => [cost, expect.closeTo(time, 6)]),
      );
    }),
  ));

it('plans through the members of a best set at its cost, and no faster than it', () =>
  fc.assert(
    fc.property(anyScenario, ({ venue, query }) => {
      const problem = problemOf(venue, { ...unbounded(query), k: 1 });
      for (const { cost, time, calls } of search(problem).plans) {
        const members = [...new Set(calls.map(({ partition }) => problem.demand.candidateOf(partition)))];
        const plan = planThrough(problem, members);
        expect(plan.calls.reduce((all, { keywords }) => all + keywords, 0)).toBe(problem.demand.all);
        if (plan.time === Infinity) continue;
        expect(plan.cost).toBeCloseTo(cost, 9);
        expect(plan.time).toBeGreaterThan(time - 1e-6);
      }
    }),
  ));
