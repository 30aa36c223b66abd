import tzLookup from '@photostructure/tz-lookup';
import { quote } from '@tikrq/indoor-graph';
import { unreadable } from '../input/json.js';
import { groupBy } from '../plan/collections.js';
import type { SiteOptions } from '../plan/site.js';
import type { Plan } from '../plan/types.js';
import type { Tally } from '../report.js';
import type { Layer } from './features.js';
import { floorsWithin, outlinesOfLevel } from './floors.js';
import { frameOf } from './frame.js';
import { settleRoles } from './geometry-roles.js';
import { readItems, type Item } from './items.js';
import type { Mapping } from './mapping.js';
import { readFeatures } from './readings.js';
import { TRANSPORTS, type Role } from './roles.js';
import { Sorter } from './sorter.js';
import { addSpurs } from './spurs.js';
import { linkLandings, warnOfMisplaced } from './transports.js';

const COUNTED: Partial<Record<Role, string>> = {
  floor: 'corridors',
  room: 'rooms and places',
  vacant: 'vacant units',
  closed: 'features closed to the public',
  stairs: 'stairs',
  'moving-walkway': 'moving walkways',
  secure: 'areas past security',
};

/** What may run through all levels, and so needs none. */
const UPRIGHT = new Set<Role | undefined>([
  'outline',
  'void',
  'closed',
  'wall',
  'secure',
  ...(Object.keys(TRANSPORTS) as Role[]),
]);

/** The roles that only the plan as a whole can tell. */
function settleByContext(items: Item[], tally: Tally): void {
  const lines = items.filter(({ shape }) => shape.lines.length);
  for (const item of lines) if (item.role === 'floor') item.role = 'path';
  const unsaid = lines.some(({ role }) => role === 'path') ? [] : lines.filter(({ role }) => !role);
  for (const item of unsaid) item.role = 'path';
  if (unsaid.length) tally.guess('lines', 'paths');
  // "Security" is a checkpoint in an airport, and an office in a mall.
  const isAirport = items.some(({ role, place }) => role === 'secure' || place.category === 'gate');
  for (const item of isAirport ? items : []) if (item.place.category === 'security') item.role = 'checkpoint';
}

function hasLevel({ id, file, role, isEverywhere }: Item, tally: Tally): boolean {
  if (!isEverywhere || UPRIGHT.has(role)) return true;
  tally.skip(
    'features with no level',
    id,
    `it has no level. Give it one in ${quote(file)}, or by a rule in a mapping.`,
  );
  return false;
}

/** Reads plain GeoJSON: what its features are, which levels they are on, and what joins those. */
export function plainPlan(layers: Layer[], mapping: Mapping, options: SiteOptions, tally: Tally): Plan {
  const readings = readFeatures(layers, mapping, tally);
  if (!readings.length)
    throw unreadable('The plan has no feature with a geometry.', 'Export its layers again, as GeoJSON.');
  const frame = frameOf(
    readings.map(({ feature }) => feature),
    mapping,
    options,
    tally,
  );
  const { items, levels } = readItems(readings, frame, mapping, tally);
  for (const { ordinal, id } of levels) tally.levelIds.set(ordinal, id);
  const { origin } = frame;
  const plan: Plan = {
    name: mapping.name || undefined,
    attribution: mapping.attribution,
    origin,
    timeZone: options.timeZone ?? (origin && tzLookup(origin.lat, origin.lon)),
    levelNames: new Map(levels.map(({ ordinal, name }) => [ordinal, name])),
    hasFloors: true,
    ...{ outlines: [], areas: [], walls: [], tracks: [], openings: [], paths: [], spots: [], links: [] },
  };
  settleByContext(items, tally);
  const storeys = [...groupBy(items, ({ level }) => level)].map(([level, drawn]) => {
    const own = settleRoles(drawn, tally).filter((item) => item.role !== 'ignore' && hasLevel(item, tally));
    return { level, own, outlines: outlinesOfLevel(own, level, tally) };
  });
  const sorter = new Sorter(plan, tally);
  for (const copies of groupBy(
    storeys.flatMap(({ own }) => own),
    ({ id }) => id,
  ).values()) {
    const [{ role }] = copies;
    if (role) tally.count('read', COUNTED[role] ?? `${role}s`);
    sorter.add(copies);
  }
  const { landings, security } = sorter;
  warnOfMisplaced(landings, tally);
  for (const link of linkLandings(
    landings,
    levels.map(({ ordinal }) => ordinal),
    tally,
  ))
    plan.links.push(link);
  for (const { level, outlines } of storeys) {
    const floors = floorsWithin(plan, outlines, level);
    if (!floors.length) addSpurs(plan, level, tally);
    plan.outlines = [...plan.outlines, ...outlines];
    plan.areas = [...plan.areas, ...floors];
    tally.count('inferred', 'floors between rooms', floors.length);
  }
  if (security.after.length) plan.security = security;
  for (const { id } of plan.security ? [] : [...security.screening, ...security.checkpoints])
    tally.warn(
      id,
      'No area past this checkpoint is drawn, so routes go round it where they can. Draw one, of type "airside".',
    );
  return plan;
}
