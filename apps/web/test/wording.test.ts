import { expect, test } from 'vitest';
import { changeLabel, countdown, duration, errandLabel } from '../src/language/wording.js';

test('durations are rounded to what people say', () => {
  expect([12.4, 59.6, 2820, 3590, 5400].map(duration)).toEqual([
    '12 s',
    '1 min',
    '47 min',
    '1 h',
    '1 h 30 min',
  ]);
});

test('a countdown reads as a timer does, and stops at nought', () => {
  expect([245, 3845, 0.2, -9].map(countdown)).toEqual(['4:05', '1:04:05', '0:01', '0:00']);
});

test.each([
  [{ timeLimit: 2820 }, 'Allow 47 min'],
  [{ keywords: ['cofee'] }, 'Skip “lunch”'],
  [{ keywords: ['coffee', { word: 'lunch', stay: 600 }] }, 'Look for “coffee” and skip “cofee”'],
  [{ departAt: '2026-12-22T10:00' }, 'Leave at 10:00 (2026-12-22)'],
  [{ stepFree: null, timeLimit: null }, 'Lift the time limit and allow steps'],
])('a button says what %j does', (change, label) => {
  const query = {
    source: 'a',
    keywords: ['cofee', { word: 'lunch', stay: 600 }],
    departAt: '2026-12-21T23:00',
  };
  expect(changeLabel(query, change)).toBe(label);
});

test('an errand shows its conditions, and advice says which it lifts', () => {
  const at = '2026-12-21T14:00';
  const massage = { word: 'massage', stay: 1800, notBefore: at, notAfter: at, after: ['atm'] };
  expect(errandLabel(['atm', massage, 'tea'], 1)).toBe('massage, 30 min, at 14:00, after atm');
  const label = (changed) =>
    changeLabel({ source: 'a', keywords: ['atm', massage] }, { keywords: ['atm', changed] });
  expect(label({ word: 'massage', after: ['atm'] })).toBe('Do “massage” at any time');
  expect(label({ ...massage, after: undefined })).toBe('Go in any order');
});
