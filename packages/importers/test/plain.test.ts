import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { checkVenue, importVenue, writeMapping } from '../src/index.js';
import { levelNumber, levelsInPaths } from '../src/plain/levels.js';
import { degrees, file } from './support/maps.js';
import { area, layer, layers, line, moved, plain, point } from './support/plain.js';

const OUTLINE = [0, 0, 60, 28];
const shops = (more = {}) => [
  area([0, 18, 20, 28], { name: 'Early Bean', category: 'cafe', ...more }),
  area([20, 18, 40, 28], { name: 'Chapter One', category: 'books', ...more }),
  area([20, 0, 60, 10], { name: 'Left Foot', category: 'shoes', ...more }),
];
const upstairs = (more = {}) => [area([0, 18, 30, 28], { name: 'Toy Box', category: 'toys', ...more })];
const lift = (more = {}) => area([56, 24, 60, 28], { name: 'Lift', ...more });
const twoLevels = (a, b) => [
  [area(OUTLINE, a), ...shops(a), lift(a)],
  [area(OUTLINE, b), ...upstairs(b), lift(b)],
];
const [GROUND, FIRST] = twoLevels();

describe('with no mapping', () => {
  const zipped = (files) => ({
    name: 'plan.zip',
    bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))),
  });
  const both = (key, a, b) => twoLevels({ [key]: a }, { [key]: b }).flat();
  const mercator = ([lon, lat]) => [
    (6378137 * lon * Math.PI) / 180,
    6378137 * Math.asinh(Math.tan((lat * Math.PI) / 180)),
  ];
  const crs = (code) => ({ crs: { type: 'name', properties: { name: `urn:ogc:def:crs:${code}` } } });
  const BOTH = both('level', 0, 1);
  const reference = plain(layer('a.geojson', BOTH)).time('Early Bean', 'Toy Box');

  test.each([
    ['a level property', layer('City Plaza.geojson', both('Floor', 'G', 'L1')), 'G,L1'],
    ['a property of signs', layer('a.json', both('st', 'B1', 'F1')), 'B1,F1'],
    ['a level_id', layer('a.json', both('level_id', 1, 2)), '1,2'],
    ['files', layers({ plaza_level_0: GROUND, plaza_level_1: FIRST }), '0,1'],
    ['numbered files', layers({ 'rooms_-1': GROUND, rooms_0: FIRST }), '-1,0'],
    ['folders', layers({ 'Terminal 3/1F/map': GROUND, 'Terminal 3/2F/map': FIRST }), '1F,2F'],
    [
      'a zip',
      zipped(layers({ 'ground floor/units': GROUND, 'first floor/units': FIRST })),
      'ground floor,first floor',
    ],
    ['degrees', layer('a.json', moved(BOTH, degrees)), '0,1'],
    [
      'Web Mercator',
      layer(
        'a.json',
        moved(BOTH, (at) => mercator(degrees(at))),
        crs('EPSG::3857'),
      ),
      '0,1',
    ],
    ['metres said to be degrees', layer('a.json', BOTH, crs('OGC:1.3:CRS84')), '0,1'],
    [
      'a national grid',
      layer(
        'a.json',
        moved(BOTH, ([x, y]) => [x + 691_200, y + 5_334_700]),
        crs('EPSG::25832'),
      ),
      '0,1',
    ],
    [
      'millimetres',
      layer(
        'a.json',
        moved(BOTH, ([x, y]) => [1000 * x, 1000 * y]),
      ),
      '0,1',
    ],
    [
      'centimetres',
      layer(
        'a.json',
        moved(BOTH, ([x, y]) => [100 * x, 100 * y]),
      ),
      '0,1',
    ],
    ['everything twice', layer('a.json', [...BOTH, ...BOTH]), '0,1'],
  ])('%s gives the same building', (_, files, levels) => {
    const map = plain(files);
    expect(map.venue.levels.map(({ id }) => id).join()).toBe(levels);
    expect(map.rides('Early Bean', 'Toy Box', { stepFree: true })).toEqual(['elevator']);
    expect(Math.abs(map.time('Early Bean', 'Toy Box') - reference)).toBeLessThan(6);
    expect(map.named('Chapter One').category).toBe('bookshop');
    expect([map.warnings, checkVenue(map.venue)]).toEqual(['', []]);
  });

  test('says what it guessed', () => {
    const rooms = shops().map((shop) => ({
      ...shop,
      properties: { Pächter: shop.properties.name, Art: shop.properties.category },
    }));
    const map = plain(layer('a.json', [area(OUTLINE), ...rooms]));
    expect(map.report.guessed).toMatchObject({
      name: ['"pächter"'],
      category: ['"art"'],
      coordinates: ['metres'],
    });
    expect(map.named('Early Bean').category).toBe('cafe');
    expect(map.venue.origin).toBeUndefined();
  });

  test('layers tell roles and kinds, and a building’s outline serves every level', () => {
    const map = plain(
      layers({
        T1_building: [area(OUTLINE, { name: 'Footprint', levels: 2 })],
        T1_gates: [area([0, 18, 20, 28], { name: '7', Level: 2 })],
        T1_food_beverage: [area([20, 0, 40, 10], { name: 'Bean Coffee', level: 1 })],
        T1_restrooms: [area([0, 0, 5, 5], { type: 'women', level: 1 })],
        T1_lifts: [point([50, 14], { level: 1 }), point([51, 14], { level: 2 })],
      }),
    );
    expect(map.venue.partitions.flatMap(({ category }) => category ?? []).sort()).toEqual([
      'cafe',
      'female toilets',
      'gate',
    ]);
    expect(map.rides([10, 12, 1], 'Gate 7', { keywords: ['coffee'] })).toEqual(['elevator']);
  });

  test.each([
    ['no name or type', {}],
    ['the type void', { type: 'void' }],
    ['the type void and the name Atrium', { type: 'void', name: 'Atrium' }],
    ['a name that ends in void', { name: 'Food court void' }],
    ['private access', { name: 'Office', access: 'private' }],
  ])('an outline with %s is walked round', (_, properties) => {
    const map = plain(layer('a.json', [area(OUTLINE), ...shops(), area([4, 4, 8, 17], properties)]));
    expect(map.time([2, 10], [10, 10])).toBeGreaterThan(15);
    expect(() => map.time([6, 10], 'Early Bean')).toThrow();
  });

  test('a shop keeps its kind whatever its name, and a lecture hall has walls', () => {
    const rooms = [
      area([0, 0, 9, 9], { name: 'Steps', type: 'shoes' }),
      area([40, 18, 50, 28], { name: 'A', type: 'lecture hall' }),
    ];
    const map = plain(layer('a.json', [area(OUTLINE), ...shops(), ...rooms]));
    expect([map.named('Steps').category, map.named('A').kind]).toEqual(['shoes', 'room']);
  });

  test('a name may end in its role, and an atrium has a floor at its foot only', () => {
    const extra = (level) => [
      area([4, 4, 8, 17], { level, name: 'Atrium' }),
      point([50, 14], { level, name: `Glass Elevator to level ${1 - level}` }),
    ];
    const map = plain(
      layer(
        'm.json',
        [0, 1].flatMap((level) => [area(OUTLINE, { level }), ...shops({ level }), ...extra(level)]),
      ),
    );
    expect([map.time([2, 10, 0], [10, 10, 0]) < 9, map.time([2, 10, 1], [10, 10, 1]) > 15]).toEqual([
      true,
      true,
    ]);
    expect(map.rides([2, 10, 0], [2, 10, 1])).toEqual(['elevator']);
  });

  test('labels name the rooms that they stand in', () => {
    const map = plain(
      layers({
        floor: [area(OUTLINE)],
        rooms: [area([0, 18, 20, 28]), area([20, 18, 40, 28])],
        labels: [
          point([5, 22], { name: 'City Pharmacy' }),
          point([25, 22], { name: 'Acme' }),
          point([30, 5], { name: 'ATM' }),
        ],
      }),
    );
    expect(map.named('City Pharmacy')).toMatchObject({ category: 'pharmacy', polygon: expect.any(Array) });
    expect(map.route('Acme', undefined, { keywords: ['cash'] }).stops).toHaveLength(1);
  });
});

describe('the floor', () => {
  test.each([
    ['a corridor', [area([0, 10, 60, 18], { type: 'corridor' })]],
    ['an unnamed corridor', [area([0, 10, 60, 18])]],
    [
      'an unnamed corridor that fills an outline',
      [
        area(OUTLINE),
        area([0, 10, 60, 18]),
        area([0, 0, 20, 10], { type: 'void' }),
        area([40, 18, 60, 28], { type: 'staff' }),
      ],
    ],
    ['a path', [line([0, 14, 60, 14])]],
    ['a corridor line in an outline', [area(OUTLINE), line([0, 14, 60, 14], { type: 'corridor' })]],
    ['an outline with one lobby drawn', [area(OUTLINE), area([0, 0, 8, 6], { name: 'Lobby' })]],
    ['nothing but the rooms', []],
  ])('may be %s', (_, floor) => {
    const map = plain(layer('a.json', [...shops(), ...floor]));
    expect(map.time('Early Bean', 'Left Foot')).toBeLessThan(60);
    expect(checkVenue(map.venue)).toEqual([]);
  });

  test.each([
    ['an outline', { outline: [area(OUTLINE)] }],
    ['paths', { paths: [line([0, 14, 60, 14])] }],
  ])('with %s, mapped doors are the only ones', (_, floor) => {
    const doors = [point([2, 18]), line([36, 18, 38, 18]), point([58, 10], { wheelchair: 'no' })];
    const map = plain(layers({ ...floor, shops: shops(), doors }));
    expect(
      ['Early Bean', 'Chapter One', 'Left Foot'].map((name) =>
        map.doorsOf(name).map(({ x }) => Math.round(x)),
      ),
    ).toEqual([[2], [37], [58]]);
    expect(map.time('Early Bean', 'Left Foot')).toBeGreaterThan(56);
    expect(map.route('Early Bean', 'Left Foot', { stepFree: true })).toBeUndefined();
  });

  test('walls drawn as lines are passed at their doors only', () => {
    const map = plain(
      layers({
        outline: [area(OUTLINE)],
        walls: [line([30, 0, 30, 28])],
        doors: [line([30, 25, 30, 27])],
        labels: [point([25, 2], { name: 'A' }), point([35, 2], { name: 'B' })],
      }),
    );
    expect(map.time('A', 'B')).toBeCloseTo(2 * Math.hypot(5, 24), 0);
  });

  test('a door in the outer wall is an entrance', () => {
    const map = plain(
      layers({ outline: [area(OUTLINE)], shops: shops(), doors: [point([0, 14], { name: 'West' })] }),
    );
    expect(map.named('West').category).toBe('entrance');
  });

  test('one-way and private paths hold', () => {
    const paths = [
      line([0, 14, 25, 14]),
      line([25, 14, 45, 14], { oneway: 'yes' }),
      line([45, 14, 60, 14]),
      line([10, 14, 10, 12, 50, 12, 50, 14], { access: 'staff' }),
    ];
    const map = plain(
      layers({ paths, pois: [point([1, 14], { name: 'A' }), point([59, 14], { name: 'B' })] }),
    );
    expect([map.time('A', 'B') > 0, map.time('B', 'A')]).toEqual([true, undefined]);
  });
});

describe('levels', () => {
  const floors = (extra) =>
    layer(
      'a.json',
      [0, 1, 2].flatMap((level) => [
        area(OUTLINE, { level }),
        area([0, 18, 9, 28], { level, name: `S${level}` }),
        ...extra(level),
      ]),
    );

  test.each([
    ['points', (level) => [point([30 + level, 5], { level, type: 'escalator', direction: 'up' })]],
    ['outlines', (level) => [area([30, 4, 40, 6], { level, name: 'Escalator up' })]],
    [
      'lines',
      (level) =>
        level
          ? [
              line([30, 5 * level, 40, 5 * level], {
                from_level: level - 1,
                to_level: level,
                type: 'escalator',
                oneway: true,
              }),
            ]
          : [],
    ],
  ])('escalators as %s keep their direction over three levels', (_, extra) => {
    const map = plain(floors(extra));
    expect([map.rides('S0', 'S2'), map.route('S2', 'S1'), map.route('S1', 'S0')]).toEqual([
      ['escalator', 'escalator'],
      undefined,
      undefined,
    ]);
  });

  test('an escalator in a void is boarded from its edge', () => {
    const map = plain(
      floors((level) => [
        area([30, 4, 40, 6], { level, type: 'escalator' }),
        ...(level ? [area([20, 2, 40, 12], { level, type: 'void' })] : []),
      ]),
    );
    expect(
      map.venue.doors.find(
        ({ level, connects }) => level === '1' && connects.includes(map.venue.transports[0].id),
      ).x,
    ).toBeCloseTo(40);
  });

  test('a level that is out of place gets a warning with the shift that mends it', () => {
    const stairs = area([0, 0, 4, 4], { name: 'Stairs' });
    const [low, high] = [GROUND, FIRST].map((features) => [...features, stairs]);
    const files = layers({ B1: moved(low, ([x, y]) => [x - 30, y + 90]), F1: high, F2: high });
    const advice = /level B1: .*out of place.* "levels": (\{.*\})\./.exec(plain(files).warnings)[1];
    expect(JSON.parse(advice)).toEqual({ B1: { shift: { east: 30, north: -90 } } });
    expect(plain(files, { levels: JSON.parse(advice) }).warnings).toBe('');
  });

  test.each(
    Object.entries({
      B2: -2,
      F3: 3,
      '3F': 3,
      'Level -1': -1,
      L02: 2,
      G: 0,
      '1.OG': 1,
      UG: -1,
      '2nd floor': 2,
      地下一层: -1,
      Basement: -1,
      Departures: undefined,
    }),
  )('%s is %s', (label, number) => expect(levelNumber(label)).toBe(number));

  test('a hyphen in a name is a minus only beside names that have none', () => {
    expect(levelsInPaths(['level-1', 'level-2'], false)).toEqual(['1', '2']);
    expect(levelsInPaths(['level-1', 'level0'], false)).toEqual(['-1', '0']);
    expect(levelsInPaths(['T1_shops', 'T1_gates'], true)).toEqual([undefined, undefined]);
  });
});

describe('a mapping', () => {
  const coded = (deck) => [
    area(OUTLINE, { k: 9, deck }),
    area([56, 24, 60, 28], { k: 4, deck }),
    area([0, 18, 20, 28], { k: 1, deck, t: `Shop ${deck}` }),
    area([0, 0, 20, 10], { k: 7, deck, t: 'Old' }),
  ];
  const files = layer('a.json', [...coded('Quay'), ...coded('Sun')]);
  const mapping = {
    properties: { name: 't', level: 'deck' },
    levels: { Quay: { ordinal: 0 }, Sun: { ordinal: 1, name: 'Sun deck' } },
    rules: [
      { where: { k: 4 }, is: 'lift' },
      { where: { k: [7, 8] }, is: 'ignore' },
      { where: { t: 'shop *' }, category: 'cafe', tags: ['waffle'] },
      { where: { k: 5 }, is: 'stairs' },
    ],
  };

  test('settles what codes mean, and warns of a rule that fits nothing', () => {
    const map = plain(files, mapping);
    expect(map.rides('Shop Quay', 'Shop Sun')).toEqual(['elevator']);
    expect([map.named('Old'), map.venue.levels[1].name]).toEqual([undefined, 'Sun deck']);
    expect(map.named('Shop Sun').tags).toContain('waffle');
    expect(map.warnings).toBe('mapping, rules[3]: No feature fits this rule.');
  });

  test.each([
    [{ ...mapping, levels: {} }, /order of the levels.*"Quay".*"ordinal"/],
    [{ rules: [{ is: 'lifts' }] }, /mapping\.json, rules\[0\]\.is.*Did you mean "lift"/],
    [{ properties: { name: 'dek' } }, /"dek".*Did you mean "deck"/],
    [{ units: 'degrees' }, /10 km/],
    ['{"rules": [', /mapping\.json.*not valid JSON/],
  ])('%j is refused', (bad, message) => expect(() => plain(files, bad)).toThrow(message));

  test('is asked for with the properties and their values', () => {
    const blank = layer('a.json', [area([0, 0, 9, 9], { k: 3 }), area([9, 0, 18, 9], { k: 3 })]);
    expect(() => importVenue([blank])).toThrow(/a\.json.*--write-mapping.*"k": "3" 2/);
  });

  test('as it is written changes nothing, and has a rule for each type', () => {
    const source = layers({ F1: GROUND, F2: FIRST });
    const starter = writeMapping(source);
    expect(JSON.parse(starter).rules).toContainEqual({
      where: { category: 'books' },
      note: '1 of these; read as bookshop',
    });
    expect(plain(source, starter).venue).toEqual(plain(source).venue);
  });
});

test('a bad feature is named with its file, and a bad file refused', () => {
  const broken = {
    type: 'Feature',
    properties: { name: 'X' },
    geometry: { type: 'Polygon', coordinates: [[[0, 'a']]] },
  };
  expect(plain(layers({ F1: [broken, ...GROUND], F2: FIRST })).warnings).toMatch(
    /^F1\.geojson, feature 1: .*no valid geometry/,
  );
  expect(() => plain([...layers({ F1: GROUND }), file('F2.geojson', '{"features": [')])).toThrow(
    /^F2\.geojson/,
  );
  expect(() => plain([...layers({ F1: GROUND }), file('F2.geojson', '')])).toThrow(
    /^F2\.geojson: .*no GeoJSON/,
  );
  expect(() => plain(layer('a.json', []))).toThrow(/no feature/);
});
