import { polygonArea, type Point } from '@tikrq/indoor-graph';
import { inRegion } from './bare-floors.js';
import { widen } from './clip.js';
import { best } from './collections.js';
import { isCell, type Draft } from './draft.js';
import { isWalkway } from './layout.js';
import { gapToOutline, step } from './lines.js';
import { isFree, stricter } from './restriction.js';
import type { Nearby, Storey } from './storey.js';
import type { Area, Cell, Outline, Piece, Spot } from './types.js';

/** Metres by which a point may miss the floor that it belongs on, and the same within one building. */
const REACH = 10;
const REACH_IN_BUILDING = 30;
/** Metres from a hallway within which a point in a room is on its wall, and is reached from the hallway. */
const ON_WALL = 0.3;
/** Metres inside a closed room, if it is large, within which a point is a hatch or a machine in its wall. */
const IN_WALL = 1;
/** Square metres. A smaller stretch of floor that leads nowhere is a stray. */
const LARGEST_STRAY = 100;
const SPECK = 0.05;

/** Why the public may not be at a point. What stands in the wall of a closed room is reached from outside it. */
export function closureAt(storey: Storey | undefined, at: Point): string | undefined {
  const piece = storey?.pieceAt(at);
  if (!piece?.area.restriction?.closed) return undefined;
  const wall = Math.min(IN_WALL, Math.sqrt(polygonArea(piece.polygon)) / 8);
  return gapToOutline(piece.polygon, at) > wall ? piece.area.restriction.closed : undefined;
}

/** The piece with the best `bonus`, in metres, less its distance. No wall, track or closed ground is crossed. */
export function hostAt(
  storey: Storey | undefined,
  at: Point,
  reach: number,
  bonus: (piece: Piece) => number,
): Nearby | undefined {
  return best(
    storey
      ?.around(at, reach)
      .filter(
        (near) =>
          near.gap < 0.1 || !(storey.isBarred([at, near.at]) || storey.crossesClosed([at, near.at], IN_WALL)),
      ) ?? [],
    ({ piece, gap }) => (piece.area.role === 'shaft' ? -REACH : bonus(piece)) - gap,
  );
}

/** The patches of floor that nothing leads to, such as an outline left over from an older survey. */
function strayPatches(draft: Draft, storeys: Map<number, Storey>): Set<Cell> {
  const components = draft.components(true).split([...draft.cells, ...draft.rides]);
  return new Set(
    components.flatMap((spaces) => {
      const cells = spaces.filter(isCell).filter(({ area }) => isWalkway(area));
      const size = cells.reduce((sum, { polygon }) => sum + (polygon ? polygonArea(polygon) : 0), 0);
      const isShutOff = ({ area, polygon }: Cell): boolean =>
        !isFree(polygon && storeys.get(area.level)?.wayTo(polygon));
      return cells.length === spaces.length && size < LARGEST_STRAY && !cells.some(isShutOff) ? cells : [];
    }),
  );
}

/** Where a spot is reached from. `outlines` are those of its storey. */
export function findHost(
  storey: Storey | undefined,
  { at, host }: Spot,
  outlines: Outline[],
  strays: Set<Cell>,
): Nearby | undefined {
  const stated = storey
    ?.around(at, REACH)
    .find(({ piece }) => piece.area.id === host && piece.area.role !== 'shaft');
  const inRoom = storey?.pieceAt(at)?.area.role === 'room';
  const bonus = (piece: Piece): number =>
    strays.has(piece) ? -REACH : !isWalkway(piece.area) ? 0 : inRoom ? ON_WALL : REACH;
  const building = outlines.find(({ polygons }) => inRegion(polygons, at));
  const found =
    stated ??
    hostAt(storey, at, REACH, bonus) ??
    (building &&
      hostAt(storey, at, REACH_IN_BUILDING, (piece) => (isWalkway(piece.area) ? bonus(piece) : -Infinity)));
  return found?.piece.area.role === 'shaft' ? undefined : found;
}

/**
 * Makes each spot a point partition, with its door where it stands. A named one that is closed, or has no floor near
 * it, has no door. A speck of an outline then keeps its position, so that a trip to it has no route, and is no error.
 */
export function placeSpots(
  draft: Draft,
  storeys: Map<number, Storey>,
  outlines: Map<number, Outline[]>,
  spots: Spot[],
): void {
  const strays = strayPatches(draft, storeys);
  for (const spot of spots) {
    const { id, level, at, place } = spot;
    const storey = storeys.get(level);
    const [speck] = widen([[-SPECK, SPECK].map((metres) => step(at, [1, 0], metres))], SPECK);
    const nearest = findHost(storey, spot, outlines.get(level) ?? [], strays);
    const way = nearest && nearest.gap < ON_WALL ? undefined : storey?.wayTo(speck);
    const restriction = stricter(spot.restriction, way, {
      closed: spot.within?.closed ?? closureAt(storey, at),
    });
    const { closed } = restriction;
    const host = closed ? undefined : nearest;
    // A machine in the outer wall that keeps hours of its own is not behind the building's doors.
    const within = stricter(
      host?.piece.area.within,
      { hours: host?.piece.area.restriction?.hours },
      restriction.hours ? undefined : spot.within,
    );
    const levelName = host?.piece.area.levelName;
    const area: Area = {
      id,
      level,
      role: 'room',
      polygons: [],
      edge: 'open',
      place,
      restriction,
      within,
      levelName,
      destination: true,
    };
    if (host) {
      const cell = draft.addCell({ id, area });
      draft.join({ id: `${id}:door`, level, at: host.at, from: host.piece, to: cell, inferred: 'point' });
    } else if (place.name) {
      const [x, y] = at.map((metres) => +metres.toFixed(2));
      area.place = { ...place, properties: { ...place.properties, x, y } };
      draft.addCell({ id, area, polygon: speck });
    } else if (spot.restriction?.closed) draft.tally.count('skipped', 'ways and places closed to the public');
    else if (closed)
      draft.tally.skip(
        'ways and places closed to the public',
        id,
        `it stands where the public may not go (${closed}).`,
      );
    else
      draft.tally.skip(
        'places with no floor near them',
        id,
        `no public floor is mapped near it on level ${draft.tally.level(level)}.`,
      );
  }
}
