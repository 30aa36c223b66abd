import {
  anyScenario,
  bruteForce,
  checkRoute,
  kiosk,
  markets,
  orderPolicies,
  rankingOf,
  trip,
  venueOf,
} from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withinReach } from '../src/bounds/reach.js';
import { Budget, callAt, compileVenue, createProblem, keywordsOf, search, ssa, TopK } from '../src/index.js';
import { LocalSearch } from '../src/local-search/local-search.js';
import { lowerBound } from '../src/lower-bound/lower-bound.js';
import { pathBound } from '../src/lower-bound/one-tree.js';
import { answerOf, chain, problemOf, TOLERANCE } from './support.js';

function locally(problem, budget) {
  const top = new TopK(problem);
  new LocalSearch(problem, top, withinReach(problem)).advance(budget, 30_000);
  return { plans: top.plans, proven: false };
}

describe('the local search alone', () => {
  it('gives real routes of different sets, and nearly always the best k', () => {
    const runs = { all: 0, best: 0, topK: 0 };
    fc.assert(
      fc.property(anyScenario, ({ venue, query: given }) => {
        const query = { ...given, k: 2 };
        const answer = answerOf(locally, venue, query);
        for (const route of answer.routes) checkRoute(venue, query, route);
        const [found, expected] = [rankingOf(answer), bruteForce(venue, query)];
        expect(new Set(found.map(({ stops }) => stops.join())).size).toBe(found.length);
        const same = expected.map(
          ({ cost, time }, i) =>
            Math.abs(found[i]?.cost - cost) + Math.abs(found[i]?.time - time) < TOLERANCE,
        );
        if (same.length === 0) return;
        runs.all++;
        runs.best += same[0];
        runs.topK += same.every(Boolean);
      }),
    );
    expect(runs.best / runs.all).toBeGreaterThan(0.93);
    expect(runs.topK / runs.all).toBeGreaterThan(0.85);
  });

  it('keeps a random order: no route is faster than its set allows', () =>
    fc.assert(
      fc.property(markets, orderPolicies, ({ venue, query }, order) => {
        const all = bruteForce(venue, { ...query, ordered: order.revisits, k: 1000 }, order);
        for (const { stops, time, cost } of rankingOf(answerOf(locally, venue, { ...query, order }))) {
          const set = all.find((other) => other.stops.join() === stops.join());
          expect([cost, time > set.time - TOLERANCE]).toEqual([expect.closeTo(set.cost, 9), true]);
        }
      }),
    ));
});

describe('the lower bound', () => {
  it('never exceeds the optimum, whatever its budget', () =>
    fc.assert(
      fc.property(anyScenario, fc.constantFrom(0, 300, 1e6), ({ venue, query }, work) => {
        const [best] = bruteForce(venue, query);
        const problem = problemOf(venue, query);
        const { score, time } = lowerBound(problem, new TopK(problem), new Budget({ work }));
        if (best) expect([score <= best.cost + 1e-12, time <= best.time + 1e-9]).toEqual([true, true]);
      }),
    ));

  it('of a path is at most the shortest, and near it', () => {
    const point = fc.noBias(fc.tuple(fc.nat(100), fc.nat(100)));
    const shortest = (distances, at, left) =>
      left.length
        ? Math.min(
            ...left.map(
              (next) =>
                distances[at][next] +
                shortest(
                  distances,
                  next,
                  left.filter((n) => n !== next),
                ),
            ),
          )
        : distances[at][1];
    fc.assert(
      fc.property(fc.array(point, { minLength: 3, maxLength: 8 }), (points) => {
        const distances = points.map(([x, y]) => points.map(([u, v]) => Math.hypot(x - u, y - v)));
        const truth = shortest(distances, 0, [...points.keys()].slice(2));
        expect(pathBound(distances)).toBeLessThanOrEqual(truth + 1e-9);
        expect(pathBound(distances)).toBeGreaterThanOrEqual(0.9 * truth);
      }),
    );
  });
});

const words = (count) => Array.from({ length: count }, (_, w) => `w${w}`);
/** Two stalls for each word, scattered along the hall; the first of them at 5 s less. */
const bazaar = (count) =>
  venueOf(
    ...words(count).flatMap((word, w) =>
      [0, 1].map((i) => kiosk(`${word}-${i}`, word, (w * 389 + i * 157) % 997, { waitTime: 10 + 5 * i })),
    ),
  );

describe('a long list', () => {
  it.each([17, 33, 64])('of %i gets the best route here, k different sets and a bound near it', (count) => {
    const query = trip(1000, words(count).join(' '));
    const problem = problemOf(bazaar(count), query);
    const { plans, proven, lowerBound: bound } = search(problem, new Budget({ work: 3e6 }));
    expect([proven, ...plans.map(({ time }) => time - 1000 - 10 * count)]).toEqual([false, 0, 5, 5]);
    expect(plans[0].calls.flatMap(keywordsOf).sort((a, b) => a - b)).toEqual([...words(count).keys()]);
    expect(bound).toEqual({ skipped: 0, score: 0, time: expect.closeTo(plans[0].time, 3) });
  });

  it('has the same answer under a work budget, cold or warm', () => {
    const venue = compileVenue(bazaar(20));
    const answers = [1, 2].map(() =>
      search(createProblem(venue, { ...trip(0, words(20).join(' ')) }), new Budget({ work: 2e5 })),
    );
    expect(answers[0].plans).toHaveLength(3);
    expect(answers[1]).toEqual(answers[0]);
  });

  it('has a route even with no budget at all', () => {
    const problem = problemOf(bazaar(20), trip(0, words(20).join(' ')));
    expect(search(problem, new Budget({ work: 0 })).plans).toHaveLength(1);
  });

  it.each([{ timeLimit: 1199 }, { closed: ['w7-0', 'w7-1'] }])(
    'is proven to have no route with %j',
    (fields) => {
      expect(search(problemOf(bazaar(20), trip(1000, words(20).join(' '), fields)))).toEqual({
        plans: [],
        proven: true,
      });
    },
  );

  it('gives up once nothing better comes', () => {
    const budget = new Budget();
    search(problemOf(venueOf(kiosk('all', words(17).join(' '), 5)), trip(0, words(17).join(' '))), budget);
    expect(budget.spent).toBeLessThan(1e7);
  });

  it('is refused by SSA, and with an order that only masks can tell', () => {
    const query = trip(0, words(32).join(' '));
    expect(() => ssa(problemOf(bazaar(32), query), new Budget())).toThrow('more than 16 keywords');
    expect(() => problemOf(bazaar(32), { ...query, order: chain })).toThrow('"follows"');
  });
});

it('a stop holds any of 64 keywords', () => {
  expect(keywordsOf(callAt(0, [0, 31, 32, 63]))).toEqual([0, 31, 32, 63]);
  expect(callAt(7, [1, 2])).toStrictEqual({ partition: 7, keywords: 6 });
});

it('proves a list with fewer than k sets without trying every order', () => {
  const shelves = words(13).map((word, w) => kiosk(word, word, (w * 389) % 997));
  const venue = venueOf(...shelves, kiosk('other', 'w5', -90));
  const { routes, proven } = answerOf(
    search,
    venue,
    trip(1000, words(13).join(' ')),
    new Budget({ work: 3e6 }),
  );
  expect([proven, ...routes.map(({ time }) => time)]).toEqual([true, 1000, 1180]);
});

it('an easy query does no more work than its proof', () => {
  const budget = new Budget({ work: 5e7 });
  search(problemOf(bazaar(4), trip(1000, words(4).join(' '))), budget);
  expect(budget.spent).toBeLessThan(5000);
});

it('sizes its tables by the time that is left, where that is the scarcer', () => {
  expect(new Budget({ work: 1e9, ms: 1000 }).left).toBeLessThanOrEqual(2e7);
  expect(new Budget({ work: 50, ms: 1e6 }).left).toBe(50);
});
