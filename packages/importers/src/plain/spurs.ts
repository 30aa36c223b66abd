import { nearestOnWalls, straight, type Point, type Polygon } from '@tikrq/indoor-graph';
import type { ImportContext } from '../context.js';
import { BoxIndex } from '../geometry/box-index.js';
import {
  closedRing,
  contains,
  crossingFraction,
  distanceToOutline,
  interpolate,
  middleOf,
  segments,
  type Segment,
} from '../geometry/lines.js';
import { PATH_HALF_WIDTH } from '../plan/floors/strips.js';
import { isUnrestricted } from '../plan/model/restriction.js';
import type { Area, FloorPlan, Line, Path } from '../plan/model/types.js';
import type { Work } from '../work.js';

/** Metres from a path within which a door, a lift or a place is reached from it. */
const LONGEST_SPUR = 25;
/** Metres by which a door may be drawn inside its room. */
const IN_WALL = 0.3;

/**
 * Path lines pass doors, lifts and kiosks at some distance. Each such point gets a straight spur to the nearest
 * unrestricted path that it can see, past no outline and no wall.
 */
function spursTo(
  work: Work,
  points: { id: string; at: Point }[],
  paths: Path[],
  areas: Area[],
  walls: Line[],
): Path[] {
  const legs = new BoxIndex(
    work,
    paths.filter(({ restriction }) => isUnrestricted(restriction)).flatMap(({ line }) => segments(line)),
    (segment) => segment,
  );
  const outlines: Polygon[] = areas.flatMap(({ polygons }) => polygons);
  const ground = new BoxIndex(work, outlines, ([ring]) => ring);
  const fences = new BoxIndex(
    work,
    [...outlines.flat().map(closedRing), ...walls.map(({ line }) => line)].flatMap(segments),
    (segment) => segment,
  );
  const isIn = (at: Point, depth: number): boolean =>
    ground
      .near([at])
      .some((polygon) => contains(work, polygon, at) && distanceToOutline(work, polygon, at) > depth);
  const isClear = ([from, to]: Segment): boolean => {
    const line: Segment = [interpolate(from, to, IN_WALL / straight(from, to)), to];
    return !isIn(to, 0) && !fences.near(line).some((fence) => crossingFraction(line, fence) !== undefined);
  };
  return points.flatMap(({ id, at }): Path[] => {
    const ends = legs
      .near([at], LONGEST_SPUR)
      .map((leg) => nearestOnWalls([leg], at))
      .filter((end) => straight(at, end) <= LONGEST_SPUR)
      .sort((a, b) => straight(at, a) - straight(at, b));
    if (!ends.length || straight(at, ends[0]) < PATH_HALF_WIDTH - IN_WALL || isIn(at, IN_WALL)) return [];
    const end = ends.find((one) => isClear([at, one]));
    return end ? [{ id: `${id}:spur`, level: paths[0].level, line: [end, at] }] : [];
  });
}

export function addSpurs(plan: FloorPlan, level: number, context: ImportContext): void {
  const on = <T extends { level: number }>(all: T[]): T[] => all.filter((one) => one.level === level);
  const [paths, areas] = [on(plan.paths), on(plan.areas)];
  if (!paths.length) return;
  const rooms = new BoxIndex(
    context.work,
    areas.flatMap(({ polygons }) => polygons),
    ([ring]) => ring,
  );
  const doors = on(plan.openings)
    .flatMap(({ id, line, restriction }) => (restriction?.closed ? [] : [{ id, at: middleOf(line) }]))
    .filter(({ at }) =>
      rooms.near([at], IN_WALL).some((polygon) => distanceToOutline(context.work, polygon, at) <= IN_WALL),
    );
  const ends = plan.links.flatMap(({ id, points }) => on(points).map(({ at }) => ({ id, at })));
  const spurs = spursTo(context.work, [...doors, ...on(plan.pois), ...ends], paths, areas, on(plan.walls));
  plan.paths = [...plan.paths, ...spurs];
  context.count('inferred', 'spurs from paths to doors, lifts and places', spurs.length);
}
