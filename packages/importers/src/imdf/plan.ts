import { polygonArea } from '@tikrq/indoor-graph';
import { groupBy, maxBy } from '../collections.js';
import type { ImportContext } from '../context.js';
import type { SiteOptions } from '../plan/model/site.js';
import type { Area, FloorPlan } from '../plan/model/types.js';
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
      const name = maxBy(names, (own) => size(byName.get(`${ordinal} ${own}`) ?? []));
      return name ? [[ordinal, name]] : [];
    }),
  );
}

/** Reads an IMDF archive. Levels that share an ordinal become one, so that openings between them work. */
export function imdfPlan(archive: Archive, options: SiteOptions, context: ImportContext): FloorPlan {
  for (const [type, plural] of READ) context.count('read', plural, archive.all(type).length);
  const floors = new Floors(archive, options, context);
  const restrictions = new Restrictions(archive, floors.site.timeZone, context);
  const units = readUnits(archive, floors, restrictions, context);
  const drawn = [...units.values()];
  const openings = readOpenings(context.work, archive, floors, restrictions, drawn);
  const pois = readPlaces(archive, floors, units, restrictions, context);
  const areas = [
    ...drawn,
    ...readObstacles(archive, floors),
    ...restrictZones(context.work, archive, floors, restrictions, drawn),
  ];
  const { links, traversals } = new Relationships(archive, floors, units, openings, restrictions, context);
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
    pois,
    links,
    traversals,
    security: readSecurity(archive, floors, areas, pois, context),
    fares: readFares(context.work, archive, floors, pois),
  };
}
