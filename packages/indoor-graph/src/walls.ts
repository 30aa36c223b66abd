import {
  nearestOnWalls,
  pointAt,
  sideOf,
  straight,
  TOUCH,
  touches,
  type Point,
  type Polygon,
} from './geometry.js';
import { clamp, lineOf, MARGIN, type Grid } from './grid.js';

const MOST_STRIPS = 512;
/** A strip with more walls than this is split by column. */
const LONG_STRIP = 16;

/** A polygon's walls, indexed to tell quickly whether a point or a straight walk is inside. */
export class Walls implements Grid {
  /** x and y of the start, then of the end, of each wall. A wall goes by its offset here. */
  readonly ends: Float64Array;
  /** Walls by square cell, column by column. */
  readonly cells: number[][];
  readonly origin: Point;
  readonly size: number;
  readonly cellWidth: number;
  private readonly polygon: Polygon;
  private readonly rings: Int32Array;
  /** The first and last column of each ring. */
  private readonly spans: number[][];
  /** Walls by horizontal strip, ring by ring. */
  private readonly strips: number[][];
  /** By strip and column: the strip's walls of the rings that reach the column. Filled on demand. */
  private readonly pieces: (number[] | undefined)[][] = [];
  private readonly stripHeight: number;

  constructor(polygon: Polygon) {
    const corners = polygon.flat();
    const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
    const [west, south] = (this.origin = [Math.min(...xs), Math.min(...ys)]);
    const height = Math.max(...ys) - south;
    this.polygon = polygon;
    this.size = corners.length < 24 ? 1 : Math.ceil(Math.sqrt(corners.length));
    this.cellWidth = Math.max(Math.max(...xs) - west, height) / this.size;
    this.cells = Array.from({ length: this.size ** 2 }, () => []);
    this.strips = Array.from({ length: Math.min(MOST_STRIPS, this.size ** 2) }, () => []);
    this.stripHeight = height / this.strips.length;
    this.ends = new Float64Array(4 * corners.length);
    this.rings = new Int32Array(corners.length);
    this.spans = polygon.map((ring) => {
      const all = ring.map(([x]) => x);
      return [lineOf(this, 0, Math.min(...all) - MARGIN), lineOf(this, 0, Math.max(...all) + MARGIN)];
    });
    let wall = 0;
    polygon.forEach((ring, r) =>
      ring.forEach((a, i) => {
        const b = ring[(i + 1) % ring.length];
        this.ends.set(a, wall);
        this.ends.set(b, wall + 2);
        this.rings[wall >> 2] = r;
        this.everyCell(a, b, (cell) => cell.push(wall) > 0);
        const top = this.strip(Math.max(a[1], b[1]) + MARGIN);
        for (let s = this.strip(Math.min(a[1], b[1]) - MARGIN); s <= top; s++) this.strips[s].push(wall);
        wall += 4;
      }),
    );
  }

  /** As `containsPoint`, from the walls at the point's height only. */
  contains(p: Point): boolean {
    const { ends, rings } = this;
    const x = p[0];
    const y = p[1];
    const strip = this.wallsRound(x, y);
    let inside = false;
    /** For the ring in hand: 1 within it, 0 on it, -1 outside. */
    let place = -1;
    for (let i = 0; i < strip.length; i++) {
      const w = strip[i];
      const ax = ends[w];
      const ay = ends[w + 1];
      const bx = ends[w + 2];
      const by = ends[w + 3];
      if (sideOf(bx - ax, by - ay, x - ax, y - ay) === 0 && touches([ax, ay], [bx, by], p)) place = 0;
      else if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) place = -place | 0;
      const ring = rings[w >> 2];
      if (i + 1 < strip.length && rings[strip[i + 1] >> 2] === ring) continue;
      if (ring === 0) inside = place >= 0;
      else if (place > 0) return false;
      place = -1;
    }
    return inside;
  }

  /** As `nearestOnWalls`, from the rings round the point if one is near. */
  nearest(p: Point): Point {
    const { polygon, cellWidth } = this;
    const near = new Set<number>();
    // These cells hold every wall within `cellWidth / 2`.
    for (const y of [p[1] - cellWidth / 2, p[1] + cellWidth / 2]) {
      this.everyCell([p[0] - cellWidth / 2, y], [p[0] + cellWidth / 2, y], (cell) =>
        cell.every((w) => near.add(this.rings[w >> 2])),
      );
    }
    const rings = [...near].sort((a, b) => a - b).map((ring) => polygon[ring]);
    const foot = near.size > 0 && nearestOnWalls(rings, p);
    return foot && straight(foot, p) < cellWidth / 2 ? foot : nearestOnWalls(polygon, p);
  }

  /** Whether the line between two points of the polygon stays in it. It may run along a wall or graze a corner. */
  clear(a: Point, b: Point): boolean {
    const length = straight(a, b);
    if (length <= TOUCH) return true;
    const stops = [0, 1];
    if (!this.everyCell(a, b, (cell) => cell.length === 0 || this.passes(cell, a, b, stops))) return false;
    if (stops.length > 2) stops.sort((p, q) => p - q);
    // Between two corners that it touches, the line is wholly in or wholly out.
    for (let i = 1; i < stops.length; i++) {
      const short = (stops[i] - stops[i - 1]) * length <= TOUCH;
      if (!short && !this.contains(pointAt(a, b, (stops[i] + stops[i - 1]) / 2))) return false;
    }
    return true;
  }

  /** Whether a→b crosses none of these walls. Adds to `stops` how far along it each corner is that it touches. */
  private passes(walls: number[], a: Point, b: Point, stops: number[]): boolean {
    const { ends } = this;
    const dx = b[0] - a[0];
    const dy = b[1] - a[1];
    for (const w of walls) {
      const px = ends[w] - a[0];
      const py = ends[w + 1] - a[1];
      const qx = ends[w + 2] - a[0];
      const qy = ends[w + 3] - a[1];
      const first = sideOf(dx, dy, px, py);
      if (first === 0) {
        const at = (px * dx + py * dy) / (dx * dx + dy * dy);
        if (at > 0 && at < 1) stops.push(at);
      } else if (
        first === -sideOf(dx, dy, qx, qy) &&
        sideOf(qx - px, qy - py, -px, -py) * sideOf(qx - px, qy - py, dx - px, dy - py) < 0
      ) {
        return false;
      }
    }
    return true;
  }

  /** The walls at a point's height, of at least those rings that may hold it. */
  private wallsRound(x: number, y: number): number[] {
    const strip = this.strip(y);
    const walls = this.strips[strip];
    if (walls.length <= LONG_STRIP) return walls;
    const column = lineOf(this, 0, x);
    return ((this.pieces[strip] ??= new Array<undefined>(this.size))[column] ??= this.reaching(
      walls,
      column,
    ));
  }

  private reaching(walls: number[], column: number): number[] {
    return walls.filter((w) => {
      const span = this.spans[this.rings[w >> 2]];
      return span[0] <= column && column <= span[1];
    });
  }

  private strip(y: number): number {
    return clamp((y - this.origin[1]) / this.stripHeight, this.strips.length);
  }

  /** Visits the cells near a→b, starting at a, until `visit` says no. */
  private everyCell(a: Point, b: Point, visit: (cell: number[]) => boolean): boolean {
    const { size, cellWidth, cells } = this;
    // In cell widths from the grid's corner.
    const margin = MARGIN / cellWidth;
    const x = (a[0] - this.origin[0]) / cellWidth;
    const y = (a[1] - this.origin[1]) / cellWidth;
    const dx = (b[0] - a[0]) / cellWidth;
    const dy = (b[1] - a[1]) / cellWidth;
    const east = dx < 0 ? -1 : 1;
    const north = dy < 0 ? -1 : 1;
    const steep = Math.abs(dx) <= margin;
    const endColumn = clamp(x + dx + east * margin, size) + east;
    for (let column = clamp(x - east * margin, size); column !== endColumn; column += east) {
      const toMiddle = column + 0.5 - x;
      const enters = steep ? 0 : Math.max(0, Math.min(1, (toMiddle - east * (0.5 + margin)) / dx));
      const leaves = steep ? 1 : Math.max(0, Math.min(1, (toMiddle + east * (0.5 + margin)) / dx));
      const endRow = clamp(y + dy * leaves + north * margin, size) + north;
      for (let row = clamp(y + dy * enters - north * margin, size); row !== endRow; row += north) {
        if (!visit(cells[column * size + row])) return false;
      }
    }
    return true;
  }
}
