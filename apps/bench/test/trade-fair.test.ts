import { createPlanner } from '@tikrq/planner';
import { expect, it } from 'vitest';
import { tradeFair } from '../src/work/trade-fair.js';

it('is the same for one seed, and another for the next', () => {
  const [first, again, next] = [1, 1, 2].map((seed) => tradeFair({ booths: 30, seed, jitter: 1 }));
  expect(again).toEqual(first);
  expect(next).not.toEqual(first);
});

it('takes as long to visit when it is turned, with one step across the hall between stops', () => {
  const [straight, turned] = [0, 0.5].map((angle) => {
    const spot = (x, y) => ({
      level: '0',
      x: x * Math.cos(angle) - y * Math.sin(angle),
      y: x * Math.sin(angle) + y * Math.cos(angle),
    });
    const planner = createPlanner(tradeFair({ booths: 80, angle, jitter: 0.5 }));
    return planner.plan({ source: spot(1, 1), target: spot(80, 43), keywords: ['sector 3', 'sector 7'] })
      .routes[0];
  });
  expect(turned.time).toBeCloseTo(straight.time, 1);
  expect(turned.path.map(({ via, stop }) => (stop ? 'stop' : via))).toEqual([
    'hall',
    'stop',
    'hall',
    'stop',
    'hall',
  ]);
});
