import { describe, expect, test } from 'vitest';
import { file, imported } from './support/maps.js';
import { corridor, elementsOf, line, xmlOf } from './support/osm.js';
import { area, layer, moved, plain, point } from './support/plain.js';

const floor = (names, more = {}) => [
  area([0, 0, 100, 8], { type: 'corridor', ...more }),
  area([0, 8, 10, 16], { type: 'shop', name: names[0], ...more }),
  area([90, 8, 100, 16], { type: 'shop', name: names[1], ...more }),
  area([50, -3, 53, 0], { type: 'lift', ...more }),
];

describe('a declared coordinate system', () => {
  const inUnits = (metres) =>
    moved(floor(['A', 'B']), ([x, y]) => [987_000 + x / metres, 211_000 + y / metres]);
  const named = (name) => ({ crs: { type: 'name', properties: { name } } });
  const time = (metres, declared, mapping?) =>
    plain(layer('plan.geojson', inUnits(metres), declared), mapping).time('A', 'B');

  test.each([
    [named('urn:ogc:def:crs:EPSG::25832'), 1],
    [named('urn:ogc:def:crs:EPSG::2263'), 0.3048006],
    [named('EPSG:2222'), 0.3048],
    [named('urn:ogc:def:crs:EPSG:6.6:2229'), 0.3048006],
    [named('http://www.opengis.net/def/crs/EPSG/0/6539'), 0.3048006],
    [named('urn:ogc:def:crs,crs:EPSG::2263,crs:EPSG::6360'), 0.3048006],
    [named('ESRI:102718'), 0.3048006],
    [named('+proj=lcc +lat_0=40 +units=us-ft'), 0.3048006],
    [named('NAD83 / New York Long Island (ftUS)'), 0.3048006],
    [{ crs: { type: 'EPSG', properties: { code: 2263 } } }, 0.3048006],
    [{ crs: 'EPSG:2263' }, 0.3048006],
    [{ spatialReference: { wkid: 102718, latestWkid: 2263 } }, 0.3048006],
  ])('%j', (declared, metres) => expect(time(metres, declared)).toBeCloseTo(98, 1));

  test.each(['EPSG:999999', 'EPSG:4087', 'Site Grid 7'])(
    '%s is refused by name, until a mapping gives the units',
    (name) => {
      expect(() => time(0.3048, named(name))).toThrow(`"${name}" of "plan.geojson" is not known`);
      expect(time(0.3048, named(name), { units: 'feet' })).toBeCloseTo(98, 1);
    },
  );

  test('layers in different units are refused', () =>
    expect(() =>
      plain([
        layer('a.geojson', inUnits(1), named('EPSG:25832')),
        layer('b.geojson', inUnits(0.3), named('EPSG:2263')),
      ]),
    ).toThrow('different units'));

  test('World Mercator is read on its ellipsoid', () => {
    // The northing of 50° north, by the projection's formula.
    const features = moved(floor(['A', 'B']), ([x, y]) => [x, 6_413_524.594 + y]);
    expect(plain(layer('plan.geojson', features, named('EPSG:3395'))).venue.origin.lat).toBeCloseTo(50, 3);
  });
});

describe('floors that lie on one another', () => {
  const both = (low, high) => plain(layer('plan.geojson', [...low, ...high]));
  const levelsOf = (map) => ['A', 'C'].map((name) => map.named(name).level);
  const raised = (features, z) => moved(features, ([x, y]) => [x, y, z]);

  test.each([
    ['z_order', 0, 1, ['0', '1']],
    ['elevation', 112.5, 116.7, ['0', '1']],
    ['height', -4, 0, ['-1', '0']],
    ['base_height', 0, 4200, ['0', '1']],
  ])('are told apart by %s', (key, low, high, levels) => {
    const map = both(floor(['A', 'B'], { [key]: low }), floor(['C', 'D'], { [key]: high }));
    expect([levelsOf(map), map.rides('A', 'C'), map.report.guessed.level]).toEqual([
      levels,
      ['elevator'],
      [`the order of "${key}"`],
    ]);
  });

  test('are told apart by the third coordinate, and a kiosk above the floor is on it', () => {
    const map = both(raised(floor(['A', 'B']), 0), [
      ...raised(floor(['C', 'D']), '4'),
      point([20, 4, 5.2], { name: 'K' }),
    ]);
    expect([...levelsOf(map), map.named('K').level]).toEqual(['0', '1', '1']);
  });

  test('are told apart by the z_order of their files', () =>
    expect(
      levelsOf(
        plain([
          layer('quay.geojson', floor(['A', 'B']), { z_order: 0 }),
          layer('roof.geojson', floor(['C', 'D']), { z_order: 1 }),
        ]),
      ),
    ).toEqual(['0', '1']));

  test('are told apart in the plan’s own unit, so that 3 feet is no floor', () => {
    const raisedShop = area([20, 8, 30, 16], { type: 'shop', name: 'E', elevation: 3 });
    const features = [
      ...floor(['A', 'B'], { elevation: 0 }),
      ...floor(['C', 'D'], { elevation: 14 }),
      raisedShop,
    ];
    const map = plain(
      layer(
        'plan.geojson',
        moved(features, ([x, y]) => [3 * x, 3 * y]),
        { crs: 'EPSG:2263' },
      ),
    );
    expect([...levelsOf(map), map.named('E').level]).toEqual(['0', '1', '0']);
  });

  test('are refused where nothing tells them apart', () =>
    expect(() => both(floor(['A', 'B']), floor(['C', 'D']))).toThrow('as "A" does on "C"'));

  test.each(['z_order', 'height'])(
    'a %s that only orders or extrudes the drawing of one floor makes no levels',
    (key) => {
      const [, ...rest] = floor(['A', 'B'], { [key]: 3 });
      expect(both([area([0, 0, 100, 16], { type: 'corridor', [key]: 0 })], rest).venue.levels).toHaveLength(
        1,
      );
    },
  );
});

describe('a history file', () => {
  const features = [
    corridor(1, [0, 0, 20, 10]),
    corridor(2, [50, 0, 70, 10]),
    line(3, [20, 5, 50, 5], 'highway=footway level=0'),
  ];
  const xml = (later) =>
    file(
      'map.osh',
      xmlOf(features).replace('<way id="3"', '<way version="2" id="3"').replace('</osm>', `${later}</osm>`),
    );
  const isJoined = (source) => imported([source]).time([5, 5], [65, 5]) !== undefined;

  test.each([
    ['<way id="3" version="3" visible="false"/>', false],
    ['<way id="3" version="3"><nd ref="10000"/><nd ref="10001"/></way>', false],
    ['<way id="3" version="1" visible="false"/>', true],
    ['<way id="3" version="2"/>', true],
  ])('counts the newest version, given %s', (later, joined) => expect(isJoined(xml(later))).toBe(joined));

  test('does so in JSON too, and accounts for what was deleted', () => {
    const source = file('map.json', {
      elements: [...elementsOf(features), { type: 'way', id: 3, version: 2, visible: false }],
    });
    expect(isJoined(source)).toBe(false);
    expect(imported([source]).report.account.unused).toEqual([
      { kind: 'feature', reason: 'deleted elements', ids: ['way/3'] },
    ]);
  });
});
