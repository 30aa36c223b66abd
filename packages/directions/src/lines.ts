import { containsPoint, nearestOnWalls, straight, type Point, type Polygon } from '@tikrq/indoor-graph';

/** Metres within which two points are one place. */
export const SAME_PLACE = 1e-3;

export function lineLength(line: readonly Point[]): number {
  return line.reduce((sum, point, i) => (i ? sum + straight(line[i - 1], point) : 0), 0);
}

/** Lines end to end, without repeated points. Empty if that leaves no length. */
export function joinLines(...lines: readonly (readonly Point[])[]): Point[] {
  const joined: Point[] = [];
  for (const point of lines.flat()) {
    if (!joined.length || straight(joined[joined.length - 1], point) > SAME_PLACE) joined.push(point);
  }
  return joined.length > 1 ? joined : [];
}

/** The direction from a to b, in degrees anticlockwise from east. */
export function heading(a: Point, b: Point): number {
  return (Math.atan2(b[1] - a[1], b[0] - a[0]) * 180) / Math.PI;
}

/** The degrees turned from one heading to another; left is positive. */
export function swing(from: number, to: number): number {
  return ((((to - from) % 360) + 540) % 360) - 180;
}

/** The way one faces on stepping out by a door: square to its wall. */
export function headingOut(polygon: Polygon, door: Point): number | undefined {
  const foot = nearestOnWalls(polygon, door);
  for (const ring of polygon) {
    for (let i = 0; i < ring.length; i++) {
      const [a, b] = [ring[i], ring[(i + 1) % ring.length]];
      const length = straight(a, b);
      if (length < SAME_PLACE || straight(a, foot) + straight(foot, b) > length + 1e-6) continue;
      const step = (10 * SAME_PLACE) / length;
      const beside: Point = [foot[0] + (b[1] - a[1]) * step, foot[1] - (b[0] - a[0]) * step];
      return containsPoint(polygon, beside) ? heading(beside, foot) : heading(foot, beside);
    }
  }
  return undefined;
}
