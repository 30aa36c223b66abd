import { containsPoint, nearestOnWalls, straight, type Point, type Polygon } from '@tikrq/indoor-graph';
import type { Work } from '../work.js';

export type Segment = [from: Point, to: Point];

export function interpolate(a: Point, b: Point, fraction = 0.5): Point {
  return [a[0] + (b[0] - a[0]) * fraction, a[1] + (b[1] - a[1]) * fraction];
}

export function advance(from: Point, heading: Point, metres: number): Point {
  return [from[0] + heading[0] * metres, from[1] + heading[1] * metres];
}

/** The unit vector from a to b. */
export function headingOf(a: Point, b: Point): Point {
  const length = straight(a, b) || 1;
  return [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
}

export function rightOf([x, y]: Point): Point {
  return [y, -x];
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function last<T>(list: readonly T[]): T {
  return list[list.length - 1];
}

export function segments(line: readonly Point[]): Segment[] {
  return line.slice(1).map((to, i) => [line[i], to]);
}

export function closedRing(ring: readonly Point[]): Point[] {
  return [...ring, ring[0]];
}

export function lineLength(line: readonly Point[]): number {
  return segments(line).reduce((sum, segment) => sum + straight(...segment), 0);
}

export function middleOf(line: readonly Point[]): Point {
  let left = lineLength(line) / 2;
  for (const [a, b] of segments(line)) {
    if (straight(a, b) >= left) return advance(a, headingOf(a, b), left);
    left -= straight(a, b);
  }
  return line[0];
}

/** How far along the first segment it meets the second, as a fraction; undefined where they do not meet. */
export function crossingFraction(first: Segment, second: Segment): number | undefined {
  // Plain indexing, since destructuring goes through iterators and this is the innermost loop.
  const a = first[0];
  const c = second[0];
  const px = first[1][0] - a[0];
  const py = first[1][1] - a[1];
  const qx = second[1][0] - c[0];
  const qy = second[1][1] - c[1];
  const cross = px * qy - py * qx;
  const along = ((c[0] - a[0]) * qy - (c[1] - a[1]) * qx) / cross;
  const across = ((c[0] - a[0]) * py - (c[1] - a[1]) * px) / cross;
  return along >= 0 && along <= 1 && across >= 0 && across <= 1 ? along : undefined;
}

/** Whether the point is in the polygon or on its outline. */
export function contains(work: Work, polygon: Polygon, at: Point): boolean {
  for (const ring of polygon) work.spend(ring.length / 4);
  return containsPoint(polygon, at);
}

export function distanceToOutline(work: Work, polygon: Polygon, at: Point): number {
  for (const ring of polygon) work.spend(ring.length);
  return straight(at, nearestOnWalls(polygon, at));
}

export function distanceToSegment(segment: Segment, at: Point): number {
  return straight(at, nearestOnWalls([segment], at));
}

/** 0 inside the polygon. */
export function distanceTo(work: Work, polygon: Polygon, at: Point): number {
  return contains(work, polygon, at) ? 0 : distanceToOutline(work, polygon, at);
}

/** A short stretch of a line, by its middle. */
export interface Sample {
  at: Point;
  heading: Point;
  length: number;
}

const MOST_SAMPLES = 4000;
const STEPS_PER_SAMPLE = 50;

/** Cuts a line into stretches of at most `spacing`, or longer ones where it would take too many. */
export function samples(work: Work, line: readonly Point[], spacing: number): Sample[] {
  const most = Math.max(spacing, lineLength(line) / MOST_SAMPLES);
  return segments(line).flatMap(([a, b]) => {
    const count = Math.ceil(straight(a, b) / most);
    work.spend(STEPS_PER_SAMPLE * count);
    const [heading, length] = [headingOf(a, b), straight(a, b) / count];
    return Array.from({ length: count }, (_, i) => ({
      at: interpolate(a, b, (i + 0.5) / count),
      heading,
      length,
    }));
  });
}

export function spanOf(run: readonly Sample[]): number {
  return run.reduce((sum, { length }) => sum + length, 0);
}

/** The stretch at which a run of them is `metres` long, and the exact point. */
export function sampleAt<T extends Sample>(run: readonly T[], metres: number): T {
  let left = metres;
  const found = run.find(({ length }) => (left -= length) <= 0) ?? last(run);
  return { ...found, at: advance(found.at, found.heading, found.length / 2 + Math.min(0, left)) };
}

/** Equal for points that are one node of the source. */
export function pointKey([x, y]: Point): string {
  return `${Math.round(x * 500)},${Math.round(y * 500)}`;
}

export function inRegion(work: Work, region: Region, at: Point): boolean {
  return region.some((polygon) => contains(work, polygon, at));
}

/** Any stretch of ground. As clipping returns it, outlines run counter-clockwise and holes clockwise. */
export type Region = Polygon[];
