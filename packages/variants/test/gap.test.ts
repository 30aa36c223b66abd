import { expect, it } from 'vitest';
import { gapToBound } from '../src/index.js';

it('the gap counts skipped priority, and the score where there is one', () => {
  const keywords = ['tea', { word: 'ATM', optional: true, priority: 3 }, { word: 'gift', optional: true }];
  const route = { cost: 0.5, time: 100, skipped: ['atm', 'gift'] };
  const bound = { skipped: 1, score: 0.25, time: 70 };
  expect(gapToBound({ keywords }, route, bound)).toEqual({ skipped: 3, score: 0.25, time: 30 });
  expect(gapToBound({ keywords }, { ...route, score: 1 }, bound).score).toBe(0.75);
});
