import { TikrqError } from './errors.js';
import {
  containsPoint,
  nearestOnSegment,
  polygonArea,
  straight,
  TOUCH,
  type Point,
  type Polygon,
} from './geometry.js';
import type { IndoorGraph } from './graph.js';
import { interiorPoint } from './interior.js';
import { leadsSomewhere, reachesDoor } from './usable.js';
import { didYouMean, quote } from './wording.js';

/** Metres by which any point may move onto the floor. */
const LEAST_REACH = 1;

/** A point, and the number of the partition that it lies in. */
export interface Spot {
  partition: number;
  point: Point;
}

interface Outline {
  partition: number;
  polygon: Polygon;
  west: number;
  east: number;
  south: number;
  north: number;
}

/** Finds the partition at a point, and a point in a partition. */
export class Locator {
  private readonly graph: IndoorGraph;
  private readonly byLevel = new Map<string, Outline[]>();
  private readonly centres = new Map<number, Point>();

  constructor(graph: IndoorGraph) {
    this.graph = graph;
  }

  /** The partition at a point: walls count as inside, and of overlapping ones the smallest wins, then the first. */
  find(level: string, point: Point): number | undefined {
    const [x, y] = point;
    let best: Outline | undefined;
    for (const outline of this.outlines(level)) {
      if (x < outline.west || x > outline.east || y < outline.south || y > outline.north) continue;
      if (!containsPoint(outline.polygon, point)) continue;
      if (!best || polygonArea(outline.polygon) < polygonArea(best.polygon) - 1e-9) best = outline;
    }
    return best?.partition;
  }

  /**
   * As `find`, but a point that is off the floor, or on a patch that leads nowhere, moves to the nearest usable floor
   * within 1 m or three times its `accuracy`. For a trip's end, `arriving`, that is floor which a way leads to. With no
   * accuracy, a point is believed wherever there is a door. No floor in reach is an error that has the nearest position.
   */
  locate(level: string, point: Point, { accuracy = 0, arriving = false } = {}): Spot {
    const { levels, venue } = this.graph;
    if (!levels.has(level)) {
      const fix = `The levels are ${[...levels.keys()].slice(0, 20).map(quote).join(', ')}.`;
      const near = didYouMean(level, levels.keys());
      throw new TikrqError(
        'unknown-place',
        `There is no level ${quote(level)}.`,
        near ? `${near} ${fix}` : fix,
      );
    }
    const partition = this.find(level, point);
    const here = partition === undefined ? undefined : { partition, point };
    const { graph } = this;
    const hasWay = ({ partition: p }: Spot): boolean =>
      accuracy
        ? leadsSomewhere(graph, p, arriving)
        : (arriving ? graph.entrances : graph.exits)[p].length > 0;
    // Only holes can cut a patch off from its partition's doors, and testing for that takes a search.
    if (here && hasWay(here) && venue.partitions[here.partition].polygon?.length === 1) return here;
    const near = this.spotsNear(level, point, Math.max(LEAST_REACH, 3 * accuracy));
    if (
      here &&
      (near.length === 1 || (hasWay(here) && reachesDoor(graph, here.partition, here.point, arriving)))
    )
      return here;
    const usable = (spot: Spot): boolean =>
      leadsSomewhere(graph, spot.partition, arriving) &&
      reachesDoor(graph, spot.partition, spot.point, arriving);
    const isFloor = ({ partition: p, point: at }: Spot): boolean =>
      containsPoint(venue.partitions[p].polygon ?? [], at);
    const best = (spots: Spot[]): Spot | undefined =>
      spots.find((spot) => isFloor(spot) && usable(spot)) ?? here ?? spots.find(isFloor);
    const moved = best(near);
    if (moved) return moved;

    const problem = `The point (${point.map((value) => +value.toFixed(2)).join(', ')}) is in no partition of level ${quote(level)}.`;
    const nearest = best(this.spotsNear(level, point, Infinity));
    if (!nearest)
      throw new TikrqError('outside-venue', problem, 'That level has no outlines: name a place instead.');
    const { id, name } = venue.partitions[nearest.partition];
    const [x, y] = nearest.point;
    const fix = `The nearest is ${quote(id)}${name ? ` (${quote(name)})` : ''}, ${straight(point, nearest.point).toFixed(1)} m away.`;
    throw new TikrqError('outside-venue', problem, fix, { nearest: { partition: id, level, x, y } });
  }

  /** Within reach, nearest first and then smallest: the point itself in each partition that holds it, and its foot on each wall. */
  private spotsNear(level: string, point: Point, reach: number): Spot[] {
    const [x, y] = point;
    const spots: (Spot & { gap: number; area: number })[] = [];
    for (const { partition, polygon, west, east, south, north } of this.outlines(level)) {
      if (Math.max(west - x, x - east, south - y, y - north) > reach) continue;
      let area: number | undefined;
      const add = (at: Point): void => {
        const gap = straight(point, at);
        if (gap <= reach + TOUCH)
          spots.push({ partition, point: at, gap, area: (area ??= polygonArea(polygon)) });
      };
      if (containsPoint(polygon, point)) add(point);
      for (const ring of polygon)
        ring.forEach((a, i) => add(nearestOnSegment(a, ring[(i + 1) % ring.length], point)));
    }
    return spots
      .sort((a, b) => Math.round((a.gap - b.gap) / TOUCH) || a.area - b.area)
      .map(({ partition, point: at }) => ({ partition, point: at }));
  }

  /** Where a named place is: a fixed point well inside it, or the door of a point partition (none if it has no door). */
  centre(partition: number): Point | undefined {
    const { venue, entrances, exits, doorPoints } = this.graph;
    const { polygon } = venue.partitions[partition];
    if (!polygon) return doorPoints[Math.min(...entrances[partition], ...exits[partition])];
    if (!this.centres.has(partition)) this.centres.set(partition, interiorPoint(polygon));
    return this.centres.get(partition);
  }

  private outlines(level: string): Outline[] {
    let outlines = this.byLevel.get(level);
    if (!outlines) {
      outlines = this.graph.venue.partitions.flatMap(({ level: own, polygon }, partition) =>
        own === level && polygon ? [boxed(partition, polygon)] : [],
      );
      if (outlines.length) this.byLevel.set(level, outlines);
    }
    return outlines;
  }
}

function boxed(partition: number, polygon: Polygon): Outline {
  const box = { partition, polygon, west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };
  for (const corner of polygon[0]) {
    box.west = Math.min(box.west, corner[0] - TOUCH);
    box.east = Math.max(box.east, corner[0] + TOUCH);
    box.south = Math.min(box.south, corner[1] - TOUCH);
    box.north = Math.max(box.north, corner[1] + TOUCH);
  }
  return box;
}
