import { between, checkShape, fields, list, TikrqError, toLocal, type Point } from '@tikrq/indoor-graph';
import { findPlace, INPUT, positionOf, QUERY_LIMITS, type CompiledVenue, type Place } from '@tikrq/ssa-core';
import * as v from 'valibot';
import type { Fix } from './matcher.js';
import type { Report } from './types.js';

/** Metres, for a point that states none. */
const USUAL_ACCURACY = 3;

const schema = fields({
  at: v.optional(INPUT.place),
  time: v.optional(between(0, 1e8)),
  done: v.optional(list(INPUT.text, QUERY_LIMITS.keywords)),
  next: v.optional(v.boolean()),
  accept: v.optional(v.boolean()),
});

export function checkReport(report: Report): Report {
  return checkShape(schema, report, 'invalid-query');
}

/** A place as a fix. A point stays where it is, on the floor or not. */
export function fixOf(venue: CompiledVenue, at: Place): Fix {
  const {
    levels,
    venue: { origin },
  } = venue.graph;
  if (typeof at !== 'string' && levels.has(at.level)) {
    const point: Point | undefined = 'x' in at ? [at.x, at.y] : origin && toLocal(origin, [at.lon, at.lat]);
    if (point) return { level: at.level, point, accuracy: at.accuracy ?? USUAL_ACCURACY };
  }
  // This also says what is wrong with any other point.
  const { level, x, y } = positionOf(venue.graph, findPlace(venue, at, 'at'));
  return { level, point: [x, y], accuracy: 0 };
}

/** The usable floor that is nearest to the mean of the latest fixes, however far; undefined if their level has none. */
export function floorNear(venue: CompiledVenue, fixes: readonly Fix[]): Place | undefined {
  const { level, accuracy } = fixes[fixes.length - 1];
  const same = fixes.filter((fix) => fix.level === level);
  const [x, y] = [0, 1].map((axis) => same.reduce((sum, { point }) => sum + point[axis], 0) / same.length);
  try {
    return positionOf(venue.graph, findPlace(venue, { level, x, y, accuracy }, 'at'));
  } catch (error) {
    if (error instanceof TikrqError) return error.nearest;
    throw error;
  }
}
