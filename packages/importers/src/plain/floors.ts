import type { Point } from '@tikrq/indoor-graph';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import { grow, intersect, outlinesOf, regionArea, subtract, toRegion, unite } from '../geometry/clip.js';
import { lineLength } from '../geometry/lines.js';
import { floorLeft } from '../plan/floors/bare-floors.js';
import type { Area, FloorPlan, Outline } from '../plan/model/types.js';
import type { Work } from '../work.js';
import { hasWords } from './geometry-roles.js';
import type { PlainItem } from './items.js';

/** Metres. Rooms that are up to twice this far apart have floor between them. */
const HALF_SPAN = 10;
/** A share of the rooms' ground. Less than this between them is their walls. */
const LEAST_FLOOR = 0.04;
/** With this share free, there is no need to take the walls out of it to know. */
const MUCH_FLOOR = 0.15;
const TOUCHING = 0.3;
/** Square metres of a room that lie near the floor. Less is a corner, and no front. */
const LEAST_FRONT = 1;
/** Metres of path, and the share of rooms on a corridor, from which those are all that a level has to walk on. */
const LEAST_PATH = 10;
const MOSTLY = 0.6;
const LEAST_WALLS = 4;

/** Andrew's monotone chain, counter-clockwise. */
function convexHull(points: Point[]): Point[] {
  const chain = (sorted: Point[]): Point[] => {
    const hull: Point[] = [];
    const turnsLeft = ([x, y]: Point, [a, b] = hull.slice(-2)): boolean =>
      (b[0] - a[0]) * (y - a[1]) > (b[1] - a[1]) * (x - a[0]);
    for (const point of sorted) {
      while (hull.length > 1 && !turnsLeft(point)) hull.pop();
      hull.push(point);
    }
    return hull.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...chain(sorted), ...chain(sorted.toReversed())];
}

/** Where the rooms fill a level, its corridors are among them: the unnamed ones that several named ones border. */
function findCorridors(drawn: PlainItem[], context: ImportContext): void {
  const named = new BoxIndex(context.work, drawn.filter(hasWords), ({ shape }) => outlinesOf(shape));
  for (const item of drawn.filter((one) => (one.role ?? 'room') === 'room' && !hasWords(one))) {
    const around = grow(context.work, toRegion(context.work, item.shape.polygons), TOUCHING);
    const neighbours = named
      .near(outlinesOf(item.shape), TOUCHING)
      .filter(({ shape }) => intersect(context.work, around, toRegion(context.work, shape.polygons)).length);
    if (neighbours.length < 2) continue;
    item.role = 'floor';
    context.warn(item.id, 'It has no name or type, and is taken as floor, since the level has no other.');
  }
}

/**
 * The outlines of one level: its own, or else the building's. With nothing to walk on at all, one is drawn round the
 * rooms, by a morphological closing, or as their convex hull if that leaves some with no floor.
 */
export function outlinesOfLevel(items: PlainItem[], level: number, context: ImportContext): Outline[] {
  const all = items.filter(({ role, shape }) => role === 'outline' && shape.polygons.length);
  const own = all.filter(({ isEverywhere }) => !isEverywhere);
  const outlines = (own.length ? own : all).map(({ id, shape, restriction }) => ({
    id,
    level,
    polygons: toRegion(context.work, shape.polygons),
    restriction,
  }));
  const drawn = items.filter(
    ({ shape, role }) => shape.polygons.length && role !== 'secure' && role !== 'outline',
  );
  if (!drawn.length || items.some(({ role }) => role === 'floor' || role === 'path')) return outlines;
  const rooms = unite(
    context.work,
    drawn.flatMap(({ shape }) => toRegion(context.work, shape.polygons)),
  );
  if (!rooms.length) return outlines;
  const closed = outlines.length
    ? outlines.flatMap(({ polygons }) => polygons)
    : grow(context.work, grow(context.work, rooms, HALF_SPAN), -HALF_SPAN);
  const free = subtract(context.work, closed, rooms);
  const isFilled =
    regionArea(free) < MUCH_FLOOR * regionArea(rooms) &&
    regionArea(grow(context.work, free, -TOUCHING)) < LEAST_FLOOR * regionArea(rooms);
  if (isFilled) findCorridors(drawn, context);
  if (isFilled || outlines.length) return outlines;
  const reach = grow(context.work, grow(context.work, free, -TOUCHING), 3 * TOUCHING);
  const servesAll = drawn
    .filter(hasWords)
    .every(
      ({ shape }) =>
        regionArea(intersect(context.work, toRegion(context.work, shape.polygons), reach)) > LEAST_FRONT,
    );
  const polygons = servesAll ? closed : [[convexHull(outlinesOf({ polygons: rooms }))]];
  const id = `floor@${context.level(level)}`;
  context.warn(
    id,
    'The level has no outline, corridor or path, so the ground between its rooms is taken as floor.',
  );
  return [{ id, level, polygons }];
}

/** Whether one level's walls are drawn with their thickness. They then show the floor better than paths do. */
export function isDrawnByWalls(areas: Area[]): boolean {
  const count = (role: Area['role']): number => areas.filter((area) => area.role === role).length;
  return count('obstacle') > Math.max(count('room'), LEAST_WALLS);
}

/** What an outline leaves between the rooms is floor, unless paths or corridors show where people walk. */
export function floorsWithin(work: Work, plan: FloorPlan, outlines: Outline[], level: number): Area[] {
  const areas = plan.areas
    .filter((area) => area.level === level)
    .map((area) => ({ ...area, polygons: toRegion(work, area.polygons) }));
  const rooms = areas.filter(({ role }) => role === 'room');
  const corridors = grow(
    work,
    areas.flatMap(({ role, polygons }) => (role === 'hallway' ? polygons : [])),
    2 * TOUCHING,
  );
  const served = rooms.filter(
    ({ polygons }) => corridors.length && intersect(work, polygons, corridors).length,
  );
  const metres = plan.paths.reduce(
    (sum, path) => sum + (path.level === level ? lineLength(path.line) : 0),
    0,
  );
  // A lobby that is drawn and named does not mean that all corridors are.
  if (
    (metres >= LEAST_PATH && !isDrawnByWalls(areas)) ||
    (corridors.length && served.length >= MOSTLY * rooms.length)
  )
    return [];
  const taken = areas.flatMap(({ polygons }) => polygons);
  return outlines
    .filter(({ restriction }) => !restriction?.closed)
    .map((outline) => floorLeft(work, plan, outline, level, taken))
    .filter(({ polygons }) => polygons.length);
}
