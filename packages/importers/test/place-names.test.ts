import { describe, expect, test } from 'vitest';
import { gateNames } from '../src/words/gates.js';
import { amenity, imdf, occupant, unit } from './support/imdf.js';
import { area, corridor, line, node, osm, room } from './support/osm.js';
import * as plan from './support/plain.js';

const hall = corridor(1, [0, 0, 70, 10]);
const names = ({ venue }) => venue.partitions.flatMap(({ name }) => name ?? []);

describe('platforms', () => {
  const platform = (id, corners, tags = '') => area(id, corners, `railway=platform level=0 ${tags}`.trim());
  const reaches = (map, ...targets) => targets.map((target) => map.time([5, 5], target) !== undefined);

  test('outlines that touch are one place, also where only one of their numbers is shared', () => {
    const map = osm(
      hall,
      platform(2, [0, 10, 8, 60], 'ref=3;4'),
      platform(3, [0, 60, 8, 90], 'ref=3;4'),
      platform(4, [0, 90, 8, 99], 'ref=4;5'),
    );
    expect(reaches(map, 'Platform 3', 'Gleis 4', 'Platform 5')).toEqual([true, true, true]);
  });

  test('two that are apart stay two', () =>
    expect(() =>
      reaches(
        osm(hall, platform(2, [0, 10, 8, 60], 'ref=1'), platform(3, [40, 10, 48, 60], 'ref=1')),
        'Platform 1',
      ),
    ).toThrow(/way\/2.*way\/3/));

  test.each([
    [
      'edges',
      [
        line(3, [0, 10, 0, 60], 'railway=platform_edge ref=6'),
        line(4, [8, 10, 8, 60], 'railway=platform_edge local_ref=5'),
      ],
    ],
    [
      'nodes',
      [node(3, 1, 30, 'public_transport=platform ref=6'), node(4, 7, 30, 'railway=platform ref=5 level=0')],
    ],
    [
      'tracks',
      [
        line(3, [-2, 12, -2, 80], 'railway=rail railway:track_ref=6'),
        line(4, [10, 12, 10, 80], 'railway=rail railway:track_ref=5'),
      ],
    ],
  ])('one with no number takes those of its %s', (_, marks) => {
    const map = osm(hall, platform(2, [0, 10, 8, 60]), ...marks);
    expect([names(map), reaches(map, 'Platform 5', 'Platform 6')]).toEqual([['Platform 5/6'], [true, true]]);
  });

  test('one that is a line is a place in its middle, unless an outline shows it too', () => {
    const drawn = line(3, [4, 10, 4, 50], 'railway=platform level=0 ref=8');
    expect(osm(hall, drawn).time([4, 5], 'Platform 8')).toBeCloseTo(25, 0);
    expect(names(osm(hall, drawn, platform(2, [0, 10, 8, 60], 'ref=8')))).toEqual(['Platform 8']);
  });

  test.each([
    ['ref=33;34 level:ref=33-34', 'Level 0'],
    ['ref=7 level:ref=Gleis 7', 'Level 0'],
    ['ref=7 level:ref=F1', 'F1'],
    ['level:ref=2', 'Level 2'],
  ])('with %s, the level is %s', (tags, name) =>
    expect(osm(hall, platform(2, [0, 10, 8, 60], tags)).venue.levels[0].name).toBe(name),
  );
});

describe('gates', () => {
  test.each([
    ['C4;C5', 'C4/C5'],
    ['Gate C4/5', 'C4/C5'],
    ['Gates 4 & 5', '4/5'],
    ['12A/B', '12A/12B'],
    ['A01-03', 'A01/A02/A03'],
    ['B-7', 'B-7'],
  ])('%s is Gate %s', (text, name) => expect(gateNames(text)[0]).toBe(`Gate ${name}`));

  test('each number leads to the gate, but for one that another gate has alone', () => {
    const map = osm(
      hall,
      node(2, 25, 5, 'aeroway=gate ref=C4;C5 level=0'),
      node(3, 65, 5, 'aeroway=gate ref=C4 level=0'),
    );
    expect(['Gate C5', 'C5', 'Gate C4'].map((gate) => Math.round(map.time([5, 5], gate)))).toEqual([
      20, 20, 60,
    ]);
  });
});

test.each([
  ['building:part=elevator level=0;1', ['0', '1']],
  ['building:part=elevator building:levels=3', ['0', '1', '2']],
  ['highway=elevator level=0 building:levels=2', ['0', '1']],
  ['building:part=elevator building:min_level=1 building:levels=3', ['1', '2']],
  ['room=elevator min_level=1 max_level=2', ['1', '2']],
  ['building:part=stairs level=0-2', ['0', '1', '2']],
  ['building=retail elevator=yes building:levels=3', []],
])('an outline with %s joins %j', (tags, levels) => {
  const map = osm(
    ...[0, 1, 2].map((level) => corridor(1 + level, [0, 0, 70, 10], level)),
    area(9, [30, 10, 33, 13], tags),
  );
  expect(
    map
      .doorsOf('way/9')
      .map(({ level }) => level)
      .sort(),
  ).toEqual(levels);
});

test('places are found by their operator and their qualities', () => {
  const map = osm(
    hall,
    node(2, 10, 5, 'amenity=atm operator=Oakcash level=0'),
    node(3, 20, 5, 'amenity=atm operator=Pennybank level=0'),
    node(4, 30, 5, 'shop=greengrocer organic=no level=0'),
    node(5, 40, 5, 'shop=greengrocer organic=only operator=Metro Co level=0'),
    node(6, 35, 5, 'amenity=vending_machine vending=sweets operator=Metro Co level=0'),
  );
  const stop = (word) =>
    map.route([5, 5], undefined, { keywords: [word], minRelevance: 1 }).stops[0].partition;
  expect(['atm', 'Pennybank', 'organic', 'Metro Co', 'vending machine'].map(stop)).toEqual([
    'node/2',
    'node/3',
    'node/5',
    'node/6',
    'node/6',
  ]);
});

describe('in each format', () => {
  const bays = Array.from({ length: 9 }, (_, i) => ({
    id: 10 + i,
    corners: [3 * i, 0, 3 * i + 2.5, 4],
    name: `B-${i + 1}`,
  }));
  const shop = 'Marks &amp;amp; Caf&eacute;&#39;s';

  test.each([
    [
      'OpenStreetMap',
      () =>
        osm(
          hall,
          room(2, [0, 10, 9, 19], `shop=books name=${shop}`),
          ...bays.map(({ id, corners, name }) =>
            area(id, corners, `indoor=area amenity=parking_space level=0 ref=${name}`),
          ),
        ),
    ],
    [
      'IMDF',
      () =>
        imdf(
          unit('hall', 'walkway', [0, 0, 70, 10]),
          occupant(shop, 'books', [5, 8], 'hall'),
          ...bays.flatMap(({ id, corners, name }) => [
            unit(`u${id}`, 'parking', corners, 0, { name }),
            amenity(`a${id}`, 'parking.compact', corners.slice(0, 2), [`u${id}`], { name }),
          ]),
        ),
    ],
    [
      'a plain plan',
      () =>
        plan.plain(
          plan.layer('plan.geojson', [
            plan.area([0, 0, 70, 10], { type: 'corridor' }),
            plan.area([0, 10, 9, 19], { type: 'shop', name: shop }),
            ...bays.map(({ corners, name }) => plan.area(corners, { type: 'parking', name })),
          ]),
        ),
    ],
  ])('%s: HTML escapes are undone, and parking bays are no places', (_, map) =>
    expect(names(map())).toEqual(["Marks & Café's"]),
  );
});
