import { containsPoint, polygonArea, straight } from '@tikrq/indoor-graph';
import { groupBy, maxBy } from '../../collections.js';
import { widen } from '../../geometry/clip.js';
import { advance, dot, interpolate, last, rightOf, sampleAt, spanOf } from '../../geometry/lines.js';
import type { VenueDraft } from '../draft/draft.js';
import type { Piece } from '../draft/spaces.js';
import type { EdgeSample, Storey } from '../draft/storey.js';
import { isWalkway } from '../model/areas.js';
import { isUnrestricted, type Restriction } from '../model/restriction.js';
import type { Area } from '../model/types.js';
import { frontsOf } from './contacts.js';

/** Metres between a room and a hallway that are no more than the thickness of the wall. */
const WALL = 0.6;
/** Metres of unmapped floor that may lie between a room and its hallway, and the same where nothing else will do. */
const APPROACH = 8;
export const LONG_APPROACH = 15;
/** Metres from a shop front to a footway that passes it. */
const PASSING = 12;
/** Square metres. A smaller hallway with no door is a leftover between rooms, or may be a stray patch. */
const NOOK = 30;
const PATCH = 100;
/** Metres of approach that each step from the middle of a front counts as. */
const OFF_MIDDLE = 0.002;
/** The share by which the scores of two fronts may differ through rounding alone. */
const TIE = 0.005;

/** Metres. Floor that is only what the rooms leave has back passages too, and shops face the wider ways. */
const WIDE_HALLWAY = 4;

/** The width of the floor before the middle of a front, up to that of a wide hallway. */
function widthBefore(storey: Storey, run: EdgeSample[]): number {
  const { at, heading, gap } = sampleAt(run, spanOf(run) / 2);
  const [start, end] = [0.1, WIDE_HALLWAY].map((metres) => advance(at, rightOf(heading), gap + metres));
  return WIDE_HALLWAY * (storey.crossings([start, end]).at(0) ?? 1);
}

/** How likely a room is to open onto this neighbour, from 0 to 1. */
function appeal(draft: VenueDraft, room: Piece, other: Piece): number {
  const { area, polygon } = other;
  const reached = draft.doorsOf(other).length > 0;
  if (other === room) return 0;
  if (isWalkway(area)) {
    if (!reached && room.area.role === 'room' && polygonArea(polygon) < NOOK) return 0;
    return area.role === 'path' || area.setting === 'outdoor' ? 0.1 : 1;
  }
  if (area.role !== 'room' || !reached) return 0;
  const inside = area.polygons.some(([outline]) =>
    room.polygon[0].every((at) => containsPoint([outline], at)),
  );
  return inside ? 0.02 : area.destination ? 0 : 0.01;
}

/** A front cut at its sharp corners, so that no door lands on one. A curved front stays whole. */
function straightParts(run: EdgeSample[]): EdgeSample[][] {
  const parts = [[run[0]]];
  for (const [i, edge] of run.slice(1).entries()) {
    if (dot(edge.heading, run[i].heading) > Math.SQRT1_2) last(parts).push(edge);
    else parts.push([edge]);
  }
  const wide = parts.filter((part) => spanOf(part) > WALL);
  return wide.length ? wide : [run];
}

/**
 * The front with the best score. A room between two corridors has equal ones, so a tie goes to the neighbour with the
 * least id, and then to the front nearest its middle: neither depends on how the plan is turned or ordered.
 */
function likeliestFront(
  fronts: EdgeSample[][],
  score: (front: EdgeSample[]) => number,
): EdgeSample[] | undefined {
  const scored = fronts.map((front) => ({
    front,
    value: score(front),
    ...sampleAt(front, spanOf(front) / 2),
  }));
  const highest = maxBy(scored, ({ value }) => value)?.value ?? 0;
  const tied = scored.filter(({ value }) => value >= highest * (1 - TIE));
  const [least] = tied.map(({ facing }) => (facing as Piece).area.id).sort();
  return maxBy(
    tied.filter(({ facing }) => facing?.area.id === least),
    ({ at, facing }) => {
      const [corners] = (facing as Piece).polygon;
      return -corners.reduce((sum, corner) => sum + straight(at, corner) ** 2, 0) / corners.length;
    },
  )?.front;
}

function openFront(draft: VenueDraft, from: Piece, edge: EdgeSample, restriction?: Restriction): void {
  const { at, heading, gap } = edge;
  const to = edge.facing as Piece;
  const far = advance(at, rightOf(heading), gap);
  const door = { id: `${from.id}:door`, level: from.area.level, inferred: 'frontage', restriction };
  if (gap <= WALL) return draft.addDoor({ ...door, at: interpolate(at, far), from, to });
  const [polygon] = widen(draft.work, [[at, far]], 0.5);
  const place = { properties: { inferred: true, why: 'unmapped floor in front of a room' } };
  const area: Area = {
    id: from.area.id,
    level: door.level,
    role: 'path',
    polygons: [polygon],
    edge: 'open',
    place,
    within: to.area.within,
  };
  const approach = draft.addPartition({ id: `${from.id}:approach`, area, polygon });
  draft.addDoor({ ...door, at, from, to: approach });
  draft.addDoor({ ...door, at: far, from: approach, to });
  draft.context.count('inferred', 'approaches over unmapped floor');
}

/** Gives a piece one door, in the middle of the front that it most likely opens by. False if it has no such front. */
export function inferDoor(
  draft: VenueDraft,
  storey: Storey,
  piece: Piece,
  holdsShop = false,
  approach = APPROACH,
): boolean {
  const { role, kind, place } = piece.area;
  const worthAPath =
    holdsShop || role === 'shaft' || place.name !== undefined || place.category !== undefined;
  const appeals = new Map<Piece, number>();
  const fronts = (reach: number): EdgeSample[][] =>
    frontsOf(storey.edgeSamples(piece, reach), ({ facing }) => {
      if (facing && !appeals.has(facing)) appeals.set(facing, appeal(draft, piece, facing));
      return facing && appeals.get(facing) ? facing : undefined;
    });
  // A footway that passes a front marks it as the side that people walk on.
  const weight = (run: EdgeSample[]): number => {
    const { at, heading, facing } = sampleAt(run, spanOf(run) / 2);
    const passed = storey.crossesPath([at, advance(at, rightOf(heading), PASSING)]);
    const isGuessed =
      role === 'room' && facing?.area.role === 'hallway' && facing.area.place.properties?.inferred;
    const roominess = isGuessed ? (widthBefore(storey, run) / WIDE_HALLWAY) ** 2 : 1;
    return (appeals.get(facing as Piece) ?? 0) * (passed ? 3 : roominess);
  };
  // Stairs and escalators are boarded at a short side.
  const flight = role === 'shaft' && kind !== 'elevator';
  const sides = fronts(WALL).flatMap(straightParts);
  const front = likeliestFront(sides, (run) => weight(run) * (flight ? 1 / spanOf(run) : spanOf(run)));
  const isPatch = ({ facing }: EdgeSample): boolean =>
    !!facing &&
    !draft.doorsOf(facing).length &&
    polygonArea(facing.polygon) < PATCH &&
    isUnrestricted(storey.restrictionOfWayTo(facing.polygon));
  // Of equally near points, the middle of the front.
  const nearest = (): EdgeSample | undefined =>
    maxBy(
      (worthAPath ? fronts(approach) : []).flatMap((run) =>
        (run.length > 2 ? run.slice(1, -1) : run).map((edge, i, all) => ({
          edge,
          off: Math.abs(i - all.length / 2),
        })),
      ),
      ({ edge, off }) => -edge.gap - OFF_MIDDLE * off - (isPatch(edge) ? approach : 0),
    )?.edge;
  const middle = front && sampleAt(front, spanOf(front) / 2);
  const other = !middle || (role === 'room' && isPatch(middle)) ? nearest() : undefined;
  const edge = middle && (!other || isPatch(other)) ? middle : other;
  if (!edge) return false;
  const isGuess = edge.gap > WALL || edge.facing?.area.place.properties?.inferred;
  const restriction = isGuess ? storey.restrictionOfWayTo(piece.polygon) : {};
  if (!restriction.closed) openFront(draft, piece, edge, restriction);
  return true;
}

/** Steps or a ramp within one level, with no walls and too few doors, lead to each hallway that they touch. */
export function openEnds(draft: VenueDraft, storey: Storey, piece: Piece): void {
  if (piece.area.edge === 'wall' || draft.doorsOf(piece).length > 1) return;
  const fronts = frontsOf(storey.edgeSamples(piece, WALL), ({ facing }) =>
    facing && isWalkway(facing.area) && !draft.doorsBetween(piece, facing).length ? facing : undefined,
  );
  for (const runs of groupBy(fronts, ([{ facing }]) => facing).values()) {
    const front = maxBy(runs, spanOf) as EdgeSample[];
    openFront(draft, piece, sampleAt(front, spanOf(front) / 2));
  }
}
