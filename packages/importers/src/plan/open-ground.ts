import { interiorPoint, straight, type Point } from '@tikrq/indoor-graph';
import { floorLeft, inRegion } from './bare-floors.js';
import { BoxIndex } from './box-index.js';
import { intersect, outlinesOf, sizeOf, type Region } from './clip.js';
import { best, unique } from './collections.js';
import type { Draft } from './draft.js';
import { isWalkway, walkable } from './layout.js';
import { gapTo, middleOf, rightOf, step } from './lines.js';
import { placeOpenings } from './openings.js';
import type { Storey } from './storey.js';
import type { Opening, Outline, Piece, Plan } from './types.js';

/** Square metres of rooms and hallways from which a building is part of the venue, and no neighbour. */
const LEAST_FLOOR = 20;
/** Metres within which a door or a room borders the ground. */
const BORDERING = 0.6;

/** The outlines of a level, and of the buildings that it has floor in. */
export function outlinesOn({ outlines }: Plan, { level, pieces }: Storey): Outline[] {
  const floor = new BoxIndex(
    pieces.filter(
      ({ area }) => area.role === 'hallway' || area.role === 'room' || (area.role === 'path' && level !== 0),
    ),
    ({ polygon }) => polygon[0],
  );
  return outlines.filter((outline) => {
    if (outline.level !== undefined) return outline.level === level;
    const near = floor.near(outlinesOf(outline)).map(({ polygon }) => polygon);
    return near.length && sizeOf(intersect(near, outline.polygons)) >= LEAST_FLOOR;
  });
}

/** Joins the ground to the hallway nearest the places that need it. With one door it can be no short cut. */
function joinOnce(draft: Draft, storey: Storey, ground: Piece, places: Point[], doors: Opening[]): void {
  // A door implies a wall for it to be in.
  const walled = new Set(
    doors.flatMap(({ line }) => storey.around(middleOf(line), BORDERING).map(({ piece }) => piece)),
  );
  const outlooks = storey
    .outlooks(ground, BORDERING)
    .flat()
    .filter(
      ({ facing }) =>
        facing &&
        facing !== ground &&
        !walled.has(facing) &&
        isWalkway(facing.area) &&
        facing.area.edge !== 'wall',
    );
  const front = best(outlooks, ({ at, facing }) => {
    const isReached = draft.joinsOf(facing as Piece).length > 0;
    return -places.reduce((sum, place) => sum + straight(at, place), 0) * (isReached ? 1 : 100);
  });
  if (!front) return;
  const at = step(front.at, rightOf(front.heading), front.gap / 2);
  draft.join({
    id: `${ground.id}:open`,
    level: storey.level,
    at,
    from: ground,
    to: front.facing as Piece,
    inferred: 'open boundary',
  });
}

/** What needs floor that is not mapped. */
export interface Stranded {
  rooms: Piece[];
  points: Point[];
  /** Mapped doors that have no floor on one side. */
  doors: Opening[];
}

/**
 * Malls leave their yards and open-air streets unmapped. Ground inside the outline becomes floor where shops have no
 * other, or where it lies between the doors of parts that nothing else joins. Returns the storey with that floor.
 */
export function addOpenGround(
  draft: Draft,
  plan: Plan,
  storey: Storey,
  walls: Region,
  { rooms, points, doors }: Stranded,
): Storey {
  const parts = draft.components(true);
  const partAt = ({ line }: Opening): unknown[] =>
    storey
      .around(middleOf(line), BORDERING)
      .slice(0, 1)
      .map(({ piece }) => parts.find(piece));
  const isSplit = (list: Opening[]): boolean => unique(list.flatMap(partAt)).length > 1;
  if (!rooms.length && !points.length && !isSplit(doors)) return storey;
  let wider = storey;
  for (const outline of outlinesOn(plan, storey).filter(({ restriction }) => !restriction?.closed)) {
    // A hole in a hallway is a void or a stairwell.
    const taken = wider.pieces.flatMap(({ area, polygon }) =>
      area.role === 'hallway' && !area.place.properties?.inferred
        ? area.polygons.map(([ring]) => [ring])
        : [polygon],
    );
    const area = floorLeft(plan, outline, storey.level, [...taken, ...walls]);
    for (const polygon of walkable(area.polygons)) {
      const borders = (at: Point): boolean => gapTo(polygon, at) <= BORDERING;
      const shut = rooms.filter((room) => !draft.joinsOf(room).length && room.polygon[0].some(borders));
      const places = [
        ...shut.map((room) => interiorPoint(room.polygon)),
        ...points.filter((at) => inRegion([polygon], at)),
      ];
      const own = doors.filter(({ line }) => borders(middleOf(line)));
      if (!places.length && !isSplit(own.filter(({ restriction }) => !restriction?.closed))) continue;
      const ground = draft.addCell({
        id: `${outline.id}:ground`,
        area: { ...area, polygons: [polygon] },
        polygon,
      });
      const tried = wider.with(ground);
      placeOpenings(draft, tried, own, plan.outlines);
      const leadsOn = (): boolean =>
        draft
          .joinsOf(ground)
          .some(({ from, to }) => ![from, to].some((side) => shut.includes(side as Piece)));
      if (!leadsOn()) joinOnce(draft, tried, ground, places, own);
      if (!leadsOn()) draft.remove(ground);
      else {
        wider = tried;
        draft.tally.warn(
          outline.id,
          `Ground that it leaves unmapped on level ${draft.tally.level(storey.level)} is taken as floor, as the only way to some places.`,
        );
      }
    }
  }
  return wider;
}
