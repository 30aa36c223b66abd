// Finds the ways that lead off from a point, as a walker sees them: by casting rays against the walls (an isovist).
import { nearestOnWalls, straight, type Partition, type Point } from '@tikrq/indoor-graph';
import { heading, swing } from './lines.js';
import type { Site } from './site.js';

const RAYS = 90;
const RAY_DEGREES = 360 / RAYS;
/** Metres beyond which nothing is looked at. */
const HORIZON = 50;
/** Metres that a way has to lead on for: at least, at most, and in widths of the corridor. Anything shorter is a corner or a recess. */
const [LEAST_DEPTH, MOST_DEPTH, DEPTH_IN_WIDTHS] = [6, 18, 2];
/** Two long sights are two ways if the sight between them falls to this share of the shorter. */
const DIP = 0.6;
/** A door is a point. The wall that it is in counts as open for so many metres on each side. */
const HALF_DOOR = 2.5;
/** Metres within which a door is in a wall. */
export const IN_WALL = 0.5;
/** Metres within which the door to a hallway or a transport is a way to take. */
const NEAR_DOOR = 4;
const MOST_PARTITIONS = 24;

interface Wall {
  from: Point;
  to: Point;
  /** The doors in it that lead on. */
  doors: Point[];
}

export interface Way {
  /** Degrees anticlockwise from east. */
  heading: number;
  /** The degrees over which the sight is long. */
  breadth: number;
}

export interface Surroundings {
  ways: Way[];
  /** The degrees of all ways together. Much of a circle is an open hall. */
  breadth: number;
}

export function moved([x, y]: Point, degrees: number, metres: number): Point {
  const radians = (degrees * Math.PI) / 180;
  return [x + metres * Math.cos(radians), y + metres * Math.sin(radians)];
}

/** The floor round a point of a route: the route's own partitions, and the hallways that doors join to them. */
export class Neighbourhood {
  private readonly walls: Wall[] = [];
  /** The doors nearby that lead to a hallway or a transport, and that the route does not take. */
  readonly sideDoors: Point[] = [];

  /** `taken` are the points at which the route passes a door. */
  constructor(site: Site, own: readonly string[], centre: Point, taken: readonly Point[]) {
    const ids = new Set(own);
    for (const id of ids) {
      const { polygon = [], level } = site.partition(id);
      const openings: Point[] = [];
      for (const { x, y, connects, oneWay } of site.doorsOf(id)) {
        const point: Point = [x, y];
        if (straight(point, centre) > HORIZON) continue;
        const otherId = connects[connects[0] === id ? 1 : 0];
        const other: Partition | undefined = site.graph.venue.partitions[site.space(otherId)];
        const isTaken = taken.some((door) => straight(door, point) < 1e-6);
        const isHallway = other?.kind === 'hallway' && other.level === level;
        if (isHallway && ids.size < MOST_PARTITIONS) ids.add(otherId);
        if (ids.has(otherId) && (isTaken || (isHallway && site.partition(id).kind === 'hallway')))
          openings.push(point);
        const leadsOn = (isHallway || !other) && !(oneWay && connects[1] === id);
        if (leadsOn && !isTaken && own.includes(id) && straight(point, centre) <= NEAR_DOOR)
          this.sideDoors.push(point);
      }
      for (const ring of polygon)
        ring.forEach((from, i) => this.addWall(from, ring[(i + 1) % ring.length], centre, openings));
    }
  }

  /** Metres from a point to the first wall, in `count` directions evenly round the circle, from `first` degrees. */
  sights(eye: Point, first: number, count: number): number[] {
    const x = eye[0];
    const y = eye[1];
    const step = 360 / count;
    const rays = Array.from({ length: count }, (_, i) => moved([0, 0], first + i * step, 1));
    const nearest = rays.map(() => Infinity);
    const lastDoor = rays.map(() => 0);
    for (const { from, to, doors } of this.walls) {
      // Only the rays between a wall's two ends can meet it.
      const one = heading(eye, from);
      const span = swing(one, heading(eye, to));
      const start = (Math.min(one, one + span) - first) / step;
      for (let n = Math.ceil(start - 1e-9); n <= start + Math.abs(span) / step + 1e-9; n++) {
        const i = ((n % count) + count) % count;
        const dx = rays[i][0];
        const dy = rays[i][1];
        const wx = to[0] - from[0];
        const wy = to[1] - from[1];
        const reach = ((from[0] - x) * wy - (from[1] - y) * wx) / (dx * wy - dy * wx);
        if (!(reach > 1e-6 && reach < nearest[i])) continue;
        const isOpen = doors.some((door) => straight(door, [x + reach * dx, y + reach * dy]) <= HALF_DOOR);
        if (isOpen) lastDoor[i] = Math.max(lastDoor[i], reach);
        else nearest[i] = reach;
      }
    }
    // A ray that meets no wall beyond a door has left the building.
    return nearest.map((metres, i) =>
      Math.min(HORIZON, metres < Infinity || !lastDoor[i] ? metres : lastDoor[i]),
    );
  }

  /** `width` is that of the corridor that leads here. */
  from(eye: Point, width: number): Surroundings {
    const depth = Math.min(MOST_DEPTH, Math.max(LEAST_DEPTH, DEPTH_IN_WIDTHS * width));
    const all = this.sights(eye, 0, RAYS);
    // Starting at the shortest sight cuts no way in two.
    const first = all.indexOf(Math.min(...all));
    const sights = all.map((_, i) => all[(first + i) % RAYS]);
    const ways = peaksOf(sights, 0, RAYS, depth).map(([from, to]): Way => {
      const own = sights.slice(from, to);
      const longest = Math.max(...own);
      const tops = own.flatMap((sight, i) => (sight >= 0.9 * longest ? from + i : []));
      const middle = first + (tops[0] + tops[tops.length - 1]) / 2;
      return {
        heading: swing(0, middle * RAY_DEGREES),
        breadth: own.filter((sight) => sight >= depth).length * RAY_DEGREES,
      };
    });
    return { ways, breadth: ways.reduce((sum, way) => sum + way.breadth, 0) };
  }

  private addWall(from: Point, to: Point, centre: Point, openings: readonly Point[]): void {
    if (Math.min(from[0], to[0]) > centre[0] + HORIZON || Math.max(from[0], to[0]) < centre[0] - HORIZON)
      return;
    if (Math.min(from[1], to[1]) > centre[1] + HORIZON || Math.max(from[1], to[1]) < centre[1] - HORIZON)
      return;
    const length = straight(from, to);
    const isIn = (door: Point): boolean =>
      straight(door, from) <= length + IN_WALL &&
      straight(door, nearestOnWalls([[from, to]], door)) <= IN_WALL;
    const doors = openings.filter(isIn);
    this.walls.push({ from, to, doors });
  }
}

/** The ranges of rays that each hold one long sight: a range is split at its most prominent dip until none is left. */
function peaksOf(sights: readonly number[], from: number, to: number, depth: number): [number, number][] {
  const own = sights.slice(from, to);
  if (!own.some((sight) => sight >= depth)) return [];
  const after = [...own];
  for (let i = own.length - 2; i >= 0; i--) after[i] = Math.max(own[i], after[i + 1]);
  let [before, least, dip] = [0, DIP, -1];
  own.forEach((sight, i) => {
    const lower = Math.min(before, after[i]);
    if (lower >= depth && sight / lower < least) [least, dip] = [sight / lower, from + i];
    before = Math.max(before, sight);
  });
  return dip < 0
    ? [[from, to]]
    : [...peaksOf(sights, from, dip, depth), ...peaksOf(sights, dip + 1, to, depth)];
}
