import { nearestOnWalls, straight, type Point, type Polygon } from '@tikrq/indoor-graph';
import { BoxIndex } from '../plan/box-index.js';
import {
  between,
  closedRing,
  gapToOutline,
  holds,
  meeting,
  middleOf,
  segments,
  type Segment,
} from '../plan/lines.js';
import { isFree } from '../plan/restriction.js';
import { PATH_HALF_WIDTH } from '../plan/strips.js';
import type { Area, Line, Path, Plan } from '../plan/types.js';
import type { Tally } from '../report.js';

/** Metres from a path within which a door, a lift or a place is reached from it. */
const LONGEST_SPUR = 25;
/** Metres by which a door may be drawn inside its room. */
const IN_WALL = 0.3;

/**
 * Path lines pass doors, lifts and kiosks at some distance. Each such point gets a straight spur to the nearest
 * unrestricted path that it can see, past no outline and no wall.
 */
function spursTo(points: { id: string; at: Point }[], paths: Path[], areas: Area[], walls: Line[]): Path[] {
  const legs = new BoxIndex(
    paths.filter(({ restriction }) => isFree(restriction)).flatMap(({ line }) => segments(line)),
    (segment) => segment,
  );
  const outlines: Polygon[] = areas.flatMap(({ polygons }) => polygons);
  const ground = new BoxIndex(outlines, ([ring]) => ring);
  const fences = new BoxIndex(
    [...outlines.flat().map(closedRing), ...walls.map(({ line }) => line)].flatMap(segments),
    (segment) => segment,
  );
  const isIn = (at: Point, depth: number): boolean =>
    ground.near([at]).some((polygon) => holds(polygon, at) && gapToOutline(polygon, at) > depth);
  const isClear = ([from, to]: Segment): boolean => {
    const line: Segment = [between(from, to, IN_WALL / straight(from, to)), to];
    return !isIn(to, 0) && !fences.near(line).some((fence) => meeting(line, fence) !== undefined);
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

export function addSpurs(plan: Plan, level: number, tally: Tally): void {
  const on = <T extends { level: number }>(all: T[]): T[] => all.filter((one) => one.level === level);
  const [paths, areas] = [on(plan.paths), on(plan.areas)];
  if (!paths.length) return;
  const rooms = new BoxIndex(
    areas.flatMap(({ polygons }) => polygons),
    ([ring]) => ring,
  );
  const doors = on(plan.openings)
    .flatMap(({ id, line, restriction }) => (restriction?.closed ? [] : [{ id, at: middleOf(line) }]))
    .filter(({ at }) => rooms.near([at], IN_WALL).some((polygon) => gapToOutline(polygon, at) <= IN_WALL));
  const ends = plan.links.flatMap(({ id, points }) => on(points).map(({ at }) => ({ id, at })));
  const spurs = spursTo([...doors, ...on(plan.spots), ...ends], paths, areas, on(plan.walls));
  plan.paths = [...plan.paths, ...spurs];
  tally.count('inferred', 'spurs from paths to doors, lifts and places', spurs.length);
}
