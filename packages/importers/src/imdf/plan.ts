import type { Box } from '../plan/box-index.js';
import { tidy } from '../plan/clip.js';
import { groupBy, unique } from '../plan/collections.js';
import type { Area, Plan, Security, Spot, Zone } from '../plan/types.js';
import type { Tally } from '../report.js';
import type { Archive, Feature, FeatureType } from './archive.js';
import { Floors } from './floors.js';
import { readPlaces } from './places.js';
import { Relationships } from './relationships.js';
import { readObstacles, readOpenings, readUnits } from './units.js';

const READ: [FeatureType, string][] = [
  ['level', 'levels'],
  ['unit', 'units'],
  ['opening', 'openings'],
  ['occupant', 'occupants'],
  ['amenity', 'amenities'],
  ['kiosk', 'kiosks'],
  ['relationship', 'relationships'],
  ['geofence', 'geofences'],
];

function readSecurity(archive: Archive, floors: Floors, areas: Area[], spots: Spot[]): Security {
  const zones = (type: FeatureType, category: string): Zone[] =>
    archive
      .all(type)
      .filter((feature) => feature.category === category)
      .flatMap((feature) => {
        const polygons = tidy(floors.shapeOf(feature, 'polygons')?.polygons ?? []);
        const named = floors.levelsOf(feature);
        // A geofence that names no level holds on all of them.
        const levels = named.length || type !== 'geofence' ? named : unique(floors.ordinals.values());
        return levels.map((level) => ({ id: feature.id, level, polygons }));
      });
  const points = new Set(
    archive
      .all('amenity')
      .flatMap(({ id, category }) => (/^security\.(checkpoint|inspection)/.test(category) ? [id] : [])),
  );
  const checkpoints = spots
    .filter(({ id }) => points.has(id))
    .map(({ id, level, at }) => ({ id, level, line: [at] }));
  const sections = zones('section', 'security');
  const named = areas.filter(
    ({ role, place }) => role !== 'closed' && /\b(security|screening|checkpoint)\b/i.test(place.name ?? ''),
  );
  return {
    before: zones('geofence', 'presecurity'),
    after: zones('geofence', 'postsecurity'),
    screening: sections.length || checkpoints.length ? sections : named,
    checkpoints,
  };
}

/** Reads an IMDF archive. Levels that share an ordinal become one, so that openings between them work. */
export function imdfPlan(archive: Archive, bbox: Box | undefined, tally: Tally): Plan {
  for (const [type, plural] of READ) tally.count('read', plural, archive.all(type).length);
  const floors = new Floors(archive, bbox, tally);
  const units = readUnits(archive, floors, tally);
  const openings = readOpenings(archive, floors);
  const spots = readPlaces(archive, floors, units, tally);
  const links = new Relationships(archive, floors, units, openings, tally).links();
  const areas = [...units.values(), ...readObstacles(archive, floors)];
  const levels = [...floors.ordinals];
  const nameOf = (level: Feature): string[] => archive.names(level, ['name', 'short_name']).slice(0, 1);
  return {
    name: [...archive.all('venue'), ...archive.all('building')].flatMap((feature) =>
      archive.names(feature),
    )[0],
    origin: floors.site.origin,
    levelNames: new Map(
      [...groupBy(levels, ([, ordinal]) => ordinal)].flatMap(([ordinal, same]) => {
        const names = unique(same.flatMap(([level]) => nameOf(level)));
        return names.length ? [[ordinal, names.slice(0, 3).join(' / ')]] : [];
      }),
    ),
    floors: levels.flatMap(([level, ordinal]) => {
      const polygons = level.shape && floors.shapeOf(level, 'polygons')?.polygons;
      return polygons && level.properties.outdoor !== true
        ? [{ id: level.id, level: ordinal, polygons }]
        : [];
    }),
    buildings: [],
    areas,
    walls: [],
    openings: [...openings.values()],
    paths: [],
    spots,
    links,
    security: readSecurity(archive, floors, areas, spots),
  };
}
