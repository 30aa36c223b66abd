import { polygonArea } from '@tikrq/indoor-graph';
import type { Bearer } from '../account/unread.js';
import { groupBy, maxBy } from '../collections.js';
import type { ImportContext } from '../context.js';
import type { SiteOptions } from '../plan/model/site.js';
import type { Area, FloorPlan } from '../plan/model/types.js';
import { FEATURE_TYPES, type Archive, type FeatureType, type ImdfFeature } from './archive.js';
import { Floors } from './floors.js';
import { readPlaces } from './places.js';
import { Relationships } from './relationships.js';
import { Restrictions } from './restrictions.js';
import { levelName, readObstacles, readOpenings, readUnits, TRANSPORTS } from './units.js';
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

/** Why a feature of each type is unused, unless something is made of it or a later step knows better. */
const UNUSED: Partial<Record<FeatureType, string>> = {
  address: 'addresses',
  anchor: 'anchors with no occupant',
  detail: 'details, which are only drawn',
  fixture: 'fixtures that block no way',
  footprint: 'footprints of buildings',
  geofence: 'zones that restrict nothing',
  relationship: 'relationships that restrict nothing',
  section: 'zones that restrict nothing',
};

function bearerOf({ type, category }: ImdfFeature, unit: Area | undefined): Bearer | undefined {
  if (type === 'opening') return 'doors';
  if (TRANSPORTS.has(category)) return 'transports';
  if (type === 'relationship' || unit?.role === 'hallway') return 'ways';
  return unit?.role === 'room' || ['occupant', 'amenity', 'kiosk'].includes(type) ? 'places' : undefined;
}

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
  const { features } = context;
  for (const type of FEATURE_TYPES) {
    const reason = UNUSED[type];
    if (reason) for (const { id } of archive.all(type)) features.leave(id, reason);
  }
  const floors = new Floors(archive, options, context);
  const restrictions = new Restrictions(archive, floors.site.timeZone, context);
  const units = readUnits(archive, floors, restrictions, context);
  const drawn = [...units.values()];
  const openings = readOpenings(context.work, archive, floors, restrictions, drawn);
  const pois = readPlaces(archive, floors, units, restrictions, context);
  const areas = [
    ...drawn,
    ...readObstacles(archive, floors),
    ...restrictZones(context, archive, floors, restrictions, drawn),
  ];
  const { links, traversals } = new Relationships(archive, floors, units, openings, restrictions, context);
  for (const feature of FEATURE_TYPES.flatMap((type) => archive.all(type)))
    features.watch(feature.id, bearerOf(feature, units.get(feature)), feature.properties);
  for (const { id } of [...archive.all('venue'), ...archive.all('building'), ...floors.ordinals.keys()])
    features.use(id);
  for (const { id, role } of areas) if (role === 'obstacle') features.use(id);
  return {
    name: [...archive.all('venue'), ...archive.all('building')].flatMap((feature) =>
      archive.names(feature),
    )[0],
    origin: floors.site.origin,
    timeZone: floors.site.timeZone,
    levelNames: levelNames(archive, floors, drawn),
    outlines: [...floors.ordinals].flatMap(([level, ordinal]) => {
      const polygons = level.shape && floors.shapeOf(level, 'polygons')?.polygons;
      return polygons && level.properties.get('outdoor') !== true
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
    fares: readFares(context, archive, floors, pois),
  };
}
