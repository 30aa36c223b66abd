// Cuts unbroken walking at the points where the walker has to choose.
import { containsPoint, nearestOnWalls, straight, type Partition, type Point } from '@tikrq/indoor-graph';
import { choiceAt } from './choices.js';
import type { Turn } from './instruction.js';
import type { Crossing } from './landmarks.js';
import { heading, headingOut, SAME_PLACE, swing } from './lines.js';
import type { Site } from './site.js';
import { bends, FULL_TURN, LEAST_TURN, mainTurns, turnOf } from './turns.js';
import { moved } from './ways.js';

/** Metres within which two corners are one. */
const SAME_CORNER = 2;
/** Metres within which two turns to one side are one, for each of them that is slight. */
const ONE_TURN = 6;
/** The most degrees between the branches of a fork. */
const FORK = 60;
/** Metres: how far from the line the tip of a fork may be, and how far before it the walker chooses. */
const [BESIDE_FORK, BEFORE_FORK] = [5, 3];

export interface Cut {
  /** The index of the segment that begins there. */
  at: number;
  turn: Turn;
}

/** A cut with the line's headings before and after it. */
interface Bend extends Cut {
  before: number;
  after: number;
}

export function lineOf(segments: readonly Crossing[]): Point[] {
  return [segments[0].line[0], ...segments.map(({ line }) => line[1])];
}

function doorsOn(segments: readonly Crossing[]): Point[] {
  return lineOf(segments).filter((_, i) => segments[i]?.via !== segments[i - 1]?.via);
}

/** A sharp corner of wall, with the way in which the wall behind it widens. */
interface Wedge {
  tip: Point;
  widens: number;
}

const wedges = new WeakMap<Partition, Wedge[]>();

/** A corridor forks round each of these. */
function wedgesOf(partition: Partition): Wedge[] {
  const { polygon = [] } = partition;
  const inRing = (ring: readonly Point[]): Wedge[] => {
    const corners = ring.filter((point, i) => straight(point, ring[(i + 1) % ring.length]) > SAME_PLACE);
    return corners.flatMap((tip, i) => {
      const [one, other] = [corners.at(i - 1) as Point, corners[(i + 1) % corners.length]].map((end) =>
        heading(tip, end),
      );
      const widens = one + swing(one, other) / 2;
      return Math.abs(swing(one, other)) <= FORK && !containsPoint(polygon, moved(tip, widens, 0.5))
        ? { tip, widens }
        : [];
    });
  };
  if (!wedges.has(partition)) wedges.set(partition, polygon.flatMap(inRing));
  return wedges.get(partition) as Wedge[];
}

/** A straight line can lead into one branch of a fork with no corner. This gives it one, and the indices of those. */
export function withForks(site: Site, all: readonly Crossing[]): { segments: Crossing[]; forks: number[] } {
  const segments: Crossing[] = [];
  const forks: number[] = [];
  for (const segment of all) {
    const { via, line } = segment;
    const [ahead, length] = [heading(line[0], line[1]), straight(line[0], line[1])];
    const places = wedgesOf(site.partition(via)).flatMap(({ tip, widens }) => {
      const foot = nearestOnWalls([line], tip);
      const along = straight(line[0], foot) - BEFORE_FORK;
      const isFork = straight(foot, tip) <= BESIDE_FORK && Math.abs(swing(ahead, widens)) < LEAST_TURN;
      return isFork && along > 2 * BEFORE_FORK && along < length - 2 * BEFORE_FORK ? along : [];
    });
    const points = [
      line[0],
      ...places.sort((a, b) => a - b).map((along) => moved(line[0], ahead, along)),
      line[1],
    ];
    points.slice(1).forEach((end, i) => {
      if (i > 0) forks.push(segments.length);
      segments.push({ via, line: [points[i], end], checkpoint: i === 0 ? segment.checkpoint : undefined });
    });
  }
  return { segments, forks };
}

function sideOf(turn: Turn): string {
  return turn.replace('slight-', '');
}

/** A corner that is rounded in two goes is one turn. Two full turns are two, however near. */
function isOneTurn(first: Bend, second: Bend, metres: number): boolean {
  const slight = [first, second].filter(
    ({ before, after }) => Math.abs(swing(before, after)) < FULL_TURN,
  ).length;
  return sideOf(first.turn) === sideOf(second.turn) && metres < slight * ONE_TURN;
}

/** `roomLeft` is the index of the first segment outside the room that the run begins in, if it begins in one. */
export function cutsOf(
  site: Site,
  segments: readonly Crossing[],
  forks: readonly number[],
  roomLeft: number,
): Cut[] {
  const line = lineOf(segments);
  const main = mainTurns(line);
  const corners = [0, line.length - 1];
  const isApart = (i: number): boolean =>
    corners.every(
      (other) => other !== i && (Math.abs(other - i) > 2 || straight(line[other], line[i]) >= SAME_CORNER),
    );
  // The door of the first room is a corner however near it is, as nobody knows which way they face in a room.
  if (roomLeft > 0) corners.push(roomLeft);
  for (const i of [...main, ...bends(line), ...forks]) if (i > roomLeft && isApart(i)) corners.push(i);
  corners.sort((a, b) => a - b);

  const doors = doorsOn(segments);
  const outline = roomLeft > 0 && site.partition(segments[0].via).polygon;
  const swingAt = (indices: readonly number[], k: number): number =>
    swing(heading(line[indices[k - 1]], line[indices[k]]), heading(line[indices[k]], line[indices[k + 1]]));
  const cuts = corners.slice(1, -1).flatMap((at, k): Bend | [] => {
    const point = line[at];
    const isWayOut = at === roomLeft;
    const before =
      (isWayOut && outline ? headingOut(outline, point) : undefined) ?? heading(line[corners[k]], point);
    const after = heading(point, line[corners[k + 2]]);
    const choice = choiceAt(site, { point, before, after, from: segments[at - 1], to: segments[at] }, doors);
    let { turn } = choice;
    // In an open hall a line dodges pillars and kiosks, and only a change of direction is worth a sentence.
    const size = Math.abs(swing(before, after));
    if (choice.isOpen && !isWayOut && size >= LEAST_TURN && size < FULL_TURN && !main.includes(at))
      turn = undefined;
    if (choice.isOpen && !turn && main.includes(at)) turn = turnOf(swingAt(main, main.indexOf(at)));
    return turn ? { at, turn, before, after } : [];
  });
  const merged: Bend[] = [];
  for (const cut of cuts) {
    const last = merged.at(-1);
    if (last && isOneTurn(last, cut, straight(line[last.at], line[cut.at]))) {
      const whole = turnOf(swing(last.before, cut.after));
      if (whole === sideOf(last.turn)) last.turn = whole;
    } else merged.push(cut);
  }
  return merged;
}

/** The turn to make on setting off, for a walker who faces a known way. */
export function firstTurnOf(
  site: Site,
  segments: readonly Crossing[],
  facing: number,
  ahead: number,
): Turn | undefined {
  const [to] = segments;
  if (!turnOf(swing(facing, ahead))) return undefined;
  return choiceAt(site, { point: to.line[0], before: facing, after: ahead, to }, doorsOn(segments)).turn;
}
