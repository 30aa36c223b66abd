import {
  anyScenario,
  box,
  bruteForce,
  checkRoute,
  door,
  kiosk,
  like,
  markets,
  shop,
  trip,
  venueOf,
} from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Budget, createSsa, search, ssa, SSA_SWITCHES, ssaWithoutPruning } from '../src/index.js';
import { answerOf, barelyFitting, solve, ssaWith, problemOf, unbounded } from './support.js';

/** Gives every rule, lemma and table something to do. */
const venue = venueOf(
  kiosk('far', 'tea', 900),
  kiosk('slow', 'tea', 60, { waitTime: 45 }),
  kiosk('urn', 'tea', 80, { cost: 1 }),
  kiosk('dear', 'tea', 20, { cost: 9 }),
  kiosk('dearer', 'tea', 30, { cost: 10 }),
  kiosk('buns', 'cake', 10, { waitTime: 10 }),
  kiosk('pens', 'pens', 90),
  shop(
    'arcade',
    'pens',
    { polygon: box(40, 0, 50, 5) },
    door('hall', 'arcade', 40),
    door('hall', 'arcade', 50),
  ),
  shop('nook', 'cake', {}, door('arcade', 'nook', 45, 1)),
);
const query = trip(100, 'tea cake pens', { timeLimit: 150, k: 5 });

const COUNTERS = {
  rule1: 'cutByRule1',
  rule2: 'cutByRule2',
  rule3: 'cutByRule3',
  lemma1: 'cutByLemma1',
  lemma2: 'cutByLemma2',
  lemma3: 'cutByLemma3',
  routeTable: 'routeTableHits',
  infeasibleTable: 'infeasibleTableHits',
};

describe('switches', () => {
  it("any combination of switches gives the default search's answers", () => {
    fc.assert(
      fc.property(anyScenario, fc.subarray([...SSA_SWITCHES]), fc.nat(), ({ venue, query }, on, choice) => {
        const asked = choice % 2 ? query : barelyFitting(venue, query, choice >> 1);
        const expected = like(solve(search, venue, asked));
        for (const algorithm of [ssa, ssaWithoutPruning, ssaWith(...on)])
          expect(solve(algorithm, venue, asked)).toEqual(expected);
      }),
    );
  });

  it('a set gets the fastest way to share out its keywords', () => {
    fc.assert(
      fc.property(markets, ({ venue, query }) => {
        expect(solve(ssa, venue, unbounded(query))).toEqual(like(bruteForce(venue, unbounded(query))));
      }),
    );
  });

  it('all 256 combinations agree where every switch has work to do', () => {
    const expected = like(solve(search, venue, query));
    expect(expected).toHaveLength(query.k);
    for (let mask = 0; mask < 2 ** SSA_SWITCHES.length; mask++) {
      const on = SSA_SWITCHES.filter((_, i) => mask & (1 << i));
      expect(solve(ssaWith(...on), venue, query), on.join()).toEqual(expected);
    }
  });

  it.each(SSA_SWITCHES)('%s counts its work when on, and does none when off', (name) => {
    const count = (algorithm) => algorithm(problemOf(venue, query), new Budget()).counters[COUNTERS[name]];
    expect(count(ssa)).toBeGreaterThan(0);
    expect(count(createSsa({ [name]: false }))).toBe(0);
    expect(count(ssaWithoutPruning)).toBe(0);
  });
});

describe('SSA under a budget', () => {
  it('returns true routes, not proven best, when the work runs out', () => {
    const full = new Budget();
    ssa(problemOf(venue, query), full);
    const found = [0.1, 0.3, 0.5, 0.7].flatMap((share) => {
      const { routes, proven } = answerOf(ssa, venue, query, new Budget({ work: share * full.spent }));
      expect(proven).toBe(false);
      return routes;
    });
    expect(found.length).toBeGreaterThan(0);
    for (const route of found) checkRoute(venue, query, route);
  });

  it.each([
    ['SSA', ssa],
    ['SSA\\P', ssaWithoutPruning],
  ])('stops soon after the budget on a query of 16 keywords: %s', (_, algorithm) => {
    const words = Array.from({ length: 16 }, (_, w) => `w${w}`);
    const stalls = Array.from({ length: 48 }, (_, i) => kiosk(`s${i}`, words[i % 16], (i * 37) % 900));
    const problem = problemOf(venueOf(...stalls), trip(null, words.join(' ')));
    const budget = new Budget({ work: 1e6 });
    expect(algorithm(problem, budget).proven).toBe(false);
    expect(budget.spent).toBeLessThan(1.05e6);
  });

  it('keeps known plans with no budget left, and searches fewer sets for having them', () => {
    const shops = venueOf(kiosk('urn', 'tea', 10, { cost: 1 }), kiosk('cafe', 'tea cake', 20, { cost: 9 }));
    const problem = problemOf(shops, trip(30, 'tea cake', { k: 1 }));
    const fresh = ssa(problem, new Budget());
    expect(ssa(problem, new Budget({ work: 0 }), fresh.plans)).toMatchObject({
      plans: fresh.plans,
      proven: false,
    });
    const warm = ssa(problem, new Budget(), fresh.plans);
    expect(warm.plans).toEqual(fresh.plans);
    expect([fresh.counters.setsSearched, warm.counters.setsSearched]).toEqual([2, 1]);
  });
});
