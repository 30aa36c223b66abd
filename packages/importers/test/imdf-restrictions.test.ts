import { describe, expect, test } from 'vitest';
import {
  amenity,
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
import { BACKWARD, FORWARD, ON_FOOT, OPEN, SHUT, ways } from './support/layouts.js';
import { imported } from './support/maps.js';

const at = (moment) => ({ departAt: `2027-${moment}`, timeLimit: 900 });
const section = (id, category, corners, more = {}) =>
  feature('section', id, polygon(corners), { category, level_id: 'L0', ...more });
const fence = (category, corners, more) =>
  feature('geofence', 'fence', polygon(corners), { category, ...more });
const MIDDLE = [20, 0, 50, 10];
/** Three walkways in a row, with the openings `a` and `b` between them. */
const row = ({ middle = {}, door = {} } = {}) => [
  unit('west', 'walkway', [0, 0, 20, 10]),
  unit('mid', 'walkway', MIDDLE, 0, middle),
  unit('east', 'walkway', [50, 0, 70, 10]),
  opening('a', [20, 4, 20, 6], 0, door),
  opening('b', [50, 4, 50, 6]),
];

describe('restriction, wherever it stands', () => {
  describe.each(['employeesonly', 'restricted', 'EmployeesOnly'])('%s', (restriction) => {
    test.each([
      ['a unit', row({ middle: { restriction } })],
      ['an opening', row({ door: { restriction } })],
      ['a section', [...row(), section('s', 'walkway', [30, 0, 40, 10], { restriction })]],
      ['a geofence', [...row(), fence('geofence', MIDDLE, { restriction, level_ids: ['L0'] })]],
      ['a geofence on no level', [...row(), fence('concourse', [30, -5, 40, 15], { restriction })]],
      ['a level', [...row({ middle: { level_id: 'M' } }), level(0, 'M', { restriction })]],
      [
        'a building',
        [
          ...row({ middle: { level_id: 'M' } }),
          level(0, 'M', { building_ids: ['B'] }),
          feature('building', 'A', null, {}),
          feature('building', 'B', null, { restriction }),
        ],
      ],
    ])('on %s', (_, features) => expect(ways(imdf(...features))).toBe(SHUT));
  });

  test.each([
    ['works', [fence('underconstruction', MIDDLE, { level_ids: ['L0'] })], SHUT],
    ['works on another level', [fence('underconstruction', MIDDLE, { level_ids: ['L1'] })], OPEN],
    [
      'works on their parent’s level',
      [fence('underconstruction', MIDDLE, { parents: ['p'] }), geofence('p', 'terminal', MIDDLE, ['L1'])],
      OPEN,
    ],
    ['works in part of a hall', [fence('underconstruction', [30, 3, 40, 10], {})], OPEN],
    ['a private section', [section('s', 'private', MIDDLE)], SHUT],
    ['a venue that is all restricted', [feature('venue', 'v', null, { restriction: 'restricted' })], OPEN],
  ])('%s', (_, features, expected) => expect(ways(imdf(...row(), ...features))).toBe(expected));

  test('what is not understood is closed, and named', () => {
    const map = imdf(...row({ door: { access_control: ['dragon'] } }));
    expect([ways(map), map.warningsOf('a')]).toEqual([SHUT, expect.stringMatching('"dragon"')]);
  });

  test.each([
    [
      'its unit',
      [
        unit('back', 'nonpublic', [0, 10, 4, 14]),
        amenity('wc', 'restroom', [2, 10.2], ['back'], { name: { en: 'WC' } }),
      ],
    ],
    [
      'a section',
      [
        section('s', 'walkway', [0, 6, 10, 10], { restriction: 'employeesonly' }),
        amenity('wc', 'restroom', [2, 8], ['west'], { name: { en: 'WC' } }),
      ],
    ],
    [
      'itself',
      [amenity('wc', 'restroom', [2, 8], ['west'], { name: { en: 'WC' }, restriction: 'employeesonly' })],
    ],
  ])('an amenity is closed by %s', (_, features) =>
    expect(imdf(...row(), ...features).time([5, 2], 'WC')).toBeUndefined(),
  );

  test('turnstiles in the middle of a walkway are not step-free', () =>
    expect(
      ways(
        imdf(
          unit('hall', 'walkway', [0, 0, 70, 10]),
          opening('t', [35, 0, 35, 10], 0, { door: { type: 'turnstile' } }),
        ),
      ),
    ).toBe(ON_FOOT));
});

describe('ways that are one-way or have hours', () => {
  const way = (origin, between, destination, more, id = 'r', direction = 'directed') =>
    relationship(id, 'traversal', direction, origin, between, destination, more);

  test.each([
    ['west', ['a'], 'mid'],
    ['west', [], 'mid'],
    ['west', ['mid'], 'east'],
    ['west', ['a', 'mid', 'b'], 'east'],
    ['west', ['b', 'a'], 'east'],
    ['a', ['mid'], 'b'],
    ['a', [], 'b'],
    ['a', [], 'mid'],
    ['mid', [], 'b'],
    ['west', ['mid'], 'b'],
    ['atm', ['a'], 'mid'],
  ])('from %s by %j to %s', (origin, between, destination) => {
    const both = [way(origin, between, destination), way(destination, between.toReversed(), origin)];
    expect(both.map((one) => ways(imdf(...row(), amenity('atm', 'atm', [1, 1], ['west']), one)))).toEqual([
      FORWARD,
      BACKWARD,
    ]);
  });

  test('across an open boundary', () =>
    expect(
      ways(
        imdf(
          unit('west', 'walkway', [0, 0, 35, 10]),
          unit('east', 'walkway', [35, 0, 70, 10]),
          way('west', [], 'east'),
        ),
      ),
    ).toBe(FORWARD));

  test('a door changes its direction by the hour', () => {
    const map = imdf(
      ...row(),
      way('west', ['a'], 'mid', { hours: '06:00-12:00' }),
      way('mid', ['a'], 'west', { hours: '12:00-22:00' }, 'out'),
      way('west', ['a'], 'mid', { hours: '20:00-22:00' }, 'late'),
    );
    expect(
      ['03:00', '08:00', '15:00', '21:00'].map((clock) => ways(map, [5, 5], [65, 5], at(`03-03T${clock}`))),
    ).toEqual([SHUT, FORWARD, BACKWARD, OPEN]);
  });

  test.each([
    [['a'], 'mid'],
    [['mid'], 'east'],
    [[], 'mid'],
  ])('hours hold both ways, by %j', (between, destination) => {
    const map = imdf(
      ...row(),
      way('west', between, destination, { hours: '06:00-12:00' }, 'r', 'undirected'),
    );
    expect(['08:00', '15:00'].map((clock) => ways(map, [5, 5], [65, 5], at(`03-03T${clock}`)))).toEqual([
      OPEN,
      SHUT,
    ]);
  });

  test('one that no door lies on is named', () =>
    expect(imdf(...row(), way('west', [], 'east')).warningsOf('r')).toMatch('not applied'));
});

describe('lifts', () => {
  const floors = [0, 1, 2].flatMap((ordinal) => [unit(`hall${ordinal}`, 'walkway', [0, 0, 70, 10], ordinal)]);
  const shafts = (more = {}) =>
    [0, 1, 2].flatMap((ordinal) => [
      unit(`lift${ordinal}`, 'elevator', [34, 10, 36, 12], ordinal, ordinal === 1 ? more : {}),
      opening(`door${ordinal}`, [34.5, 10, 35.5, 10], ordinal),
    ]);
  const hours = '08:00-18:00';
  const up = (features, clock) =>
    ways(imdf(...floors, ...features), [5, 5, 0], [65, 5, 2], at(`03-03T${clock}`));

  test.each([
    ['an amenity', [amenity('lift', 'elevator', [35, 5], ['hall0', 'hall2'], { hours })]],
    ['an amenity in the shaft', [...shafts(), amenity('lift', 'elevator', [35, 11], ['lift0'], { hours })]],
    [
      'a relationship',
      [...shafts(), relationship('r', 'elevator', 'undirected', 'lift0', ['lift1'], 'lift2', { hours })],
    ],
    [
      'the second of two relationships',
      [
        ...shafts(),
        relationship('r', 'elevator', 'undirected', 'lift0', [], 'lift1'),
        relationship('s', 'elevator', 'undirected', 'lift1', [], 'lift2', { hours }),
      ],
    ],
    [
      'a relationship past a level for staff',
      [
        ...shafts({ restriction: 'employeesonly' }),
        relationship('r', 'elevator', 'undirected', 'lift0', ['lift1'], 'lift2', { hours }),
      ],
    ],
  ])('have the hours of %s', (_, features) =>
    expect([up(features, '01:00'), up(features, '11:00')]).toEqual([SHUT, OPEN]),
  );
});

describe('time', () => {
  const shop = (validity, date = '2027-01-15') =>
    imported(
      folderOf([
        level(0),
        unit('hall', 'walkway', [0, 0, 70, 10]),
        unit('shop', 'room', [0, 10, 10, 20]),
        occupant('Pages', 'books', [5, 15], 'shop', { validity, hours: '08:00-20:00' }),
      ]),
      { date },
    );
  const visits = (map, moment) => !!map.route([5, 5], undefined, { keywords: ['Pages'], ...at(moment) });

  test.each([{ end: '2019-06-30T00:00:00Z' }, { start: '2031-01-01' }])(
    'an occupant with the validity %j is left out',
    (validity) => {
      const map = shop(validity);
      expect([map.partition('shop').name, map.warningsOf('Pages')]).toEqual([
        undefined,
        expect.stringMatching('Skipped'),
      ]);
    },
  );

  test('the date of the import decides who is there, and has to be a day', () => {
    const nameOn = (date) => shop({ end: '2019-06-30' }, date).partition('shop').name;
    expect([nameOn('2019-06-30'), nameOn('2019-07-01')]).toEqual(['Pages', undefined]);
    expect(() => nameOn('2019-02-30')).toThrow('There is no day');
  });

  test('one that comes and goes within the year is open meanwhile, on the venue’s clock', () => {
    const map = shop({ start: '2027-03-01T09:00:00Z', end: '2027-06-30' });
    const moments = [
      '02-28T12:00',
      '03-01T09:30',
      '03-01T10:30',
      '04-01T03:00',
      '06-30T12:00',
      '07-01T12:00',
    ];
    expect(moments.filter((moment) => visits(map, moment))).toEqual(['03-01T10:30', '06-30T12:00']);
  });

  test('the hours of the venue shut all that is in it', () => {
    const map = imdf(
      ...row(),
      amenity('wc', 'restroom', [8, 8], ['west']),
      feature('venue', 'v', null, { hours: '06:00-22:00' }),
    );
    const stop = (clock) =>
      !!map.route([5, 5], undefined, { keywords: ['toilets'], ...at(`03-03T${clock}`) });
    expect([stop('03:00'), stop('11:00')]).toEqual([false, true]);
  });
});

describe('checkpoints', () => {
  const marked = (map) =>
    map.venue.doors.flatMap(({ id, properties }) =>
      properties?.checkpoint ? [`${id} ${properties.checkpoint}`] : [],
    );

  test.each([
    [
      'sections',
      (category, corners) =>
        section(category, category, corners, {
          restriction: category === 'postsecurity' ? 'restricted' : null,
        }),
    ],
    ['geofences', (category, corners) => geofence(category, category, corners)],
  ])('security as %s is passed at its checkpoint, whose door is marked', (_, zone) => {
    const map = imdf(
      unit('land', 'walkway', [0, 0, 35, 40]),
      unit('air', 'walkway', [35, 0, 70, 40]),
      opening('exit', [35, 4, 35, 6]),
      opening('lane', [35, 35, 35, 37]),
      amenity('check', 'security.checkpoint', [34, 36], ['land']),
      zone('presecurity', [0, 0, 35, 40]),
      zone('postsecurity', [35, 0, 70, 40]),
    );
    expect([map.time([5, 5], [65, 5]) > 85, map.time([65, 5], [5, 5]) < 61, marked(map)]).toEqual([
      true,
      true,
      ['lane security'],
    ]);
  });

  const round = [
    unit('north', 'walkway', [0, 10, 70, 60]),
    opening('c', [1, 10, 2, 10]),
    opening('d', [68, 10, 69, 10]),
  ];
  test.each([
    ['a section', row(), [section('paid', 'paidarea', MIDDLE)]],
    ['a geofence', row(), [geofence('paid', 'paidarea', MIDDLE)]],
    [
      'fare gates',
      row(),
      [amenity('g', 'faregate', [19, 5], ['west']), amenity('h', 'faregate', [51, 5], ['east'])],
    ],
  ])('a paid area given by %s is no short cut', (_, units, features) => {
    const map = imdf(...units, ...round, ...features);
    expect([map.via([5, 5], [65, 5]).includes('mid'), map.via([5, 5], [35, 5]), marked(map)]).toEqual([
      false,
      ['west', 'mid'],
      ['a ticket', 'b ticket'],
    ]);
  });
});

test('a place in a paid area is reached, and opens no short cut', () => {
  const map = imdf(
    ...row(),
    unit('north', 'walkway', [0, 10, 70, 60]),
    opening('c', [1, 10, 2, 10]),
    opening('d', [68, 10, 69, 10]),
    section('paid', 'paidarea', MIDDLE),
    amenity('atm', 'atm', [35, 2], ['mid']),
  );
  expect([map.via([5, 5], [65, 5]), Math.round(map.time([65, 5], 'atm'))]).toEqual([
    ['west', 'north', 'east'],
    30,
  ]);
});

test('a building keeps its own name for a level, and no two levels share one', () => {
  const named = (ordinal, id, name) => level(ordinal, id, { name: { en: name } });
  const map = imported(
    folderOf([
      named(0, 'L0', 'Level 1'),
      named(1, 'L1', 'Level 2'),
      named(1, 'B', 'Level 1'),
      named(2, 'L2', 'Level 2'),
      unit('a', 'walkway', [0, 0, 70, 10]),
      unit('b', 'walkway', [0, 0, 70, 10], 1),
      unit('c', 'walkway', [0, 0, 70, 10], 2),
      unit('annex', 'walkway', [80, 0, 90, 10], 1, { level_id: 'B' }),
    ]),
  );
  expect(map.venue.levels.map(({ name }) => name)).toEqual(['Level 1', 'Level 2 (lower)', 'Level 2 (upper)']);
  expect(map.partition('annex').properties).toEqual({ levelName: 'Level 1' });
});
