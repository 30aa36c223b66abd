import type { Point, Polygon } from '@tikrq/indoor-graph';
import type { Area, Drawn, Link, Restricted } from '../model/types.js';

/** A partition in the making: one connected piece of an area, or a point. */
export interface DraftPartition {
  id: string;
  area: Area;
  polygon?: Polygon;
}

/** A partition with an outline. */
export type Piece = Required<DraftPartition>;

/** A transport in the making. */
export interface DraftTransport {
  id: string;
  link: Link;
}

export type Space = DraftPartition | DraftTransport;

/** A door in the making. `id` is the source's where it has one. Forward is from `from` to `to`. */
export interface DraftDoor extends Drawn, Restricted {
  at: Point;
  from: Space;
  to: Space;
  oneWay?: boolean;
  /** Seconds, assumed. */
  queue?: number;
  /** The heading from `from` to `to`. It tells the sides apart where a wall has one piece on both. */
  heading?: Point;
  /** Why it is there, if it is not mapped. */
  inferred?: string;
}

export function isPartition(space: Space): space is DraftPartition {
  return 'area' in space;
}

/** The features of the plan that a space is made of. */
export function partsOf(space: Space): { id: string }[] {
  return isPartition(space) ? [space.area] : [space.link, ...space.link.shafts];
}
