import { interiorPoint, polygonArea, type Point } from '@tikrq/indoor-graph';
import { maxBy } from '../collections.js';
import { middleOf } from '../geometry/lines.js';
import type { Shape } from '../input/shape.js';

/** A point that stands for a feature. */
export function centreOf({ shape: { points, lines, polygons } }: { shape: Shape }): Point {
  const largest = maxBy(polygons, polygonArea);
  return largest ? interiorPoint(largest) : lines.length ? middleOf(lines[0]) : points[0];
}
