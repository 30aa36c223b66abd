import { sideOf, TOUCH, type Point } from './geometry.js';
import { lineOf, MARGIN } from './grid.js';
import type { Walls } from './walls.js';

/** Cones overlap a little, so that no diagonal falls between two. */
const STEEPEST = 1.0001;
/** A shadow includes its edges, and this much slope beyond: more than rounding, less than `TOUCH` at any range. */
const PENUMBRA = 1e-10;
/** In cell widths, how far targets are looked for ahead of the shadows, so that none is hidden by its own wall. */
const LEAD = 0.05;

/** How much slope beside a wall stays lit at a corner, for corners that are in line within `TOUCH`. */
const SLACK = 1e-3;

/** A corner that a shortest line can bend round. For a point where it can bend any way, all three are the same. */
export interface Corner {
  at: Point;
  before: Point;
  after: Point;
}

/**
 * Finds the targets in sight of a point by shadow casting, at a cost that grows with what is seen and not with the
 * hall. Each of four cones (east, north, west, south) marches through the walls' grid a band of cells at a time, and
 * keeps the ranges of slope that are still lit. A line that grazes a corner counts as hidden: a walk along it goes by
 * way of that corner.
 */
export class ShadowCaster {
  private readonly walls: Walls;
  private readonly targets: readonly Point[];
  /** For each cone, the targets by cell. */
  private readonly cells: (number[] | undefined)[][];

  constructor(walls: Walls, targets: readonly Point[]) {
    this.walls = walls;
    this.targets = targets;
    this.cells = [0, 1, 2, 3].map((cone) => {
      const cells = new Array<number[] | undefined>(walls.size ** 2).fill(undefined);
      const lead = (cone < 2 ? LEAD : -LEAD) * walls.cellWidth;
      targets.forEach(([x, y], target) => {
        const column = lineOf(walls, 0, cone & 1 ? x : x - lead);
        (cells[column * walls.size + lineOf(walls, 1, cone & 1 ? y - lead : y)] ??= []).push(target);
      });
      return cells;
    });
  }

  /** The wanted targets in sight within the first `cones` cones, along lines that graze the corner. One may be listed twice. */
  look(from: Corner, cones: number, wanted: (target: number) => boolean): number[] {
    const seen: number[] = [];
    for (let cone = 0; cone < cones; cone++) this.march(from, cone, wanted, seen);
    return seen;
  }

  /** Offsets from the viewpoint are u along the cone and v across it. */
  private march(corner: Corner, cone: number, wanted: (target: number) => boolean, seen: number[]): void {
    const { walls, targets } = this;
    const { size, cellWidth, ends } = walls;
    const from = corner.at;
    const cells = this.cells[cone];
    const axis = cone & 1;
    const sign = cone < 2 ? 1 : -1;
    const u0 = from[axis];
    const v0 = from[1 - axis];
    const lead = LEAD * cellWidth;
    // Low and high slope of each lit range, in order.
    let lit = grazingSlopes(corner, axis, sign);
    for (
      let band = lineOf(walls, axis, u0 - sign * lead);
      lit.length && band >= 0 && band < size;
      band += sign
    ) {
      const far = sign * (walls.origin[axis] + (cone < 2 ? band + 1 : band) * cellWidth - u0);
      const near = Math.max(0, far - cellWidth - lead);
      const next = lit.slice();
      for (let i = 0; i < lit.length; i += 2) {
        const low = lit[i];
        const high = lit[i + 1];
        const last = lineOf(walls, 1 - axis, v0 + high * (high > 0 ? far + lead : near) + MARGIN);
        let row = lineOf(walls, 1 - axis, v0 + low * (low < 0 ? far + lead : near) - MARGIN);
        for (; row <= last; row++) {
          const cell = axis ? row * size + band : band * size + row;
          const here = cells[cell];
          for (let t = 0; here && t < here.length; t++) {
            const to = targets[here[t]];
            const u = sign * (to[axis] - u0);
            const v = to[1 - axis] - v0;
            const isLit = (v >= low * u && v <= high * u) || u * u + v * v <= TOUCH * TOUCH;
            if (!isLit || !wanted(here[t])) continue;
            // No wall is in the way before this band, so only the last stretch needs the exact test.
            const skip = near && near / u;
            const start: Point = [from[0] + (to[0] - from[0]) * skip, from[1] + (to[1] - from[1]) * skip];
            if (walls.clear(start, to)) seen.push(here[t]);
          }
          const crossing = walls.cells[cell];
          for (let c = 0; c < crossing.length; c++) {
            const w = crossing[c];
            const ua = sign * (ends[w + axis] - u0);
            const ub = sign * (ends[w + 2 + axis] - u0);
            const va = ends[w + 1 - axis] - v0;
            const vb = ends[w + 3 - axis] - v0;
            // A wall that is seen edge on hides nothing: one may walk along it.
            if ((ua <= 0 && ub <= 0) || (ua > far && ub > far) || far <= 0) continue;
            if (sideOf(ub - ua, vb - va, ua, va) === 0) continue;
            const a = slopeOfEnd(ua, va, ub, vb, far);
            const b = slopeOfEnd(ub, vb, ua, va, far);
            darken(next, (a < b ? a : b) - PENUMBRA, (a < b ? b : a) + PENUMBRA);
          }
        }
      }
      lit = next;
    }
  }
}

/** The ranges of slope, in a cone, of the lines that have both of a corner's walls on one side. */
function grazingSlopes({ at, before, after }: Corner, axis: number, sign: number): number[] {
  const lit = [-STEEPEST, STEEPEST];
  const ua = sign * (before[axis] - at[axis]);
  const ub = sign * (after[axis] - at[axis]);
  if (before === at) return lit;
  const a = (before[1 - axis] - at[1 - axis]) / (ua || 1e-30);
  const b = (after[1 - axis] - at[1 - axis]) / (ub || 1e-30);
  const low = Math.min(a, b);
  const high = Math.max(a, b);
  if (ua < 0 !== ub < 0) {
    darken(lit, -Infinity, low - SLACK);
    darken(lit, high + SLACK, Infinity);
  } else if (high - low > 2 * SLACK) darken(lit, low + SLACK, high - SLACK);
  return lit;
}

/** The slope of a wall's end (u, v), once the wall is cut to the part from u = 0 to `far`. */
function slopeOfEnd(u: number, v: number, otherU: number, otherV: number, far: number): number {
  if (u > 0 && u <= far) return v / u;
  const cut = u > far ? far : 0;
  return (v + ((otherV - v) * (cut - u)) / (otherU - u)) / cut;
}

/** Takes a shadow out of the lit ranges. */
function darken(lit: number[], low: number, high: number): void {
  for (let i = lit.length - 2; i >= 0 && lit[i + 1] > low; i -= 2) {
    if (lit[i] >= high) continue;
    if (lit[i] < low && lit[i + 1] > high) lit.splice(i + 1, 0, low, high);
    else if (lit[i] < low) lit[i + 1] = low;
    else if (lit[i + 1] > high) lit[i] = high;
    else lit.splice(i, 2);
  }
}
