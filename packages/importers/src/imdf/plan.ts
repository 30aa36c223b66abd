import { polygonArea } from '@tikrq/indoor-graph';
import { best, groupBy } from '../plan/collections.js';
import type { SiteOptions } from '../plan/site.js';
import type { Area, Plan } from '../plan/types.js';
import type { Tally } from '../report.js';
import type { Archive, FeatureType } from './archive.js';
import { Floors } from './floors.js';
import { readPlaces } from './places.js';
import { Relationships } from './relationships.js';
import { Restrictions } from './restrictions.js';
import { levelName, readObstacles, readOpenings, readUnits } from './units.js';
import { readFares, readSecurity, restrictZones } from './zones.js';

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

/** Buildings name one ordinal differently. It takes the name that most of its floor has, and the rest keep theirs. */
function levelNames(archive: Archive, floors: Floors, units: Area[]): Map<number, string> {
  const size = (areas: Area[]): number =>
    areas.flatMap(({ polygons }) => polygons).reduce((sum, polygon) => sum + polygonArea(polygon), 0);
  const byName = groupBy(units, (unit) => `${unit.level} ${unit.levelName}`);
  return new Map(
    [...groupBy(floors.ordinals, ([, ordinal]) => ordinal)].flatMap(([ordinal, same]) => {
      const names = same.flatMap(([level]) => levelName(archive, level) ?? []);
      const name = best(names, (own) => size(byName.get(`${ordinal} ${own}`) ?? []));
      return name ? [[ordinal, name]] : [];
    }),
  );
}

/** Reads an IMDF archive. Levels that share an ordinal become one, so that openings between them work. */
export function imdfPlan(archive: Archive, options: SiteOptions, tally: Tally): Plan {
  for (const [type, plural] of READ) tally.count('read', plural, archive.all(type).length);
  const floors = new Floors(archive, options, tally);
  const restrictions = new Restrictions(archive, floors.site.timeZone, tally);
  const units = readUnits(archive, floors, restrictions, tally);
  const drawn = [...units.values()];
  const openings = readOpenings(archive, floors, restrictions, drawn);
  const spots = readPlaces(archive, floors, units, restrictions, tally);
  const areas = [
    ...drawn,
    ...readObstacles(archive, floors),
    ...restrictZones(archive, floors, restrictions, drawn),
  ];
  const { links, traversals } = new Relationships(archive, floors, units, openings, restrictions, tally);
  return {
    name: [...archive.all('venue'), ...archive.all('building')].flatMap((feature) =>
      archive.names(feature),
    )[0],
    origin: floors.site.origin,
    timeZone: floors.site.timeZone,
    levelNames: levelNames(archive, floors, drawn),
    outlines: [...floors.ordinals].flatMap(([level, ordinal]) => {
      const polygons = level.shape && floors.shapeOf(level, 'polygons')?.polygons;
      return polygons && level.properties.outdoor !== true
        ? [{ id: level.id, level: ordinal, polygons, restriction: restrictions.round(level) }]
        : [];
    }),
    areas,
    walls: [],
    tracks: [],
    openings: [...openings.values()],
    paths: [],
    spots,
    links,
    traversals,
    security: readSecurity(archive, floors, areas, spots, tally),
    fares: readFares(archive, floors, spots),
  };
}
