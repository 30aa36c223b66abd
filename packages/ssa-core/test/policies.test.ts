import {
  anyScenario,
  bruteForce,
  expectRanking,
  kiosk,
  markets,
  orderPolicies,
  told,
  trip,
  venueOf,
} from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { endAt, planThrough, search, ssa, ssaWithoutPruning } from '../src/index.js';
import { answerOf, inRounds, problemOf, solve } from './support.js';

const ALGORITHMS = [search, inRounds, ssa, ssaWithoutPruning];

it.each([
  ['any venue', anyScenario],
  ['stalls with overlapping wares', markets],
])('every algorithm equals brute force under a random order: %s', (_, arbitrary) =>
  fc.assert(
    fc.property(arbitrary, orderPolicies, ({ venue, query }, order) => {
      // Under an order that revisits, a repeated keyword counts twice, as in an ordered query.
      const expected = bruteForce(venue, { ...query, ordered: order.revisits }, order);
      for (const algorithm of ALGORITHMS)
        expectRanking(answerOf(algorithm, venue, { ...query, order }), expected);
    }),
  ),
);

describe('cake only at a later stop than tea', () => {
  const serves = (unserved, offered) => unserved & offered & (unserved & 1 ? 1 : 3);
  const venue = venueOf(
    kiosk('cafe', 'tea cake', 50, { waitTime: 5 }),
    kiosk('buns', 'cake', 10, { cost: 1 }),
  );

  it.each([
    [true, ['cafe cafe 110', 'cafe buns 185']],
    [false, ['cafe buns 185']],
  ])('with revisits %s', (revisits, routes) => {
    const query = trip(100, 'tea cake', { order: { revisits, serves } });
    for (const algorithm of ALGORITHMS) expect(told(answerOf(algorithm, venue, query))).toEqual(routes);
    expect(planThrough(problemOf(venue, query), [0]).time).toBe(revisits ? 110 : Infinity);
  });
});

it('an ending that adds a fixed time adds it to every route', () =>
  fc.assert(
    fc.property(anyScenario, fc.nat(60), ({ venue, query }, extra) => {
      const plain = problemOf(venue, query).course.ending;
      const target = {
        endsIn: plain.endsIn,
        within: (...args) => plain.within(...args) + extra,
        approach(travel) {
          const legs = plain.approach(travel);
          return legs && { ...legs, times: legs.times.map((time) => time + extra) };
        },
      };
      const timeLimit = query.timeLimit && query.timeLimit + extra;
      const expected = bruteForce(venue, query).map(({ time, stops }) => [
        stops,
        expect.closeTo(time + extra, 5),
      ]);
      for (const algorithm of ALGORITHMS) {
        const sets = solve(algorithm, venue, { ...query, target, timeLimit });
        expect(sets.map(({ time, stops }) => [stops, time])).toEqual(expected);
      }
    }),
  ));

it('an ending may name the stops that can be the last', () => {
  const hours = { openingHours: '10:00-10:01' };
  const venue = venueOf(kiosk('urn', 'tea', 10), kiosk('buns', 'cake', 50));
  venue.doors.push({ id: 'hatch', level: 'G', x: 900, y: 0, connects: ['hall', 'buns'], ...hours });
  const target = { approach: () => undefined, endsIn: (partition) => partition === 1, within: () => 0 };
  for (const algorithm of ALGORITHMS) {
    const query = { ...trip(0, 'tea cake', { departAt: '2026-12-21T10:00', timeLimit: 9000 }), target };
    expect(solve(algorithm, venue, query).map(({ time }) => time)).toEqual([50 + 40 + 0]);
  }
});

it('a search on another venue may run inside a policy', () => {
  const venue = venueOf(kiosk('urn', 'tea', 10), kiosk('buns', 'cake', 50), kiosk('pens', 'pens', 30));
  const inner = problemOf(structuredClone(venue), trip(5, 'pens cake', { ordered: true }));
  const plain = endAt({ partition: 0, point: [100, 0] });
  const target = { ...plain, endsIn: (partition) => search(inner).proven && plain.endsIn(partition) };
  expect(solve(search, venue, { ...trip(0, 'cake tea'), target }).map(({ time }) => time)).toEqual([100]);
});
