import { IndoorGraph, parseVenue } from '@tikrq/indoor-graph';
import { PlainPolygon } from '@tikrq/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TimeModel } from '../src/index.js';

const SPEED = 1.25;
const runs = (share) => ({ numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * share) });
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const rarely = (...values) =>
  fc.noBias(fc.constantFrom(...values, ...Array(4 * values.length).fill(undefined)));
const closeTo = (times) => times.map((time) => expect.closeTo(time, 5));
// prettier-ignore
const box = (west, south, east, north) => [[west, south], [east, south], [east, north], [west, north]];

const booth = fc.record({
  // A booth that grows meets its neighbours in a corner or along an edge.
  grown: rarely([2, 0], [0, 2], [2, 2]),
  shift: fc.tuple(whole(-40, 40), whole(-40, 40)),
  setBack: rarely(0.07, -0.3, 5e-8),
  backDoor: fc.boolean(),
  front: fc.record({ waitTime: rarely(3), oneWay: rarely(true), openingHours: rarely('10:01-11:00') }),
  room: fc.record({ through: rarely(false), openingHours: rarely('09:00-10:01') }),
});

/** 36 booths as holes in one hall, and two lifts to a landing above. */
const fairs = fc
  .record({
    booths: fc.array(booth, { minLength: 36, maxLength: 36 }),
    jittered: fc.boolean(),
    angle: fc.constantFrom(0, 0.5, Math.PI / 4),
    hall: fc.record({ openingHours: rarely('10:01-11:00'), through: rarely(false) }),
  })
  .map(({ booths, jittered, angle, hall }) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const turn = ([x, y]) => [x * cos - y * sin, x * sin + y * cos];
    const polygon = [box(0, 0, 39, 33).map(turn)];
    const partitions = [
      { id: 'hall', level: '0', kind: 'hallway', polygon, ...hall },
      { id: 'landing', level: '1', kind: 'hallway' },
    ];
    const doors = [];
    const door = (level, at, connects, more?) =>
      doors.push({ id: `d${doors.length}`, level, x: turn(at)[0], y: turn(at)[1], connects, ...more });
    booths.forEach(({ grown = [0, 0], shift, setBack = 0, backDoor, front, room }, i) => {
      const [x, y] = [2 + 6 * (i % 6), 2 + 5 * Math.floor(i / 6)].map(
        (v, axis) => v + (jittered ? shift[axis] / 50 : 0),
      );
      const [east, north] = [x + 4 + (jittered ? 0 : grown[0]), y + 3 + (jittered ? 0 : grown[1])];
      polygon.push(box(x, y, east, north).map(turn));
      partitions.push({ id: `b${i}`, level: '0', kind: 'room', polygon: [polygon.at(-1)], ...room });
      door('0', [x + 1.5, y + setBack], ['hall', `b${i}`], front);
      if (backDoor) door('0', [x + 2.5, north], [`b${i}`, 'hall']);
    });
    for (const [lift, at] of Object.entries({ west: [1, 1], east: [38.5, 32.5] })) {
      door('0', at, ['hall', lift]);
      door('1', at, ['landing', lift]);
    }
    return venueOf(partitions, doors, ['west', 'east']);
  });

function venueOf(partitions, doors, lifts = []) {
  const levels = [0, 1].map((ordinal) => ({ id: `${ordinal}`, ordinal, elevation: ordinal }));
  const transports = lifts.map((id) => ({ id, kind: 'elevator' }));
  const venue = { format: 'tikrq-venue', version: 1, name: 'Fair', levels, partitions, doors, transports };
  return parseVenue(JSON.parse(JSON.stringify(venue)));
}

/** One hall, with a stall at each point. */
function market(polygon, points) {
  return venueOf(
    [
      { id: 'hall', level: '0', kind: 'hallway', polygon },
      ...points.map((_, i) => ({ id: `s${i}`, level: '0', kind: 'room' })),
    ],
    points.map(([x, y], i) => ({ id: `d${i}`, level: '0', x, y, connects: ['hall', `s${i}`] })),
  );
}

/** Every crossing, by plain geometry and straight from the venue. */
function plainCrossings({ partitions, transports, doors }, closed) {
  return [...partitions, ...transports].flatMap(({ id, polygon, through }, space) => {
    if (through === false || closed.includes(id)) return [];
    const plain = polygon && new PlainPolygon(polygon);
    const at = (end) =>
      [...doors.keys()].filter((d) => {
        const { connects, oneWay } = doors[d];
        return !closed.includes(doors[d].id) && (oneWay ? connects[end] === id : connects.includes(id));
      });
    const metres = (a, b) =>
      plain ? plain.distance([a.x, a.y], [b.x, b.y]) : Math.hypot(a.x - b.x, a.y - b.y, a.level - b.level);
    return at(1).flatMap((from) =>
      at(0)
        .filter((to) => to !== from)
        .map((to) => ({
          from,
          to,
          space,
          time: metres(doors[from], doors[to]) / SPEED + (doors[to].waitTime ?? 0),
        })),
    );
  });
}

/** Relaxes every crossing until nothing changes. */
function plainTimes(doors, crossings, seeds, start = (_, now) => now) {
  const times = doors.map(() => Infinity);
  for (const [door, time] of seeds) times[door] = Math.min(times[door], time);
  for (let changed = true; changed;) {
    changed = false;
    for (const crossing of crossings) {
      const arrival = start(crossing, times[crossing.from]) + crossing.time;
      if (arrival < times[crossing.to]) [times[crossing.to], changed] = [arrival, true];
    }
  }
  return times;
}

const legsOf = (seeds) => ({
  doors: Int32Array.from(seeds, ([door]) => door),
  times: Float64Array.from(seeds, ([, time]) => time),
});

it('times a large hall as plain geometry and plain relaxation do', () => {
  const closures = fc.subarray(['d3', 'd20', 'b7', 'b14', 'west']);
  const property = fc.property(fairs, closures, rarely('hall'), whole(0, 39), (venue, some, hall, from) => {
    const { doors } = venue;
    const closed = hall ? [...some, hall] : some;
    const model = new TimeModel(new IndoorGraph(venue));
    expect([...model.layout.halls.keys()]).toEqual([0]);
    // Tables that are shared with other conditions must not leak between them.
    model.travel({ walkingSpeed: SPEED }).network.time(from, 0);
    const crossings = plainCrossings(venue, closed);
    const reversed = crossings.map((c) => ({ ...c, from: c.to, to: c.from }));

    const travel = model.travel({ walkingSpeed: SPEED, closed });
    const many = doors.map((_, door) => [door, (door * 37 + from) % 41]).slice(2);
    for (const seeds of [[[from, 0]], many]) {
      for (const [direction, arcs] of Object.entries({ forward: crossings, backward: reversed })) {
        const search = travel.network[direction].from(...Object.values(legsOf(seeds)));
        expect(doors.map((_, door) => search.at(door))).toEqual(closeTo(plainTimes(doors, arcs, seeds)));
      }
    }

    for (const trip of [
      travel,
      model.travel({ walkingSpeed: SPEED, closed, departAt: '2026-12-21T10:00' }),
    ]) {
      const start = (c, now) => trip.enter(c.from, c.space, now);
      const expected = plainTimes(doors, crossings, [[from, 45]], start);
      expect(doors.map((_, to) => trip.arrival(from, 45, to))).toEqual(closeTo(expected));
      for (const to of [...doors.keys()].filter((door) => expected[door] < Infinity)) {
        const way = trip.way(from, 45, to);
        const real = way.map((c) =>
          crossings.find((p) => p.from === c.from && p.to === c.to && p.space === c.space),
        );
        expect([from, ...way.map((c) => c.to)]).toEqual([...way.map((c) => c.from), to]);
        expect(way.map((c) => c.time)).toEqual(closeTo(real.map((c) => c.time)));
        expect(way.reduce((now, c) => start(c, now) + c.time, 45)).toBeCloseTo(expected[to], 5);
        // The lists that are made on demand tell the same way.
        expect(trip.path(from, 45, to).map((c) => trip.network.times[c])).toEqual(
          closeTo(way.map((c) => c.time)),
        );
      }
    }
  });
  fc.assert(property, runs(0.05));
});

describe('an open hall of many stalls', () => {
  // The last stands on the first.
  const stalls = (count) => [
    ...Array.from({ length: count }, (_, i) => [(i * 37) % 101, (i * 53) % 97]),
    [0, 0],
  ];
  const outline = box(0, 0, 101, 97);

  it.each([
    ['convex', [outline]],
    ['bent', [outline, box(40.5, 30.5, 60.5, 31.1)]],
  ])('is crossed in one step when %s', (_, polygon) => {
    const points = stalls(300);
    const travel = new TimeModel(new IndoorGraph(market(polygon, points))).travel({ walkingSpeed: 1 });
    const plain = new PlainPolygon(polygon);
    for (const from of [0, 77]) {
      expect(points.map((_, to) => travel.network.time(from, to))).toEqual(
        closeTo(points.map((point) => plain.distance(points[from], point))),
      );
    }
    expect(travel.way(77, 0, 5)).toMatchObject([{ from: 77, to: 5, space: 0 }]);
  });

  it('counts the same work cold and warm', () => {
    const { forward } = new TimeModel(new IndoorGraph(market([outline], stalls(300)))).travel().network;
    const { doors, times } = legsOf(Array.from({ length: 99 }, (_, door) => [door, 0]));
    const cold = forward.from(doors, times).steps;
    expect(cold).toBeGreaterThan(0);
    expect(forward.from(doors, times).steps).toBe(2 * cold);
  });

  it('ranks the doors to set out by, without the dead ends', () => {
    const travel = new TimeModel(new IndoorGraph(market([outline], stalls(300)))).travel({ walkingSpeed: 1 });
    const departure = travel.departure({ partition: 0, point: [37, 50] });
    const end = legsOf([[1, 10]]);
    expect(travel.isWide(departure.doors)).toBe(true);
    expect(travel.rank(departure, end, 'forward', 0)).toEqual([{ index: 1, bound: 13 }]);
    const bounds = travel.rank(departure, end, 'forward').map(({ bound }) => bound);
    expect([bounds.length, bounds[0], bounds]).toEqual([301, 13, bounds.toSorted((a, b) => a - b)]);
  });

  it('is planned on, but not listed, with too many pairs of doors', () => {
    const travel = new TimeModel(new IndoorGraph(market([outline], stalls(2900)))).travel({
      walkingSpeed: 1,
    });
    expect(travel.arrival(0, 0, 1)).toBeCloseTo(Math.hypot(37, 53));
    expect(() => travel.crossings).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
  });
});
