import { expect, test } from 'vitest';
import { applyShopList, checkVenue, writeShopList } from '../src/index.js';
import { degrees, imported } from './support/maps.js';
import { area, asked, layer, line, moved, plain, point } from './support/plain.js';

const queuesOf = ({ doors }) => doors.filter(({ waitTime }) => waitTime !== undefined);

/** Two halls with a screening room between them, in OpenStreetMap's tags. */
function terminal(...doors) {
  const hall = (bounds) => area(bounds, { indoor: 'room', room: 'corridor', level: '0' });
  const features = [
    hall([0, 0, 20, 10]),
    area([20, 0, 30, 10], { indoor: 'room', level: '0' }),
    hall([30, 0, 90, 10]),
    point([80, 5], { aeroway: 'gate', ref: '7', level: '0' }),
    ...doors.map((tags, i) => point([20 + 10 * i, 5], { door: 'no', level: '0', ...tags })),
  ];
  return imported([layer('a.geojson', moved(features, degrees))]);
}
const CHECK = { barrier: 'checkpoint' };

test.each([
  ['its way in', [CHECK, {}]],
  ['its way out', [{}, CHECK]],
  ['both its doors', [CHECK, CHECK]],
])('a checkpoint mapped at %s is queued at once, on the way to the gates only', (_, doors) => {
  const map = terminal(...doors);
  expect(map.time([5, 5], [45, 5])).toBeCloseTo(640, 0);
  expect(map.time([45, 5], [5, 5])).toBeCloseTo(40, 0);
  expect(queuesOf(map.venue)).toMatchObject([
    { oneWay: true, properties: { checkpoint: 'security', assumed: 'waitTime' } },
  ]);
  expect(checkVenue(map.venue)).toEqual([]);
});

const airport = (checkpoint) =>
  plain(
    layer('a.json', [
      area([0, 0, 90, 10], { type: 'corridor' }),
      area([70, 10, 90, 20], { name: 'Gate 7' }),
      area([0, 10, 10, 20], { name: 'Desk', type: 'check-in' }),
      ...checkpoint,
    ]),
  );
const SCREENING = area([20, 0, 30, 10], { name: 'Security' });

test.each([
  ['an area', [SCREENING]],
  ['a line', [line([25, 0, 25, 10], { type: 'checkpoint' })]],
  [
    'a point before an airside',
    [point([25, 5], { type: 'checkpoint' }), area([25, -1, 91, 21], { type: 'airside' })],
  ],
])('so is one drawn as %s in a plain plan', (_, checkpoint) => {
  const map = airport(checkpoint);
  const [there, back] = [map.time('Desk', 'Gate 7'), map.time('Gate 7', 'Desk')];
  expect(back).toBeLessThan(100);
  expect(Math.abs(there - back - 600)).toBeLessThan(5);
});

test('the shop list has a row for the queue, and sets it by that id, by its place or by the word', () => {
  const { venue } = airport([SCREENING]);
  const list = writeShopList(venue);
  expect(applyShopList(venue, list).venue.doors).toEqual(venue.doors);
  const unnamed = terminal(CHECK, {}).venue;
  for (const [before, edited] of [
    [venue, list.replace(/(Security queue.*)600/, '$14 min')],
    [venue, 'name,wait (min)\nSecurity,4'],
    [unnamed, 'name,wait\nsecurity,4m'],
  ]) {
    const { venue: after, warnings } = applyShopList(before, edited);
    expect(warnings).toEqual([]);
    expect(
      new Set(queuesOf(after).map(({ waitTime, properties }) => `${waitTime} ${properties.assumed}`)),
    ).toEqual(new Set(['240 undefined']));
  }
  const listed = asked(applyShopList(venue, 'name,wait\nSecurity,240').venue);
  expect(listed.time('Desk', 'Gate 7') - listed.time('Gate 7', 'Desk')).toBeCloseTo(240, 0);
});
