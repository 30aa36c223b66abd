import { straight, type Point } from '@tikrq/indoor-graph';
import { append, best } from './collections.js';
import type { Draft } from './draft.js';
import { isSolid, isWalkway } from './layout.js';
import { between, dot, headingOf, segments } from './lines.js';
import { isFree, looser, reversed, stricter, type Restriction } from './restriction.js';
import type { Storey } from './storey.js';
import { isWalked, WALL_HALF_WIDTH } from './strips.js';
import type { Join, Path, Piece } from './types.js';

/** Metres. A line that is in a piece for less only grazes it. */
const GRAZE = 0.15;
/** Metres of nothing that a footway may cross between two pieces. */
const WIDEST_CRACK = 0.6;
/** Metres within which a door that is there already serves the footway too. */
const SERVED = 1.5;
/** Metres from a footway. An open boundary that reaches no further is a doorway, and the footway speaks for it. */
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
    const stops = [0, ...storey.cuts([a, b]), 1].map((fraction) => between(a, b, fraction));
    for (const [start, end] of segments(stops)) {
      const piece = straight(start, end) > GRAZE ? storey.pieceAt(between(start, end)) : undefined;
      if (!piece) continue;
      const crack = previous ? straight(previous.end, start) : Infinity;
      if (previous && crack <= WIDEST_CRACK && (previous.piece !== piece || crack > WALL_HALF_WIDTH))
        crossings.push({
          path,
          from: previous.piece,
          to: piece,
          at: between(previous.end, start),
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
    const own = storey.pieceAt(between(at, next, GRAZE / straight(at, next)));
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

/** It opens no mapped wall, and enters a room that has mapped doors only where it has a node on the outline. */
function openFor(draft: Draft, storey: Storey, crossing: Crossing): void {
  const { path, from, to, at, only } = crossing;
  const { id, level, line } = path;
  if (from === to || isSolid(from.area) || isSolid(to.area) || (only && !isWalkway(crossing[only].area)))
    return;
  const doors = [...draft.between(from, to), ...draft.locked.filter(({ sides }) => sides.includes(from))];
  if (doors.some((door) => straight(door.at, at) < SERVED)) return;
  if (storey.touchesWall(at, 2 * WALL_HALF_WIDTH)) {
    if (!only)
      draft.tally.warn(
        id,
        'The footway crosses a mapped wall where there is no door. The wall stays closed.',
      );
    return;
  }
  const hasDoors = (piece: Piece): boolean =>
    !isWalkway(piece.area) && draft.joinsOf(piece).some(({ inferred }) => !inferred);
  const atNode = line.some((node) => straight(node, at) < GRAZE);
  const [shopFront, partyWall] = [
    [from, to].some(hasDoors),
    [from, to].every(({ area }) => !isWalkway(area)),
  ];
  if ((shopFront || partyWall) && !atNode) return;
  draft.join({ id: `${id}:door`, level, at, from, to, inferred: 'footway' });
  // A footway right through a room that is no shop marks it as a passage.
  if (isWalked(path)) for (const { area } of [from, to]) if (!area.place.category) area.destination = false;
}

/** The doors that a footway passes by at a crossing. Across a wide open boundary it is only one way of many. */
function doorsAt(draft: Draft, { from, to, at }: Crossing): Join[] {
  const doors = draft.between(from, to);
  const nearest = best(doors, (door) => -straight(door.at, at));
  if (!nearest || straight(nearest.at, at) >= SERVED) return [];
  const isOpen = nearest.inferred === 'open boundary';
  const row = doors.filter((door) => (isOpen ? door.inferred === nearest.inferred : door.id === nearest.id));
  if (!isOpen) return row.filter((door) => !door.inferred || straight(door.at, nearest.at) < GRAZE);
  return row.every((door) => straight(door.at, at) <= DOORWAY) ? row : [];
}

/** Any footway on one side of a door will do, but one is needed on each side that has any. */
function restrictDoors(draft: Draft, crossings: Crossing[]): void {
  const byDoor = new Map<Join, Crossing[]>();
  for (const crossing of crossings)
    for (const door of doorsAt(draft, crossing)) append(byDoor, door, crossing);
  for (const [door, all] of byDoor) {
    if (all.every(({ path }) => isFree(path.restriction))) continue;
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
    draft.restrict(door, stricter(looser(sides.from), looser(sides.to)));
  }
}

/** A footway that runs from one piece into another shows a way between them, and its restriction holds for the door. */
export function followPaths(draft: Draft, storey: Storey, paths: Path[]): void {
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
  // Steps and private ways open only rooms, which would else get a plain door by guesswork.
  for (const crossing of crossings)
    if (
      !isWalked(crossing.path) &&
      [crossing.from, crossing.to].some(({ area }) => area.role === 'room' && area.edge === 'wall')
    )
      openFor(draft, storey, crossing);
  restrictDoors(draft, crossings);
}
