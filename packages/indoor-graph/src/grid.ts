import { TOUCH, type Point } from './geometry.js';

/** How far a wall is listed beyond its true extent, so that rounding loses none. */
export const MARGIN = 4 * TOUCH;

/** A square of square cells, numbered column by column. */
export interface Grid {
  /** The south-west corner. */
  origin: Point;
  /** Cells along a side. */
  size: number;
  cellWidth: number;
}

/** The whole number from 0 to `count` - 1 that is nearest below. */
export function clamp(value: number, count: number): number {
  return value >= count ? count - 1 : value > 0 ? value | 0 : 0;
}

/** The column of an x (axis 0), or the row of a y (axis 1). */
export function lineOf({ origin, size, cellWidth }: Grid, axis: number, value: number): number {
  return clamp((value - origin[axis]) / cellWidth, size);
}
