import { expect, it } from 'vitest';
import { splitHours } from '../src/index.js';

it('splits at separators, but not inside lists or comments', () => {
  const rules = splitHours(
    ' Mo,We 9:00-12:00, 14:00-18:00, Sa open "İ; Dec, x"; ph OFF || "by appointment";',
  );
  expect(rules.map(({ separator, text, selector, state }) => [separator, text, selector, state])).toEqual([
    [';', 'Mo,We 9:00-12:00, 14:00-18:00', 'Mo,We 9:00-12:00, 14:00-18:00', 'open'],
    [',', 'Sa open "İ; Dec, x"', 'Sa', 'open'],
    [';', 'ph OFF', 'ph', 'closed'],
    ['||', '"by appointment"', '', 'by appointment'],
  ]);
  expect(rules.map(({ holidays }) => holidays)).toEqual([[], [], ['PH'], []]);
});

it.each([
  ['Mo-Fr,PH 09:00-17:00 "market week 2026"', 'weekly'],
  ['Dec 24-26 off', 'yearly'],
  ['Su[1] 10:00-12:00', 'yearly'],
  ['2027 Mar 03 off', 'irregular'],
  ['2027 Mo', 'irregular'],
  ['week 01-10 Mo', 'irregular'],
  ['easter off', 'irregular'],
  ['PH -1 day off', 'irregular'],
])('finds that %s is %s', (text, recurrence) => expect(splitHours(text)[0].recurrence).toBe(recurrence));

it('gives nothing for hours that cannot be read', () => expect(splitHours('sunrise-sunset')).toBeUndefined());
