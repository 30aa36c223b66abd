import { Budget, search } from '@tikrq/ssa-core';
import { bruteForce, checkRoute, expectRanking, kiosk, scenarios, trip, venueOf } from '@tikrq/test-support';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { answerOf } from './support.js';

it.each([{ errands: true }, { errands: true, conditions: true, hours: true }])(
  'under any budget every route is real and fits, and the bound never exceeds the optimum: %o',
  (options) => {
    let unproven = 0;
    fc.assert(
      fc.property(
        scenarios(options),
        fc.noBias(fc.integer({ min: 0, max: 13 })),
        ({ venue, query }, scale) => {
          const answer = answerOf(venue, query, search, new Budget({ work: 2 ** scale }));
          const expected = bruteForce(venue, query);
          for (const route of answer.routes) checkRoute(venue, query, route);
          if (answer.proven) return expectRanking(answer, expected);
          unproven++;
          for (const field of expected.length ? ['skipped', 'score', 'time'] : [])
            expect(answer.lowerBound[field], field).toBeLessThanOrEqual(expected[0][field] + 1e-9);
        },
      ),
    );
    expect(unproven).toBeGreaterThan(20);
  },
);

const rarely = (value) => fc.oneof({ weight: 7, arbitrary: fc.constant(undefined) }, value);
const stall = fc.record({
  x: fc.nat(900),
  cost: fc.nat(3),
  waitTime: fc.nat(20),
  also: fc.nat(200),
  openingHours: rarely(fc.constant('10:05-12:00')),
});
const condition = fc.record({
  optional: rarely(fc.constant(true)),
  stay: rarely(fc.nat(60)),
  follows: rarely(fc.nat()),
  notBefore: rarely(fc.nat(900)),
  notAfter: rarely(fc.integer({ min: 3000, max: 6000 })),
});
const longLists = fc.noBias(
  fc.record({
    errands: fc.array(fc.tuple(condition, stall, stall), { minLength: 17, maxLength: 64, size: 'max' }),
    fields: fc.record({
      ordered: rarely(fc.constant(true)),
      departAt: fc.constantFrom(undefined, '2026-12-21T10:00'),
      minRelevance: fc.constantFrom(1, 0.1),
      timeWeight: fc.constantFrom(undefined, 1),
      target: fc.constantFrom(null, 'w0-0', { nearest: 'w1' }),
    }),
  }),
);

it('a list of up to 64 errands gets real routes that keep every condition', () =>
  fc.assert(
    fc.property(longLists, ({ errands, fields }) => {
      const stalls = errands.flatMap(([, ...own], w) =>
        own.map(({ x, also, ...rest }, i) => kiosk(`w${w}-${i}`, `w${w} w${also}`, x, rest)),
      );
      const keywords = errands.map(([{ follows, notAfter, ...rest }], w) => ({
        word: `w${w}`,
        ...rest,
        ...(!fields.ordered && { notAfter, after: w && follows !== undefined ? [`w${follows % w}`] : [] }),
      }));
      const [venue, query] = JSON.parse(
        JSON.stringify([venueOf(...stalls), trip(0, '', { ...fields, keywords })]),
      );
      const { routes, lowerBound } = answerOf(venue, query, search, new Budget({ work: 3e5 }));
      expect(routes.length).toBeGreaterThan(0);
      for (const route of routes) checkRoute(venue, query, route);
      expect(lowerBound.time).toBeGreaterThan(0);
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4), endOnFailure: true },
  ));

it('a long list of optional errands keeps as much priority as fits', () => {
  const words = Array.from({ length: 40 }, (_, w) => `w${w}`);
  const venue = venueOf(...words.map((word, w) => kiosk(word, word, 20 * w, { waitTime: 10 })));
  const keywords = words.map((word, w) => ({ word, optional: true, priority: w === 39 ? 100 : 1 }));
  // There and back for the last, with time for ten stops.
  const [route] = answerOf(
    venue,
    trip(0, '', { keywords, timeLimit: 1661 }),
    search,
    new Budget({ work: 1e6 }),
  ).routes;
  expect([route.stops.length, route.skipped.includes('w39')]).toEqual([10, false]);
});
