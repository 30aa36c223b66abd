import { describe, expect, test } from 'vitest';
import {
  amenity,
  collection,
  feature,
  folderOf,
  geofence,
  imdf,
  level,
  occupant,
  opening,
  polygon,
  relationship,
  unit,
} from './support/imdf.js';
import { file, imported } from './support/maps.js';

const HALL = unit('hall', 'walkway', [0, 0, 40, 10]);
const SHOP = unit('shop', 'room', [0, 10, 10, 20]);
const DOOR = opening('door', [4, 10, 6, 10]);

describe('units and openings', () => {
  test.each([0, 0.08, -0.08])('an opening %s m off the wall joins the two units', (off) => {
    const map = imdf(
      HALL,
      SHOP,
      unit('next', 'room', [10, 10, 20, 20]),
      opening('door', [8.5, 10 + off, 10.1, 10 + off]),
    );
    expect(
      map.venue.doors.filter(({ id }) => id.startsWith('door')).map(({ connects }) => connects.toSorted()),
    ).toEqual([['hall', 'shop']]);
  });

  test('an opening is followed through a wall that is a unit', () => {
    const map = imdf(
      HALL,
      unit('wall', 'structure', [0, 10, 10, 10.25]),
      unit('shop', 'room', [0, 10.25, 10, 20]),
      DOOR,
    );
    expect(map.doorsOf('shop')).toMatchObject([{ id: 'door' }]);
  });

  test('a wide opening is crossed almost anywhere', () => {
    const map = imdf(HALL, unit('north', 'walkway', [0, 10, 40, 20]), opening('wide', [0, 10, 30, 10]));
    expect(map.time([1, 5], [1, 15])).toBeLessThan(10.3);
    expect(map.time([39, 5], [39, 15])).toBeGreaterThan(20);
  });

  test('walkways that meet with no opening are joined', () => {
    expect(imdf(HALL, unit('north', 'walkway', [0, 10, 40, 20])).time([30, 5], [30, 15])).toBeLessThan(10.6);
  });

  test('where openings are drawn as a rule, a missing one is a wall', () => {
    const map = imdf(
      HALL,
      unit('west', 'walkway', [0, 10, 20, 30]),
      unit('east', 'walkway', [20, 10, 40, 30]),
      opening('a', [1, 10, 2, 10]),
      opening('b', [38, 10, 39, 10]),
    );
    expect(map.via([19, 25], [21, 25])).toEqual(['west', 'hall', 'east']);
  });

  test.each([
    ['nonpublic', {}],
    ['room', { restriction: 'employeesonly' }],
    ['opentobelow', {}],
    ['structure', {}],
  ])('%s %j is not walked through', (category, more) => {
    const map = imdf(
      HALL,
      unit('x', category, [0, 10, 10, 20], 0, more),
      unit('north', 'walkway', [0, 20, 40, 30]),
      DOOR,
      opening('back', [4, 20, 6, 20]),
    );
    expect(map.time([5, 5], [5, 25])).toBeUndefined();
  });

  test('a map that is restricted all over is for its staff', () => {
    const staff = { restriction: 'employeesonly' };
    const map = imdf(
      unit('hall', 'walkway', [0, 0, 40, 10], 0, staff),
      unit('office', 'office', [0, 10, 10, 20], 0, staff),
      DOOR,
    );
    expect(map.via([20, 5], 'office')).toEqual(['hall', 'office']);
  });

  test.each([{ category: 'emergencyexit' }, { category: 'service' }, { access_control: ['badgereader'] }])(
    'an opening with %j is not used',
    (more) => {
      const map = imdf(
        HALL,
        unit('north', 'walkway', [0, 10, 40, 20]),
        opening('door', [4, 10, 6, 10], 0, more),
      );
      expect(map.time([5, 5], [5, 15])).toBeUndefined();
    },
  );

  test('an opening for cars is used only where there is no other', () => {
    const cars = opening('cars', [1, 10, 3, 10], 0, { category: 'automobile' });
    expect(imdf(HALL, SHOP, cars).doorsOf('shop')).toMatchObject([{ id: 'cars' }]);
    expect(imdf(HALL, SHOP, cars, DOOR).doorsOf('shop')).toMatchObject([{ id: 'door' }]);
  });

  test('a directed relationship makes an opening one-way, with its hours', () => {
    const map = imdf(
      HALL,
      SHOP,
      DOOR,
      relationship('r', 'traversal', 'directed', 'hall', ['door'], 'shop', { hours: '24h' }),
    );
    expect(map.doorsOf('shop')).toMatchObject([
      { connects: ['hall', 'shop'], oneWay: true, openingHours: '24/7' },
    ]);
  });

  test('a carousel is walked round', () => {
    const map = imdf(
      HALL,
      feature('fixture', 'belt', polygon([19, 0, 21, 9]), { category: 'baggagecarousel', level_id: 'L0' }),
    );
    expect(map.time([18, 1], [22, 1])).toBeGreaterThan(17);
  });

  test('levels with one ordinal are one level, and names do not order them', () => {
    const map = imported(
      folderOf([
        level(0, 'L0', { name: { en: 'East' } }),
        level(0, 'Lb', { name: { en: 'West' } }),
        level(-1, 'L-1', { name: { en: 'Level 4' } }),
        HALL,
        unit('shop', 'room', [0, 10, 10, 20], 'b'),
        DOOR,
        unit('cellar', 'walkway', [0, 0, 9, 9], -1),
      ]),
    );
    expect(map.venue.levels).toMatchObject([
      { id: '-1', ordinal: -1, name: 'Level 4' },
      { id: '0', name: 'East' },
    ]);
    expect(map.doorsOf('shop')).toMatchObject([{ id: 'door' }]);
  });

  test('bad features are skipped by name, and the rest is kept', () => {
    const stray = feature(
      'unit',
      'stray',
      {
        type: 'Polygon',
        coordinates: [
          [
            [0, 0],
            [0, 0.001],
            [0.001, 0],
            [0, 0],
          ],
        ],
      },
      { level_id: 'L0' },
    );
    const map = imdf(
      HALL,
      SHOP,
      DOOR,
      unit('shop', 'room', [20, 10, 30, 20]),
      unit('lost', 'room', [0, 0, 5, 5], 7),
      feature('unit', 'empty', null, { level_id: 'L0' }),
      stray,
      occupant('Ghost', 'cafe', [1, -50], 'nowhere'),
    );
    expect(map.venue.partitions.map(({ id }) => id).sort()).toEqual(['hall', 'shop', 'shop#2']);
    expect(map.report.warnings.map(({ feature: id }) => id).sort()).toEqual([
      'Ghost',
      'empty',
      'lost',
      'shop',
      'stray',
    ]);
  });

  test('a merged file may lack types, and have odd categories and labels', () => {
    const untyped = {
      type: 'Feature',
      id: 3,
      geometry: polygon([0, 0, 40, 10]),
      properties: { id: 'hall', category: 'corridor', level_id: 'L0', name: '{\n}\n', alt_name: 'null' },
    };
    const map = imported([file('mall.geojson', collection([level(0), untyped, SHOP, DOOR]))]);
    expect(map.partition('hall')).toEqual({
      id: 'hall',
      level: '0',
      kind: 'hallway',
      polygon: expect.anything(),
    });
    expect(map.via([20, 5], 'shop')).toEqual(['hall', 'shop']);
  });
});

describe('occupants and amenities', () => {
  test('a room is its one occupant, with names in every language and valid hours', () => {
    const name = { fr: 'La Tasse', en: 'The Cup', zh: '杯子' };
    const map = imdf(
      HALL,
      SHOP,
      DOOR,
      occupant('cup', 'cafe', [5, 15], 'shop', { name, hours: '6:30 am to 12:30 am' }),
    );
    expect(map.partition('shop')).toMatchObject({
      name: 'The Cup',
      aliases: ['La Tasse', '杯子'],
      category: 'cafe',
      through: false,
      openingHours: '06:30-00:30',
      properties: { occupant: 'cup' },
    });
  });

  test('occupants that share a unit are points in it', () => {
    const map = imdf(
      HALL,
      SHOP,
      DOOR,
      occupant('A', 'restaurant', [2, 15], 'shop'),
      occupant('B', 'restaurant', [8, 15], 'shop'),
    );
    expect(map.via([20, 5], 'B').slice(0, 2)).toEqual(['hall', 'shop']);
    expect(map.doorsOf('B')).toMatchObject([{ at: [8, 15] }]);
  });

  test('a gate is found as "Gate 7" and as "7"', () => {
    const map = imdf(HALL, amenity('g', 'boardinggate.aircraft', [30, 5], ['hall'], { name: { en: '7' } }));
    for (const name of ['Gate 7', '7']) expect(map.time([20, 5], name)).toBeCloseTo(10, 1);
  });

  test('an amenity outside its unit, or in two, stands once, in its unit', () => {
    const map = imdf(
      HALL,
      SHOP,
      DOOR,
      amenity('out', 'atm', [5, 11], ['hall']),
      amenity('two', 'atm', [5, 12], ['hall', 'shop']),
    );
    expect(map.doorsOf('out')).toMatchObject([{ at: [5, 10], connects: ['hall', 'out'] }]);
    expect(map.doorsOf('two')).toMatchObject([{ connects: ['shop', 'two'] }]);
  });

  test('a restroom and its amenity are one place', () => {
    const map = imdf(
      HALL,
      unit('wc', 'restroom.female', [0, 10, 10, 20]),
      DOOR,
      amenity('a', 'restroom.female', [5, 15], ['wc']),
    );
    expect(map.venue.partitions.filter(({ category }) => category?.endsWith('toilets'))).toMatchObject([
      { id: 'wc' },
    ]);
  });
});

describe('links between levels', () => {
  const HALLS = [0, 1, 2].map((ordinal) => unit(`hall${ordinal}`, 'walkway', [0, 0, 40, 10], ordinal));
  const ways = (map, top = 1) => ({
    up: !!map.time([30, 5, 0], [30, 5, top]),
    down: !!map.time([30, 5, top], [30, 5, 0]),
  });
  const halves = [
    unit('low', 'escalator', [0, 10, 5, 12], 0),
    unit('high', 'escalator', [5, 10, 10, 12], 1),
    opening('in', [0, 10, 1, 10], 0),
    opening('out', [9, 10, 10, 10], 1),
  ];

  test.each([
    [['in', ['low', 'high'], 'out'], true],
    [['out', [], 'in'], false],
    [['low', [], 'high'], true],
    [['hall1', ['high', 'low'], 'hall0'], false],
  ])('a directed escalator %j runs one way', (members, up) => {
    const map = imdf(HALLS, halves, relationship('r', 'escalator', 'directed', ...members));
    expect(ways(map)).toEqual({ up, down: !up });
  });

  test('one unit may hold an up and a down escalator', () => {
    const map = imdf(
      HALLS,
      halves,
      relationship('up', 'escalator', 'directed', 'low', [], 'high'),
      relationship('down', 'escalator', 'directed', 'high', [], 'low'),
    );
    expect([map.via([30, 5, 0], [30, 5, 1])[1], map.via([30, 5, 1], [30, 5, 0])[1]]).toEqual(['up', 'down']);
  });

  test('with no relationship, halves that touch are linked both ways, with a warning', () => {
    const map = imdf(HALLS, halves);
    expect(ways(map)).toEqual({ up: true, down: true });
    expect(map.venue.transports).toMatchObject([{ kind: 'escalator', properties: { inferred: true } }]);
    expect(map.warningsOf('low')).toMatch('no direction');
  });

  test('stacked lifts are linked, each to its own, past a level without a stop', () => {
    const lifts = [0, 2].flatMap((ordinal) =>
      [0, 3].flatMap((x) => [
        unit(`lift${x}-${ordinal}`, 'elevator', [x, 10, x + 3, 13], ordinal),
        opening(`o${x}-${ordinal}`, [x + 1, 10, x + 2, 10], ordinal),
      ]),
    );
    const map = imdf(HALLS, lifts);
    expect(map.venue.transports.map(({ id }) => map.doorsOf(id).map(({ at }) => at[0]))).toEqual([
      [1.5, 1.5],
      [4.5, 4.5],
    ]);
    expect([ways(map, 2).up, ways(map, 1).up]).toEqual([true, false]);
  });

  test('a lift as an amenity in units on two levels', () => {
    expect(ways(imdf(HALLS, amenity('lift', 'elevator', [5, 5], ['hall0', 'hall1'])))).toEqual({
      up: true,
      down: true,
    });
  });

  test('steps on one level are not step-free', () => {
    const map = imdf(
      HALL,
      unit('steps', 'steps', [0, 10, 10, 12]),
      unit('north', 'walkway', [0, 12, 40, 20]),
      DOOR,
      opening('top', [4, 12, 6, 12]),
    );
    expect([false, true].map((stepFree) => map.via([5, 5], [5, 15], { stepFree }))).toEqual([
      ['hall', 'steps', 'north'],
      undefined,
    ]);
  });
});

describe('security', () => {
  const FENCES = [
    geofence('pre', 'presecurity', [0, 0, 40, 10]),
    geofence('post', 'postsecurity', [0, 10, 40, 20]),
  ];
  const AIRPORT = [
    HALL,
    unit('airside', 'walkway', [0, 10, 40, 20]),
    opening('exit', [1, 10, 3, 10]),
    opening('lane', [37, 10, 39, 10]),
  ];
  const CHECKPOINT = amenity('check', 'security.checkpoint', [38, 9], ['hall']);
  const doorsUsed = (map, from, to) => map.route(from, to)?.path.flatMap((step) => step.to ?? []);

  test.each([
    ['an amenity', [FENCES, CHECKPOINT]],
    [
      'a section',
      [FENCES, feature('section', 's', polygon([34, 10, 40, 15]), { category: 'security', level_id: 'L0' })],
    ],
    ['an amenity, with no pre-security geofence', [FENCES[1], CHECKPOINT]],
  ])('the way in is the checkpoint, mapped as %s', (_, more) => {
    const map = imdf(AIRPORT, ...more);
    expect(doorsUsed(map, [2, 5], [2, 15])).toEqual(['lane']);
    expect(doorsUsed(map, [38, 15], [38, 5])).toEqual(['exit']);
  });

  test('a hall that the geofence cuts is entered at the checkpoint too', () => {
    const map = imdf(unit('hall', 'walkway', [0, 0, 40, 20]), FENCES, CHECKPOINT);
    expect(map.time([2, 5], [2, 15])).toBeGreaterThan(68);
  });

  test('neither a lift nor an unfenced room leads round it', () => {
    const lift = [0, 1].flatMap((ordinal) => [
      unit(`lift${ordinal}`, 'elevator', [-3, 0, 0, 3], ordinal),
      opening(`o${ordinal}`, [0, 1, 0, 2], ordinal),
    ]);
    const side = [
      unit('side', 'walkway', [-3, 5, 0, 15]),
      opening('a', [0, 6, 0, 7]),
      opening('b', [0, 13, 0, 14]),
    ];
    const map = imdf(
      AIRPORT,
      FENCES,
      CHECKPOINT,
      lift,
      side,
      unit('gates', 'walkway', [0, 0, 40, 10], 1),
      geofence('up', 'postsecurity', [0, 0, 40, 10], ['L1']),
    );
    expect(doorsUsed(map, [2, 5], [2, 15])).toEqual(['lane']);
    expect([map.time([2, 5], [2, 5, 1]), map.time([2, 5, 1], [2, 5])]).toEqual([
      undefined,
      expect.any(Number),
    ]);
  });

  test('with no checkpoint there is no way in, and a warning', () => {
    const map = imdf(AIRPORT, FENCES);
    expect(map.time([2, 5], [2, 15])).toBeUndefined();
    expect(map.warningsOf('post')).toMatch('No security checkpoint');
  });
});
