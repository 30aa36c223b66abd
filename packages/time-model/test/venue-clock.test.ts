import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createClock, VenueClock } from '../src/index.js';

const berlin = new VenueClock('Europe/Berlin');
const changes = fc.constantFrom(
  ['Europe/Berlin', '2026-03-29T01:00Z'],
  ['Europe/Berlin', '2026-10-25T01:00Z'],
  ['America/St_Johns', '2026-11-01T04:30Z'],
  ['Australia/Lord_Howe', '2026-04-04T15:00Z'],
);
const seconds = fc.integer({ min: -9000, max: 9000 });

it('reads the clock of the venue, not of the device', () => {
  expect(new VenueClock('Asia/Shanghai').read(Date.parse('2026-12-21T23:05Z'))).toBe('2026-12-22T07:05:00');
});

it('agrees with a trip’s clock on the time between any two moments round a change of the clocks', () =>
  fc.assert(
    fc.property(changes, seconds, seconds, ([timeZone, change], from, to) => {
      const clock = new VenueClock(timeZone);
      const [departAt, end] = [from, to].map((t) => clock.read(Date.parse(change) + 1000 * t));
      expect(clock.momentOf(end)).toBe(Date.parse(change) + 1000 * to);
      const trip = createClock(departAt, { timeZone });
      expect([trip.secondsUntil(end), trip.departure(to - from)]).toEqual([to - from, end]);
      expect(trip.secondsUntil(trip.departure(to + 0.25))).toBe(to + 0.25);
    }),
  ));

it.each([
  ['17:30', '2026-12-21T17:30:59', '2026-12-21T17:30'],
  ['9:05', '2026-12-31T17:30', '2027-01-01T09:05'],
  ['02:30', '2026-10-25T01:30', '2026-10-25T02:30'],
  ['02:30', '2026-10-25T02:40', '2026-10-25T02:30+01:00'],
  ['02:30', '2026-10-25T02:40+01:00', '2026-10-26T02:30'],
  ['02:30', '2026-03-29T01:30', '2026-03-29T03:30'],
  ['25:61', '2026-12-21T17:30', '25:61'],
])('the next %s from %s is %s', (time, from, reading) => {
  expect(berlin.next(time, from)).toBe(reading);
});

it.each(['2026-02-30T10:00', '2026-12-21T10:00+01:00', '2026-10-25T02:30+05:00', 'noon'])(
  '%s is no reading',
  (text) => expect(berlin.momentOf(text)).toBeNaN(),
);
