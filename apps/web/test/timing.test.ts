import fc from 'fast-check';
import { expect, test } from 'vitest';
import { VenueClock } from '../src/state/clock.js';
import { Timing } from '../src/state/timing.js';

const paris = new VenueClock('Europe/Paris');
const visitor = new Timing(paris, true);
const noon = Date.parse('2026-12-21T11:00Z');

test('now is on the clock of the venue, not of the device', () => {
  expect(new VenueClock('Asia/Shanghai').read(Date.parse('2026-12-21T23:05Z'))).toBe('2026-12-22T07:05:00');
});

test('a reading leads back to a moment that reads the same, across changes of the clocks', () => {
  const around = fc.constantFrom('2026-03-29T01:00Z', '2026-10-25T01:00Z').map(Date.parse);
  fc.assert(
    fc.property(around, fc.integer({ min: -9000, max: 9000 }), (change, seconds) => {
      const reading = paris.read(change + 1000 * seconds);
      expect(paris.read(paris.momentOf(reading))).toBe(reading);
    }),
  );
});

test('a visitor leaves now, time counts, and the limit runs out', () => {
  const draft = { keywords: [], by: '2026-12-21T12:30' };
  expect(visitor.asked(draft, noon)).toEqual({
    keywords: [],
    departAt: '2026-12-21T12:00:00',
    timeWeight: 1,
    timeLimit: 1800,
  });
  expect([600, 9000].map((later) => visitor.asked(draft, noon + 1000 * later).timeLimit)).toEqual([1200, 0]);
  expect(new Timing(paris, false).asked({ keywords: [] }, noon)).toEqual({ keywords: [] });
});

test('advice to allow more time gives a time of day that still holds a minute later', () => {
  const asked = visitor.asked({ keywords: [], by: '2026-12-21T12:05' }, noon);
  expect(visitor.advised(asked, { timeLimit: 610 }, noon)).toEqual({ by: '2026-12-21T12:12:00' });
});
