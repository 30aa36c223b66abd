import {
  containsPoint,
  nearestOnWalls,
  straight,
  TikrqError,
  type Point,
  type Position,
} from '@tikrq/indoor-graph';
import { findPlace, positionOf, type CompiledVenue } from '@tikrq/ssa-core';

/** Metres by which a door may lie outside the outline of its partition. */
const DOOR_GAP = 2;

/** The usable floor that is nearest to a point, however far; undefined if its level has none. */
export function floorNear(
  venue: CompiledVenue,
  level: string,
  [x, y]: Point,
  accuracy = 1,
): Position | undefined {
  try {
    return positionOf(venue.graph, findPlace(venue, { level, x, y, accuracy }, 'at'));
  } catch (error) {
    if (error instanceof TikrqError) return error.nearest;
    throw error;
  }
}

/** A point on this partition's side of a door or wall. Undefined if the partition is not there, or is a transport. */
export function positionIn(
  { graph, locator }: CompiledVenue,
  id: string,
  point: Point,
): Position | undefined {
  const partition = graph.spaceIndex.get(id) ?? -1;
  if (!graph.venue.partitions[partition]) return undefined;
  const { polygon } = graph.venue.partitions[partition];
  const inside = polygon && (containsPoint(polygon, point) ? point : nearestOnWalls(polygon, point));
  const nearest = inside ?? locator.centre(partition);
  return nearest && straight(nearest, point) <= DOOR_GAP
    ? positionOf(graph, { partition, point: nearest })
    : undefined;
}
