import { kiosk, trip, venueOf } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { Memory, TopK } from '../src/index.js';
import { problemOf } from './support.js';

const venue = venueOf(kiosk('urn', 'tea', 10), kiosk('cafe', 'tea cake', 20));

/** Tea and cake, each with these terms. */
function problemWith(terms, fields) {
  const problem = problemOf(venue, trip(0, 'tea cake', fields));
  const { needs, weights } = problem.demand;
  const demand = problem.demand.with(
    needs.map((need, w) => ({ ...need, ...terms[w] })),
    weights,
  );
  return { ...problem, demand };
}

const { demand } = problemWith([
  { stay: 30, notBefore: 20, notAfter: 50 },
  { stay: 10, notBefore: 5, notAfter: 90 },
]);

it('a stop for two keywords has both stays, and the overlap of their windows', () => {
  expect(demand.termsOf({ keywords: 0b11 })).toEqual({ stay: 40, notBefore: 20, notAfter: 50 });
});

it("a candidate's mildest terms are those of the keywords that it matches", () => {
  expect([0, 1].map((c) => demand.mildestTerms(c))).toEqual([
    { stay: 30, notBefore: 20, notAfter: 50 },
    { stay: 10, notBefore: 5, notAfter: 90 },
  ]);
});

it("a set's plan gives way to one that skips less, then scores less, then is faster", () => {
  const top = new TopK(problemWith([{ priority: 1 }, { priority: 2 }]));
  const offer = ([keywords, cost, time]) => top.offer({ cost, time, calls: [{ partition: 2, keywords }] });
  const offers = [
    [0b01, 0.1, 10, true],
    [0b10, 0.5, 50, true],
    [0b01, 0, 1, false],
    [0b10, 0.6, 1, false],
    [0b10, 0.4, 60, true],
    [0b10, 0.4, 60, false],
    [0b10, 0.4, 59, true],
  ];
  expect(offers.map(offer)).toEqual(offers.map((row) => row[3]));
  expect(top.plans).toMatchObject([{ cost: 0.4, time: 59 }]);
});

it('a memory keeps a value for as long as its basis stays', () => {
  const memory = new Memory();
  const [first, second] = [{}, {}];
  let made = 0;
  const recalled = [first, first, second, second, first].map((basis) =>
    memory.recall('table', basis, () => ++made),
  );
  expect(recalled).toEqual([1, 1, 2, 2, 3]);
});
