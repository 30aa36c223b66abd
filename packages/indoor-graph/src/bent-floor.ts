import FlatQueue from 'flatqueue';
import {
  doublesBack,
  openRing,
  side,
  signedArea,
  straight,
  TOUCH,
  type Point,
  type Polygon,
} from './geometry.js';
import { ShadowCaster, type Corner } from './shadow-caster.js';
import { mutualSights, type Sight, type SightGraph, type Sights } from './sight.js';
import { Walls } from './walls.js';

/** Up to this many corners, trying each is quicker than casting shadows. */
const FEW_CORNERS = 64;

/** A point as the floor sees it: where it joins the polygon, how far off that is, and what it sees from there. */
interface Anchor {
  at: Point;
  gap: number;
  /** The corners in sight; found only once a wall is in the way. */
  sight: number[] | undefined;
}

/** A shortest line only ever grazes a corner; it never heads into the wall behind it. */
function grazes({ at, before, after }: Corner, from: Point): boolean {
  // The tests differ only within `TOUCH`: the first holds for a point a hair behind one of the walls.
  return (
    side(before, at, from) * side(at, after, from) <= 0 || side(from, at, before) * side(from, at, after) >= 0
  );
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
  // Spelling out a number is slow, so only corners that share an x are told apart by name.
  const sharingX = new Map<number, boolean>();
  for (const { at } of all) sharingX.set(at[0], sharingX.has(at[0]));
  const names = all.map(({ at }) => (sharingX.get(at[0]) ? at.join() : ''));
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return all.flatMap((corner, i) => {
    const { at, before, after } = corner;
    // Where walls meet in one point, a line through the pinch may bend any way.
    if (names[i] && uses.get(names[i]) !== 1) return [{ at, before: at, after: at }];
    const turn = side(before, at, after);
    // A shadow may fall from a corner that is all but straight, so a walk must be able to go by way of it.
    return turn < 0 || (turn === 0 && (all.length > FEW_CORNERS || doublesBack(before, at, after)))
      ? [corner]
      : [];
  });
}

/** Shortest lines in a polygon that is not convex, on the visibility graph of its reflex corners. */
export class BentFloor {
  private readonly walls: Walls;
  private readonly corners: Corner[];
  private readonly caster: ShadowCaster | undefined;
  private sights: Sights | undefined;
  /** What each corner sees, for the corners that a `line` has come by. */
  private readonly seen = new Map<number, number[]>();
  /** By identity, so doors are looked at once and passing points are forgotten. */
  private readonly anchors = new WeakMap<Point, Anchor>();

  constructor(polygon: Polygon) {
    // With the floor on the left of every wall, the reflex corners are the right turns.
    const rings = polygon
      .map(openRing)
      .map((ring, i) => (signedArea(ring) > 0 === (i === 0) ? ring : ring.reverse()));
    this.walls = new Walls(rings);
    this.corners = bendingCorners(rings);
    if (this.corners.length > FEW_CORNERS)
      this.caster = new ShadowCaster(
        this.walls,
        this.corners.map(({ at }) => at),
      );
  }

  distances(from: Point, to: readonly Point[]): number[] {
    const start = this.anchor(from);
    let reach: Float64Array | undefined;
    return to.map((point) => {
      if (straight(from, point) === 0) return 0;
      const end = this.anchor(point);
      if (this.walls.clear(start.at, end.at)) return start.gap + straight(start.at, end.at) + end.gap;
      reach ??= this.spread(start);
      return start.gap + this.finish(reach, end) + end.gap;
    });
  }

  line(from: Point, to: Point): Point[] {
    if (straight(from, to) === 0) return [from, to];
    const [start, end] = [this.anchor(from), this.anchor(to)];
    const bends = this.walls.clear(start.at, end.at) ? [] : this.bendsBetween(start, end);
    const between = [start.at, ...bends, end.at].filter(
      (point, i, all) => straight(point, i ? all[i - 1] : from) > TOUCH && straight(point, to) > TOUCH,
    );
    return [from, ...between, to];
  }

  sightGraph(points: readonly Point[]): SightGraph {
    const anchors = points.map((point) => this.anchor(point));
    const corners = this.corners.length;
    const caster = new ShadowCaster(
      this.walls,
      anchors.map(({ at }) => at),
    );
    const known = anchors.map((): Sight | undefined => undefined);
    const look = (p: number): Sight => {
      const { at, gap } = anchors[p];
      const seen = caster.look({ at, before: at, after: at }, 4, () => true);
      const metres = seen.map(
        (q) => straight(points[p], points[q]) && gap + straight(at, anchors[q].at) + anchors[q].gap,
      );
      return { to: new Int32Array(seen.map((q) => corners + q)), metres: new Float64Array(metres) };
    };
    // The corners' part of this graph serves `spread` too.
    this.sights = this.visibilityGraph(anchors);
    return { ...this.sights, corners, direct: (node) => (known[node - corners] ??= look(node - corners)) };
  }

  private anchor(point: Point): Anchor {
    let anchor = this.anchors.get(point);
    if (!anchor) {
      const at = this.walls.contains(point) ? point : this.walls.nearest(point);
      anchor = { at, gap: straight(point, at), sight: undefined };
      this.anchors.set(point, anchor);
    }
    return anchor;
  }

  private sightOf(anchor: Anchor): number[] {
    const { at } = anchor;
    return (anchor.sight ??= this.look({ at, before: at, after: at }, this.corners.length, 4));
  }

  /** The corners that a shortest line may go to next: of the first `count`, or if there are many, in the first `cones`. */
  private look(from: Corner, count: number, cones: number): number[] {
    const { corners, caster, walls } = this;
    const taut = (c: number): boolean =>
      corners[c] !== from && grazes(from, corners[c].at) && grazes(corners[c], from.at);
    if (caster) return caster.look(from, cones, taut);
    const seen: number[] = [];
    for (let c = 0; c < count; c++) if (taut(c) && walls.clear(from.at, corners[c].at)) seen.push(c);
    return seen;
  }

  /** Sight is mutual, so each corner looks at only half of the others. The anchors are nodes after the corners. */
  private visibilityGraph(anchors: readonly Anchor[]): Sights {
    const { corners } = this;
    const nodes = [...corners.map(({ at }) => ({ at, gap: 0 })), ...anchors];
    const pairs: number[] = [];
    for (let v = 0; v < nodes.length; v++) {
      const seen =
        v < corners.length ? this.look(corners[v], v, 2) : this.sightOf(anchors[v - corners.length]);
      for (let i = 0; i < seen.length; i++) pairs.push(v, seen[i]);
    }
    return mutualSights(nodes.length, pairs, (v, c) => nodes[v].gap + straight(nodes[v].at, nodes[c].at));
  }

  /** Dijkstra from a point to every corner. */
  private spread(start: Anchor): Float64Array {
    const { corners } = this;
    const { first, to, metres } = (this.sights ??= this.visibilityGraph([]));
    const reach = new Float64Array(corners.length).fill(Infinity);
    const queue = new FlatQueue<number>();
    for (const c of this.sightOf(start)) queue.push(c, (reach[c] = straight(start.at, corners[c].at)));
    while (queue.length > 0) {
      const here = queue.peekValue() as number;
      const c = queue.pop() as number;
      if (here > reach[c]) continue;
      for (let i = first[c]; i < first[c + 1]; i++) {
        const next = to[i];
        if (next >= corners.length || here + metres[i] >= reach[next]) continue;
        queue.push(next, (reach[next] = here + metres[i]));
      }
    }
    return reach;
  }

  /** The shortest way to a point by any corner that it sees. */
  private finish(reach: Float64Array, end: Anchor): number {
    let least = Infinity;
    for (const c of this.sightOf(end))
      least = Math.min(least, reach[c] + straight(this.corners[c].at, end.at));
    return least;
  }

  /** A*, which looks round from only the corners that it meets: drawing a route does not build the whole graph. */
  private bendsBetween(start: Anchor, end: Anchor): Point[] {
    const { corners, seen } = this;
    const last = new Set(this.sightOf(end));
    const reach = new Float64Array(corners.length).fill(Infinity);
    const previous = new Int32Array(corners.length);
    const settled = new Uint8Array(corners.length);
    const queue = new FlatQueue<number>();
    const relax = (from: number, at: Point, here: number, sight: number[]): void => {
      for (const next of sight) {
        const then = here + straight(at, corners[next].at);
        if (then >= reach[next] || settled[next]) continue;
        reach[next] = then;
        previous[next] = from;
        queue.push(next, then + straight(corners[next].at, end.at));
      }
    };
    relax(-1, start.at, 0, this.sightOf(start));
    let c: number | undefined;
    while ((c = queue.pop()) !== undefined && !last.has(c)) {
      if (settled[c]) continue;
      settled[c] = 1;
      if (!seen.has(c)) seen.set(c, this.look(corners[c], corners.length, 4));
      relax(c, corners[c].at, reach[c], seen.get(c) as number[]);
    }
    const bends: Point[] = [];
    for (c ??= -1; c >= 0; c = previous[c]) bends.unshift(corners[c].at);
    return bends;
  }
}
