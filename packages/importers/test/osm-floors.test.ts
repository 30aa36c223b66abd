import { describe, expect, test } from 'vitest';
import { checkVenue } from '../src/index.js';
import { footway } from './support/layouts.js';
import { box, degrees, file, imported } from './support/maps.js';
import { area, corridor, line, multipolygon, node, osm, room } from './support/osm.js';

const shop = (id, corners, level = 0) => room(id, corners, `shop=books name=S${id}`, level);

describe('floor that is not drawn as a corridor', () => {
  const ENDS = [shop(2, [0, 0, 10, 8]), shop(3, [60, 30, 70, 40])];

  test.each([
    ['a footway', footway(4, [2, 10, 30, 10])],
    ['a short corridor', corridor(4, [0, 8, 20, 12])],
    ['a footway with a kerb', footway(4, [2, 10, 30, 10], 'kerb=raised')],
  ])('%s does not cancel the outline of a level', (_, other) =>
    expect(
      osm(area(1, [0, 0, 80, 40], 'indoor=level level=0'), ...ENDS, other).time('S2', 'S3'),
    ).toBeLessThan(90),
  );

  test('the outline of a level leads round no gate', () => {
    const map = osm(
      area(1, [0, 0, 80, 40], 'indoor=level level=0'),
      ...ENDS,
      footway(4, [5, 9, 35, 20, 65, 29]),
      node(5, 35, 20, 'barrier=gate access=no'),
    );
    expect(map.time('S2', 'S3')).toBeUndefined();
  });

  test.each(['indoor=yes area=yes', 'indoor=yes', 'indoor=yes stairwell=stair_landing'])(
    '%s is floor',
    (tags) =>
      expect(
        osm(
          corridor(1, [0, 0, 20, 10]),
          area(2, [20, 0, 50, 10], `${tags} level=0`),
          corridor(3, [50, 0, 70, 10]),
        ).time([5, 5], [65, 5]),
      ).toBeLessThan(61),
  );

  test('a fountain with indoor=yes is none', () =>
    expect(
      osm(
        corridor(1, [0, 0, 20, 10]),
        area(2, [20, 0, 50, 10], 'indoor=yes amenity=fountain level=0'),
      ).partition('way/2'),
    ).toBeUndefined());

  describe('open ground in a mall', () => {
    const MALL = [area(9, [0, 0, 120, 40], 'shop=mall'), corridor(1, [2, 15, 40, 25])];

    test.each([
      ['from its entrance', [node(5, 40, 20, 'entrance=yes level=0')]],
      ['with no entrance', []],
    ])('leads to the shops on it, %s', (_, more) => {
      const map = osm(
        ...MALL,
        shop(2, [80, 25, 90, 38]),
        node(3, 110, 5, 'shop=kiosk name=K level=0'),
        ...more,
      );
      expect([map.time([5, 20], 'S2') < 95, map.time([5, 20], 'K') < 115]).toEqual([true, true]);
      expect(map.warningsOf('way/9')).toMatch('taken as floor');
    });

    test('joins two wings by their doors', () =>
      expect(
        osm(
          ...MALL,
          corridor(2, [80, 15, 118, 25]),
          node(5, 40, 20, 'entrance=yes level=0'),
          node(6, 80, 20, 'entrance=yes level=0'),
        ).time([5, 20], [115, 20]),
      ).toBeCloseTo(110, 0));

    test('is not entered by a locked door', () =>
      expect(
        osm(...MALL, shop(2, [80, 25, 90, 38]), node(5, 40, 20, 'entrance=emergency level=0')).time(
          [5, 20],
          'S2',
        ),
      ).toBeUndefined());

    test('is no floor where nothing needs it', () =>
      expect(osm(...MALL, shop(2, [2, 25, 10, 38])).venue.partitions).toHaveLength(2));
  });

  describe.each(['railway=rail level=0', 'railway=subway', 'railway=tram'])(
    'nothing is inferred over %s',
    (tags) => {
      const track = line(8, [-50, 13, 120, 13], tags);

      test.each([
        [
          'the floor of a level',
          [
            area(1, [0, 0, 70, 30], 'indoor=level level=0'),
            shop(2, [30, 22, 40, 30]),
            shop(3, [60, 0, 70, 5]),
          ],
        ],
        ['an approach', [corridor(1, [0, 0, 70, 10]), shop(2, [30, 16, 40, 30])]],
        [
          'open ground',
          [
            area(9, [0, 0, 70, 60], 'building=train_station'),
            corridor(1, [0, 0, 70, 10]),
            shop(2, [30, 50, 40, 60]),
          ],
        ],
        ['the way to a point', [corridor(1, [0, 0, 70, 10]), node(2, 35, 16, 'shop=kiosk name=S2 level=0')]],
      ])('%s', (_, features) =>
        expect([osm(...features), osm(...features, track)].map((map) => !!map.time([5, 5], 'S2'))).toEqual([
          true,
          false,
        ]),
      );
    },
  );

  test.each([
    ['a point', node(2, 35, 13, 'shop=kiosk name=S2 level=0'), [33, 12, 39, 18]],
    ['a room', shop(2, [30, 12, 36, 18]), [36, 12, 42, 18]],
  ])('a stray patch does not hide %s', (_, place, corners) =>
    expect(
      osm(corridor(1, [0, 0, 70, 10]), place, area(3, corners, 'highway=pedestrian area=yes level=0')).time(
        [5, 5],
        'S2',
      ),
    ).toBeLessThan(40),
  );

  test.each([
    ['', ''],
    ['outer', ''],
    ['outer', 'outer'],
    ['', 'inner'],
  ])('rings with the roles "%s" and "%s" make a hole', (outer, inner) => {
    const map = osm(
      area(1, [0, 0, 30, 30], ''),
      area(2, [10, 10, 20, 20], ''),
      multipolygon(
        3,
        [
          [2, inner],
          [1, outer],
        ],
        'indoor=area level=0',
      ),
    );
    expect(map.time([5, 15], [25, 15])).toBeCloseTo(10 + 2 * Math.hypot(5, 5), 1);
  });
});

test.each([
  ['railway=subway_entrance', true],
  ['door=no', false],
])('stairs with no level and %s at their head lead to the passage beneath: %s', (tags, leads) => {
  const map = osm(
    corridor(1, [0, 0, 20, 10]),
    line(2, [20, 4, 20, 5, 20, 6, 30, 6, 30, 4, 20, 4], 'indoor=yes stairwell=flight_of_stairs'),
    node(3, 20, 5, `${tags} level=0`),
    line(4, [35, -30, 35, 30], 'highway=footway indoor=yes level=-1'),
    corridor(5, [30, 30, 40, 40], -1),
  );
  expect(!!map.time([5, 5], [35, 35, -1])).toBe(leads);
});

describe('what ogr2ogr writes', () => {
  const hall = {
    type: 'Feature',
    properties: { osm_id: null, osm_way_id: '1', other_tags: '"indoor"=>"corridor","level"=>"0"' },
    geometry: { type: 'MultiPolygon', coordinates: [[box(0, 0, 70, 10).map(degrees)]] },
  };
  const point = (tags) => ({
    type: 'Feature',
    properties: { osm_id: '2', name: 'Crust', barrier: null, other_tags: tags },
    geometry: { type: 'Point', coordinates: degrees([35, 5]) },
  });
  const layer = (name, ...features) => file(name, { type: 'FeatureCollection', features });
  const HSTORE = '"note"=>"a \\"b\\", c","shop"=>"bakery","level"=>"0","opening_hours"=>"Mo,Tu 08:00-20:00"';
  const TAGS = { shop: 'bakery', level: '0', opening_hours: 'Mo,Tu 08:00-20:00' };

  test.each([
    ['hstore', [layer('map.geojson', hall, point(HSTORE))]],
    ['JSON', [layer('map.geojson', hall, point(TAGS))]],
    ['JSON in text', [layer('map.geojson', hall, point(JSON.stringify(TAGS)))]],
    ['a file for each layer', [layer('multipolygons.geojson', hall), layer('points.geojson', point(HSTORE))]],
  ])('other_tags as %s', (_, files) =>
    expect(imported(files).venue.partitions).toMatchObject([
      { id: 'way/1' },
      { id: 'node/2', name: 'Crust', category: 'bakery', openingHours: TAGS.opening_hours },
    ]),
  );
});

describe('neighbours', () => {
  const VENUE = [corridor(1, [0, 0, 70, 10]), shop(2, [0, 10, 10, 20])];

  test.each([
    ['a point', [node(3, 400, 300, 'shop=shoes name=N level=0')]],
    ['a point upstairs', [node(3, 120, 5, 'tourism=hotel name=N level=3')]],
    ['a room', [area(3, [200, 0, 210, 10], 'shop=shoes name=N level=0')]],
    [
      'a point in the house next door',
      [area(4, [75, 0, 95, 10], 'building=yes'), node(3, 85, 5, 'shop=shoes name=N level=1')],
    ],
    [
      'a point on its own street',
      [footway(4, [200, 0, 300, 0]), node(3, 250, 3, 'shop=shoes name=N level=0')],
    ],
  ])('%s down the street is left out', (_, features) => {
    const { venue, report } = osm(...VENUE, ...features);
    expect([checkVenue(venue), report.skipped['places in the street']]).toEqual([[], 1]);
  });

  test('a shop in the building with no floor is still a fault', () => {
    const { venue } = osm(
      ...VENUE,
      area(4, [0, 0, 200, 20], 'building=retail'),
      node(3, 190, 5, 'shop=shoes name=N level=3'),
    );
    expect(checkVenue(venue).map(({ code }) => code)).toContain('unreachable-shop');
  });
});

describe('names of levels', () => {
  const names = (...tags) =>
    osm(
      ...tags.flatMap((own, level) => [
        corridor(1 + level, [0, 0, 70, 10], level, /indoor=level/.test(own) ? '' : own),
        ...(/indoor=level/.test(own) ? [area(10 + level, [0, 0, 70, 10], `${own} level=${level}`)] : []),
      ]),
    ).venue.levels.map(({ name }) => name);

  test.each([
    [
      ['level:ref=G', 'level:ref=1'],
      ['Level G', 'Level 1'],
    ],
    [
      ['level:ref=1', '', ''],
      ['Level 1', 'Level 2', 'Level 3'],
    ],
    [
      ['indoor=level name=Erdgeschoss', 'level:ref=Mezzanine'],
      ['Erdgeschoss', 'Mezzanine'],
    ],
    [
      ['level:ref=1', 'level:ref=1'],
      ['Level 1 (lower)', 'Level 1 (upper)'],
    ],
  ])('%j', (tags, expected) => expect(names(...tags)).toEqual(expected));

  test('a lift’s list names each of its levels', () => {
    const map = osm(
      corridor(1, [0, 0, 70, 10], 0),
      corridor(2, [0, 0, 70, 10], 1),
      node(3, 5, 5, 'highway=elevator level=0;1 level:ref=E;OG'),
    );
    expect(map.venue.levels.map(({ name }) => name)).toEqual(['Level E', 'OG']);
  });
});
