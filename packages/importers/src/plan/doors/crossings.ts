import { straight, type Point } from '@tikrq/indoor-graph';
import { append, maxBy } from '../../collections.js';
import { dot, headingOf, interpolate, segments } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import type { DraftDoor, Piece } from '../draft/spaces.js';
import type { Storey } from '../draft/storey.js';
import { isWalked, WALL_HALF_WIDTH } from '../floors/strips.js';
import { isSolid, isWalkway } from '../model/areas.js';
import { isUnrestricted, looser, reversed, stricter, type Restriction } from '../model/restriction.js';
import type { Path } from '../model/types.js';

/** Metres. A line that is in a piece for less only grazes it. */
const GRAZE = 0.15;
/** Metres of nothing that a footway may cross between two pieces. */
const WIDEST_CRACK = 0.6;
/** Metres within which a door that is there already serves the footway too. */
const SERVED = 1.5;
/** Metres from a footway. An open boundary within this distance is a doorway, and takes the footway's restriction. */
const DOORWAY = 2;

/** `from` and `to` are one piece where the line passes a wall that does not part it. */
interface Crossing {
  path: Path;
  from: Piece;
  to: Piece;
  at: Point;
  heading: Point;
  /** Where the line only ends at the boundary: the side that it runs on. */
  only?: 'from' | 'to';
}

/** Where a line passes from one piece into the next. */
function trace(storey: Storey, path: Path): Crossing[] {
  const crossings: Crossing[] = [];
  let previous: { piece: Piece; end: Point } | undefined;
  for (const [a, b] of segments(path.line)) {
    const stops = [0, ...storey.crossings([a, b]), 1].map((fraction) => interpolate(a, b, fraction));
    for (const [start, end] of segments(stops)) {
      const piece = straight(start, end) > GRAZE ? storey.pieceAt(interpolate(start, end)) : undefined;
      if (!piece) continue;
      const crack = previous ? straight(previous.end, start) : Infinity;
      if (previous && crack <= WIDEST_CRACK && (previous.piece !== piece || crack > WALL_HALF_WIDTH))
        crossings.push({
          path,
          from: previous.piece,
          to: piece,
          at: interpolate(previous.end, start),
          heading: headingOf(a, b),
        });
      previous = { piece, end };
    }
  }
  return crossings;
}

/** Where a line has a node on the outline of a piece that it does not enter. */
function touches(storey: Storey, path: Path): Crossing[] {
  const { line } = path;
  return line.flatMap((at, i) => {
    const isEnd = i === 0 || i === line.length - 1;
    const next = line[i ? i - 1 : 1];
    const own = storey.pieceAt(interpolate(at, next, GRAZE / straight(at, next)));
    if (!own) return [];
    const atWall = isEnd && storey.touchesWall(at, WALL_HALF_WIDTH);
    return storey
      .around(at, (atWall ? 2 : 1) * WALL_HALF_WIDTH)
      .map(({ piece }) => piece)
      .filter((piece) => (piece !== own || atWall) && (isEnd || isWalkway(piece.area)))
      .map((other): Crossing =>
        i
          ? { path, from: own, to: other, at, heading: headingOf(next, at), only: 'from' }
          : { path, from: other, to: own, at, heading: headingOf(at, next), only: 'to' },
      );
  });
}

/** Adds a door where a footway crosses. Not in a mapped wall, and into a room with mapped doors only at a node. */
function openFor(draft: VenueDraft, storey: Storey, crossing: Crossing): void {
  const { path, from, to, at, only } = crossing;
  const { id, level, line } = path;
  if (from === to || isSolid(from.area) || isSolid(to.area) || (only && !isWalkway(crossing[only].area)))
    return;
  const doors = [
    ...draft.doorsBetween(from, to),
    ...draft.locked.filter(({ sides }) => sides.includes(from)),
  ];
  if (doors.some((door) => straight(door.at, at) < SERVED)) return;
  if (storey.touchesWall(at, 2 * WALL_HALF_WIDTH)) {
    if (!only)
      draft.context.warn(
        id,
        'The footway crosses a mapped wall where there is no door. The wall stays closed.',
      );
    return;
  }
  const hasDoors = (piece: Piece): boolean =>
    !isWalkway(piece.area) && draft.doorsOf(piece).some(({ inferred }) => !inferred);
  const atNode = line.some((node) => straight(node, at) < GRAZE);
  const [shopFront, partyWall] = [
    [from, to].some(hasDoors),
    [from, to].every(({ area }) => !isWalkway(area)),
  ];
  if ((shopFront || partyWall) && !atNode) return;
  draft.addDoor({ id: `${id}:door`, level, at, from, to, inferred: 'footway' });
  // A footway right through a room that is no shop marks it as a passage.
  if (isWalked(path)) for (const { area } of [from, to]) if (!area.place.category) area.destination = false;
}

/** The doors that a footway passes by at a crossing. Across a wide open boundary it is only one way of many. */
function doorsAt(draft: VenueDraft, { from, to, at }: Crossing): DraftDoor[] {
  const doors = draft.doorsBetween(from, to);
  const nearest = maxBy(doors, (door) => -straight(door.at, at));
  if (!nearest || straight(nearest.at, at) >= SERVED) return [];
  const isOpen = nearest.inferred === 'open boundary';
  const row = doors.filter((door) => (isOpen ? door.inferred === nearest.inferred : door.id === nearest.id));
  if (!isOpen) return row.filter((door) => !door.inferred || straight(door.at, nearest.at) < GRAZE);
  return row.every((door) => straight(door.at, at) <= DOORWAY) ? row : [];
}

/** Restricts each door by its footways: the loosest on each side counts, and then the stricter of the two sides. */
function restrictDoors(draft: VenueDraft, crossings: Crossing[]): void {
  const byDoor = new Map<DraftDoor, Crossing[]>();
  for (const crossing of crossings)
    for (const door of doorsAt(draft, crossing)) append(byDoor, door, crossing);
  for (const [door, all] of byDoor) {
    if (all.every(({ path }) => isUnrestricted(path.restriction))) continue;
    const sides: Record<'from' | 'to', Restriction[]> = { from: [], to: [] };
    for (const {
      path: { restriction = {} },
      from,
      to,
      heading,
      only,
    } of all) {
      const aligned = from === to ? dot(heading, door.heading ?? heading) > 0 : from === door.from;
      for (const side of ['from', 'to'] as const)
        if (!only || (only === side) === aligned)
          sides[side].push(aligned ? restriction : reversed(restriction));
    }
    draft.restrict(door, stricter(looser(draft.work, sides.from), looser(draft.work, sides.to)));
  }
}

/** A footway that runs from one piece into another shows a way between them, and its restriction holds for the door. */
export function followPaths(draft: VenueDraft, storey: Storey, paths: Path[]): void {
  const crossings = paths.flatMap((path) => {
    const passed = trace(storey, path);
    // A node on a boundary that the line passes is no end.
    const touched = touches(storey, path).filter(
      (touch) =>
        !passed.some(
          ({ from, to, at }) =>
            [from, to].includes(touch.from) &&
            [from, to].includes(touch.to) &&
            straight(at, touch.at) < GRAZE,
        ),
    );
    return [...passed, ...touched];
  });
  for (const crossing of crossings) if (isWalked(crossing.path)) openFor(draft, storey, crossing);
  // Steps and private ways add doors only to walled rooms, which would otherwise get an unrestricted, guessed door.
  for (const crossing of crossings)
    if (
      !isWalked(crossing.path) &&
      [crossing.from, crossing.to].some(({ area }) => area.role === 'room' && area.edge === 'wall')
    )
      openFor(draft, storey, crossing);
  restrictDoors(draft, crossings);
}
