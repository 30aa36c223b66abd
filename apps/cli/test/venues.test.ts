import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { street } from '@tikrq/test-support';
import { expect, it } from 'vitest';
import { folder, start, tikrq } from './tikrq.js';

const square = (west, properties) => ({
  type: 'Feature',
  id: `way/${west + 1}`,
  properties: { level: '0', ...properties },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
        [0, 0],
      ].map(([x, y]) => [5 + (west + x) / 5e3, 45 + y / 5e3]),
    ],
  },
});
const map = {
  type: 'FeatureCollection',
  features: [
    square(0, { indoor: 'corridor', name: 'Hall' }),
    square(1, { indoor: 'room', shop: 'bakery', name: 'Crumbs' }),
  ],
};

it('imports a folder of floors again and again, with its mapping, fixes and venue inside it', () => {
  const fixes = [
    { fix: 'move door', id: 'bean:door', to: { level: 'F1', x: 3, y: 18 } },
    { fix: 'remove door', id: 'gone' },
  ];
  const cwd = folder({ 'fixes.json': fixes });
  cpSync(new URL('../../../tools/docs-test/fixtures/floors', import.meta.url), cwd, { recursive: true });
  expect(tikrq(['import', '.', '--write-mapping', 'm.json'], { cwd }).status).toBe(0);
  expect(tikrq(['import', '.', '--write-mapping', 'm.json'], { cwd }).err).toContain('there already');
  const again = () => {
    const run = tikrq(['import', '.', '--mapping', 'm.json', '--fixes', 'fixes.json', '-o', 'v.json'], {
      cwd,
    });
    expect(run.out).toContain('Fixes: 1 of 2 applied.');
    expect(run.err).toContain('warning: fixes.json, fix 2: "remove door" no longer applies.');
    return JSON.parse(readFileSync(join(cwd, 'v.json'), 'utf8'));
  };
  const venue = again();
  expect(venue.doors.find(({ id }) => id === 'bean:door')).toMatchObject({ level: 'F1', x: 3, y: 18 });
  expect(again()).toEqual(venue);
  expect(tikrq(['import', '.', '-o', 'F1/units.geojson'], { cwd }).err).toContain('overwrite its own source');
});

it('imports a map with a shop list, checks it and plans on it', () => {
  const cwd = folder({ 'map.geojson': map, 'shops.csv': 'name;tags\nCrumbs;rye\nNobody;x\n' });
  const run = tikrq(['import', 'map.geojson', '--shops', 'shops.csv', '-o', 'v.json'], { cwd });
  expect(run).toMatchObject({
    status: 0,
    out: expect.stringMatching(
      /Read: .*\nInferred: .*door.*\nShop list: 1 row matched.*\nUsed: .*2 of 2 features.*4 of 6 cells/,
    ),
  });
  expect(run.err).toContain('shops.csv, line 3');
  expect(tikrq(['check', 'v.json'], { cwd }).status).toBe(0);
  expect(tikrq(['route', '--venue', 'v.json', '--from', 'Hall', '--via', 'rye'], { cwd }).out).toContain(
    'Crumbs',
  );
});

it('groups like warnings, names what nothing read, and writes the whole account beside its sources', () => {
  const lost = Array.from({ length: 9 }, (_, i) => square(5 + i, { indoor: 'room', level: 'attic' }));
  const features = [square(0, { indoor: 'corridor', moat: 'deep' }), map.features[1], ...lost];
  const cwd = folder({ 'map.geojson': { ...map, features } });
  const run = () => tikrq(['import', '.', '-o', 'v.json', '--report', 'report.json'], { cwd });
  run();
  const { out, err } = run();
  expect(err.trimEnd().split('\n')).toEqual([
    'warning: way/6, way/7, way/8, way/9, way/10 and 4 more: Skipped: its level "attic" cannot be read.',
    'warning: ways: Routes take no account of moat ("deep" 1).',
  ]);
  expect(out).toMatch(
    /2 of 11 features[^]*features with an unreadable level 9\.\nImport: 9 warnings, 1 unread key\./,
  );
  const report = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'));
  expect([report.warnings.length, report.account.used.feature, report.unread[0].features]).toEqual([
    9,
    ['way/1', 'way/2'],
    ['way/1'],
  ]);
});

it('imports for the day that --date gives', () => {
  const cwd = folder({ 'map.geojson': map });
  tikrq(['import', 'map.geojson', '-o', 'v.json', '--holidays', 'DE', '--date', '2040-06-01'], { cwd });
  expect(JSON.parse(readFileSync(join(cwd, 'v.json'), 'utf8')).holidays[0]).toBe('2039-01-01');
});

it('gives a venue the holidays that its hours need, or those asked for', () => {
  const cwd = folder({ 'map.geojson': map, 'shops.csv': 'name,hours\nCrumbs,08:00-18:00; PH off\n' });
  const holidays = (...flags) => {
    const run = tikrq(['import', 'map.geojson', '-o', 'v.json', ...flags], { cwd });
    return run.status ? run.err : JSON.parse(readFileSync(join(cwd, 'v.json'), 'utf8')).holidays;
  };
  const year = new Date().getUTCFullYear();
  expect(holidays()).toBeUndefined();
  expect(holidays('--shops', 'shops.csv')).toContain(`${year}-07-14`);
  expect(holidays('--holidays', 'DE-BY,2040-08-08')).toEqual(
    expect.arrayContaining([`${year}-01-06`, '2040-08-08']),
  );
  expect(holidays('--shops', 'shops.csv', '--holidays', 'none')).toEqual([]);
  expect(tikrq(['check', 'v.json'], { cwd }).out).toContain('warning no-public-holidays');
  expect(holidays('--holidays', 'DE-XX')).toMatch(/^[^\n]*"DE-XX" are not known.*\n?.*DE-BY.*\n$/);
});

it('reads its own shop list back unchanged, in place', () => {
  const cwd = folder({ 'map.geojson': map });
  tikrq(['import', 'map.geojson', '-o', 'v.json'], { cwd });
  const before = readFileSync(join(cwd, 'v.json'), 'utf8');
  const shops = join(
    folder({ shops: tikrq(['places', '--venue', 'v.json', '--format', 'csv'], { cwd }).out }),
    'shops',
  );
  expect(tikrq(['import', 'v.json', '--shops', shops, '-o', 'v.json'], { cwd }).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'v.json'), 'utf8'))).toEqual(JSON.parse(before));
});

it.each([
  [['bad.osm', '-o', 'old.json']],
  [['map.geojson', '--shops', 'none.csv', '-o', 'old.json']],
  [['map.geojson', '-o', 'map.geojson']],
  [['map.geojson', '-o', 'no/folder.json']],
  [['map.geojson', '-o', 'bad.osm']],
  [['map.geojson', '-o', 'old.json', '--report', 'bad.osm']],
  [['map.geojson', '-o', 'old.json', '--report', 'no/folder.json']],
  [['map.geojson', '-o', 'old.json', '--report', 'old.json']],
  [['map.geojson', '-o', 'old.json', '--report', 'map.geojson']],
  [['map.geojson', '-o', 'old.json', '--date', 'tomorrow']],
])('a failed import %j leaves every file as it was', (args) => {
  const files = { 'bad.osm': '<osm><node', 'map.geojson': JSON.stringify(map), 'old.json': 'precious' };
  const cwd = folder(files);
  expect(tikrq(['import', ...args], { cwd }).status).toBe(2);
  expect(
    Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')])),
  ).toEqual(files);
});

it('refuses a venue file over the limit unread', () => {
  const cwd = folder({ huge: '' });
  truncateSync(join(cwd, 'huge'), 2 ** 33);
  expect(tikrq(['check', 'huge'], { cwd })).toMatchObject({
    status: 2,
    err: expect.stringContaining('over the limit of 64 MiB'),
  });
});

it('check exits with 1 for a fault, and names its place', () => {
  const cwd = folder({ v: { ...street({ id: 'a', x: 1, name: 'Lost', category: 'cafe' }), doors: [] } });
  const run = tikrq(['check', 'v', '--format', 'json'], { cwd });
  expect([run.status, run.lines()[0]]).toMatchObject([
    1,
    { status: 'faults', findings: [{ code: 'unreachable-shop', id: 'a' }] },
  ]);
});

it('view serves the page and the venue on loopback, and nothing else', async () => {
  const child = start(['view', '--port', '0', '--venue', join(folder({ v: street() }), 'v')]);
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\/\?venue=venue\.json/.exec(
    String(await once(child.stdout, 'data')),
  );
  const status = (path, headers = {}) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port, path, headers, agent: false }, (response) =>
        resolve(response.resume().statusCode),
      ),
    );
  expect(await (await fetch(`http://127.0.0.1:${port}/venue.json`)).json()).toEqual(street());
  expect([
    await status('/?x=1'),
    await status('/../main.js'),
    await status('/', { host: 'elsewhere.test' }),
  ]).toEqual([200, 404, 403]);
});

it.each(['SIGINT', 'SIGTERM'])('leaves a whole file and no draft when %s comes as it writes', (signal) => {
  const interrupt = `require('node:fs').fsyncSync = () => process.kill(process.pid, '${signal}');`;
  const cwd = folder({ 'map.geojson': map, 'v.json': 'old', 'interrupt.cjs': interrupt });
  const env = { ...process.env, NODE_OPTIONS: '--require ./interrupt.cjs' };
  expect(tikrq(['import', 'map.geojson', '-o', 'v.json'], { cwd, env }).signal).toBe(signal);
  expect(readdirSync(cwd).sort()).toEqual(['interrupt.cjs', 'map.geojson', 'v.json']);
  expect(JSON.parse(readFileSync(join(cwd, 'v.json'), 'utf8')).format).toBe('tikrq-venue');
});

it('refuses a file of too many values within a small heap', () => {
  const cwd = folder({ 'v.json': `[${'{},'.repeat(5e6)}{}]` });
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' };
  expect(tikrq(['check', 'v.json'], { cwd, env })).toMatchObject({
    status: 2,
    err: expect.stringContaining('[limit-exceeded]'),
  });
});
