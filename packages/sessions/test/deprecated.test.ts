import { IndoorGraph } from '@tikrq/indoor-graph';
import { anyOrder, Budget, Course, Demand, endAt, search, weigh } from '@tikrq/ssa-core';
import { street } from '@tikrq/test-support';
import { TimeModel } from '@tikrq/time-model';
import { expect, it, vi } from 'vitest';
import { amend, classify, updateResult } from '../src/index.js';

const terms = { source: 's', target: 't', keywords: ['a', 'b', 'c'], timeLimit: 100, k: 3, rest: '' };

it.each([
  [{ timeLimit: Infinity }, 'longer-limit'],
  [{ keywords: ['a', 'c'] }, 'keyword-removed'],
  [{ keywords: [] }, 'keyword-removed'],
  [{ keywords: ['a', 'd', 'b', 'c'] }, 'keyword-added'],
  [{ keywords: ['c', 'b', 'a'] }, 'other'],
  [{ source: 'x', timeLimit: 50 }, 'several'],
  [{ k: 4 }, 'larger-k'],
  [{ target: 'x' }, 'moved-target'],
  [{ source: 'x' }, 'moved-source'],
  [{ rest: 'x' }, 'other'],
  [{}, 'unchanged'],
])('%j is the case %s', (change, name) => {
  expect(classify(terms, { ...terms, ...change })).toBe(name);
});

const venue = street(
  ...[30, 20, 10].map((waitTime, i) => ({ id: `shop ${i + 1}`, x: 20 * i + 10, cost: i + 1, waitTime })),
);
const travel = new TimeModel(new IndoorGraph(venue)).travel({ walkingSpeed: 1 });

function problemOf(needs, timeLimit = Infinity) {
  const matched = needs.map((records) => ({ records, relevance: records.map(() => 1) }));
  const course = new Course(
    travel,
    { partition: 0, point: [0, 0] },
    endAt({ partition: 0, point: [100, 0] }),
  );
  return {
    demand: new Demand(venue.partitions, matched, weigh(1, 3, needs.length)),
    course,
    order: anyOrder,
    k: 2,
    timeLimit,
  };
}

it.each([
  ['drops a stop that serves nothing', [[2]], [1, 2], [2]],
  ['adds the cheapest shop for a new keyword', [[3], [1, 2]], [3], [3, 1]],
  ['keeps both stops when each can have a keyword', [[1, 2], [1]], [1, 2], [1, 2]],
])('amending %s', (_, needs, before, after) => {
  expect(amend(problemOf(needs), before).calls.map((call) => call.partition)).toEqual(after);
});

it.each([
  [131, 0, 2, [130, 120]],
  [130, 1, 1, [120, 110]],
])('a limit shortened to %i searches %i times', (timeLimit, searches, reused, times) => {
  const problem = problemOf([[1, 2, 3]]);
  const state = { problem, outcome: search(problem, new Budget()) };
  const spy = vi.fn(search);
  const update = updateResult(state, { ...problem, timeLimit }, 'shorter-limit', spy, new Budget());
  expect(spy).toHaveBeenCalledTimes(searches);
  expect([update.reused, update.outcome.plans.map((plan) => plan.time)]).toEqual([reused, times]);
});

it.each(['shorter-limit', 'smaller-k', 'unchanged'])(
  'a moved source called %s gets its new times',
  (label) => {
    const problem = problemOf([[1, 2, 3]]);
    const state = { problem, outcome: search(problem, new Budget()) };
    const course = new Course(travel, { partition: 0, point: [5, 0] }, problem.course.ending);
    const { outcome } = updateResult(state, { ...problem, course }, label, search, new Budget());
    expect(outcome.plans.map((plan) => plan.time)).toEqual([125, 115]);
  },
);

it('a smaller k needs no search, whatever it is called', () => {
  const problem = problemOf([[1, 2, 3]]);
  const state = { problem, outcome: search(problem, new Budget()) };
  expect(updateResult(state, { ...problem, k: 1 }, 'other', search, new Budget())).toMatchObject({
    reused: 1,
    searched: false,
  });
});
