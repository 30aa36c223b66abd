import { IndoorGraph } from '@tikrq/indoor-graph';
import { street } from '@tikrq/test-support';
import { TimeModel } from '@tikrq/time-model';
import { expect, it } from 'vitest';
import {
  anyOrder,
  Budget,
  Course,
  createProblem,
  Demand,
  endAt,
  membersOf,
  search,
  TopK,
  trace,
  weigh,
} from '../src/index.js';

/** From one end of the street to the other, at 1 m/s. Each need lists its shops' numbers, from 1. */
function problemOf(shops, needs, { k = 3, timeLimit = Infinity, alpha = 0.5 } = {}) {
  const venue = street(...shops);
  const travel = new TimeModel(new IndoorGraph(venue)).travel({ walkingSpeed: 1 });
  const course = new Course(
    travel,
    { partition: 0, point: [0, 0] },
    endAt({ partition: 0, point: [100, 0] }),
  );
  const matched = needs.map((records) => ({ records, relevance: records.map(() => 1) }));
  const demand = new Demand(venue.partitions, matched, weigh(alpha, 10, needs.length));
  return { demand, course, order: anyOrder, k, timeLimit };
}

const shops = [
  { id: 'a', x: 70, cost: 2, waitTime: 60 },
  { id: 'b', x: 50, cost: 6, waitTime: 10 },
  { id: 'c', x: 20, cost: 4, waitTime: 5 },
];

it('ranks by cost, and visits in the fastest order', () => {
  const problem = problemOf(shops, [[1, 2], [3]]);
  const { plans, proven } = search(problem, new Budget());
  expect(proven).toBe(true);
  expect(plans.map(({ cost, time, calls }) => [cost, time, calls.map((call) => call.partition)])).toEqual([
    [expect.closeTo(0.15), 165, [3, 1]],
    [expect.closeTo(0.25), 115, [3, 2]],
  ]);
  expect(trace(problem, plans[1].calls).path).toEqual([
    { via: 'hall', to: 'to c', time: 20 },
    { via: 'c', to: 'to c', time: 5, stop: true },
    { via: 'hall', to: 'to b', time: 30 },
    { via: 'b', to: 'to b', time: 10, stop: true },
    { via: 'hall', to: null, time: 50 },
  ]);
});

it('leaves out a route that takes exactly the limit', () => {
  expect(
    search(problemOf(shops, [[1, 2], [3]], { timeLimit: 165 }), new Budget()).plans.map(membersOf),
  ).toEqual([[2, 3]]);
});

it('breaks a tie by sorted ids, by code unit, a prefix first', () => {
  const top = new TopK(
    problemOf(
      ['b', 'a', 'B'].map((id) => ({ id, x: 1 })),
      [[1]],
      { k: 9 },
    ),
  );
  for (const set of [[1], [1, 2], [2], [3]])
    top.offer({ cost: 0, time: 1, calls: set.map((partition) => ({ partition, keywords: 1 })) });
  expect(top.plans.map(membersOf)).toEqual([[3], [2], [1, 2], [1]]);
});

it('returns the best so far when every shop offers each of 16 keywords', () => {
  const many = Array.from({ length: 30 }, (_, i) => ({ id: `s${i}`, x: i }));
  const needs = Array.from({ length: 16 }, () => many.map((_, i) => i + 1));
  const { plans, proven } = search(problemOf(many, needs), new Budget({ work: 2e7 }));
  expect([plans.length, proven]).toEqual([3, false]);
});

it('keeps the methods that a course had, also on the problems of createProblem', () => {
  const options = { source: 'c', target: 'a', keywords: [], walkingSpeed: 1 };
  const { course } = createProblem(street(...shops), options);
  expect(course).toBeInstanceOf(Course);
  const front = { doors: Int32Array.of(2, 1), times: Float64Array.of(0, 5) };
  expect([course.reach(front, 0), course.setOutFrom, course.reach(front, 0, 25)]).toEqual([25, 1, Infinity]);
  course.begin(front, 1, 60);
  expect([course.starts, course.origins, [...course.station(1).entries]]).toEqual([[25], [1], [0]]);
  course.setOutFrom = course.cameInBy = -1;
  expect([course.finish(front), course.setOutFrom, course.cameInBy]).toEqual([25, 1, 0]);
});
