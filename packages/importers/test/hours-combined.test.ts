import { createClock, parseHours } from '@tikrq/time-model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hoursOutside, intersectHours, uniteHours } from '../src/hours/combine.js';
import { Work } from '../src/work.js';

const both = (a, b) => intersectHours(new Work(), a, b);
const either = (a, b) => uniteHours(new Work(), a, b);

const venue = { holidays: ['2027-04-01', '2027-12-25', '2027-12-26'] };

/** Whether the hours are open in each hour of stretches that hold Easter, holidays, a season's end and a month's ends. */
function pattern(text) {
  const hours = parseHours(text);
  return ['2027-02-21T00:30', '2027-03-26T00:30', '2027-12-22T00:30'].flatMap((start) => {
    const clock = createClock(start, venue);
    return Array.from({ length: 24 * 11 }, (_, i) => clock.earliest(hours, i * 3600, 0) === i * 3600);
  });
}

const WEEKLY = ['', '', 'Mo-Fr', 'Sa', 'Fr-Mo', 'Tu,Th', 'Su,PH', 'PH', 'PH Mo-Fr', 'SH'];
const YEARLY = ['Apr-Oct', 'Dec 24-26', 'Nov-Mar Sa', 'Su[1]', 'Su[-1]'];
const IRREGULAR = ['easter', '2027 Dec 23-2027 Dec 27', 'week 13', 'PH -1 day'];

function hoursOf(days, { overnight = true } = {}) {
  const range = fc
    .tuple(fc.nat(23), fc.integer({ min: 1, max: 14 }))
    .map(([from, length]) => [from, overnight ? (from + length) % 24 : Math.min(24, from + length)])
    .map((ends) => ends.map((hour) => `${String(hour).padStart(2, '0')}:00`).join('-'));
  const rule = fc
    .tuple(
      fc.constantFrom(...days),
      fc.array(range, { maxLength: 2 }).map(String),
      fc.constantFrom('', '', '', 'off', 'off', 'open', '"market week; off"', '"by appointment"'),
    )
    .map((parts) => parts.filter(Boolean).join(' ') || '24/7');
  return fc
    .tuple(rule, fc.array(fc.tuple(fc.constantFrom('; ', '; ', ', ', ' || '), rule), { maxLength: 3 }))
    .map((parts) => parts.flat(2).join(''))
    .filter((text) => parseHours(text) !== undefined);
}

/** Checks each combination that can be written against the two texts, and gives the texts. */
function checked(a, b) {
  const [first, second] = [a, b].map(pattern);
  const [shared, united] = [both(a, b), either(a, b)];
  if (shared) expect(pattern(shared)).toEqual(first.map((open, i) => open && second[i]));
  if (united) expect(pattern(united)).toEqual(first.map((open, i) => open || second[i]));
  return [shared, united];
}

test('weekly hours can always be combined, but for the night after a holiday', () => {
  const hours = fc.oneof(
    hoursOf(WEEKLY, { overnight: false }),
    hoursOf(WEEKLY.filter((days) => !days.includes('PH'))),
  );
  fc.assert(fc.property(hours, hours, (a, b) => void expect(checked(a, b)).not.toContain(undefined)));
});

test('whatever is written is open exactly when both are, or either is', () => {
  const hours = hoursOf([...WEEKLY, ...YEARLY, ...IRREGULAR]);
  let [written, asked] = [0, 0];
  fc.assert(
    fc.property(hours, hours, (a, b) => {
      written += checked(a, b).filter(Boolean).length;
      asked += 2;
    }),
  );
  expect(written / asked).toBeGreaterThan(0.4);
});

test.each([
  ['Mo-Su 06:00-22:00', 'Mo-Sa 9:30-20:00', 'Mo-Sa 9:30-20:00'],
  ['08:00-20:00; easter off', '10:00-22:00', 'Mo-Su 10:00-20:00; easter off'],
  ['08:00-20:00 "market week"', '10:00-22:00', 'Mo-Su 10:00-20:00'],
  [
    'Apr-Oct 09:00-21:00',
    '10:00-22:00',
    'Mo-Su 10:00-21:00; Jan 01-Mar 31 Mo-Su off; Nov 01-Dec 31 Mo-Su off',
  ],
  ['09:00-17:00 || "by appointment"', '24/7; 2027 Mar 03 off', 'Mo-Su 09:00-17:00; 2027 Mar 03 off'],
  ['Sa,PH 20:00-03:00', '10:00-22:00', 'Mo-Fr,Su off; Sa 20:00-22:00; PH 20:00-22:00'],
  ['Sa,PH 20:00-03:00', '00:00-22:00', undefined],
  ['08:00-20:00; easter 09:00-12:00', '10:00-22:00', undefined],
])('%s and %s share %s', (a, b, shared) => expect(both(a, b)).toBe(shared));

test('one opening rule is added to hours of any dates', () =>
  expect(either('easter 09:00-12:00', '14:00-16:00')).toBe('easter 09:00-12:00, Mo-Su 14:00-16:00'));

test.each([
  '22:00-06:00; Su',
  'Mo-Fr 07:00-09:00, Sa',
  'Mo-Fr; PH off',
  'Su off',
  'Dec 24-26; 12:00-14:00 off',
])('the hours outside %s are all the others', (condition) =>
  expect(pattern(hoursOutside(condition))).toEqual(pattern(condition).map((open) => !open)),
);
