import { interiorPoint, straight, type Point } from '@tikrq/indoor-graph';
import { maxBy, unique } from '../../collections.js';
import { boxOf } from '../../geometry/box-index.js';
import { outlinesOf } from '../../geometry/clip.js';
import { advance, distanceTo, inRegion, middleOf, rightOf, type Region } from '../../geometry/lines.js';
import { placeOpenings } from '../doors/openings.js';
import type { VenueDraft } from '../draft/draft.js';
import { outlinesOn } from '../draft/outlines.js';
import { isPartition, type Piece, type Space } from '../draft/spaces.js';
import type { Storey } from '../draft/storey.js';
import { floorLeft } from '../floors/bare-floors.js';
import { walkable } from '../floors/layout.js';
import { isWalkway } from '../model/areas.js';
import type { FloorPlan, Opening } from '../model/types.js';

/** Metres within which a door or a room borders the ground. */
const BORDERING = 0.6;

/** Joins the ground to the hallway nearest the places that need it. With one door it can be no short cut. */
function joinOnce(draft: VenueDraft, storey: Storey, ground: Piece, places: Point[], doors: Opening[]): void {
  // A piece with a mapped door has a wall round it, so it is not open to the ground.
  const walled = new Set(
    doors.flatMap(({ line }) => storey.around(middleOf(line), BORDERING).map(({ piece }) => piece)),
  );
  const edges = storey
    .edgeSamples(ground, BORDERING)
    .flat()
    .filter(
      ({ facing }) =>
        facing &&
        facing !== ground &&
        !walled.has(facing) &&
        isWalkway(facing.area) &&
        facing.area.edge !== 'wall',
    );
  const front = maxBy(edges, ({ at, facing }) => {
    const isReached = draft.doorsOf(facing as Piece).length > 0;
    return -places.reduce((sum, place) => sum + straight(at, place), 0) * (isReached ? 1 : 100);
  });
  if (!front) return;
  const at = advance(front.at, rightOf(front.heading), front.gap / 2);
  draft.addDoor({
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
  draft: VenueDraft,
  plan: FloorPlan,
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
  for (const outline of outlinesOn(draft.work, plan, storey).filter(
    ({ restriction }) => !restriction?.closed,
  )) {
    // Working out the ground is costly, so an outline with nothing stranded in its box is passed over first.
    const [west, south, east, north] = boxOf(outlinesOf(outline), BORDERING);
    const isInBox = ([x, y]: Point): boolean => x >= west && x <= east && y >= south && y <= north;
    const openDoors = doors.filter(
      ({ line, restriction }) => !restriction?.closed && isInBox(middleOf(line)),
    );
    if (
      !points.some(isInBox) &&
      !rooms.some(({ polygon }) => polygon[0].some(isInBox)) &&
      !isSplit(openDoors)
    )
      continue;
    // A hole in a hallway is a void or a stairwell.
    const taken = wider.pieces.flatMap(({ area, polygon }) =>
      area.role === 'hallway' && !area.place.properties?.inferred
        ? area.polygons.map(([ring]) => [ring])
        : [polygon],
    );
    const area = floorLeft(draft.work, plan, outline, storey.level, [...taken, ...walls]);
    for (const polygon of walkable(draft.work, area.polygons)) {
      const borders = (at: Point): boolean => distanceTo(draft.work, polygon, at) <= BORDERING;
      const shut = rooms.filter((room) => !draft.doorsOf(room).length && room.polygon[0].some(borders));
      const places = [
        ...shut.map((room) => interiorPoint(room.polygon)),
        ...points.filter((at) => inRegion(draft.work, [polygon], at)),
      ];
      const own = doors.filter(({ line }) => borders(middleOf(line)));
      if (!places.length && !isSplit(own.filter(({ restriction }) => !restriction?.closed))) continue;
      const ground = draft.addPartition({
        id: `${outline.id}:ground`,
        area: { ...area, polygons: [polygon] },
        polygon,
      });
      const tried = wider.with(ground);
      placeOpenings(draft, tried, own, plan.outlines);
      const exits = (): Space[] =>
        draft
          .doorsOf(ground)
          .map(({ from, to }) => (from === ground ? to : from))
          .filter((side) => !shut.includes(side as Piece));
      if (!exits().some(isPartition)) joinOnce(draft, tried, ground, places, own);
      if (!exits().length) draft.remove(ground);
      else {
        wider = tried;
        draft.context.warn(
          outline.id,
          `Ground that it leaves unmapped on level ${draft.context.level(storey.level)} is taken as floor, as the only way to some places.`,
        );
      }
    }
  }
  return wider;
}
