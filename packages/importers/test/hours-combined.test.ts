import { createClock, parseHours } from '@tikrq/time-model';
import { describe, expect, test } from 'vitest';
import { intersectHours, uniteHours } from '../src/hours/combine.js';
import { Work } from '../src/work.js';

const TEXTS = [
  '24/7',
  'Mo-Sa 08:00-20:00',
  'Mo-Fr 09:00-12:00,14:00-21:00; Sa 09:00-13:00; PH off',
  'Fr,Sa 20:00-03:00',
  '24/7; 22:00-06:00 off',
  'Mo-Sa 10:00-19:00; Su,PH 12:00-17:00',
  'Apr-Oct 09:00-21:00; Nov-Mar 10:00-18:00',
  '07:00-22:00; Su[1] 10:00-12:00; Dec 25 off',
  'Mo 09:00-12:00 || Tu 15:00-16:00',
];
const venue = { holidays: ['2027-04-01', '2027-12-26'] };

/** Whether the hours are open at each half hour of two stretches that hold a holiday, a first Sunday and a season's end. */
function pattern(text) {
  const hours = parseHours(text);
  return ['2027-03-29T00:15', '2027-12-23T00:15'].flatMap((start) => {
    const clock = createClock(start, venue);
    return Array.from({ length: 48 * 8 }, (_, i) => clock.earliest(hours, i * 1800, 0) === i * 1800);
  });
}

describe.each(TEXTS.flatMap((a, i) => TEXTS.slice(0, i).map((b) => [a, b])))('%s with %s', (a, b) => {
  test('both, and either', () => {
    const [first, second] = [a, b].map(pattern);
    expect(pattern(intersectHours(new Work(), a, b))).toEqual(first.map((open, i) => open && second[i]));
    expect(pattern(uniteHours(new Work(), a, b))).toEqual(first.map((open, i) => open || second[i]));
  });
});

test('hours that lie within the others are kept as written', () =>
  expect(intersectHours(new Work(), 'Mo-Su 06:00-22:00', 'Mo-Sa 9:30-20:00')).toBe('Mo-Sa 9:30-20:00'));

test('closures on any dates carry over, but openings at Easter cannot be combined', () => {
  expect(intersectHours(new Work(), '08:00-20:00; easter off', '10:00-22:00')).toBe(
    'Mo-Su 10:00-20:00; easter off',
  );
  expect(intersectHours(new Work(), '08:00-20:00; easter 09:00-12:00', '10:00-22:00')).toBeUndefined();
});
