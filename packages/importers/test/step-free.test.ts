import { describe, expect, test } from 'vitest';
import { closureInName } from '../src/plan/model/closures.js';
import { lengthsIn, slopesIn } from '../src/plan/model/measures.js';
import { imdf, opening, unit } from './support/imdf.js';
import { LAYOUTS, ON_FOOT, OPEN, SHUT, ways } from './support/layouts.js';
import { area, corridor, line, node, osm, room } from './support/osm.js';
import * as plan from './support/plain.js';

test.each([
  ['0,12 m', [0.12]],
  ['55cm', [0.55]],
  ['600 mm', [0.6]],
  ['2\'0"', [0.6096]],
  ['2′ 6″', [0.762]],
  ["2'-3''", [0.6858]],
  ['2 ft 3 in', [0.6858]],
  ['3 feet', [0.9144]],
  ['27 1/2"', [0.6985]],
  ['24 inches', [0.6096]],
  ['~0.8', [0.8]],
  ['0.6;0.9', [0.6, 0.9]],
  ['60-90 cm', [0.6, 0.9]],
  ['narrow', [NaN]],
])('the length %s', (text, metres) => expect(lengthsIn(text).map((one) => +one.toFixed(4))).toEqual(metres));

test.each([
  ['35%', [0.35]],
  ['-12 %', [0.12]],
  ['8', [0.08]],
  ['45°', [1]],
  ['1:12', [0.083]],
  ['1 in 4', [0.25]],
  ['5-15%', [0.15]],
  ['up', []],
  ['up_steep', [Infinity]],
  ['gentle', [NaN]],
])('the slope %s', (text, slopes) => expect(slopesIn(text).map((one) => +one.toFixed(3))).toEqual(slopes));

test.each([
  ['Staff Lift', true],
  ['ServiceElevator 2', true],
  ['Lift 3 (out of order)', true],
  ['Lastenaufzug', true],
  ['Monte-charge', true],
  ['Escalier de secours', true],
  ['Aufzug außer Betrieb', true],
  ['货梯', true],
  ['Fire Stairs', true],
  ['Glass Lift', false],
  ['Lift to Staff Car Park', false],
  ['Customer Service Lift', false],
  ['Stafford Lift', false],
  ['Passenger and goods lift', false],
  ['Emergency Department Lift', false],
  ['Enclosed Stairs', false],
])('whether the name %s closes a transport: %s', (name, closes) =>
  expect(!!closureInName(name)).toBe(closes),
);

test.each([
  ['Staff Toilets', true],
  ['Personal-WC', true],
  ['Old Pharmacy (CLOSED)', true],
  ['ATM out of service', true],
  ['Noodle Bar - coming soon', true],
  ['Closed', false],
  ['J.Crew', false],
  ['Private Banking', false],
  ['The Broken Arm', false],
  ['Deli (closed Sundays)', false],
])('whether the name %s closes a place: %s', (name, closes) =>
  expect(!!closureInName(name, 'place')).toBe(closes),
);

test('a name closes a corridor or a place in each format, with a warning', () => {
  const maps = [
    osm(
      corridor(1, [0, 0, 30, 10]),
      corridor(2, [30, 0, 40, 10], 0, 'name=Staff only'),
      corridor(3, [40, 0, 70, 10]),
      node(4, 9, 5, 'amenity=toilets name=Staff WC level=0'),
    ),
    imdf(
      unit('a', 'walkway', [0, 0, 30, 10]),
      unit('b', 'walkway', [30, 0, 40, 10], 0, { name: 'Staff only' }),
      unit('c', 'walkway', [40, 0, 70, 10]),
      unit('d', 'restroom', [0, 10, 5, 15], 0, { name: 'Staff WC' }),
    ),
    plan.plain(
      plan.layer('plan.geojson', [
        plan.area([0, 0, 30, 10], { type: 'corridor' }),
        plan.area([30, 0, 40, 10], { type: 'corridor', name: 'Staff only' }),
        plan.area([40, 0, 70, 10], { type: 'corridor' }),
        plan.point([9, 5], { type: 'toilets', name: 'Staff WC' }),
      ]),
    ),
  ];
  for (const map of maps) {
    const told = map.report.warnings.filter(({ message }) => message.includes('described as'));
    expect([ways(map), map.time([5, 5], [6, 5], { keywords: ['toilets'] }), told.length]).toEqual([
      SHUT,
      undefined,
      2,
    ]);
  }
});

describe('OpenStreetMap', () => {
  const floors = [corridor(1, [0, 0, 70, 10]), corridor(2, [0, 0, 70, 10], 1)];
  const up = (...features) => ways(osm(...floors, ...features), [5, 5], [65, 5, 1]);

  test.each([
    ['incline=6%', OPEN],
    ['incline=10%', OPEN],
    ['incline=up', OPEN],
    ['incline=-15%', ON_FOOT],
    ['incline=20°', ON_FOOT],
    ['incline=15% wheelchair=yes', OPEN],
    ["width=2'", ON_FOOT],
    ['smoothness=horrible', ON_FOOT],
  ])('a ramp, and a footway on one level, with %s', (tags, expected) => {
    expect(up(line(3, [20, 5, 50, 5], `highway=footway level=0;1 ${tags}`))).toBe(expected);
    expect(ways(osm(...LAYOUTS['a footway between halls'](tags)))).toBe(expected);
  });

  test.each([
    ['door:width=0.9 width=1.1 length=1.4', OPEN],
    ['door:width=90', OPEN],
    ['door:width=0.55', ON_FOOT],
    ['door:width=55', ON_FOOT],
    ['width=26"', ON_FOOT],
    ['length=0.8', ON_FOOT],
    ['name=Staff Lift', SHUT],
    ['name=Staff Lift access=yes', OPEN],
    ['elevator:access=private', SHUT],
    ['operational_status=under_repair', SHUT],
  ])('a lift, as a node and as an outline, with %s', (tags, expected) => {
    expect(up(node(3, 30, 5, `highway=elevator level=0;1 ${tags}`))).toBe(expected);
    expect(up(area(3, [30, 10, 33, 13], `highway=elevator level=0;1 ${tags}`))).toBe(expected);
  });

  test('a measure that cannot be read is warned of', () =>
    expect(osm(...LAYOUTS['a footway between halls']('width=narrow')).warningsOf('way/3')).toMatch(
      'width "narrow" cannot be read',
    ));

  test('a steep ramp beside steps is none', () => {
    const steps = (tags) =>
      up(line(3, [20, 5, 30, 5], `highway=steps level=0;1 ramp:wheelchair=yes ${tags}`));
    expect([steps('incline=50%'), steps('ramp:incline=25%')]).toEqual([OPEN, ON_FOOT]);
  });

  const across = (...features) =>
    +osm(corridor(1, [0, 0, 30, 30]), ...features)
      .time([5, 15], [25, 15])
      .toFixed(1);
  const basin = (tags) => area(2, [10, 5, 20, 25], tags);

  test.each([
    'amenity=fountain level=0',
    'natural=water',
    'leisure=swimming_pool level=0',
    'landuse=flowerbed level=0',
    'leisure=garden',
    'indoor=area amenity=fountain level=0',
  ])('%s is walked round', (tags) => expect(across(basin(tags))).toBe(32.4));

  test('water on another level, under a footbridge or right under the building is no obstacle', () => {
    expect(across(basin('natural=water level=-1'))).toBe(20);
    expect(across(basin('natural=water level=0'), line(3, [8, 15, 22, 15], 'highway=footway level=0'))).toBe(
      20,
    );
    expect(across(area(2, [10, -50, 20, 80], 'natural=water'))).toBe(20);
  });

  test('toilets:access closes toilets, and not the café that has some', () => {
    const map = osm(
      corridor(1, [0, 0, 70, 10]),
      node(2, 10, 5, 'amenity=toilets toilets:access=private level=0'),
      room(3, [20, 10, 25, 15], 'room=toilets toilets:access=no'),
      node(4, 60, 5, 'amenity=toilets level=0'),
      node(5, 15, 5, 'amenity=cafe toilets=yes toilets:access=private level=0'),
    );
    const stop = (word) => map.route([5, 5], undefined, { keywords: [word] }).stops[0].partition;
    expect(['toilets', 'cafe'].map(stop)).toEqual(['node/4', 'node/5']);
  });
});

test('an IMDF lift that is named for staff is closed', () => {
  const map = (name) =>
    imdf(
      ...[0, 1].flatMap((level) => [
        unit(`hall${level}`, 'walkway', [0, 0, 70, 10], level),
        unit(`lift${level}`, 'elevator', [30, 10, 33, 13], level, { name: { en: name } }),
        opening(`door${level}`, [31, 10, 32, 10], level),
      ]),
    );
  expect(['Glass Lift', 'Freight Elevator'].map((name) => ways(map(name), [5, 5], [65, 5, 1]))).toEqual([
    OPEN,
    SHUT,
  ]);
});

describe('plain plans', () => {
  const mall = (properties, mapping?, draw = (own) => plan.area([30, 10, 33, 13], own)) =>
    plan.plain(
      plan.layer(
        'mall.geojson',
        [0, 1].flatMap((level) => [
          plan.area([0, 0, 70, 10], { type: 'corridor', level }),
          plan.area([0, 10, 10, 20], { type: 'shop', name: `Shop ${level}`, level }),
          draw({ type: 'lift', level, ...properties }),
        ]),
      ),
      mapping,
    );
  const up = (map) => ways(map, [5, 5], [65, 5, 1]);

  test.each([
    [{ name: 'Staff Lift' }, SHUT],
    [{ name: 'Staff Lift', access: 'public' }, OPEN],
    [{ use: 'goods' }, SHUT],
    [{ status: 'Out of Service' }, SHUT],
    [{ Status: 'under_maintenance' }, SHUT],
    [{ status: 'in service' }, OPEN],
    [{ state: 'CA' }, OPEN],
    [{ in_service: false }, SHUT],
    [{ notes: 'not in use since May' }, SHUT],
    [{ type: 'stairs', name: 'Staff Stairs' }, SHUT],
    [{ door_width: 0.6 }, ON_FOOT],
    [{ door_width: 26 }, ON_FOOT],
    [{ door_width: 42 }, OPEN],
    [{ name: 'Lift (not wheelchair accessible)' }, ON_FOOT],
    [{ type: 'ramp', name: 'Ramp 1:6' }, ON_FOOT],
    [{ name: 'Lift (key required)' }, SHUT],
    [{ name: 'Lift (coming soon)' }, SHUT],
    [{ note: 'If out of order, call 555' }, OPEN],
    [{ note: 'Do not use in case of fire' }, OPEN],
    [{ name: 'Lift (not a goods lift)' }, OPEN],
    [{ note: 'Staff will assist' }, OPEN],
    [{ note: 'Staff only' }, SHUT],
    [{ width_in: 24 }, ON_FOOT],
    [{ door_width_mm: 900 }, OPEN],
    [{ type: 'ramp', slope: '1:5' }, ON_FOOT],
    [{ type: 'ramp', slope: 0.06 }, OPEN],
  ])('a transport, as an outline and as a point, with %j', (properties, expected) => {
    expect(up(mall(properties))).toBe(expected);
    expect(up(mall(properties, undefined, (own) => plan.point([30, 9], own)))).toBe(expected);
  });

  test('hours are read under their usual names, and what only looks like hours is flagged', () => {
    const shops = [
      { trading_hours: '9am-5pm' },
      { opening_time: '09:00', closing_time: '17:00' },
      { sat: '10:00-14:00' },
      { vacant: true },
    ];
    const map = plan.plain(
      plan.layer('plan.geojson', [
        plan.area([0, 0, 70, 10], { type: 'corridor' }),
        ...shops.map((more, i) =>
          plan.area([9 * i, 10, 9 * i + 9, 19], { type: 'books', name: `S${i}`, ...more }),
        ),
      ]),
    );
    expect([map.named('S0').openingHours, map.named('S1').openingHours, map.named('S3')]).toEqual([
      expect.stringContaining('09:00-17:00'),
      expect.stringContaining('09:00-17:00'),
      undefined,
    ]);
    expect(map.report.unread).toMatchObject([{ on: 'places', key: 'sat', mayAffectRoutes: true }]);
  });

  test('a guess is told, and a rule overrides it', () => {
    expect(mall({ name: 'Crew Lift' }).warnings).toMatch('"Crew Lift", so it counts as closed');
    expect(mall({ status: 'amber' }).warnings).toMatch('status "amber" is not understood');
    expect(up(mall({ name: 'Crew Lift' }, { rules: [{ where: { type: 'lift' }, closed: false }] }))).toBe(
      OPEN,
    );
    expect(up(mall({ status: 'amber' }, { rules: [{ where: { status: 'amber' }, closed: true }] }))).toBe(
      SHUT,
    );
  });

  test('in a plan of thick walls, all that they leave is floor, though paths are drawn', () => {
    const map = plan.plain(
      plan.layer('house.geojson', [
        plan.area([0, 0, 70, 10], { type: 'building_outline' }),
        plan.area([0, 7, 4, 10], { type: 'room', name: 'Study' }),
        plan.line([2, 1, 20, 1], { type: 'pathway' }),
        ...[10, 20, 30, 40, 50].map((x) => plan.area([x, 7, x + 0.2, 10], { type: 'wall' })),
      ]),
    );
    expect(map.time([5, 5], [65, 5])).toBeCloseTo(60);
    expect(map.report.skipped).toEqual({ 'paths over a floor that the walls show': 1 });
  });

  test('in a plan of thick walls, a locked door fills its gap, and a window is wall', () => {
    const walls = (door) =>
      plan.plain(
        plan.layer('house.geojson', [
          plan.area([0, 0, 70, 10], { type: 'building_outline' }),
          plan.area([0, 7, 4, 10], { type: 'room', name: 'Study' }),
          plan.area([35, 0, 35.2, 4], { type: 'wall' }),
          plan.area([35, 4, 35.2, 6], { type: 'door', ...door }),
          plan.area([35, 6, 35.2, 10], { type: 'window' }),
        ]),
      );
    expect([{}, { locked: true }, { steps: 2 }].map((door) => ways(walls(door)))).toEqual([
      OPEN,
      SHUT,
      ON_FOOT,
    ]);
  });
});
