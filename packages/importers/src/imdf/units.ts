import type { TransportKind } from '@tikrq/indoor-graph';
import type { ImportContext } from '../context.js';
import { distanceTo, distanceToOutline, middleOf } from '../geometry/lines.js';
import { restrictArea } from '../plan/model/areas.js';
import { isUnrestricted, stricter } from '../plan/model/restriction.js';
import type { Area, Opening } from '../plan/model/types.js';
import { imdfWords } from '../words/index.js';
import type { Work } from '../work.js';
import type { Archive, ImdfFeature } from './archive.js';
import type { Floors } from './floors.js';
import type { Restrictions } from './restrictions.js';

export const TRANSPORTS = new Map<string, TransportKind>([
  ['elevator', 'elevator'],
  ['escalator', 'escalator'],
  ['stairs', 'stairs'],
  ['steps', 'stairs'],
  ['ramp', 'ramp'],
  ['movingwalkway', 'moving-walkway'],
]);

const HALLWAYS = /^(walkway|corridor|hallway|lobby|footbridge|platform|unenclosedarea|terrace|parking)\b/;
const OBSTACLES =
  /^(structure|column|brick|concrete|drywall|glass|wood|opentobelow|shaft|vegetation|water|fountain|planter|road|fieldofplay)\b/;
/** Metres. An opening further inside a unit stands free, as a row of turnstiles does. */
const OFF_WALL = 0.6;
/** Fixtures that people walk round. Desks and furniture are often drawn across the way past them. */
const SOLID_FIXTURES = /^(wall|baggagecarousel|obstruction|securityequipment|stage|vegetation|water)$/;

function roleOf(category: string): Area['role'] {
  if (OBSTACLES.test(category)) return 'obstacle';
  return TRANSPORTS.has(category) ? 'shaft' : HALLWAYS.test(category) ? 'hallway' : 'room';
}

export function levelName(archive: Archive, level: ImdfFeature | undefined): string | undefined {
  return level && archive.names(level, ['name', 'short_name'])[0];
}

export function readUnits(
  archive: Archive,
  floors: Floors,
  restrictions: Restrictions,
  context: ImportContext,
): Map<ImdfFeature, Area> {
  const areas = new Map<ImdfFeature, Area>();
  for (const unit of archive.all('unit')) {
    const found = floors.locate(unit, 'polygons');
    if (!found) continue;
    const { id, level, shape } = found;
    const { category } = unit;
    const role = roleOf(category);
    const names = archive.isParkingBay(unit) ? [] : archive.names(unit);
    const within = restrictions.round(unit);
    const restriction = stricter(restrictions.of(unit), { closed: within.closed });
    if (role === 'obstacle') context.count('skipped', 'units that cannot be walked on');
    const area: Area = {
      id,
      level,
      role,
      polygons: shape.polygons,
      edge:
        category === 'unenclosedarea'
          ? 'open'
          : role === 'hallway' || category === 'steps' || category === 'ramp'
            ? 'unsure'
            : 'wall',
      place: imdfWords(unit, names, !!restriction.closed || (role !== 'room' && category !== 'platform')),
      setting: category === 'platform' ? 'platform' : undefined,
      within,
      levelName: levelName(archive, archive.resolve(unit.properties.get('level_id'), 'level')[0]),
      destination: role === 'room',
      kind: role === 'shaft' ? TRANSPORTS.get(category) : undefined,
    };
    restrictArea(area, restriction);
    if (area.role === 'closed') context.leave('units closed to the public', id);
    areas.set(unit, area);
  }
  return areas;
}

/** What stands on a unit's floor and has to be walked round. */
export function readObstacles(archive: Archive, floors: Floors): Area[] {
  const fixtures = archive.all('fixture').filter(({ category }) => SOLID_FIXTURES.test(category));
  return [
    ...fixtures,
    ...archive.all('kiosk'),
    ...archive.all('section').filter(({ category }) => category === 'vegetation'),
  ].flatMap((feature) => {
    const { polygons = [] } = floors.shapeOf(feature, 'polygons') ?? {};
    return polygons.length
      ? floors.levelsOf(feature).map((level): Area => ({
          id: feature.id,
          level,
          role: 'obstacle',
          polygons,
          edge: 'wall',
          place: {},
        }))
      : [];
  });
}

export function readOpenings(
  work: Work,
  archive: Archive,
  floors: Floors,
  restrictions: Restrictions,
  units: Area[],
): Map<ImdfFeature, Opening> {
  const openings = new Map<ImdfFeature, Opening>();
  for (const opening of archive.all('opening')) {
    const found = floors.locate(opening, 'lines');
    if (!found) continue;
    const { id, level, shape } = found;
    const { category } = opening;
    const restriction = restrictions.of(opening);
    const middle = middleOf(shape.lines[0]);
    const isInside = ({ level: own, polygons }: Area): boolean =>
      own === level &&
      polygons.some(
        (polygon) =>
          !distanceTo(work, polygon, middle) && distanceToOutline(work, polygon, middle) > OFF_WALL,
      );
    const names = archive.names(opening);
    const isEntrance = category === 'pedestrian.principal' && names.length > 0;
    openings.set(opening, {
      id,
      level,
      line: shape.lines[0],
      restriction,
      freestanding: !isUnrestricted(restriction) && units.some(isInside) ? 'gate' : undefined,
      lastResort: category === 'automobile' || category === 'bicycle',
      place: isEntrance ? imdfWords(opening, names) : undefined,
    });
  }
  return openings;
}
