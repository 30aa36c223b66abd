import { createPlanner } from '@tikrq/planner';
import { importVenue } from '../../src/index.js';
import { box, file, points } from './maps.js';

const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
export const area = (bounds, properties) => feature('Polygon', [box(...bounds)], properties);
export const line = (xy, properties) => feature('LineString', points(...xy), properties);
export const point = (at, properties) => feature('Point', at, properties);

/** The same features with each corner moved. */
export function moved(features, move) {
  const map = (value) => (typeof value[0] === 'number' ? move(value) : value.map(map));
  return features.map((one) => ({
    ...one,
    geometry: { ...one.geometry, coordinates: map(one.geometry.coordinates) },
  }));
}

export const layer = (name, features, more = {}) =>
  file(name, { type: 'FeatureCollection', ...more, features });
export const layers = (byName) =>
  Object.entries(byName).map(([name, features]) => layer(`${name}.geojson`, features));

/** Questions to a venue. A place is a name, an id or `[x, y, level]`. */
export function asked(venue) {
  const planner = createPlanner(venue);
  const place = (where) =>
    Array.isArray(where) ? { level: String(where[2] ?? 0), x: where[0], y: where[1] } : where;
  const route = (from, to, more = {}) =>
    planner.plan({ source: place(from), target: place(to), keywords: [], walkingSpeed: 1, ...more })
      .routes[0];
  const named = (name) => venue.partitions.find((partition) => partition.name === name);
  return {
    venue,
    route,
    named,
    time: (...args) => route(...args)?.time,
    rides: (...args) =>
      route(...args)?.path.flatMap(({ via }) => venue.transports?.find(({ id }) => id === via)?.kind ?? []),
    doorsOf: (name) => venue.doors.filter(({ connects }) => connects.includes(named(name).id)),
  };
}

export function plain(files, mapping) {
  const { venue, report } = importVenue([files].flat(), {
    mapping: mapping && file('mapping.json', mapping),
  });
  return {
    ...asked(venue),
    report,
    warnings: report.warnings.map(({ feature: id, message }) => `${id}: ${message}`).join('\n'),
  };
}
