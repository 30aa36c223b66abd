import { kiosk, trip, venueOf } from '@tikrq/test-support';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { admitAll } from '../src/bounds/pool.js';
import { Choice } from '../src/proof/choice.js';
import { IdBound } from '../src/proof/id-bound.js';
import { contextOf, problemOf } from './support.js';

/** Whether a route that has had its tea at one shop is ruled out by a plan through two others. */
function rulesOut(teas, cakes, chosen, toBeat) {
  const venue = venueOf(...teas.map((id) => kiosk(id, 'tea', 1)), ...cakes.map((id) => kiosk(id, 'cake', 1)));
  const problem = problemOf(venue, trip(0, 'tea cake'));
  const { demand, course } = problem;
  const partitionOf = (id) => course.travel.graph.spaceIndex.get(id);
  const pool = admitAll(demand, [...demand.partitions.keys()]);
  const choice = new Choice(demand, pool, contextOf(problem).arena);
  choice.push(demand.candidateOf(partitionOf(chosen)), 1, 1);
  const last = { calls: toBeat.map((id) => ({ partition: partitionOf(id) })) };
  return new IdBound(problem, pool).rulesOut(choice, { last });
}

it('counts on the least id for a keyword to come, wherever the venue lists it', () => {
  expect(rulesOut(['b', 'm'], ['z', 'a'], 'm', ['b', 'z'])).toBe(false);
  expect(rulesOut(['b', 'm'], ['z', 'c'], 'm', ['b', 'z'])).toBe(true);
});

it('never rules out a set whose ids sort first', () =>
  fc.assert(
    fc.property(fc.shuffledSubarray([...'abcdef'], { minLength: 6 }), (ids) => {
      const [teas, cakes] = [ids.slice(0, 2), ids.slice(2)];
      const toBeat = [teas[0], cakes[1]].sort();
      const wins = cakes.some((cake) => [teas[1], cake].sort().join() < toBeat.join());
      expect(wins && rulesOut(teas, cakes, teas[1], toBeat)).toBe(false);
    }),
  ));
