import { demoAirport, demoQuery } from '@tikrq/datasets';
import { toLonLat } from '@tikrq/indoor-graph';
import { expect, it } from 'vitest';
import { createPlanner } from '../src/index.js';

const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];
const area = (id, polygon, more) => ({ id, level: '0', kind: 'hallway', polygon, ...more });
const door = (id, x, y, connects, more) => ({ id, level: '0', x, y, connects, ...more });
const origin = { lon: 10, lat: 50 };
/** A hall with a lift shaft, and four walls that shut in a patch. Along it lie a shop, a closet, two slivers and a way out. */
const planner = createPlanner({
  format: 'tikrq-venue',
  version: 1,
  name: 'Hall',
  origin,
  levels: [
    { id: '0', ordinal: 0, elevation: 0 },
    { id: '1', ordinal: 1, elevation: 4 },
  ],
  partitions: [
    area(
      'hall',
      [
        box(0, 0, 60, 10),
        box(20, 4, 23, 7),
        ...[box(55, 2, 55.2, 8), box(58, 2, 58.2, 8), box(54, 2.5, 59, 2.7), box(54, 7, 59, 7.2)],
      ],
      { name: 'Hall' },
    ),
    area('shop', [box(0, 10, 10, 20)], { kind: 'room', name: 'Shop', waitTime: 60 }),
    area('closet', [box(10, 10, 20, 20)], { kind: 'room', name: 'Closet' }),
    area('sliver', [box(30, 10, 35, 12)]),
    area('splinter', [box(35, 10, 40, 12)]),
    area('out', [box(40, 10, 50, 20)]),
    area('loft', [box(0, 0, 10, 10)], { level: '1', name: 'Loft' }),
    { id: 'kiosk', level: '0', kind: 'room', name: 'Kiosk' },
  ],
  transports: [{ id: 'stairs', kind: 'stairs', lengthPerLevel: 20, speed: 0.5, waitTime: 7 }],
  doors: [
    door('d1', 5, 10, ['hall', 'shop']),
    door('d2', 35, 11, ['sliver', 'splinter']),
    door('d3', 45, 10, ['hall', 'out'], { oneWay: true }),
    door('d4', 8, 2, ['hall', 'kiosk']),
    door('d5', 5, 1, ['hall', 'stairs'], { waitTime: 30 }),
    door('d6', 5, 1, ['stairs', 'loft'], { level: '1' }),
  ],
});
const at = (x, y, more) => ({ level: '0', x, y, ...more });
const near = (x, y, partition) => at(expect.closeTo(x, 6), expect.closeTo(y, 6), { partition });
const refusal = (query) => {
  try {
    return planner.plan(query);
  } catch (error) {
    return error;
  }
};

it.each([
  ['on the floor', at(5, 5, { accuracy: 9 }), near(5, 5, 'hall')],
  ['1 m outside', at(5, -1), near(5, 0, 'hall')],
  ['1 m outside, however exact', at(5, -1, { accuracy: 0 }), near(5, 0, 'hall')],
  ['three accuracies outside', at(5, -9, { accuracy: 3 }), near(5, 0, 'hall')],
  ['in a shaft', at(20.5, 5.5), near(20, 5.5, 'hall')],
  ['in a room with no door', at(15, 10.5), near(15, 10, 'hall')],
  ['on the wall of a room with no door', at(15, 10), near(15, 10, 'hall')],
  ['on slivers that only lead to each other', at(33, 10.8, { accuracy: 0.1 }), near(33, 10, 'hall')],
  ['just off such slivers', at(29.7, 10.8), near(29.7, 10, 'hall')],
  ['past a door that does not open back', at(47, 10.5), near(47, 10, 'hall')],
  ['behind a wall with no door', at(55.5, 5), near(55, 5, 'hall')],
  ['nearer to floor that leads nowhere', at(25, 14, { accuracy: 2 }), near(25, 10, 'hall')],
])('a source %s ends up on usable floor', (_, source, position) => {
  expect(planner.plan({ source, target: 'Shop' })).toMatchObject({ status: 'ok', source: position });
});

it('moves a point in degrees, and a target only if no way leads to it', () => {
  const [lon, lat] = toLonLat(origin, [5, -4]);
  const targetOf = (target) => planner.plan({ source: 'Shop', target }).target;
  expect(targetOf({ level: '0', lon, lat, accuracy: 2 })).toEqual(near(5, 0, 'hall'));
  expect(targetOf(at(47, 10.5))).toEqual(near(47, 10.5, 'out'));
  expect(targetOf({ anyOf: [at(15, 10.5)] })).toEqual(near(15, 10, 'hall'));
});

it('believes a point with no accuracy wherever there is a door', () => {
  expect(planner.plan({ source: at(33, 10.8) }).source).toEqual(near(33, 10.8, 'sliver'));
});

it('leaves a point that leads nowhere where it is, if no better floor is in reach', () => {
  expect(planner.plan({ source: at(15, 15), target: 'Shop' })).toMatchObject({
    status: 'no-route',
    source: near(15, 15, 'closet'),
  });
});

it.each([at(5, -1.01), at(5, -9.1, { accuracy: 3 })])('refuses %j, with a position to ask from', (source) => {
  const error = refusal({ source });
  expect(error).toMatchObject({ code: 'outside-venue', field: 'source', nearest: near(5, 0, 'hall') });
  expect(planner.plan({ source: error.nearest }).source).toEqual(error.nearest);
});

it('refuses a bad accuracy or partition', () => {
  expect(refusal({ source: at(5, 5, { accuracy: -1 }) })).toMatchObject({
    code: 'invalid-query',
    field: 'source.accuracy',
  });
  expect(refusal({ source: at(5, 5, { partition: 'nowhere' }) })).toMatchObject({ code: 'unknown-place' });
});

it('takes a position from an answer as the same place, but not once it has been moved away', () => {
  for (const query of [
    { source: 'Kiosk', target: 'Shop' },
    { source: at(7, 10, { partition: 'hall' }), target: 'Kiosk' },
  ]) {
    const { source, target, routes } = planner.plan(query);
    expect(source.partition).not.toBe('shop');
    expect(planner.plan({ source, target })).toMatchObject({ source, target, routes });
  }
  expect(planner.plan({ source: at(5, 15, { partition: 'kiosk' }) }).source.partition).toBe('shop');
});

it('gives the metres on foot, whatever the speed, stays and queues', () => {
  const query = {
    source: at(5, 5),
    target: { level: '1', x: 5, y: 4 },
    keywords: [{ word: 'Shop', stay: 99 }],
  };
  for (const more of [{}, { walkingSpeed: 0.7, waits: { stairs: 50 } }])
    expect(planner.plan({ ...query, ...more }).routes[0].distance).toBeCloseTo(
      5 + 2 * Math.hypot(5, 10) + 9 + 20 + 3,
      2,
    );
  const [{ distance, split, stops }] = createPlanner(demoAirport()).plan({
    ...demoQuery,
    walkingSpeed: 1,
  }).routes;
  expect(distance).toBeCloseTo(split.walking + split.stops - stops[0].duration - stops[1].duration, 2);
});
