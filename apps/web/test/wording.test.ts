import { expect, test } from 'vitest';
import { adviceLabel, duration, wallClock } from '../src/state/wording.js';

test('durations are rounded to what people say', () => {
  expect([12.4, 59.6, 2820, 3590, 5400].map(duration)).toEqual([
    '12 s',
    '1 min',
    '47 min',
    '1 h',
    '1 h 30 min',
  ]);
});

test('now is on the clock of the venue, not of the device', () => {
  expect(wallClock(new Date('2026-12-21T23:05Z'), 'Asia/Shanghai')).toBe('2026-12-22T07:05');
});

test.each([
  [{ timeLimit: 2820 }, 'Allow 47 min'],
  [{ keywords: ['cofee'] }, 'Skip “lunch”'],
  [{ keywords: ['coffee', { word: 'lunch', stay: 600 }] }, 'Look for “coffee”'],
  [{ departAt: '2026-12-22T10:00' }, 'Leave at 10:00 on 2026-12-22'],
  [{ stepFree: null, timeLimit: null }, 'Lift the time limit and allow steps'],
])('a button says what %j does', (change, label) => {
  const query = {
    source: 'a',
    keywords: ['cofee', { word: 'lunch', stay: 600 }],
    departAt: '2026-12-21T23:00',
  };
  expect(adviceLabel(query, change)).toBe(label);
});
