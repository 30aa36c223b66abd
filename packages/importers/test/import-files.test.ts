import { TikrqError } from '@tikrq/indoor-graph';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { IMPORT_LIMITS, importVenue } from '../src/index.js';
import { collection, folderOf, occupant } from './support/imdf.js';
import { degrees, file } from './support/maps.js';
import { area, corridor, way, xmlOf } from './support/osm.js';
import {
  AIRPORT,
  bytes,
  ELEMENTS,
  GEOJSON,
  pbfOf,
  STATION,
  WITH_GEOMETRY,
  XML,
  zipOf,
} from './support/samples.js';

const venueOf = (...files) => importVenue(files, { name: 'Test' }).venue;

function refusal(files, options) {
  try {
    importVenue(files, options);
  } catch (error) {
    if (error instanceof TikrqError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return 'imported';
}

describe('formats are told by their content', () => {
  test.each([
    ['dense PBF', bytes(pbfOf(ELEMENTS, true))],
    ['plain PBF', bytes(pbfOf(ELEMENTS, false))],
    ['Overpass JSON', file('map', { elements: ELEMENTS })],
    [
      'Overpass JSON that repeats ways without tags',
      file('map', { elements: [...ELEMENTS, ...ELEMENTS.map((one) => ({ ...one, tags: undefined }))] }),
    ],
    ['Overpass JSON with geometry', file('map', { elements: WITH_GEOMETRY })],
    ['GeoJSON', file('map', GEOJSON)],
    [
      'GeoJSON with numbers as text',
      file(
        'map',
        JSON.stringify(GEOJSON, (_, value) => (typeof value === 'number' ? `${value}` : value)),
      ),
    ],
    ['gzip', bytes(gzipSync(XML.bytes))],
    ['zip', zipOf([XML])],
    ['UTF-16', bytes(Buffer.from(`\ufeff${xmlOf(STATION).replaceAll('\n', '\r\n')}`, 'utf16le'))],
    ['declared Latin-1', bytes(Buffer.from(xmlOf(STATION).replace('UTF-8', 'ISO-8859-1'), 'latin1'))],
  ])('%s gives the same venue as XML', (_, other) => expect(venueOf(other)).toEqual(venueOf(XML)));

  test('an OpenStreetMap venue has its credit, origin and time zone', () => {
    const { venue, report } = importVenue([XML]);
    expect(venue).toMatchObject({
      name: 'map',
      timeZone: 'Europe/Berlin',
      attribution: expect.stringMatching(/OpenStreetMap contributors, ODbL/),
    });
    expect(venue.origin.lon).toBeCloseTo(11, 2);
    expect(venue.partitions.map(({ name }) => name)).toContain('Café & <Co>');
    expect(report).toMatchObject({ format: 'OpenStreetMap XML', read: { rooms: 1, doors: 1 }, warnings: [] });
  });

  test('what JOSM marks as deleted is left out', () => {
    const { partitions } = venueOf(
      file('map.osm', xmlOf(STATION).replace('<way id="5"', '<way action="delete" id="5"')),
    );
    expect(partitions.filter(({ name }) => name)).toEqual([]);
  });

  test('IMDF reads the same as a folder, a zip from a Mac and one file', () => {
    const folder = folderOf(AIRPORT);
    expect(
      venueOf(zipOf([...folder, file('._unit.geojson', '\0\u0005'), file('notes.txt', 'x')], 'Airport/')),
    ).toEqual(venueOf(...folder));
    expect(venueOf(file('all.json', collection(AIRPORT)))).toEqual(venueOf(...folder));
  });

  test('a trailing comma is forgiven with a warning, and one in a name is kept', () => {
    const text = JSON.stringify(collection([...AIRPORT, occupant('a,]', 'cafe', [9, 5], 'hall')])).replace(
      /]}$/,
      ',]}',
    );
    const { venue, report } = importVenue([file('all.json', text)]);
    expect(venue.partitions.map(({ name }) => name)).toContain('a,]');
    expect(report.warnings).toMatchObject([{ feature: 'all.json' }]);
  });

  test('a venue passes through', () => {
    const venue = venueOf(XML);
    expect(importVenue([file('venue.json', venue)], { timeZone: 'Asia/Tokyo' }).venue).toEqual({
      ...venue,
      timeZone: 'Asia/Tokyo',
    });
  });

  test('a bounding box keeps the features that reach into it', () => {
    const map = file('map.osm', xmlOf([corridor(1, [0, 0, 40, 10]), corridor(2, [500, 0, 540, 10])]));
    const { venue, report } = importVenue([map], { bbox: [...degrees([490, -5]), ...degrees([510, 5])] });
    expect(venue.partitions.map(({ id }) => id)).toEqual(['way/2']);
    expect(report.skipped).toEqual({ 'features outside the bounding box': 1 });
  });
});

describe('bad input', () => {
  test.each([
    [[], /^invalid-import: None of these files holds GeoJSON/],
    [[file('a', '')], /^invalid-import: a: The file is empty/],
    [[file('a', 'name,cost')], /not a map in a known format/],
    [[file('a', '{"x":1}')], /not a map/],
    [[file('a', '<gpx/>')], /"gpx", not OpenStreetMap/],
    [[file('a', '<osm>\n<node>\n</osm>')], /a, line 3: This is not valid XML/],
    [[file('a', '<!DOCTYPE osm [<!ENTITY e "x">]><osm><node id="&e;"/></osm>')], /undefined entity/],
    [[file('a', xmlOf([area(1, [0, 0, 9, 9], 'building=yes')]))], /nothing to walk in.*indoor=room/],
    [[bytes(pbfOf(ELEMENTS, true).slice(0, -9))], /PBF file is damaged/],
    [[bytes(zipOf([XML]).bytes.slice(0, -30))], /zip file is damaged/],
    [[file('unit.geojson', '{'), file('level.geojson', '{}')], /^invalid-json: unit.geojson/],
  ])('is refused with its place and a fix: %#', (files, message) => expect(refusal(files)).toMatch(message));

  test('options are checked', () => {
    expect(refusal([XML], { bbox: [2, 0, 1, 1] })).toMatch(/^invalid-argument: bbox/);
    expect(refusal([XML], { bbox: [0, 0, 1, 1] })).toMatch('Nothing indoor lies in the bounding box');
    expect(refusal([XML], { timeZone: 'Mars' })).toMatch(/^invalid-argument: timeZone/);
  });

  test('sizes, counts, depth and spread have limits', () => {
    const many = Array.from({ length: IMPORT_LIMITS.files + 1 }, (_, i) => file(`${i}.json`, '{}'));
    const far = [0, 1, 2, 3].map((i) => corridor(i + 1, [i * 30_000, 0, i * 30_000 + 9, 9]));
    const inputs = [
      [{ name: 'big', bytes: new Uint8Array(IMPORT_LIMITS.fileBytes + 1) }],
      many,
      [zipOf(many)],
      [file('deep', '['.repeat(100_000))],
      [file('deep', `<osm>${'<a>'.repeat(100_000)}`)],
      [file('far', xmlOf(far))],
    ];
    for (const files of inputs) expect(refusal(files)).toMatch(/^limit-exceeded/);
  });

  test('a zip is refused by the size that it states', () => {
    const zip = zipOf([
      { name: 'unit.geojson', bytes: Uint8Array.from({ length: 400_000 }, (_, i) => Math.sin(i * i) * 1e6) },
    ]);
    const directory = Buffer.from(zip.bytes).lastIndexOf('PK\u0001\u0002');
    new DataView(zip.bytes.buffer).setUint32(directory + 24, IMPORT_LIMITS.unpackedBytes + 1, true);
    expect(refusal([zip])).toMatch(/^limit-exceeded: .*unpacked size/);
  });

  test('packed data is refused by what really comes out', () => {
    const member = gzipSync(new Uint8Array(2 ** 22), { level: 1 });
    const bomb = Buffer.concat(Array(IMPORT_LIMITS.unpackedBytes / 2 ** 22 + 1).fill(member));
    expect(refusal([{ name: 'bomb', bytes: bomb }])).toMatch(/^limit-exceeded: .*unpacked size/);
  });

  test('a heap of outlines is refused', () => {
    const heap = Array.from({ length: 2000 }, (_, i) =>
      area(i + 1, [i / 100, 0, 60, 10], 'indoor=column level=0'),
    );
    expect(refusal([file('a', xmlOf([corridor(5000, [0, 0, 90, 20]), ...heap]))])).toMatch(
      /^limit-exceeded: .*untangle/,
    );
  });

  test('an outline that is a scribble is refused', () => {
    const star = Array.from({ length: 1002 }, (_, i) =>
      [Math.cos, Math.sin].map((f) => Math.round(5000 * f(((i % 1001) * 500 * 2 * Math.PI) / 1001)) / 50),
    );
    expect(refusal([file('a', xmlOf([way(1, star, 'indoor=area level=0')]))])).toMatch(
      /^limit-exceeded: .*untangle/,
    );
  });
});
