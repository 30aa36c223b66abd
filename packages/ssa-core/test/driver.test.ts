import { kiosk, trip, venueOf } from '@tikrq/test-support';
import { describe, expect, it } from 'vitest';
import { buildCostBounds, costBoundsWork } from '../src/bounds/cost-bounds.js';
import { Budget, search, TopK } from '../src/index.js';
import { contextOf, problemOf } from './support.js';

const words = (count) => Array.from({ length: count }, (_, w) => `w${w}`);
const venue = venueOf(
  ...words(20).flatMap((word, w) =>
    [0, 1, 2].map((i) =>
      kiosk(`${word}-${i}`, word, (w * 389 + i * 157) % 997, { cost: 1 + ((w + 2 * i) % 5) }),
    ),
  ),
);
const problemFor = (count, end) => problemOf(venue, trip(end, words(count).join(' '), { timeLimit: 1500 }));
const budget = () => new Budget({ work: 1e6 });

describe.each([9, 12, 20])('a search for %i keywords in steps', (count) => {
  it('is not disturbed by another that runs on the same venue at each of its pauses', () => {
    const alone = [0, 300].map((end) => search(problemFor(count, end), budget()));
    const searches = [0, 300].map((end) => search.inSteps(problemFor(count, end), budget()));
    const outcomes = [];
    let pauses = 0;
    for (; !outcomes[0] || !outcomes[1]; pauses++) {
      searches.forEach((steps, i) => {
        const { done, value } = steps.next();
        if (done) outcomes[i] ??= value;
      });
    }
    expect(outcomes).toEqual(alone);
    expect(pauses).toBeGreaterThan(5);
  });

  it('never gives up a best plan for a worse one', () => {
    const problem = problemFor(count, 0);
    const top = new TopK(problem);
    const scores = [...search.inSteps(problem, budget())].flatMap(([best]) =>
      best ? top.rankOf(best).score : [],
    );
    expect(scores.length).toBeGreaterThan(0);
    expect(scores).toEqual(scores.toSorted((a, b) => (Math.abs(a - b) < 1e-9 ? 0 : b - a)));
  });
});

describe('where one shop sells everything', () => {
  const list = words(14).join(' ');
  const problem = problemOf(venueOf(kiosk('all', list, 5), kiosk('one', 'w0', 9)), trip(0, list));

  it('the work of the cost bounds is foreseen', () => {
    const context = contextOf(problem);
    buildCostBounds(context, [0, 1]);
    expect(costBoundsWork(problem.demand, [0, 1]) / context.budget.spent).toBeCloseTo(1, 1);
  });

  it('the heuristic has its turn before they use up the budget', () => {
    expect(search(problem, new Budget({ work: 1e5 })).plans).toHaveLength(2);
  });
});
