import { polygonArea, type Point } from '@tikrq/indoor-graph';
import { maxBy } from '../../collections.js';
import { distanceToOutline, inRegion } from '../../geometry/lines.js';
import type { Work } from '../../work.js';
import { isWalkway } from '../model/areas.js';
import type { Outline, Poi } from '../model/types.js';
import type { DraftPartition, Piece } from './spaces.js';
import type { Nearby, Storey } from './storey.js';

/** Metres by which a point may miss the floor that it belongs on, and the same within one building. */
const REACH = 10;
const REACH_IN_BUILDING = 30;
/** Metres from a hallway within which a point in a room is on its wall, and is reached from the hallway. */
export const ON_WALL = 0.3;
/** Metres inside a closed room, if it is large, within which a point is a hatch or a machine in its wall. */
const IN_WALL = 1;

/** Why the public may not be at a point. What stands in the wall of a closed room is reached from outside it. */
export function closureAt(work: Work, storey: Storey | undefined, at: Point): string | undefined {
  const piece = storey?.pieceAt(at);
  if (!piece?.area.restriction?.closed) return undefined;
  const wall = Math.min(IN_WALL, Math.sqrt(polygonArea(piece.polygon)) / 8);
  return distanceToOutline(work, piece.polygon, at) > wall ? piece.area.restriction.closed : undefined;
}

/** The piece with the best `bonus`, in metres, less its distance. No wall, track or closed ground is crossed. */
export function hostAt(
  storey: Storey | undefined,
  at: Point,
  reach: number,
  bonus: (piece: Piece) => number,
): Nearby | undefined {
  return maxBy(
    storey
      ?.around(at, reach)
      .filter(
        (near) =>
          near.gap < 0.1 || !(storey.isBarred([at, near.at]) || storey.crossesClosed([at, near.at], IN_WALL)),
      ) ?? [],
    ({ piece, gap }) => (piece.area.role === 'shaft' ? -REACH : bonus(piece)) - gap,
  );
}

/** The piece that a point of interest is reached from. `outlines` are those of its storey. */
export function findHost(
  work: Work,
  storey: Storey | undefined,
  { at, host }: Poi,
  outlines: Outline[],
  strays: Set<DraftPartition>,
): Nearby | undefined {
  const stated = storey
    ?.around(at, REACH)
    .find(({ piece }) => piece.area.id === host && piece.area.role !== 'shaft');
  const inRoom = storey?.pieceAt(at)?.area.role === 'room';
  const bonus = (piece: Piece): number =>
    strays.has(piece) ? -REACH : !isWalkway(piece.area) ? 0 : inRoom ? ON_WALL : REACH;
  const building = outlines.find(({ polygons }) => inRegion(work, polygons, at));
  const found =
    stated ??
    hostAt(storey, at, REACH, bonus) ??
    (building &&
      hostAt(storey, at, REACH_IN_BUILDING, (piece) => (isWalkway(piece.area) ? bonus(piece) : -Infinity)));
  return found?.piece.area.role === 'shaft' ? undefined : found;
}
