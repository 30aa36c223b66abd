import { IndoorGraph } from '@tikrq/indoor-graph';
import { door, shop, venueOf } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { TimeModel } from '../src/index.js';

const MINUTE = 60;
const [DOOR, SHOP] = [0, 1];

function travelAt(time, openingHours, doorHours) {
  const venue = venueOf(
    shop('cafe', 'tea', { openingHours }, door('hall', 'cafe', 0, 0, { openingHours: doorHours })),
  );
  return new TimeModel(new IndoorGraph(venue)).travel({ departAt: `2026-12-21T${time}` });
}

it.each([
  [10, 0],
  [11, 70],
  [61, 130 + 60],
  [121, Infinity],
])('a stop of %i minutes begins when all of it fits in one open interval', (length, start) => {
  const travel = travelAt('09:50', '09:00-10:00,11:00-12:00,13:00-15:00');
  expect(travel.enter(DOOR, SHOP, 0, length * MINUTE)).toBe(start * MINUTE);
});

it('a stop that waits for its door must still end before the shop closes', () => {
  const travel = travelAt('09:00', '09:00-10:00,11:00-12:00', '09:55-12:00');
  expect([5, 6].map((length) => travel.enter(DOOR, SHOP, 0, length * MINUTE) / MINUTE)).toEqual([55, 120]);
});
