import { BentFloor } from './bent-floor.js';
import { isConvex, openRing, straight, type Point, type Polygon } from './geometry.js';
import { mutualSights, type SightGraph } from './sight.js';

/** Walking inside one partition. Distances are symmetric, and infinite where holes cut the floor in two. */
export interface Floor {
  /** The length of the shortest walk from one point to each of several. */
  distances(from: Point, to: readonly Point[]): number[];
  /** The shortest walk itself, both ends included. */
  line(from: Point, to: Point): Point[];
}

const OPEN_FLOOR: Floor = {
  distances: (from, to) => to.map((point) => straight(from, point)),
  line: (from, to) => [from, to],
};

/** Straight lines in a convex or point partition; the shortest line within the walls in any other. */
export function createFloor(polygon?: Polygon): Floor {
  return !polygon || (polygon.length === 1 && isConvex(openRing(polygon[0])))
    ? OPEN_FLOOR
    : new BentFloor(polygon);
}

/** The walks between these points of a floor as a graph, for where a table of every pair would be too large. */
export function sightGraph(floor: Floor, points: readonly Point[]): SightGraph {
  if (floor instanceof BentFloor) return floor.sightGraph(points);
  const to = Int32Array.from(points.keys());
  return {
    ...mutualSights(points.length, [], () => 0),
    corners: 0,
    direct: (point) => ({ to, metres: new Float64Array(floor.distances(points[point], points)) }),
  };
}
