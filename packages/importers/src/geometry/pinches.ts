import { nearestOnWalls, straight, type Point, type Polygon } from '@tikrq/indoor-graph';
import type { Work } from '../work.js';
import { BoxIndex } from './box-index.js';
import { subtract, widen } from './clip.js';
import {
  advance,
  closedRing,
  contains,
  distanceToSegment,
  headingOf,
  interpolate,
  segments,
  type Region,
} from './lines.js';

/** Metres. A corner that comes this near another wall touches it. */
const TOUCHING = 0.1;
/** Metres along a ring within which its sides are the same wall. */
const SAME_WALL = 1;
/** Metres by which a plug reaches into the walls that it joins, and to each side. */
const GRIP = 0.02;

function plug(corner: Point, wall: Point): Point[] {
  const heading: Point = straight(corner, wall) > 0 ? headingOf(corner, wall) : [1, 0];
  return [advance(corner, heading, -GRIP), advance(wall, heading, GRIP)];
}

/** Closes the points where a corner touches another wall, as between two rooms set corner to corner. */
export function closePinches(work: Work, polygon: Polygon): Region {
  const sides = polygon.flatMap((corners) => {
    const ring = { length: 0 };
    return segments(closedRing(corners)).map((segment) => {
      const start = ring.length;
      ring.length += straight(...segment);
      return { segment, ring, start };
    });
  });
  const index = new BoxIndex(work, sides, ({ segment }) => segment);
  const plugs = sides.flatMap(({ segment: [corner], ring, start }) =>
    index.near([corner], TOUCHING).flatMap((other) => {
      if (distanceToSegment(other.segment, corner) > TOUCHING) return [];
      const wall = nearestOnWalls([other.segment], corner);
      const along = Math.abs(other.start + straight(other.segment[0], wall) - start);
      const isOwnWall = other.ring === ring && Math.min(along, ring.length - along) < SAME_WALL;
      return isOwnWall || !contains(work, polygon, interpolate(corner, wall))
        ? []
        : widen(work, [plug(corner, wall)], GRIP);
    }),
  );
  return subtract(work, [polygon], plugs);
}
