import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { importVenue } from '../src/index.js';
import { area, layer } from './support/plain.js';

const { bytes: floor } = layer('a.json', [
  area([0, 0, 60, 10], { type: 'corridor' }),
  area([0, 10, 20, 20], { name: 'Bean' }),
]);
const FLOORS = { 'Level 1.geojson': floor, 'Level 2.geojson': floor };

function imported(files, options?) {
  const list = files instanceof Uint8Array ? { 'map.zip': files } : files;
  const { venue, report } = importVenue(
    Object.entries(list).map(([name, bytes]) => ({ name, bytes })),
    options,
  );
  const unused = report.account.unused.filter(({ kind }) => kind === 'file');
  return {
    ordinals: venue.levels.map(({ ordinal }) => ordinal),
    used: report.account.used.file,
    unused: Object.fromEntries(unused.flatMap(({ reason, ids }) => ids.map((id) => [id, reason]))),
    warned: report.warnings.map(({ feature }) => feature).filter((feature) => /\.[a-z]+$/.test(feature)),
  };
}

/** A zip of floors whose names are these bytes, with no flag that says how they are encoded. */
function withRawNames(...names) {
  const stand = (name, i) => 'XY'[i].repeat(name.length);
  let text = Buffer.from(
    zipSync(Object.fromEntries(names.map((name, i) => [`${stand(name, i)}.geojson`, floor])), { level: 0 }),
  ).toString('latin1');
  names.forEach(
    (name, i) => (text = text.replaceAll(`${stand(name, i)}.geojson`, `${name.toString('latin1')}.geojson`)),
  );
  return Buffer.from(text, 'latin1');
}

/** Changes the record of the first file in a zip's directory. */
function edited(zip, edit) {
  const copy = Buffer.from(zip);
  edit(copy.subarray(copy.indexOf('PK\x01\x02')));
  return copy;
}

test.each([
  ['UTF-8', ['一层', '二层'].map((name) => Buffer.from(name)), ['一层', '二层'], []],
  [
    'UTF-8 with the accents apart',
    ['E\u0301tage 1', 'E\u0301tage 2'].map((name) => Buffer.from(name)),
    ['Étage 1', 'Étage 2'],
    [],
  ],
  ['GBK', ['d2bbb2e3', 'b6feb2e3'].map((hex) => Buffer.from(hex, 'hex')), ['一层', '二层'], ['map.zip']],
  [
    'code page 437',
    ['\x90tage 1', '\x90tage 2'].map((name) => Buffer.from(name, 'latin1')),
    ['Étage 1', 'Étage 2'],
    ['map.zip'],
  ],
])('names in %s with no flag tell the floors apart', (_, raw, names, warned) => {
  const result = imported(withRawNames(...raw));
  expect(result).toMatchObject({ used: ['map.zip', ...names.map((name) => `${name}.geojson`)], warned });
  expect(result.ordinals).toHaveLength(2);
});

test('a zip beside the map is named, and none of its files is read', () => {
  const backup = zipSync({ 'Level 9.geojson': floor }, { level: 0 });
  expect(imported(zipSync({ 'old.zip': backup, ...FLOORS }, { level: 0 }))).toEqual({
    ordinals: imported(FLOORS).ordinals,
    used: ['map.zip', ...Object.keys(FLOORS)],
    unused: { 'old.zip': 'a zip beside the map' },
    warned: ['old.zip'],
  });
});

test.each([
  ['a zip in a zip', zipSync({ 'inner.zip': zipSync(FLOORS) })],
  [
    'a zip for each floor',
    { 'Level 1.zip': zipSync({ 'units.json': floor }), 'Level 2.zip': zipSync({ 'units.json': floor }) },
  ],
  ['gzip in a zip', zipSync({ 'Level 1.geojson.gz': gzipSync(floor), 'Level 2.geojson': floor })],
  ['backslashes', zipSync({ 'Level 1\\units.json': floor, 'Level 2\\units.json': floor })],
])('%s reads as the folder does', (_, files) =>
  expect(imported(files)).toMatchObject({ ordinals: imported(FLOORS).ordinals, unused: {}, warned: [] }),
);

test('each file is in the account, and those that may hold a part of the map get a warning', () => {
  const text = strToU8('{}');
  const others = {
    'roof.shp': text,
    'roof.osm': strToU8('<osm/>'),
    'fixes.json': text,
    'logo.png': text,
    '__MACOSX/._a.json': text,
  };
  expect(imported({ ...FLOORS, ...others }, { otherFiles: [{ name: 'plan.dxf' }] })).toMatchObject({
    used: Object.keys(FLOORS),
    unused: {
      'roof.shp': 'in a format that is not read',
      'plan.dxf': 'in a format that is not read',
      'roof.osm': 'not a part of this map',
      'fixes.json': 'JSON with no features',
      'logo.png': 'no map',
      '__MACOSX/._a.json': 'hidden, or the system’s own',
    },
    warned: ['roof.shp', 'roof.osm', 'plan.dxf'],
  });
});

const nested = (depth) => zipSync(depth ? { 'inner.zip': nested(depth - 1) } : FLOORS);

test.each([
  [edited(zipSync(FLOORS), (record) => (record[8] |= 1)), /^map.zip: The zip has a password/],
  [edited(zipSync(FLOORS), (record) => (record[10] = 12)), /^map.zip: .*method 12.*Deflate/],
  [edited(zipSync(FLOORS), (record) => (record[16] ^= 1)), /^map.zip: The zip file is damaged/],
  [nested(3), /nested more than 3 deep/],
  [
    zipSync({ 'a.osm': strToU8('<osm/>'), 'b.osm': strToU8('<osm/>') }),
    /2 OpenStreetMap files.*osmium merge/,
  ],
  [{ 'map.7z': Buffer.from('7z\xbc\xaf\x27\x1c', 'latin1') }, /^map.7z: This is a 7z archive.*Unpack/],
  [{ 'map.tgz': gzipSync(strToU8(`${'\0'.repeat(257)}ustar\0`)) }, /tar archive/],
])('an archive that cannot be read is refused with the fix: %#', (files, message) =>
  expect(() => imported(files)).toThrow(message),
);
