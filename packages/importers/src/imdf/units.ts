import type { TransportKind } from '@tikrq/indoor-graph';
import { asObject, asText } from '../input/json.js';
import type { Area, Opening } from '../plan/types.js';
import type { Tally } from '../report.js';
import { imdfWords } from '../words/index.js';
import { idsIn, type Archive, type Feature } from './archive.js';
import type { Floors } from './floors.js';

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
  /^(structure|column|brick|concrete|drywall|glass|wood|opentobelow|shaft|vegetation|road|fieldofplay)\b/;
const NOT_PUBLIC = /^(nonpublic|serverroom)\b/;
const LOCKS =
  /^(badgereader|fingerprintreader|keyaccess|outofservice|passwordaccess|retinascanner|voicerecognition)$/;
/** Fixtures that people walk round. Desks and furniture are often drawn across the way past them. */
const SOLID_FIXTURES = /^(wall|baggagecarousel|obstruction|securityequipment|stage|vegetation|water)$/;

export function isRestricted({ properties }: Feature): boolean {
  return /^(employeesonly|restricted)$/i.test(asText(properties.restriction) ?? '');
}

function roleOf(category: string, restricted: boolean): Area['role'] {
  if (OBSTACLES.test(category)) return 'obstacle';
  if (NOT_PUBLIC.test(category) || restricted) return 'closed';
  return TRANSPORTS.has(category) ? 'shaft' : HALLWAYS.test(category) ? 'hallway' : 'room';
}

export function readUnits(archive: Archive, floors: Floors, tally: Tally): Map<Feature, Area> {
  const areas = new Map<Feature, Area>();
  const units = archive.all('unit');
  const restricted = new Set(
    units.filter((unit) => [unit, ...archive.resolve(unit.properties.level_id, 'level')].some(isRestricted)),
  );
  if (
    units.every(
      (unit) => restricted.has(unit) || ['closed', 'obstacle'].includes(roleOf(unit.category, false)),
    ) &&
    restricted.size
  ) {
    tally.warn(units[0].id, 'Every unit is restricted, so the map is taken to be for those who may enter.');
    restricted.clear();
  }
  for (const unit of units) {
    const found = floors.locate(unit, 'polygons');
    if (!found) continue;
    const { id, level, shape } = found;
    const { category } = unit;
    const role = roleOf(category, restricted.has(unit));
    const names = archive.names(unit);
    if (role === 'closed') tally.count('skipped', 'units closed to the public');
    if (role === 'obstacle') tally.count('skipped', 'units that cannot be walked on');
    areas.set(unit, {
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
      place: imdfWords(unit, names, role !== 'room' && category !== 'platform'),
      destination: role === 'room',
      kind: role === 'shaft' ? TRANSPORTS.get(category) : undefined,
    });
  }
  return areas;
}

/** What stands on a unit's floor and has to be walked round. */
export function readObstacles(archive: Archive, floors: Floors): Area[] {
  const fixtures = archive.all('fixture').filter(({ category }) => SOLID_FIXTURES.test(category));
  const fenced = archive.all('geofence').filter((fence) => fence.category === 'underconstruction');
  return [
    ...fixtures,
    ...archive.all('kiosk'),
    ...archive.all('section').filter(isRestricted),
    ...fenced,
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

export function readOpenings(archive: Archive, floors: Floors): Map<Feature, Opening> {
  const openings = new Map<Feature, Opening>();
  for (const opening of archive.all('opening')) {
    const found = floors.locate(opening, 'lines');
    if (!found) continue;
    const { id, level, shape } = found;
    const { category, properties } = opening;
    const badged = idsIn(properties.access_control).some((control) => LOCKS.test(control));

    const door = asText(asObject(properties.door).type) ?? '';
    const rolls = idsIn(properties.accessibility).includes('wheelchair');
    const names = archive.names(opening);
    const isEntrance = category === 'pedestrian.principal' && names.length > 0;
    openings.set(opening, {
      id,
      level,
      line: shape.lines[0],
      use: badged || category === 'service' || category === 'emergencyexit' ? 'none' : undefined,
      lastResort: category === 'automobile' || category === 'bicycle',
      stepFree: door.startsWith('turnstile') && !rolls ? false : undefined,
      place: isEntrance ? imdfWords(opening, names) : undefined,
    });
  }
  return openings;
}
