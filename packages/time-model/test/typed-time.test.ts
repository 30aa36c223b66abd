import { expect, it } from 'vitest';
import { meaningsOfTime, parseTime } from '../src/index.js';

it.each([
  ['17:30', '2026-12-21T17:30'],
  [' 5.30 PM', '2026-12-21T17:30'],
  ['12am', '2026-12-21T00:00'],
  ['Mon 9h05', '2026-12-21T09:05'],
  ['sun, 9:05:30', '2026-12-27T09:05:30'],
  ['2027-01-02 8:00', '2027-01-02T08:00'],
  ['17', undefined],
  ['13pm', undefined],
  ['someday 17:30', undefined],
])('reads %j on a Monday', (text, local) => {
  expect(parseTime(text, '2026-12-21')).toBe(local);
});

it("a time that has passed is tomorrow's only within 12 hours, which a change of the clocks counts in", () => {
  const seconds = (text) =>
    meaningsOfTime(text, '2026-10-24T22:00', { timeZone: 'Europe/Berlin' }).map((one) => one.seconds / 3600);
  expect(['23:00', '9:00', '9:30', 'soon'].map(seconds)).toEqual([[1], [12, -13], [-12.5], []]);
});
