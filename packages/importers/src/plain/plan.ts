import tzLookup from '@photostructure/tz-lookup';
import { quote } from '@tikrq/indoor-graph';
import { groupBy } from '../collections.js';
import type { ImportContext } from '../context.js';
import { unreadable } from '../input/json.js';
import { onLevel } from '../plan/model/areas.js';
import { isUnrestricted } from '../plan/model/restriction.js';
import type { SiteOptions } from '../plan/model/site.js';
import type { FloorPlan } from '../plan/model/types.js';
import type { Layer } from './features.js';
import { floorsWithin, isDrawnByWalls, outlinesOfLevel } from './floors.js';
import { frameOf } from './frame.js';
import { settleRoles } from './geometry-roles.js';
import { readItems, type PlainItem } from './items.js';
import type { Mapping } from './mapping.js';
import { readFeatures } from './readings.js';
import { TRANSPORT_ROLES, type PlainRole } from './roles.js';
import { Sorter } from './sorter.js';
import { addSpurs } from './spurs.js';
import { linkLandings, warnOfMisplaced } from './transports.js';

const COUNTED: Partial<Record<PlainRole, string>> = {
  floor: 'corridors',
  room: 'rooms and places',
  vacant: 'vacant units',
  closed: 'features closed to the public',
  stairs: 'stairs',
  'moving-walkway': 'moving walkways',
  secure: 'areas past security',
};

/** What may run through all levels, and so needs none. */
const UPRIGHT = new Set<PlainRole | undefined>([
  'outline',
  'void',
  'closed',
  'wall',
  'secure',
  ...(Object.keys(TRANSPORT_ROLES) as PlainRole[]),
]);

/** The roles that only the plan as a whole can tell. */
function settleByContext(items: PlainItem[], context: ImportContext): void {
  const lines = items.filter(({ shape }) => shape.lines.length);
  for (const item of lines) if (item.role === 'floor') item.role = 'path';
  const unsaid = lines.some(({ role }) => role === 'path') ? [] : lines.filter(({ role }) => !role);
  for (const item of unsaid) item.role = 'path';
  if (unsaid.length) context.guess('lines', 'paths');
  // "Security" is a checkpoint in an airport, and an office in a mall.
  const isAirport = items.some(({ role, place }) => role === 'secure' || place.category === 'gate');
  for (const item of isAirport ? items : []) if (item.place.category === 'security') item.role = 'checkpoint';
}

function isKept({ id, file, role, isEverywhere }: PlainItem, context: ImportContext): boolean {
  if (role === 'ignore') {
    context.features.leave(id, 'annotations and other drawing aids');
    return false;
  }
  if (!isEverywhere || UPRIGHT.has(role)) return true;
  context.skip(
    'features with no level',
    id,
    `it has no level. Give it one in ${quote(file)}, or by a rule in a mapping.`,
  );
  return false;
}

/** Drops a level's unrestricted paths, which would only leave slivers of ground in the doorways of its walls. */
function dropPlainPaths(plan: FloorPlan, level: number, context: ImportContext): void {
  plan.paths = plan.paths.filter((path) => {
    const isNeeded = path.level !== level || !isUnrestricted(path.restriction);
    if (!isNeeded) context.leave('paths over a floor that the walls show', path.id);
    return isNeeded;
  });
}

/** Reads plain GeoJSON: what its features are, which levels they are on, and what joins those. */
export function plainPlan(
  layers: Layer[],
  mapping: Mapping,
  options: SiteOptions,
  context: ImportContext,
): FloorPlan {
  const readings = readFeatures(layers, mapping, context);
  if (!readings.length)
    throw unreadable('The plan has no feature with a geometry.', 'Export its layers again, as GeoJSON.');
  const frame = frameOf(
    readings.map(({ feature }) => feature),
    mapping,
    options,
    context,
  );
  const { items, levels } = readItems(readings, frame, mapping, context);
  for (const { ordinal, id } of levels) context.levelIds.set(ordinal, id);
  const { origin } = frame;
  const plan: FloorPlan = {
    name: mapping.name || undefined,
    attribution: mapping.attribution,
    origin,
    timeZone: options.timeZone ?? (origin && tzLookup(origin.lat, origin.lon)),
    levelNames: new Map(levels.map(({ ordinal, name }) => [ordinal, name])),
    hasFloors: true,
    ...{ outlines: [], areas: [], walls: [], tracks: [], openings: [], paths: [], pois: [], links: [] },
  };
  settleByContext(items, context);
  const storeys = [...groupBy(items, ({ level }) => level)].map(([level, drawn]) => {
    const own = settleRoles(drawn, context).filter((item) => isKept(item, context));
    return { level, own, outlines: outlinesOfLevel(own, level, context) };
  });
  const sorter = new Sorter(plan, context);
  for (const copies of groupBy(
    storeys.flatMap(({ own }) => own),
    ({ id }) => id,
  ).values()) {
    const [{ role }] = copies;
    if (role) context.count('read', COUNTED[role] ?? `${role}s`);
    sorter.add(copies);
  }
  const { landings, security } = sorter;
  warnOfMisplaced(landings, context);
  for (const link of linkLandings(
    landings,
    levels.map(({ ordinal }) => ordinal),
    context,
  ))
    plan.links.push(link);
  for (const { level, outlines } of storeys) {
    const floors = floorsWithin(context.work, plan, outlines, level);
    if (!floors.length) addSpurs(plan, level, context);
    else if (isDrawnByWalls(onLevel(level, plan.areas))) dropPlainPaths(plan, level, context);
    plan.outlines = [...plan.outlines, ...outlines];
    plan.areas = [...plan.areas, ...floors];
    context.count('inferred', 'floors between rooms', floors.length);
  }
  if (security.after.length) plan.security = security;
  for (const { id } of plan.security ? [] : [...security.screening, ...security.checkpoints])
    context.warn(
      id,
      'No area past this checkpoint is drawn, so routes go round it where they can. Draw one, of type "airside".',
    );
  return plan;
}
