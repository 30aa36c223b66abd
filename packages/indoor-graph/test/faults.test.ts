import { expect, it } from 'vitest';
import { parseJson, parseVenue, readVenue, VENUE_LIMITS } from '../src/index.js';

const square = (x, size) => [
  [x, 0],
  [x + size, 0],
  [x + size, size],
  [x, size],
];
const venue = (polygons, more = {}) => ({
  format: 'tikrq-venue',
  version: 1,
  name: 'Faults',
  levels: [{ id: '0', ordinal: 0, elevation: 0 }],
  partitions: polygons.map((polygon, i) => ({ id: `p${i}`, level: '0', kind: 'room', polygon })),
  doors: [],
  ...more,
});
const saw = [...Array.from({ length: 4500 }, (_, i) => [i, 2 + (i % 2)]), [4499, 0], [0, 0]];
const circle = Array.from({ length: 20_001 }, (_, i) =>
  [Math.cos, Math.sin].map((f) => 90 * f((2 * Math.PI * i) / 20_001)),
);
/** Partitions or lifts with so many doors each, to one kiosk a door. */
const crowded = (list, counts) => {
  const hubs = counts.map((_, i) => ({
    id: `hub ${i}`,
    ...(list === 'transports' ? { kind: 'elevator' } : { level: '0', kind: 'room' }),
  }));
  const ends = counts.flatMap((count, i) => Array.from({ length: count }, (_, d) => [`hub ${i}`, `p${d}`]));
  const all = venue(Array(Math.max(...counts)).fill([square(0, 1)]), { transports: [] });
  const doors = ends.map((connects, d) => ({ id: `d${d}`, level: '0', x: 0, y: 0, connects }));
  return { ...all, doors, [list]: [...all[list], ...hubs] };
};

it.each([
  [
    'too many pairs of doors in large halls',
    crowded('partitions', [5000, 5000, 300]),
    'limit-exceeded',
    'doors',
  ],
  ['too many pairs of doors in a lift', crowded('transports', [2900]), 'limit-exceeded', 'doors'],
  ['a convex outline with a corner too many', venue([[circle]]), 'limit-exceeded', 'partitions[0].polygon'],
  [
    'a day that does not exist',
    venue([], { holidays: ['2026-02-28', '2026-02-31'] }),
    'invalid-venue',
    'holidays[1]',
  ],
  [
    'a hole outside its outline',
    venue([[square(0, 9), square(20, 1)]]),
    'invalid-venue',
    'partitions[0].polygon[1]',
  ],
  ['too many corners over all', venue(Array(26).fill([saw])), 'limit-exceeded', 'partitions[24].polygon'],
])('refuses %s', (_, input, code, field) => {
  expect(() => parseVenue(input)).toThrow(expect.objectContaining({ code, field }));
});

it('lets a venue point an editor at its schema', () => {
  expect(parseVenue(venue([], { $schema: 'venue.schema.json' })).$schema).toBe('venue.schema.json');
});

it('finds the line of a stray token, and does not pass control characters on', () => {
  const parse = () => parseJson('{\n"first": 1,\n"second": \u001b[2J,\n"third": 3\n}');
  expect(parse).toThrow(expect.objectContaining({ line: 3, message: expect.not.stringMatching(/\p{Cc}/u) }));
});

it('counts values before it parses, but not the marks inside text', () => {
  const text = JSON.stringify([',[{\\', '",,,', { a: 1 }]);
  expect(parseJson(text, 4)).toHaveLength(3);
  expect(() => parseJson(text, 3)).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
  expect(() => readVenue('['.repeat(VENUE_LIMITS.values + 1))).toThrow('values');
});

it('says that properties are nested too deep', () => {
  const nested = (depth) => (depth ? { a: nested(depth - 1) } : 1);
  expect(parseVenue(venue([], { properties: nested(64) })).properties).toEqual(nested(64));
  expect(() => parseVenue(venue([], { properties: nested(65) }))).toThrow(
    'properties: This is nested too deep.',
  );
});
