import fc from 'fast-check';
import { scenarios, type Scenario } from './scenarios.js';
import { at, door, HORSESHOE, kiosk, shop, trip, venueOf } from './tiny.js';

const DEPARTURE = '2026-12-21T10:00';
const WORDS = ['tea', 'cake', 'pens', 'soap'];
const hours = fc.constantFrom(undefined, '09:00-10:01,10:05-11:00', '09:00-10:04', '10:02-11:00');

/** Stalls with overlapping wares, so that many sets share their first stops and can share out keywords in several ways. */
export const markets: fc.Arbitrary<Scenario> = fc
  .noBias(
    fc.record({
      stalls: fc.array(
        fc.record({
          x: fc.integer({ min: -40, max: 80 }),
          words: fc.subarray(WORDS, { minLength: 1, maxLength: 3 }),
          cost: fc.nat(3),
          waitTime: fc.constantFrom(0, 10, 40),
          openingHours: hours,
        }),
        { minLength: 4, maxLength: 5 },
      ),
      stays: fc.array(fc.constantFrom(0, 0, 30, 100), { minLength: 3, maxLength: 4 }),
      end: fc.constantFrom(null, 0, 60),
      fields: fc.record({
        k: fc.constantFrom(1, 3, 30),
        ordered: fc.constantFrom(false, false, true),
        departAt: fc.constantFrom(undefined, DEPARTURE),
      }),
    }),
  )
  .map(({ stalls, stays, end, fields }) => ({
    venue: venueOf(...stalls.map(({ x, words, ...rest }, i) => kiosk(`s${i}`, words.join(' '), x, rest))),
    query: { ...trip(end, '', fields), keywords: stays.map((stay, w) => ({ word: WORDS[w], stay })) },
  }));

/** A bent shop with doors in line along the hall, where the way round is shorter, and perhaps one to a back room. */
export const horseshoes: fc.Arbitrary<Scenario> = fc
  .noBias(
    fc.record({
      doors: fc.shuffledSubarray([12, 15, 18, 32, 35, 38], { minLength: 1, maxLength: 4 }),
      inOnly: fc.subarray([12, 32]),
      backDoor: fc.boolean(),
      ends: fc.shuffledSubarray([0, 5, 25, 45, 60], { minLength: 2, maxLength: 2 }),
      openingHours: hours,
    }),
  )
  .map(({ doors, inOnly, backDoor, ends, openingHours }) => ({
    venue: venueOf(
      shop(
        'bent',
        'tea',
        { polygon: HORSESHOE, waitTime: 60, openingHours },
        ...doors.map((x) => door('hall', 'bent', x, 0, { oneWay: inOnly.includes(x) })),
      ),
      backDoor ? shop('store', 'boxes', {}, door('bent', 'store', 10, 15)) : {},
    ),
    query: trip(ends[1], 'tea', { source: at(ends[0]), departAt: openingHours && DEPARTURE }),
  }));

export const anyScenario: fc.Arbitrary<Scenario> = fc.oneof(
  scenarios(),
  scenarios({ conditions: true }),
  scenarios({ conditions: true, hours: true }),
  markets,
);
