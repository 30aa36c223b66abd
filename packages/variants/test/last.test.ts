import { expect, it } from 'vitest';
import { addErrand, isLast, putLast } from '../src/index.js';

it('keeps one errand last, as others are added or put last', () => {
  const two = putLast(['tea', { word: 'cake', stay: 60 }], 0);
  expect(two).toEqual([
    { word: 'tea', after: ['cake'] },
    { word: 'cake', stay: 60 },
  ]);
  const three = addErrand(two, 'pens');
  expect(three.map((_, i) => isLast(three, i))).toEqual([true, false, false]);
  expect(putLast(three, 2)).toEqual([
    'tea',
    { word: 'cake', stay: 60 },
    { word: 'pens', after: ['tea', 'cake'] },
  ]);
});

it('compares words as a query does, so that it makes no cycle', () => {
  const keywords = ['Green  Tea', { word: 'cake', after: ['green tea'] }, 'pens'];
  expect(isLast(keywords.slice(0, 2), 1)).toBe(true);
  expect(putLast(keywords, 0)[1]).toEqual({ word: 'cake', after: [] });
});
