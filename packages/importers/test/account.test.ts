import { describe, expect, test } from 'vitest';
import { Account } from '../src/account/account.js';
import { ImportContext } from '../src/context.js';
import { groupWarnings } from '../src/index.js';
import { salvage } from '../src/plan/write/salvage.js';
import { feature, imdf, opening, unit } from './support/imdf.js';
import { points } from './support/maps.js';
import { corridor, line, node, osm, room } from './support/osm.js';
import { area, line as drawnLine, layer, plain, point } from './support/plain.js';

test('an item has one verdict, its last, and unused ones are grouped by reason', () => {
  const account = new Account();
  for (const id of ['A1', 'A2', 'A3', 'A4']) account.use('cell', id);
  account.leave('cell', 'A2', 'an error');
  for (const id of ['A3', 'A4']) account.leave('cell', id, 'in a skipped row');
  expect(account.close()).toEqual({
    used: { cell: ['A1'] },
    unused: [
      { kind: 'cell', reason: 'in a skipped row', ids: ['A3', 'A4'] },
      { kind: 'cell', reason: 'an error', ids: ['A2'] },
    ],
  });
});

test('equal warnings are one group, and of those that differ in a value five are spelt out', () => {
  const many = (count, message) =>
    Array.from({ length: count }, (_, i) => ({ feature: `way/${i}`, message: message(i) }));
  const groups = groupWarnings([
    ...many(472, () => 'No door.'),
    ...many(9, (i) => `Its level "x${i}" is odd.`),
  ]);
  expect(groups.map(({ features, more }) => [features.length, more])).toEqual([
    [472, 0],
    [1, 0],
    [1, 0],
    [1, 0],
    [1, 0],
    [1, 4],
  ]);
});

const unusedIn = ({ report }) =>
  Object.fromEntries(report.account.unused.map(({ reason, ids }) => [reason, ids]));
const unreadIn = ({ report }) =>
  report.unread.map(
    ({ on, key, values }) => `${on} ${key} ${values.map(({ value, count }) => `${value} ${count}`)}`,
  );

test('every feature of an extract is used or has its reason, and tags that nothing read are listed', () => {
  const map = osm(
    corridor(1, [0, 0, 20, 10]),
    corridor(2, [50, 0, 70, 10]),
    line(3, [20, 5, 35, 5], 'highway=footway level=0 width=2 moat=deep source=survey'),
    line(4, [35, 5, 50, 5], 'highway=footway level=0 moat=deep'),
    line(5, [0, 40, 70, 40], 'highway=footway moat=dry'),
    line(6, [0, 60, 70, 60], 'highway=primary'),
    node(7, 5, 5, 'amenity=bench level=0'),
    room(8, [0, 10, 9, 19], 'shop=books name=Pages phone=123'),
    node(9, 4, 14, 'shop=books name=Pages level=0'),
    node(10, 4, 10, 'door=yes level=0 riddle=sphinx'),
  );
  expect(map.report.account.used.feature.toSorted()).toEqual([
    'node/10',
    'node/9',
    'way/1',
    'way/2',
    'way/3',
    'way/4',
    'way/8',
  ]);
  expect(unusedIn(map)).toEqual({
    'indoor features that are only amenity=bench': ['node/7'],
    'networks of footways that reach no room': ['way/5'],
    'streets, land and other things that a walker does not use': ['way/6'],
  });
  expect(unreadIn(map)).toEqual([
    'ways moat deep 2',
    'doors riddle sphinx 1',
    'ways source survey 1',
    'places phone 123 1',
  ]);
  expect(map.report.unread.map(({ mayAffectRoutes }) => mayAffectRoutes)).toEqual([true, true, false, false]);
});

test('so it is in IMDF', () => {
  const map = imdf(
    unit('a', 'walkway', [0, 0, 20, 10]),
    unit('b', 'room', [0, 10, 20, 20]),
    opening('door', [4, 10, 6, 10], 0, { door: { type: 'swinging', automatic: false }, accessibility: null }),
    feature('address', 'street', null, {}),
  );
  expect([unusedIn(map), unreadIn(map)]).toEqual([
    { addresses: ['street'] },
    ['doors door.automatic false 1'],
  ]);
});

test('in a plain plan, a property is read only where it is acted on, by a guess or a rule that fits', () => {
  const features = [
    area([0, 0, 70, 10], { type: 'corridor', zone: 'north' }),
    area([0, 10, 9, 19], { type: 'shop', name: 'Pages' }),
    point([4, 10], { type: 'door', zone: 'south', key: 'K9' }),
  ];
  const map = plain(layer('plan.geojson', features), {
    rules: [{ where: { zone: 'north' }, stepFree: true }],
  });
  expect(unreadIn(map)).toEqual(['doors zone south 1', 'doors key K9 1']);
});

describe('the importer’s own output', () => {
  test('a door of stairs that opens on to unmapped ground leads to those stairs', () => {
    const map = plain(
      layer('plan.geojson', [
        area([0, 0, 80, 50], { type: 'outline', level: 0 }),
        drawnLine([2, 5, 30, 5], { type: 'path', level: 0 }),
        area([1, 7, 7, 12], { type: 'shop', name: 'Near', level: 0 }),
        area([5, 40, 11, 45], { type: 'cafe', name: 'Far', level: 0 }),
        area([70, 20, 74, 24], { type: 'stairs' }),
        point([70, 22], { type: 'door', level: 0 }),
        ...[1, 2].flatMap((level) => [
          area([40, 20, 70, 24], { type: 'corridor', level }),
          point([70, 22], { type: 'door', level }),
          point([50, 22], { name: `Up ${level}`, level }),
        ]),
      ]),
    );
    expect([map.rides('Near', 'Up 1'), map.warnings.includes('came out wrong')]).toEqual([['stairs'], false]);
  });

  test('a piece that is not valid is dropped with its doors and a warning, and the rest is written', () => {
    const { venue } = osm(
      corridor(1, [0, 0, 20, 10]),
      room(2, [0, 10, 9, 19], 'name=A'),
      room(3, [9, 10, 18, 19], 'name=B'),
    );
    const partitions = venue.partitions.map((one) =>
      one.name === 'A' ? { ...one, polygon: [points(0, 0, 5, 5, 5, 0, 0, 5)] } : one,
    );
    const doors = [...venue.doors, { ...venue.doors[0], id: 'loose', connects: ['way/1', 'gone'] }];
    const context = new ImportContext();
    const kept = salvage({ ...venue, partitions, doors }, context);
    expect([...kept.partitions, ...kept.doors].map(({ id }) => id).sort()).toEqual([
      'way/1',
      'way/3',
      'way/3:door',
    ]);
    expect(context.report.warnings.map(({ feature: id }) => id)).toEqual(['loose', 'way/2', 'way/2:door']);
  });
});
