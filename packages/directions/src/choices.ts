// A side is said wherever a walker could take another way, and nowhere else.
import { containsPoint, nearestOnWalls, straight, type Point } from '@tikrq/indoor-graph';
import type { Turn } from './instruction.js';
import type { Crossing } from './landmarks.js';
import { heading, swing } from './lines.js';
import type { Site } from './site.js';
import { FULL_TURN, LEAST_TURN, turnOf } from './turns.js';
import { moved, Neighbourhood, type Way } from './ways.js';

/** The degrees of long sight from which a place is an open hall, where one can go anywhere. */
const OPEN_HALL = 110;
/** The most degrees that a corridor fills, and the most metres across it. */
const [CORRIDOR, WIDEST_CORRIDOR] = [50, 12];
/** Degrees by which the way on has to be the straightest of all to go without saying. */
const CLEARLY_STRAIGHTER = 15;
/** Degrees within which a way is the one that the route takes, or came by. */
const SAME_WAY = 40;
/** Metres from the wall at which a walker rounds a corner, and from the corner at which the corridor's width is taken. */
const [CLEARANCE, APPROACH] = [0.6, 4];

/** A point of a route at which it may turn. Headings are in degrees anticlockwise from east. */
export interface Corner {
  point: Point;
  /** The way that the walker comes or faces, and the way on. */
  before: number;
  after: number;
  /** The stretches that lead to it and from it. There is none before the start. */
  from?: Crossing;
  to: Crossing;
}

/** What to say at a corner. In an open hall, a turn has to be worth a sentence too. */
export interface Choice {
  turn?: Turn;
  isOpen: boolean;
}

function offBy(way: Way, degrees: number): number {
  return Math.abs(swing(degrees, way.heading));
}

function nearestWay(ways: readonly Way[], degrees: number, within = SAME_WAY): Way | undefined {
  return ways
    .filter((way) => offBy(way, degrees) <= within)
    .sort((a, b) => offBy(a, degrees) - offBy(b, degrees))[0];
}

/** A shortest line runs along walls and through their corners, from where half the view is hidden. This is a step away from them. */
function stepAside(site: Site, id: string, point: Point, directions: readonly number[]): Point {
  const { polygon = [] } = site.partition(id);
  const spots = directions
    .map((degrees) => moved(point, degrees, CLEARANCE))
    .filter((spot) => containsPoint(polygon, spot));
  const rooms = spots.map((spot) => straight(spot, nearestOnWalls(polygon, spot)));
  return spots[rooms.indexOf(Math.max(...rooms))] ?? point;
}

/** Bears to the side on which the way on lies of a rival that is about as straight. */
function atFork(ahead: number, own: Way, rivals: readonly Way[]): Turn | undefined {
  const bend = (way: Way): number => swing(ahead, way.heading);
  const [rival] = rivals
    .filter(({ breadth }) => breadth <= CORRIDOR)
    .sort((a, b) => Math.abs(bend(a)) - Math.abs(bend(b)));
  if (!rival || own.breadth > CORRIDOR || Math.abs(bend(rival)) > Math.abs(bend(own)) + CLEARLY_STRAIGHTER)
    return undefined;
  return bend(own) > bend(rival) ? 'slight-left' : 'slight-right';
}

/** `doors` are the points at which the route passes one. */
export function choiceAt(
  site: Site,
  { point, before, after, from, to }: Corner,
  doors: readonly Point[],
): Choice {
  const ids = [...new Set([to.via, from?.via ?? to.via])];
  const around = new Neighbourhood(site, ids, point, doors);
  const bend = swing(before, after);
  const sidesOn = (degrees: number, { line, via }: Crossing): number[] => {
    const ahead = moved(point, degrees, Math.min(APPROACH, straight(line[0], line[1]) / 2));
    const at = stepAside(site, via, ahead, [degrees + 90, degrees - 90]);
    const offset = Math.sign(swing(degrees, heading(ahead, at))) * straight(ahead, at);
    const [toLeft, toRight] = around.sights(at, degrees + 90, 2);
    return [toLeft + offset, toRight - offset];
  };
  const [left, right] = sidesOn(after, to);
  const cameByHallway = from && site.partition(from.via).kind === 'hallway';
  const [rightBefore, leftBefore] = cameByHallway ? sidesOn(before + 180, from) : [0, 0];
  const width = Math.max(left + right, leftBefore + rightBefore);
  const isSlight = Math.abs(bend) < LEAST_TURN;
  // Seen from one wall, the nearer branch of a fork would seem the straighter.
  const middle =
    isSlight &&
    cameByHallway &&
    leftBefore + rightBefore <= WIDEST_CORRIDOR &&
    moved(point, before + 90, (leftBefore - rightBefore) / 2);
  const across = before + bend / 2;
  const eye = stepAside(
    site,
    to.via,
    middle || point,
    from && !middle ? [across + 90, across - 90, before] : [before, after],
  );

  const { ways, breadth } = around.from(eye, width);
  const own = nearestWay(
    isSlight ? ways : ways.filter((way) => offBy(way, after) < offBy(way, before)),
    after,
    isSlight ? SAME_WAY : FULL_TURN,
  );
  const back =
    from &&
    nearestWay(
      ways.filter((way) => way !== own),
      before + 180,
    );
  const rivals = ways.filter((way) => way !== own && way !== back);
  const isOpen = breadth >= OPEN_HALL;
  // A corridor's own direction is a better guide than a line that crosses it aslant.
  const ahead = back && back.breadth <= CORRIDOR ? back.heading + 180 : before;
  if (isSlight) return { turn: own && atFork(ahead, own, rivals), isOpen };
  const hasSideDoor = around.sideDoors.some(
    (door) => Math.abs(swing(after, heading(point, door))) > SAME_WAY,
  );
  // A room has no ways to see, and a walker could cross it to any of its doors.
  const isInRoom = site.partition(to.via).kind === 'room';
  if (!isOpen && !hasSideDoor && !isInRoom && rivals.length === 0) return { isOpen };
  const byCorridors = own && own.breadth <= CORRIDOR ? swing(ahead, own.heading) : bend;
  const isClearer = byCorridors * bend > 0 && Math.abs(byCorridors) > Math.abs(bend);
  return { turn: turnOf(isClearer ? byCorridors : bend), isOpen };
}
