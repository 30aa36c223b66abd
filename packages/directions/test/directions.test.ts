import { describe, expect, test } from 'vitest';
import { directions } from '../src/index.js';
import { at, coffeeRun, mall, trip } from './mall.js';

const venue = mall();
const told = (someTrip, options) => directions(venue, someTrip, options).map(({ text }) => text);

test('a route is a few sentences, by landmark', () => {
  expect(told(coffeeRun)).toEqual([
    'Start on Level 0',
    'Walk 85 m past Page Turner to Early Bean, on your right',
    'Stop at Early Bean for coffee, about 4 min',
    'Turn right and walk 20 m to the lift',
    'Take the lift to Level 2',
    'Walk 20 m to your destination',
    'Arrive at your destination',
  ]);
});

test('the other way round, left is right', () => {
  const from = (x) =>
    trip(at(35, -8, '0', 'books'), at(x, 5), [
      ['books', 'books-door', 4],
      ['hall0', null, 20],
    ]);
  expect([5, 58].map((x) => directions(venue, from(x))[1].turn)).toEqual(['left', 'right']);
});

test('a long walk from a room leaves it first', () => {
  const steps = [
    ['annex', 'annex-door', 4],
    ['hall0', null, 40],
  ];
  const flat = mall();
  const level = {
    ...flat,
    partitions: flat.partitions.map((one) => (one.id === 'annex' ? { ...one, level: '0' } : one)),
  };
  expect(directions(level, trip(at(-5, 5, '0', 'annex'), at(50, 5), steps))[1].text).toMatch(
    /^Leave Annex and walk 55 m/,
  );
});

test('a landmark that comes before a place is not told after it', () => {
  const strip = (id, west, east, name) => ({
    id,
    name,
    level: '0',
    kind: 'hallway',
    polygon: [
      [
        [west, 0],
        [east, 0],
        [east, 10],
        [west, 10],
      ],
    ],
  });
  const door = (id, x, connects) => ({ id, level: '0', x, y: 5, connects });
  const pier = mall({
    partitions: [
      strip('hall0', 0, 60),
      strip('check', 60, 80, 'Security'),
      strip('beyond', 80, 120),
      { id: 'desk', name: 'Information', category: 'help', level: '0', kind: 'room' },
    ],
    transports: [],
    doors: [
      door('in', 60, ['hall0', 'check']),
      door('out', 80, ['check', 'beyond']),
      door('ask', 30, ['hall0', 'desk']),
    ],
  });
  const steps = [
    ['hall0', 'in', 60],
    ['check', 'out', 20],
    ['beyond', null, 30],
  ];
  const [, walk] = directions(pier, trip(at(0, 5), at(110, 5, '0', 'beyond'), steps));
  expect(walk.text).toBe('Walk 110 m through Security to your destination');
});

test('a walk names the room that it leads out of, and those that it crosses', () => {
  const steps = [
    ['books', 'books-door', 4],
    ['hall0', 'cafe-south', 40],
    ['cafe', 'cafe-north', 9],
    ['hall0', null, 4],
  ];
  expect(told(trip(at(35, -8, '0', 'books'), at(68, 48), steps)).slice(1, -1)).toEqual([
    'Walk 8 m out of Page Turner, turn right',
    'Walk 70 m through Early Bean to your destination',
  ]);
});

test('a turn names the place that it leads into', () => {
  const steps = [
    ['hall0', 'cafe-south', 7],
    ['cafe', 'cafe-north', 9],
    ['hall0', null, 1],
  ];
  expect(told(trip(at(60, 32), at(69, 44), steps))[1]).toBe('Walk 10 m, turn left into Early Bean');
});

describe('stops', () => {
  const stop = { stop: {} };
  test.each([
    [
      'before',
      [
        ['cafe', 'cafe-north', 231, stop],
        ['cafe', 'cafe-south', 9],
      ],
    ],
    [
      'after',
      [
        ['cafe', 'cafe-north', 9],
        ['cafe', 'cafe-south', 231, stop],
      ],
    ],
  ])('a stop %s turning round at a second door is one visit', (_, visit) => {
    const steps = [
      ['hall0', 'cafe-south', 60],
      ...visit,
      ['hall0', 'lift0', 13],
      ['lift', 'lift2', 40],
      ['hall2', null, 14],
    ];
    expect(directions(venue, trip(coffeeRun.source, coffeeRun.target, steps))).toEqual(
      directions(venue, coffeeRun),
    );
  });

  test('leaving by another door is told', () => {
    const steps = [
      ['hall0', 'cafe-south', 5],
      ['cafe', 'cafe-north', 70, stop],
      ['hall0', null, 5],
    ];
    expect(told(trip(at(65, 32), at(65, 44), steps))).toContain(
      'Stop at Early Bean for coffee, about 1 min; leave by another door',
    );
  });

  test('a kiosk is visited where it stands', () => {
    const steps = [
      ['hall0', 'atm-door', 7],
      ['atm', 'atm-door', 30, { stop: { keywords: ['cash point'] } }],
      ['hall0', null, 7],
    ];
    expect(directions(venue, trip(at(0, 8), at(20, 8), steps))[2]).toMatchObject({
      text: 'Stop at Cash Point, under a minute',
      point: [10, 8],
      line: [],
    });
  });

  test('a stop in a hallway does not hide the walk through it', () => {
    const steps = [['hall0', null, 96, { stop: { duration: 60 } }]];
    expect(directions(venue, trip(at(0, 5), at(50, 5), steps))).toMatchObject([
      { kind: 'start' },
      { kind: 'stop', time: 60, point: [0, 5] },
      { kind: 'walk', time: expect.closeTo(36), distance: 50 },
      { kind: 'arrive' },
    ]);
  });

  test('substitutes, waits and clock times are told', () => {
    const served = {
      keywords: ['coffee', 'cake', 'Bean There'],
      substitutes: [{ keyword: 'Bean There', relevance: 0.1 }],
      arriveAt: '2026-12-21T10:00',
    };
    const steps = [
      ['hall0', 'cafe-south', 4],
      ['cafe', null, 4620, { stop: served, waited: 720 }],
    ];
    expect(told(trip(at(65, 32), at(75, 38, '0', 'cafe'), steps, { arriveAt: '2026-12-21T11:05' }))).toEqual([
      'Start on Level 0',
      'Walk 5 m to Early Bean',
      'Wait about 12 min for Early Bean to open',
      'Stop at Early Bean for coffee and cake (in place of Bean There) at 10:00, about 1 h 5 min',
      'Arrive at Early Bean at 11:05',
    ]);
  });

  test('with no target, the last stop is the end', () => {
    const steps = [
      ['hall0', 'cafe-south', 4],
      ['cafe', null, 120, stop],
    ];
    expect(directions(venue, trip(at(65, 32), null, steps)).at(-1)).toMatchObject({
      kind: 'stop',
      line: [
        [70, 32],
        [75, 38],
      ],
    });
  });
});

describe('rides', () => {
  const rides = (...args) => directions(venue, trip(...args)).filter(({ kind }) => kind === 'ride');

  test('staying in a lift is one ride', () => {
    const steps = [
      ['hall0', 'lift0', 0],
      ['lift', 'lift1', 10],
      ['lift', 'lift2', 10],
      ['hall2', null, 0],
    ];
    expect(rides(at(65, 50), at(65, 50, '2'), steps)).toMatchObject([
      { text: 'Take the lift to Level 2', time: 20 },
    ]);
  });

  test('flights with only a landing between them are one climb', () => {
    const steps = [
      ['hall2', 'upper-head', 0],
      ['upper', 'upper-foot', 15],
      ['hall1', 'lower-head', 2],
      ['lower', 'lower-foot', 15],
      ['hall0', null, 0],
    ];
    expect(rides(at(23, 10, '2'), at(20, 10), steps)).toMatchObject([
      { text: 'Take the stairs down to Level 0', count: 2, time: 32 },
    ]);
  });

  test('a change of transport names each level', () => {
    const steps = [
      ['hall0', 'lower-foot', 0],
      ['lower', 'lower-head', 15],
      ['hall1', 'lift1', 60],
      ['lift', 'lift2', 40],
      ['hall2', null, 0],
    ];
    expect(rides(at(20, 10), at(65, 50, '2'), steps).map(({ text }) => text)).toEqual([
      'Take the stairs up to Mezzanine',
      'Take the lift to Level 2',
    ]);
  });

  test('a transport that stays on its level names none, and sets the way one faces', () => {
    const steps = [
      ['hall0', 'belt-on', 0],
      ['belt', 'belt-off', 25],
      ['hall0', null, 5],
    ];
    expect(told(trip(at(5, 2), at(55, 9), steps)).slice(1, 3)).toEqual([
      'Take the moving walkway',
      'Turn left and walk 7 m to your destination',
    ]);
  });

  test('a plain door to another level names it', () => {
    const steps = [
      ['hall0', 'annex-door', 4],
      ['annex', null, 4],
    ];
    expect(rides(at(5, 5), at(-5, 5, '1', 'annex'), steps)).toMatchObject([
      { text: 'Carry on to Mezzanine' },
    ]);
  });
});

test('an empty path is only a start, and no route is nothing', () => {
  expect(told(trip(at(75, 38, '0', 'cafe'), null, []))).toEqual(['Start at Early Bean, Level 0']);
  expect(told({ ...coffeeRun, routes: [] })).toEqual([]);
});

test('another language replaces the phrases that it has', () => {
  const phrases = {
    level: ({ ordinal }) => `étage ${ordinal}`,
    ride: ({ toLevelName }) => `Montez : ${toLevelName}`,
  };
  expect(told(coffeeRun, { phrases }).slice(4, 6)).toEqual([
    'Montez : étage 2',
    'Walk 20 m to your destination',
  ]);
});

test('a route or an id that is not there is a typed error', () => {
  expect(() => told(coffeeRun, { route: 1 })).toThrow(
    'route: There is no route 1. Give a whole number from 0 to 0.',
  );
  expect(() => told(trip(at(0, 5), null, [['hall0', '__proto__', 1]]))).toThrow(
    expect.objectContaining({ code: 'unknown-id', problem: 'The venue has no door "__proto__".' }),
  );
});
