import type { Point } from './geometry.js';
import type { IndoorGraph } from './graph.js';

/** From this many spaces, a group is part of the venue even if nothing in it has a name. */
const LEAST_GROUP = 10;

/** Whether a partition's doors link it into a group of spaces that has a name in it, or is much of the venue. */
export function leadsSomewhere(graph: IndoorGraph, partition: number, arriving: boolean): boolean {
  const { venue, spaces, spaceIndex, entrances, exits } = graph;
  const isNamed = (space: number): boolean => {
    const { name, category, tags } = venue.partitions[space] ?? {};
    return !!(name || category || tags?.length);
  };
  const seen = new Set([partition]);
  for (const space of seen) {
    for (const door of (arriving ? entrances : exits)[space]) {
      for (const id of venue.doors[door].connects) {
        const next = spaceIndex.get(id) as number;
        if (seen.has(next)) continue;
        if (isNamed(partition) || isNamed(next)) return true;
        if (seen.add(next).size >= Math.min(LEAST_GROUP, spaces.length / 2)) return true;
      }
    }
  }
  return false;
}

/** Whether one can walk between a point and a door of its partition. Holes may cut a floor in pieces. */
export function reachesDoor(graph: IndoorGraph, partition: number, point: Point, arriving: boolean): boolean {
  const doors = (arriving ? graph.entrances : graph.exits)[partition].map((door) => graph.doorPoints[door]);
  const reaches = (some: typeof doors): boolean =>
    graph.floor(partition).distances(point, some).some(Number.isFinite);
  return reaches(doors.slice(0, 1)) || reaches(doors);
}
