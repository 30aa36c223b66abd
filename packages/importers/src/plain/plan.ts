import tzLookup from '@photostructure/tz-lookup';
import { quote, type TikrqError } from '@tikrq/indoor-graph';
import { unreadable } from '../input/json.js';
import { inRegion } from '../plan/bare-floors.js';
import { tidy } from '../plan/clip.js';
import { groupBy, unique } from '../plan/collections.js';
import { restrictArea } from '../plan/layout.js';
import { middleOf } from '../plan/lines.js';
import { isDirected, stricter, undirected } from '../plan/restriction.js';
import type { SiteOptions } from '../plan/site.js';
import type { Area, Plan, Security } from '../plan/types.js';
import type { Tally } from '../report.js';
import type { Layer } from './features.js';
import { outlinesOfLevel } from './floors.js';
import { frameOf } from './frame.js';
import { centreOf, hasWords, settleRoles } from './geometry-roles.js';
import { readFeatures, readItems, type Item } from './items.js';
import type { Mapping } from './mapping.js';
import { TRANSPORTS } from './roles.js';
import { spursTo } from './spurs.js';
import { listProperties } from './survey.js';
import { linkAlong, linkLandings, warnOfMisplaced, type Landing } from './transports.js';

/** The error for a plan that guessing makes no sense of. */
export function notUnderstood(problem: string, layers: Layer[]): TikrqError {
  const fix = 'Say what its features are with --mapping; --write-mapping FILE writes one to start from.';
  return unreadable(problem, `${fix} ${listProperties(layers)}`);
}

function areaOf(item: Item): Area {
  const { id, level, shape, role, place, restriction, climb } = item;
  const kind = role && TRANSPORTS[role];
  const isOpen = role === 'floor' || role === 'checkpoint';
  const isRoom = role === 'room' || role === 'vacant' || role === 'entrance' || role === 'door';
  const area: Area = {
    id,
    level,
    polygons: shape.polygons,
    // A void is closed ground and no obstacle, so that an escalator or a bridge drawn in it keeps its place.
    role: kind ? 'shaft' : isOpen ? 'hallway' : isRoom ? 'room' : role === 'wall' ? 'obstacle' : 'closed',
    edge: isOpen ? 'open' : kind && kind !== 'elevator' ? 'unsure' : 'wall',
    setting: 'indoor',
    place: isOpen || isRoom || kind ? place : {},
    destination: role === 'vacant' || (isRoom && hasWords(item)),
    kind,
    climb,
  };
  restrictArea(
    area,
    stricter(undirected(restriction), role === 'checkpoint' ? { checkpoint: 'security' } : undefined),
  );
  return area;
}

/** Sorts the items into the lists of a plan. */
class Sorter {
  readonly landings: Landing[] = [];
  readonly security: Security = { before: [], after: [], screening: [], checkpoints: [] };
  private readonly plan: Plan;
  private readonly tally: Tally;

  constructor(plan: Plan, tally: Tally) {
    this.plan = plan;
    this.tally = tally;
  }

  polygon(item: Item): void {
    const { id, level, role, shape } = item;
    if (role === 'outline') return;
    const zone = (): Security['after'][number] => ({ id, level, polygons: tidy(shape.polygons) });
    if (role === 'secure') return void this.security.after.push(zone());
    if (role === 'checkpoint') this.security.screening.push(zone());
    if (role === 'door')
      return void this.plan.openings.push({
        id,
        level,
        line: [centreOf(item)],
        restriction: item.restriction,
      });
    const area = areaOf(role === 'path' ? { ...item, role: 'floor' } : item);
    this.plan.areas.push(area);
    if (area.kind && area.role === 'shaft')
      this.landings.push({ item, kind: area.kind, at: centreOf(item), shaft: area });
    if (!role) this.tally.count('skipped', 'outlines with no name or type, which nobody enters');
  }

  line(item: Item): void {
    const { id, level, role, shape, place } = item;
    const { paths, walls, openings } = this.plan;
    const restriction = stricter(
      item.restriction,
      role === 'checkpoint' ? { checkpoint: 'security' } : undefined,
    );
    for (const line of shape.lines) {
      if (role === 'path') paths.push({ id, level, line, restriction });
      else if (role === 'wall' || role === 'void' || role === 'outline') walls.push({ id, level, line });
      else if (role === 'door' || role === 'entrance' || role === 'checkpoint' || role === 'closed')
        openings.push({
          id,
          level,
          line,
          restriction,
          place: role === 'entrance' ? place : undefined,
          freestanding: role === 'checkpoint' ? 'gate' : undefined,
        });
      else
        this.tally.skip(
          'lines of no known kind',
          id,
          `nothing says what this line in ${quote(item.file)} is. Give it a rule in a mapping.`,
        );
    }
  }

  point(item: Item): void {
    const { id, level, role, shape, place, restriction } = item;
    const kind = role && TRANSPORTS[role];
    for (const at of shape.points) {
      if (kind) this.landings.push({ item, kind, at });
      if (role === 'checkpoint') this.security.checkpoints.push({ id, level, line: [at] });
      if (role === 'door' || role === 'entrance' || role === 'closed')
        this.plan.openings.push({ id, level, line: [at], restriction });
      const isPlace =
        !role ||
        role === 'room' ||
        role === 'checkpoint' ||
        (role === 'entrance' && !restriction.closed && !isDirected(restriction));
      if (isPlace && hasWords(item))
        this.plan.spots.push({
          id: role === 'entrance' ? `${id}:entrance` : id,
          level,
          at,
          place,
          restriction: undirected(restriction),
        });
      else if (!kind && role !== 'door' && role !== 'closed')
        this.tally.count('skipped', 'points that are no place');
    }
  }
}

/** Lines of which nothing is said are paths, unless others are said to be. A corridor drawn as a line is one too. */
function settleLines(items: Item[], tally: Tally): void {
  const lines = items.filter(({ shape }) => shape.lines.length);
  for (const item of lines) if (item.role === 'floor') item.role = 'path';
  if (lines.some(({ role }) => role === 'path')) return;
  for (const item of lines.filter(({ role }) => !role)) {
    item.role = 'path';
    tally.guess('lines', 'paths');
  }
}

/** Only an outline or a transport can be on every level. */
function hasLevel({ id, file, role, isEverywhere }: Item, tally: Tally): boolean {
  if (
    !isEverywhere ||
    (role && (role === 'outline' || TRANSPORTS[role] || ['void', 'closed', 'wall', 'secure'].includes(role)))
  )
    return true;
  tally.skip(
    'features with no level',
    id,
    `it has no level. Give it one in ${quote(file)}, or by a rule in a mapping.`,
  );
  return false;
}

const COUNTED: Record<string, string> = {
  outline: 'outlines',
  floor: 'corridors',
  room: 'rooms and places',
  vacant: 'vacant units',
  void: 'voids',
  closed: 'features closed to the public',
  wall: 'walls',
  door: 'doors',
  entrance: 'entrances',
  path: 'paths',
  lift: 'lifts',
  escalator: 'escalators',
  ramp: 'ramps',
  'moving-walkway': 'moving walkways',
  checkpoint: 'checkpoints',
  secure: 'areas past security',
};

function addSpurs(plan: Plan, level: number, tally: Tally): void {
  const on = <T extends { level: number }>(all: T[]): T[] => all.filter((one) => one.level === level);
  const points = [
    ...on(plan.openings).flatMap(({ id, line, restriction }) =>
      restriction?.closed ? [] : [{ id, at: middleOf(line) }],
    ),
    ...on(plan.spots),
    ...plan.links.flatMap(({ id, points: ends }) => on(ends).map(({ at }) => ({ id, at }))),
  ];
  const spurs = spursTo(points, on(plan.paths), on(plan.areas), on(plan.walls));
  for (const spur of spurs) plan.paths.push(spur);
  tally.count('inferred', 'spurs from paths to doors, lifts and places', spurs.length);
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
  const { items: drawn, levels } = readItems(readings, frame, mapping, tally);
  for (const { ordinal, id } of levels) tally.levelIds.set(ordinal, id);
  const { origin } = frame;
  const plan: Plan = {
    name: mapping.name,
    attribution: mapping.attribution,
    origin,
    timeZone: options.timeZone ?? (origin && tzLookup(origin.lat, origin.lon)),
    levelNames: new Map(levels.map(({ ordinal, name }) => [ordinal, name])),
    outlinesAreFloors: true,
    ...{ outlines: [], areas: [], walls: [], tracks: [], openings: [], paths: [], spots: [], links: [] },
  };
  settleLines(drawn, tally);
  const storeys = [...groupBy(drawn, ({ level }) => level)].map(([level, own]) => {
    const items = settleRoles(own, tally).filter((item) => item.role !== 'ignore' && hasLevel(item, tally));
    for (const outline of outlinesOfLevel(items, level, tally))
      if (!plan.outlines.some(({ id, level: other }) => id === outline.id && other === outline.level))
        plan.outlines.push(outline);
    return items;
  });
  const sorter = new Sorter(plan, tally);
  for (const copies of groupBy(storeys.flat(), ({ id }) => id).values()) {
    const [{ role, shape }] = copies;
    const kind = role && TRANSPORTS[role];
    if (role) tally.count('read', COUNTED[role] ?? role);
    const isFlight =
      kind && kind !== 'elevator' && shape.lines.length && (copies.length === 2 || kind === 'moving-walkway');
    if (isFlight) plan.links.push(linkAlong(copies, kind));
    for (const item of isFlight ? [] : copies) {
      if (shape.polygons.length) sorter.polygon(item);
      else if (shape.points.length) sorter.point(item);
      else if (kind) sorter.landings.push({ item, kind, at: centreOf(item) });
      else sorter.line(item);
    }
  }
  const shafts = sorter.landings.flatMap(({ shaft }) => shaft ?? []);
  const landings = sorter.landings.filter(
    ({ shaft, item, kind, at }) =>
      shaft ??
      !shafts.some(
        (other) => other.level === item.level && other.kind === kind && inRegion(other.polygons, at),
      ),
  );
  warnOfMisplaced(landings, tally);
  plan.links.push(
    ...linkLandings(
      landings,
      levels.map(({ ordinal }) => ordinal),
      tally,
    ),
  );
  for (const level of unique(plan.paths.map((path) => path.level))) addSpurs(plan, level, tally);
  const { security } = sorter;
  if (security.after.length) plan.security = security;
  for (const { id } of security.after.length ? [] : security.checkpoints)
    tally.warn(
      id,
      'No area past this checkpoint is mapped, so routes are not held to it. Draw one, and call it "secure".',
    );
  return plan;
}
