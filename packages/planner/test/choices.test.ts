import { box, door, kiosk, shop, trip, venueOf } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { createPlanner } from '../src/index.js';

const planner = createPlanner(
  venueOf(
    kiosk('urn', 'coffee cake', 10, { name: 'Urn', openingHours: '06:00-22:00' }),
    kiosk('baker', 'cake', 20),
    kiosk('grocer', 'beans', 30),
    shop('vault', 'gold', { polygon: box(50, 0, 60, 10) }, door('vault', 'hall', 55, 0, { oneWay: true })),
  ),
);
const ask = (keywords, fields) => planner.plan({ ...trip(100, '', fields), keywords });

it.each([
  [{ word: 'sku-1', at: [] }, 'Every place for "sku-1" is left out', { keywords: ['cake'] }],
  [{ word: 'beans', notAt: ['grocer'] }, 'Every place for "beans" is left out', { keywords: ['cake'] }],
  [
    { word: 'coffee', notAt: ['urn'] },
    'No other place matches "coffee" well enough; the most similar has relevance 0.5',
    { minRelevance: 0.5 },
  ],
  [
    { word: 'bean', exact: true },
    'No place matches "bean" exactly; it can be read as "beans"',
    { keywords: [{ word: 'bean', exact: false }, 'cake'] },
  ],
  [{ word: 'sku-2', at: ['vault'] }, 'No place for "sku-2" can be reached', undefined],
])('says why %j leaves no route', (keyword, message, change) => {
  const [advice] = ask([keyword, 'cake']).advice;
  expect([advice.message, advice.change]).toEqual([expect.stringContaining(message), change]);
});

it('does not mend a typo into a word that is asked for with other shops', () => {
  const cake = { word: 'cake', notAt: ['urn'] };
  expect(ask(['caek', cake]).advice).toMatchObject([{ suggestions: ['cake'], change: { keywords: [cake] } }]);
});

it("names the opening time of the query's own hours", () => {
  const fields = { departAt: '2026-12-21T08:00', timeLimit: 600, hours: { urn: '11:00-15:00' } };
  expect(ask(['coffee'], fields).advice[0]).toMatchObject({
    message: expect.stringContaining('"Urn" is closed until 11:00'),
  });
});

it("offers the caller's own best match where a lesser one wins", () => {
  const query = {
    ...trip(0, '', { timeWeight: 100 }),
    keywords: [{ word: 'x', at: { urn: 0.9, grocer: 1 } }],
  };
  const [{ partition, change }] = planner.plan(query).exactMatches;
  expect([partition, planner.plan({ ...query, ...change }).routes[0].relevance]).toEqual(['grocer', 1]);
});
