import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { IndoorGraph, Locator, toLocal } from '@tikrq/indoor-graph';
import { createPlanner } from '@tikrq/planner';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkVenue, importVenue } from '../src/index.js';
import { LAYOUTS } from './support/layouts.js';
import { file, legsIn } from './support/maps.js';
import { node, osm, xmlOf } from './support/osm.js';
import { imdfJudge, osmJudge, readOsm } from './support/source-check.js';
import { osmLimitsJudge } from './support/source-limits.js';

const DATA = fileURLToPath(new URL('../../../../shared/data/', import.meta.url));
/** An IMDF folder of an airport with security geofences, such as Victoria's in STEMLab/IN2OSM. */
const AIRPORT = process.env.TIKRQ_IMDF_AIRPORT ?? '';
/** A folder of more OpenStreetMap files to judge routes on. */
const MORE = process.env.TIKRQ_OSM_MAPS;
const QUERIES = 300;

const MAPS = [
  { name: 'Grand’Place', path: `${DATA}osm/grand-place-mall.geojson`, shops: 100 },
  { name: 'Berlin', path: `${DATA}osm/berlin-hbf.osm`, shops: 63 },
  { name: 'Massy', path: `${DATA}osm/massy-palaiseau.osm.pbf`, shops: 16 },
  { name: 'Dresden', path: `${DATA}osm/tu-dresden-apb.osm` },
  { name: 'merged mall', path: `${DATA}imdf/merged-mall.geojson` },
  { name: 'airport', path: AIRPORT },
  ...(MORE ? readdirSync(MORE).map((name) => ({ name, path: join(MORE, name) })) : []),
].filter(
  ({ name, path }) =>
    existsSync(path) || console.warn(`Skipped: the real map "${name}" is not on this machine.`),
);

function load(path) {
  const paths = statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path];
  const files = paths.map((one) => ({ name: basename(one), bytes: readFileSync(one) }));
  const { venue, report } = importVenue(files);
  const source = report.format === 'IMDF' ? undefined : readOsm(files[0], venue.origin);
  return {
    venue,
    source,
    judges: source ? [osmJudge(source), osmLimitsJudge(source, venue)] : [imdfJudge(files, venue.origin)],
    planner: createPlanner(venue),
  };
}

const loaded = new Map();
const mapAt = (path) => loaded.get(path) ?? loaded.set(path, load(path)).get(path);

function faultsOf({ venue, judges }, planner, queries) {
  const ids = fc.constantFrom(
    ...venue.partitions.filter(({ polygon, name }) => polygon || name).map(({ id }) => id),
  );
  const words = fc.subarray(
    [...new Set(venue.partitions.flatMap(({ category }) => category ?? []))].slice(0, 20),
    { maxLength: Math.min(2, venue.categories.length) },
  );
  const query = fc.noBias(fc.record({ source: ids, target: ids, keywords: words, stepFree: fc.boolean() }));
  const reached = new Set(venue.doors.flatMap(({ connects }) => connects));
  const answers = fc
    .sample(
      query.filter(({ source, target }) => reached.has(source) && reached.has(target)),
      queries,
    )
    .map((one) => ({ answer: planner.plan({ ...one, k: 1 }), stepFree: one.stepFree }));
  const legsOf = legsIn(venue);
  const routes = answers.flatMap(({ answer, stepFree }) =>
    answer.routes.map((route) => ({ legs: legsOf(answer, route), stepFree })),
  );
  const faults = routes.flatMap(({ legs, stepFree }) => judges.flatMap((judge) => judge(legs, stepFree)));
  return { routes, faults: [...new Set(faults)] };
}

describe.each(MAPS)('$name', ({ path, shops }) => {
  test('random routes keep to the walls, steps, access, direction and security of the source', () => {
    const map = mapAt(path);
    const { routes, faults } = faultsOf(map, map.planner, QUERIES);
    expect(faults).toEqual([]);
    expect(routes.length).toBeGreaterThan(QUERIES / 3);
  });

  test.runIf(shops)(
    '95% of the named shops that are open to the public reach one another, and the check explains the rest',
    () => {
      const { venue, source, planner } = mapAt(path);
      const named = source.filter(
        ({ tags }) =>
          tags.name &&
          (tags.level || tags.indoor) &&
          tags.indoor !== 'no' &&
          !/^(mall|vacant)$/.test(tags.shop) &&
          (tags.shop ||
            /^(cafe|restaurant|fast_food|food_court|ice_cream|pharmacy|bank|car_rental)$/.test(tags.amenity)),
      );
      const ids = named.map(
        ({ id, tags }) =>
          (
            venue.partitions.find((one) => one.id.replace(/@.*/, '') === id) ??
            venue.partitions.find((one) => one.name === tags.name)
          ).id,
      );
      const goes = (source, target) =>
        venue.doors.some(({ connects }) => connects.includes(source)) &&
        venue.doors.some(({ connects }) => connects.includes(target)) &&
        planner.plan({ source, target, keywords: [] }).status === 'ok';
      const [rest] = ids
        .slice(0, 3)
        .map((hub) => ids.filter((id) => !goes(hub, id) || !goes(id, hub)))
        .sort((a, b) => a.length - b.length);
      const open = ids.filter((id) => !venue.partitions.find((one) => one.id === id).properties?.access);
      expect(ids.length - rest.length).toBeGreaterThanOrEqual(Math.max(shops, 0.95 * open.length));
      const findings = JSON.stringify(checkVenue(venue));
      expect(rest.filter((id) => !findings.includes(`"${id}"`))).toEqual([]);
    },
  );
});

const MALL = MAPS.find(({ name }) => name === 'Grand’Place');

test.runIf(MALL)('a bakery and shoes on a Saturday, 25 minutes before the shops close, step-free', () => {
  const { source, planner } = mapAt(MALL.path);
  const tagsOf = (id) => source.find((feature) => feature.id === id.replace(/[#:].*/, '')).tags;
  const atTheTram = source.find(({ tags }) => tags.entrance === 'main' && tags.level === '0');
  const query = { source: `${atTheTram.id}:entrance`, keywords: ['bakery', 'shoes'], stepFree: true };
  const { routes } = planner.plan({ ...query, departAt: '2026-12-19T19:35' });
  expect(routes).toHaveLength(3);
  for (const { stops, path } of routes) {
    expect(stops.map(({ partition }) => tagsOf(partition).shop).sort()).toEqual(['bakery', 'shoes']);
    for (const { partition, arrival, duration } of stops) {
      const closes = Number(/^Mo-Sa 09:30-(\d\d):00$/.exec(tagsOf(partition).opening_hours)[1]);
      expect((19 * 60 + 35) * 60 + arrival + duration).toBeLessThanOrEqual(closes * 3600);
    }
    const ways = path.map(({ via }) => tagsOf(via).highway);
    expect(ways).toContain('elevator');
    expect(ways).not.toContain('steps');
  }
  expect(planner.plan({ ...query, departAt: '2026-12-19T19:50' }).status).toBe('no-route');
});

describe('the judge of routes finds faults that are put in', () => {
  const spoiled = (name, spoil) => {
    const map = mapAt(MAPS.find((one) => one.name === name).path);
    const venue = structuredClone(map.venue);
    spoil(venue);
    return faultsOf({ ...map, venue }, createPlanner(venue), 100).faults.join();
  };
  const has = (name) => MAPS.some((one) => one.name === name);
  const twoWay = ({ doors }) => doors.forEach((door) => delete door.oneWay);
  const noHoles = ({ partitions }) => partitions.forEach(({ polygon }) => polygon?.splice(1));

  test.runIf(has('Berlin'))('in OpenStreetMap', () => {
    expect(spoiled('Berlin', twoWay)).toMatch('ridden backwards');
    expect(spoiled('Berlin', noHoles)).toMatch('crosses');
  });
  test.runIf(has('Massy'))('at steps', () => {
    const flat = ({ doors }) => doors.forEach((door) => delete door.stepFree);
    expect(spoiled('Massy', flat)).toMatch('not step-free');
  });
  test('at what is closed or one-way', () => {
    const faults = (tags, on = 'way') => {
      const draw = (own) => [
        ...LAYOUTS['a footway between halls'](on === 'way' ? own : ''),
        node(9, 35, 5, `barrier=gate ${on === 'node' ? own : ''}`.trim()),
      ];
      const { venue } = osm(...draw(''));
      const source = readOsm(file('map.osm', xmlOf(draw(tags))), venue.origin);
      return faultsOf(
        { venue, judges: [osmLimitsJudge(source, venue)] },
        createPlanner(venue),
        30,
      ).faults.join();
    };
    expect([faults(''), faults('access=private'), faults('access=no', 'node'), faults('oneway=yes')]).toEqual(
      ['^$', 'way/3 is closed', 'node/9 is closed', 'walked backwards'].map((text) =>
        expect.stringMatching(text),
      ),
    );
  });
  test.runIf(has('merged mall'))('in IMDF', () => expect(spoiled('merged mall', noHoles)).toMatch('crosses'));
  test.runIf(has('airport'))('at security', () => {
    expect(spoiled('airport', twoWay)).toMatch(/(?=.*round security)(?=.*ridden backwards)/);
  });
});

const NINE_FLOORS = `${DATA}floor-plans/hangzhou-nine-floors`;

test.runIf(existsSync(NINE_FLOORS) || console.warn('Skipped: the nine-floor mall is not on this machine.'))(
  'the nine-floor mall holds its surveyed walks, and its shops reach one another step-free',
  () => {
    const read = (name, path) => ({ name, bytes: readFileSync(path) });
    const files = readdirSync(NINE_FLOORS).map((floor) =>
      read(`${floor}/map.json`, `${NINE_FLOORS}/${floor}/geojson_map.json`),
    );
    const mapping = read('mall.json', new URL('../../../examples/floor-plans/mall.json', import.meta.url));
    const { venue } = importVenue(files, { mapping });
    expect(venue.levels.map(({ name }) => name).join()).toBe('B1,F1,F2,F3,F4,F5,F6,F7,F8');
    expect(venue.categories.find(({ name }) => name === 'cafe').aliases).toContain('咖啡');
    const planner = createPlanner(venue, { advice: false });
    const time = (source, target) =>
      planner.plan({ source, target, stepFree: true, walkingSpeed: 1, keywords: [] }).routes[0]?.time;
    const share = (items, holds) => items.filter(holds).length / items.length;

    const shops = venue.partitions.filter(({ name }) => name).map(({ id }) => id);
    const hub = venue.partitions.find(({ level, category }) => level === 'F1' && category === 'cafe').id;
    expect(share(shops, (shop) => time(hub, shop) + time(shop, hub) >= 0)).toBeGreaterThan(0.95);

    const locator = new Locator(new IndoorGraph(venue));
    const walks = readFileSync(`${NINE_FLOORS}/../walks.jsonl`, 'utf8')
      .trim()
      .split('\n')
      .map((line) => {
        const { level, points } = JSON.parse(line);
        return points
          .map(([, lon, lat]) => toLocal(venue.origin, [lon, lat]))
          .map(([x, y]) => ({ level, x, y }));
      });
    const isOnFloor = ({ level, x, y }) => venue.partitions[locator.find(level, [x, y])]?.kind === 'hallway';
    expect(share(walks.flat(), isOnFloor)).toBeGreaterThan(0.99);
    const legs = walks.flatMap((walk) => walk.slice(1).map((to, i) => [walk[i], to]));
    expect(share(legs, ([a, b]) => time(a, b) <= 1.3 * Math.hypot(a.x - b.x, a.y - b.y) + 2)).toBeGreaterThan(
      0.95,
    );
  },
);
