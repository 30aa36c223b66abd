import { createProblem, search, ssa } from '@tikrq/ssa-core';
import {
  anyScenario,
  bruteForce,
  checkRoute,
  expectRanking,
  kiosk,
  rankingOf,
  scenarios,
  told,
  trip,
  venueOf,
} from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { givenOrder, openEnd } from '../src/index.js';
import { answerOf } from './support.js';

it.each([
  [0b1111, 0b0001, 0b0001],
  [0b1111, 0b1011, 0b0011],
  [0b1111, 0b1110, 0],
  [0b1100, 0b1101, 0b1100],
  [0b1110, 0b1011, 0b0010],
  [0b1010, 0b1010, 0b1010],
])('in the given order, with %i unserved, a stop that offers %i serves %i', (unserved, offered, served) => {
  expect(givenOrder.serves(unserved, offered)).toBe(served);
});

it('the given order keeps the contract of an Order', () => {
  const mask = fc.nat(63);
  fc.assert(
    fc.property(mask, mask, mask, (unserved, offered, others) => {
      const served = givenOrder.serves(unserved, offered);
      expect(served & ~(unserved & offered)).toBe(0);
      expect(givenOrder.serves(unserved, offered | others) & served).toBe(served);
      expect(served & ~others & ~givenOrder.serves(unserved & ~others, offered)).toBe(0);
      expect(givenOrder.serves(unserved, served)).toBe(served);
    }),
  );
});

const venue = venueOf(
  kiosk('far', 'tea pens', 60, { waitTime: 10 }),
  kiosk('near', 'cake', 20, { waitTime: 1 }),
);

it.each([
  ['any order, to the target', 100, false, 'near far 111'],
  ['the given order, which comes back and waits again', 100, true, 'far near far 201'],
  ['any order, with no target', null, false, 'near far 71'],
  ['the given order, with no target', null, true, 'far near far 161'],
])('%s', (_, end, ordered, route) => {
  expect(told(answerOf(venue, trip(end, 'tea cake pens', { ordered })))).toEqual([route]);
});

it('the policies can be given to createProblem', () => {
  const problem = createProblem(venue, { ...trip(0, 'tea cake pens'), order: givenOrder, target: openEnd });
  expect(search(problem).plans[0].time).toBe(161);
});

/** Every set of `harder` is in `easier`, at the same cost and no slower. */
function expectNoBetter(harder, easier) {
  const bySet = new Map(easier.map((set) => [set.stops.join(), set]));
  const better = harder.filter(({ stops, cost, time }) => {
    const twin = bySet.get(stops.join());
    return !twin || Math.abs(twin.cost - cost) > 1e-9 || twin.time > time + 1e-6;
  });
  expect(better).toEqual([]);
}

/** `ask` answers the scenario's query with some fields changed. */
function forAll(arbitrary, check) {
  fc.assert(
    fc.property(arbitrary, ({ venue, query }) => {
      for (const algorithm of [search, ssa])
        check({ query, ask: (change) => rankingOf(answerOf(venue, { ...query, ...change }, algorithm)) });
    }),
  );
}

describe('the default search and SSA', () => {
  it('equal brute force in both variants', () =>
    fc.assert(
      fc.property(anyScenario, fc.constantFrom(search, ssa), ({ venue, query }, algorithm) => {
        const answer = answerOf(venue, query, algorithm);
        expectRanking(answer, bruteForce(venue, query));
        for (const route of answer.routes) checkRoute(venue, query, route);
      }),
    ));

  // An ordered route may stop twice at one partition. That can be a short cut under `through: false`, and can fit two
  // stays into two opening times. It also counts a repeated keyword twice. So this holds for plain queries only.
  it('ordered is never better than unordered', () => {
    forAll(scenarios(), ({ ask, query }) => {
      const keywords = [
        ...new Set(query.keywords.map((word) => word.toLowerCase().trim().replace(/ +/g, ' '))),
      ];
      const base = { timeLimit: null, k: 1000, keywords };
      expectNoBetter(ask({ ...base, ordered: true }), ask({ ...base, ordered: false }));
    });
  });

  it('no target is never worse than a target', () => {
    forAll(anyScenario, ({ ask, query }) => {
      const base = { k: 1000, target: query.target ?? query.source };
      expectNoBetter(ask(base), ask({ ...base, target: null }));
    });
  });
});
