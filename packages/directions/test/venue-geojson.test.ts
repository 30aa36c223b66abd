import { demoAirport } from '@tikrq/datasets';
import { containsPoint } from '@tikrq/indoor-graph';
import { expect, it } from 'vitest';
import { mapStyle, venueToGeoJson } from '../src/index.js';

const venue = demoAirport();
const ofKind = ({ features }, ...kinds) =>
  features.filter(({ properties }) => kinds.includes(properties.kind));

it('has every partition, door and transport, and each label inside its own outline', () => {
  const all = venueToGeoJson(venue);
  const ids = (...kinds) => new Set(ofKind(all, ...kinds).map(({ properties }) => properties.id));
  for (const [kinds, items] of [
    [['floor', 'room'], venue.partitions],
    [['door'], venue.doors],
    [['transport'], venue.transports],
  ])
    expect(ids(...kinds)).toEqual(new Set(items.map(({ id }) => id)));
  const local = venueToGeoJson({ ...venue, origin: undefined });
  expect(local.units).toBe('metres');
  for (const { geometry, properties } of ofKind(local, 'label')) {
    const { polygon, name, level, category } = venue.partitions.find(({ id }) => id === properties.id);
    expect([properties.text, properties.level, properties.category]).toEqual([name, level, category]);
    if (polygon) expect(containsPoint(polygon, geometry.coordinates)).toBe(true);
  }
});

it('closes and winds rings as RFC 7946 asks', () => {
  const polygons = venueToGeoJson({ ...venue, origin: undefined }).features.filter(
    ({ geometry }) => geometry.type === 'Polygon',
  );
  expect(polygons.some(({ geometry }) => geometry.coordinates.length > 1)).toBe(true);
  for (const { geometry } of polygons) {
    geometry.coordinates.forEach((ring, r) => {
      expect(ring.at(-1)).toEqual(ring[0]);
      const area = ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - x * ring[i][1], 0);
      expect(area > 0).toBe(r === 0);
    });
  }
});

it('gives the levels that are asked for, and refuses another', () => {
  const { features } = venueToGeoJson(venue, { levels: ['2'] });
  expect(new Set(features.map(({ properties }) => properties.level))).toEqual(new Set(['2']));
  expect(() => venueToGeoJson(venue, { levels: ['9'] })).toThrow('no level "9"');
});

it('gives a map style whose attribution stays text, and none without an origin', () => {
  const { sources } = mapStyle({ ...venue, attribution: '<img src=x>' }, { level: '1' });
  expect(sources.venue.attribution).not.toContain('<');
  expect(() => mapStyle({ ...venue, origin: undefined }, { level: '1' })).toThrow('no "origin"');
});
