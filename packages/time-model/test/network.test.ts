import { IndoorGraph, parseVenue } from '@tikrq/indoor-graph';
import { scenarios } from '@tikrq/test-support';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TimeModel } from '../src/index.js';

/** Relaxes every crossing until nothing changes: slow, and too plain to be wrong. */
function plainTimes({ crossings, network, graph }, seeds) {
  const times = graph.doorPoints.map(() => Infinity);
  for (const [door, time] of seeds) times[door] = Math.min(times[door], time);
  for (let changed = true; changed;) {
    changed = false;
    network.times.forEach((time, c) => {
      if (times[crossings.from[c]] + time >= times[crossings.to[c]]) return;
      times[crossings.to[c]] = times[crossings.from[c]] + time;
      changed = true;
    });
  }
  return times;
}

const rounded = (times) => times.map((time) => Math.round(time * 1e5 + 0.123));
const modelOf = (venue, options?) => new TimeModel(new IndoorGraph(parseVenue(venue)), options);

it('times and paths by way of the portals are those of the whole door graph', () =>
  fc.assert(
    fc.property(scenarios({ conditions: true }), fc.nat(), ({ venue, query }, choice) => {
      const model = modelOf(venue);
      // Tables that are shared with other conditions must not leak between them.
      model.travel();
      const travel = model.travel(query);
      const { network, crossings } = travel;
      const doors = [...venue.doors.keys()];
      const from = choice % doors.length;
      const expected = plainTimes(travel, [[from, 0]]);
      expect(rounded(doors.map((to) => network.time(from, to)))).toEqual(rounded(expected));
      network.backward.from(Int32Array.of(from), Float64Array.of(0));
      expect(rounded(doors.map((door) => network.backward.at(door)))).toEqual(
        rounded(doors.map((door) => network.time(door, from))),
      );
      for (const to of doors.filter((door) => expected[door] < Infinity)) {
        const path = network.path(from, to);
        expect([from, ...path.map((c) => crossings.to[c])]).toEqual([
          ...path.map((c) => crossings.from[c]),
          to,
        ]);
        expect(path.reduce((sum, c) => sum + network.times[c], 0)).toBeCloseTo(expected[to], 6);
      }
    }),
  ));

/** A grid of square rooms with a door in every inner wall; with two levels, stairs in every room. */
function grid(size, levels) {
  const cells = Array.from({ length: levels * size * size }, (_, i) => [
    i % size,
    Math.floor(i / size) % size,
    Math.floor(i / size ** 2),
  ]);
  const id = (...cell) => cell.join();
  const door = (x, y, z, connects) => ({ id: connects.join(' '), level: `${z}`, x, y, connects });
  return {
    format: 'tikrq-venue',
    version: 1,
    name: 'Grid',
    levels: Array.from({ length: levels }, (_, z) => ({ id: `${z}`, ordinal: z, elevation: 3 * z })),
    partitions: cells.map(([x, y, z]) => ({
      id: id(x, y, z),
      level: `${z}`,
      kind: 'room',
      polygon: [
        [
          [x, y],
          [x + 1, y],
          [x + 1, y + 1],
          [x, y + 1],
        ],
      ],
    })),
    transports: cells.filter(([, , z]) => z === 1).map(([x, y]) => ({ id: id(x, y), kind: 'stairs' })),
    doors: cells.flatMap(([x, y, z]) => [
      ...(x ? [door(x, y + 0.3, z, [id(x - 1, y, z), id(x, y, z)])] : []),
      ...(y ? [door(x + 0.6, y, z, [id(x, y - 1, z), id(x, y, z)])] : []),
      ...(levels > 1 ? [door(x + 0.5, y + 0.5, z, [id(x, y), id(x, y, z)])] : []),
    ]),
  };
}

it.each([
  ['a level too large for a row per seed', grid(34, 1)],
  ['levels with too many stairs to be kept apart', grid(6, 2)],
])('spreads from many doors on %s', (_, venue) => {
  const travel = modelOf(venue).travel();
  const seeds = Array.from({ length: 40 }, (_, i) => [(i * 613) % venue.doors.length, (i % 7) / 3]);
  const spread = travel.network.forward.from(
    Int32Array.from(seeds, ([door]) => door),
    Float64Array.from(seeds, ([, time]) => time),
  );
  expect(rounded(venue.doors.map((_, door) => spread.at(door)))).toEqual(rounded(plainTimes(travel, seeds)));
});

it.each([
  ['the 3-D distance at walking speed', {}, 5 / 2],
  ['its wait, and its own speed', { waitTime: 30, speed: 0.5 }, 40],
  ['its length per level', { lengthPerLevel: 10 }, 20 / 2],
])('a transport takes %s', (_, transport, seconds) => {
  const venue = {
    ...grid(1, 1),
    levels: [0, 2].map((ordinal) => ({ id: `${ordinal}`, ordinal, elevation: 2 * ordinal })),
    partitions: ['0', '2'].map((level) => ({ id: `hall ${level}`, level, kind: 'hallway' })),
    transports: [{ id: 'way', kind: 'elevator', ...transport }],
    doors: ['0', '2'].map((level, i) => ({
      id: `door ${level}`,
      level,
      x: 3 * i,
      y: 0,
      connects: [`hall ${level}`, 'way'],
    })),
  };
  expect(modelOf(venue).travel({ walkingSpeed: 2 }).arrival(0, 100, 1)).toBeCloseTo(100 + seconds);
});

it('keeps the tables of only so many conditions', () => {
  const model = modelOf(grid(2, 1));
  const first = model.travel({ walkingSpeed: 1 }).network;
  expect(model.travel({ walkingSpeed: 1 }).network).toBe(first);
  for (let speed = 2; speed < 100; speed++) model.travel({ walkingSpeed: speed });
  expect(model.travel({ walkingSpeed: 1 }).network).not.toBe(first);
});

it('arrives as a plain relaxation does while rooms open and close', () => {
  const hours = fc.constantFrom(
    undefined,
    undefined,
    '10:01-11:00',
    '09:00-10:01',
    '09:00-10:02',
    '10:03-11:00',
  );
  fc.assert(
    fc.property(
      fc.array(hours, { minLength: 25, maxLength: 25 }),
      fc.nat(39),
      fc.nat(120),
      (all, from, time) => {
        const venue = grid(5, 1);
        all.forEach(
          (openingHours, i) => openingHours && Object.assign(venue.partitions[i], { openingHours }),
        );
        const travel = modelOf(venue).travel({
          departAt: '2026-12-21T10:00',
          walkingSpeed: 0.07,
          timeLimit: 900,
        });
        const { crossings, network } = travel;
        const cross = (now, c) => travel.enter(crossings.from[c], crossings.space[c], now) + network.times[c];
        const expected = venue.doors.map((_, door) => (door === from ? time : Infinity));
        for (let round = 0; round < venue.doors.length; round++) {
          crossings.to.forEach(
            (to, c) => (expected[to] = Math.min(expected[to], cross(expected[crossings.from[c]], c))),
          );
        }
        const capped = (times) => rounded(times.map((arrival) => Math.min(arrival, 900)));
        expect(capped(venue.doors.map((_, to) => travel.arrival(from, time, to)))).toEqual(capped(expected));
        const walked = expected.map((arrival, to) =>
          arrival < 900 ? travel.path(from, time, to).reduce(cross, time) : 900,
        );
        expect(capped(walked)).toEqual(capped(expected));
      },
    ),
  );
});

it('keeps rows although the door graph alone is larger than the cache', () => {
  const { network } = modelOf(grid(8, 1), { cacheBytes: 8000 }).travel();
  const row = (door) => network.tables[0].forward.row(door);
  const first = row(0);
  row(1);
  expect(row(0)).toBe(first);
});

it('does not step to and fro between two lift doors on one spot', () => {
  const doors = [
    ['0', 'far', 9],
    ['1', 'far', 0],
    ['1', 'near', 0],
    ['0', 'near', 0],
  ];
  const travel = modelOf({
    ...grid(1, 2),
    partitions: ['0', '1'].map((level) => ({ id: `hall ${level}`, level, kind: 'hallway' })),
    transports: ['far', 'near'].map((id) => ({ id, kind: 'elevator' })),
    doors: doors.map(([level, lift, x]) => ({
      id: `${lift} ${level}`,
      level,
      x,
      y: 0,
      connects: [`hall ${level}`, lift],
    })),
  }).travel();
  expect(travel.path(3, 0, 2).map((c) => travel.crossings.to[c])).toEqual([2]);
});

it('takes no walk inside a shop over from conditions that closed one of its doors', () => {
  const model = modelOf(grid(2, 1));
  const entries = (conditions) => [...model.travel(conditions).visit(0).entries];
  const [first, second] = [0, 1].map((door) => ({ closed: [grid(2, 1).doors[door].id] }));
  expect([entries(first), entries({}), entries(second)]).toEqual([[1], [0, 1], [0]]);
});
