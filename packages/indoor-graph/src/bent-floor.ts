import FlatQueue from 'flatqueue';
import {
  doublesBack,
  nearestOnWalls,
  openRing,
  side,
  signedArea,
  straight,
  TOUCH,
  type Point,
  type Polygon,
} from './geometry.js';
import { Walls } from './walls.js';

/** A corner that a shortest line can bend round. */
interface Corner {
  at: Point;
  before: Point;
  after: Point;
}

/** Corners in sight, and how far each is. */
interface Sight {
  corners: number[];
  lengths: number[];
}

/** A point as the floor sees it: where it joins the polygon, how far off that is, and what it sees from there. */
interface Anchor {
  at: Point;
  gap: number;
  /** Found only once a wall is in the way. */
  sight: Sight | undefined;
}

/** A shortest line only ever grazes a corner; it never heads into the wall behind it. */
function grazes({ at, before, after }: Corner, from: Point): boolean {
  return side(from, at, before) * side(from, at, after) >= 0;
}

function bendingCorners(polygon: Polygon): Corner[] {
  const all = polygon.flatMap((ring) =>
    ring.map((at, i) => ({
      at,
      before: ring[(i + ring.length - 1) % ring.length],
      after: ring[(i + 1) % ring.length],
    })),
  );
  const uses = new Map<string, number>();
  for (const { at } of all) uses.set(at.join(), (uses.get(at.join()) ?? 0) + 1);
  return all.flatMap((corner) => {
    const { at, before, after } = corner;
    // Where walls meet in one point, a line through the pinch may bend any way.
    if (uses.get(at.join()) !== 1) return [{ at, before: at, after: at }];
    return side(before, at, after) < 0 || doublesBack(before, at, after) ? [corner] : [];
  });
}

/** Shortest lines in a polygon that is not convex, on the visibility graph of its reflex corners. */
export class BentFloor {
  private readonly polygon: Polygon;
  private readonly walls: Walls;
  private readonly corners: Corner[];
  private sights: Sight[] | undefined;
  /** By identity, so doors are looked at once and passing points are forgotten. */
  private readonly anchors = new WeakMap<Point, Anchor>();

  constructor(polygon: Polygon) {
    // With the floor on the left of every wall, the reflex corners are the right turns.
    this.polygon = polygon
      .map(openRing)
      .map((ring, i) => (signedArea(ring) > 0 === (i === 0) ? ring : ring.reverse()));
    this.walls = new Walls(this.polygon);
    this.corners = bendingCorners(this.polygon);
  }

  distances(from: Point, to: readonly Point[]): number[] {
    const start = this.anchor(from);
    let reach: Float64Array | undefined;
    return to.map((point) => {
      if (straight(from, point) === 0) return 0;
      const end = this.anchor(point);
      if (this.walls.clear(start.at, end.at)) return start.gap + straight(start.at, end.at) + end.gap;
      reach ??= this.spread(start).reach;
      return start.gap + lastCorner(reach, this.sightOf(end)).length + end.gap;
    });
  }

  line(from: Point, to: Point): Point[] {
    if (straight(from, to) === 0) return [from, to];
    const [start, end] = [this.anchor(from), this.anchor(to)];
    const bends: Point[] = [];
    if (!this.walls.clear(start.at, end.at)) {
      const { reach, previous } = this.spread(start);
      for (let c = lastCorner(reach, this.sightOf(end)).corner; c >= 0; c = previous[c])
        bends.unshift(this.corners[c].at);
    }
    const between = [start.at, ...bends, end.at].filter(
      (point, i, all) => straight(point, i ? all[i - 1] : from) > TOUCH && straight(point, to) > TOUCH,
    );
    return [from, ...between, to];
  }

  private anchor(point: Point): Anchor {
    let anchor = this.anchors.get(point);
    if (!anchor) {
      const at = this.walls.contains(point) ? point : nearestOnWalls(this.polygon, point);
      anchor = { at, gap: straight(point, at), sight: undefined };
      this.anchors.set(point, anchor);
    }
    return anchor;
  }

  private sightOf(anchor: Anchor): Sight {
    const { at } = anchor;
    return (anchor.sight ??= this.look({ at, before: at, after: at }, this.corners.length));
  }

  /** What is in sight of the first `count` corners. */
  private look(from: Corner, count: number): Sight {
    const sight: Sight = { corners: [], lengths: [] };
    for (let c = 0; c < count; c++) {
      const corner = this.corners[c];
      if (grazes(from, corner.at) && grazes(corner, from.at) && this.walls.clear(from.at, corner.at)) {
        sight.corners.push(c);
        sight.lengths.push(straight(from.at, corner.at));
      }
    }
    return sight;
  }

  /** Sight is mutual, so each pair of corners is tried once. */
  private visibilityGraph(): Sight[] {
    const sights: Sight[] = [];
    this.corners.forEach((corner, c) => {
      const sight = this.look(corner, c);
      sight.corners.forEach((other, i) => {
        sights[other].corners.push(c);
        sights[other].lengths.push(sight.lengths[i]);
      });
      sights.push(sight);
    });
    return sights;
  }

  /** Dijkstra from a point to every corner. */
  private spread(start: Anchor): { reach: Float64Array; previous: Int32Array } {
    const sights = (this.sights ??= this.visibilityGraph());
    const reach = new Float64Array(sights.length).fill(Infinity);
    const previous = new Int32Array(sights.length);
    const queue = new FlatQueue<number>();
    const relax = (from: number, here: number, { corners, lengths }: Sight): void => {
      for (let i = 0; i < corners.length; i++) {
        const next = corners[i];
        if (here + lengths[i] >= reach[next]) continue;
        reach[next] = here + lengths[i];
        previous[next] = from;
        queue.push(next, reach[next]);
      }
    };
    relax(-1, 0, this.sightOf(start));
    while (queue.length > 0) {
      const here = queue.peekValue() as number;
      const c = queue.pop() as number;
      if (here === reach[c]) relax(c, here, sights[c]);
    }
    return { reach, previous };
  }
}

function lastCorner(reach: Float64Array, { corners, lengths }: Sight): { corner: number; length: number } {
  let corner = -1;
  let length = Infinity;
  for (let i = 0; i < corners.length; i++) {
    if (reach[corners[i]] + lengths[i] < length) {
      corner = corners[i];
      length = reach[corner] + lengths[i];
    }
  }
  return { corner, length };
}
