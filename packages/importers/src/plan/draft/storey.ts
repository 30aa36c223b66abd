import { nearestOnWalls, straight, type Point, type Polygon } from '@tikrq/indoor-graph';
import { BoxIndex } from '../../geometry/box-index.js';
import {
  advance,
  closedRing,
  contains,
  crossingFraction,
  distanceTo,
  distanceToSegment,
  dot,
  headingOf,
  interpolate,
  rightOf,
  samples,
  segments,
  type Region,
  type Sample,
  type Segment,
} from '../../geometry/lines.js';
import type { Work } from '../../work.js';
import { isSolid } from '../model/areas.js';
import { looser, type Restriction } from '../model/restriction.js';
import type { Area, Opening } from '../model/types.js';
import type { Piece } from './spaces.js';

/** Metres by which outlines that are meant to match may differ. */
const SLACK = 0.03;
const BATCH = 8;

/** A stretch of a piece's outline, and what lies straight across from it. */
export interface EdgeSample extends Sample {
  facing?: Piece;
  gap: number;
  /** The areas with an outline in between that is, or may be, a wall. */
  outlines: Area[];
}

export interface Nearby {
  piece: Piece;
  /** The nearest point of the piece. */
  at: Point;
  gap: number;
}

/** Metres within which a footway or a flight leads to a room or a point. */
const LEADS_TO = 1;

interface Lines extends Record<'walls' | 'paths' | 'tracks', Point[][]> {
  /** The ends of the steps and closed footways, which have no ground to carry their restriction. */
  ends: { at: Point; restriction: Restriction }[];
}

/** One level, cut into pieces that do not overlap, and the questions that placing doors asks of it. */
export class Storey {
  readonly work: Work;
  readonly level: number;
  readonly pieces: readonly Piece[];
  private readonly index: BoxIndex<Piece>;
  private readonly edges: BoxIndex<{ segment: Segment; piece: Piece }>;
  private readonly outlines: BoxIndex<{ segment: Segment; area: Area }>;
  private readonly walls: BoxIndex<Segment>;
  private readonly paths: BoxIndex<Segment>;
  private readonly tracks: BoxIndex<Segment>;
  private readonly ends: BoxIndex<Lines['ends'][number]>;
  private readonly lines: Lines;

  constructor(work: Work, level: number, pieces: Piece[], lines: Lines) {
    this.work = work;
    const { walls, paths, tracks } = lines;
    this.lines = lines;
    this.ends = new BoxIndex(work, lines.ends, ({ at }) => [at]);
    this.level = level;
    this.pieces = pieces;
    const sides = (rings: Point[][]): Segment[] => rings.map(closedRing).flatMap(segments);
    const walled = [...new Set(pieces.map(({ area }) => area))].filter(({ edge }) => edge !== 'open');
    this.index = new BoxIndex(work, pieces, ({ polygon }) => polygon[0]);
    this.edges = new BoxIndex(
      work,
      pieces.flatMap((piece) => sides(piece.polygon).map((segment) => ({ segment, piece }))),
      ({ segment }) => segment,
    );
    this.outlines = new BoxIndex(
      work,
      walled.flatMap((area) => sides(area.polygons.flat()).map((segment) => ({ segment, area }))),
      ({ segment }) => segment,
    );
    this.paths = new BoxIndex(work, paths.flatMap(segments), (segment) => segment);
    this.walls = new BoxIndex(work, walls.flatMap(segments), (segment) => segment);
    this.tracks = new BoxIndex(work, tracks.flatMap(segments), (segment) => segment);
  }

  /** The same storey with one piece more. */
  with(piece: Piece): Storey {
    return new Storey(this.work, this.level, [...this.pieces, piece], this.lines);
  }

  pieceAt(at: Point): Piece | undefined {
    return this.index.near([at]).find(({ polygon }) => contains(this.work, polygon, at));
  }

  /** The pieces within `reach` that people can be in, nearest first. */
  around(point: Point, reach: number): Nearby[] {
    return this.index
      .near([point], reach)
      .filter(({ area }) => !isSolid(area))
      .map((piece) => {
        const at = contains(this.work, piece.polygon, point) ? point : nearestOnWalls(piece.polygon, point);
        return { piece, at, gap: straight(point, at) };
      })
      .filter(({ gap }) => gap <= reach)
      .sort((a, b) => a.gap - b.gap);
  }

  /** Whether a wall or a track is in the way. */
  isBarred(line: Segment): boolean {
    return [...this.walls.near(line), ...this.tracks.near(line)].some(
      (wall) => crossingFraction(line, wall) !== undefined,
    );
  }

  /** Whether a line runs for more than `metres` over ground that is closed to the public. */
  crossesClosed([a, b]: Segment, metres: number): boolean {
    return segments([0, ...this.crossings([a, b]), 1].map((fraction) => interpolate(a, b, fraction))).some(
      (part) =>
        straight(...part) > metres + SLACK && this.pieceAt(interpolate(...part))?.area.restriction?.closed,
    );
  }

  /** The restriction of the mapped way to an outline or a point. A way that is inferred beside it has that too. */
  restrictionOfWayTo(polygon: Polygon): Restriction {
    const ends = this.ends
      .near(polygon[0], LEADS_TO)
      .filter(({ at }) => distanceTo(this.work, polygon, at) <= LEADS_TO);
    return looser(
      this.work,
      ends.map(({ restriction }) => restriction),
    );
  }

  crossesPath(line: Segment): boolean {
    return this.paths.near(line).some((path) => crossingFraction(line, path) !== undefined);
  }

  touchesWall(at: Point, reach: number): boolean {
    return this.walls.near([at], reach).some((wall) => distanceToSegment(wall, at) <= reach);
  }

  /** Where a line meets the outlines of pieces, as fractions of it, in order. */
  crossings(line: Segment): number[] {
    return this.edges
      .near(line)
      .flatMap(({ segment }) => crossingFraction(line, segment) ?? [])
      .sort((a, b) => a - b);
  }

  /** What each ring of a piece faces within `reach`. Nothing is seen through a mapped wall, or over a track. */
  edgeSamples(piece: Piece, reach: number): EdgeSample[][] {
    return piece.polygon.map((ring) => {
      const all = samples(this.work, closedRing(ring), 0.5);
      const seen: EdgeSample[] = [];
      // Neighbouring samples face much the same edges, so a batch of them shares one search of the index.
      for (let first = 0; first < all.length; first += BATCH) {
        const batch = all.slice(first, first + BATCH);
        const rays = batch.map(({ at, heading }): Segment => [
          advance(at, rightOf(heading), -SLACK),
          advance(at, rightOf(heading), reach),
        ]);
        const edges = this.edges.near(rays.flat());
        this.work.spend(BATCH * edges.length);
        batch.forEach((sample, i) => seen.push(this.look(sample, rays[i], reach, edges)));
      }
      return seen;
    });
  }

  private look(
    { at, heading, length }: Sample,
    ray: Segment,
    reach: number,
    edges: { segment: Segment; piece: Piece }[],
  ): EdgeSample {
    const [start, outward] = [ray[0], rightOf(heading)];
    let [facing, gap]: [Piece | undefined, number] = [undefined, Infinity];
    for (const { segment, piece } of edges) {
      const distance = (crossingFraction(ray, segment) ?? Infinity) * (reach + SLACK) - SLACK;
      if (distance < gap && dot(rightOf(headingOf(...segment)), outward) < 0)
        [facing, gap] = [piece, distance];
    }
    const across: Segment = [start, advance(at, outward, gap + SLACK)];
    if (!facing || this.isBarred(across))
      return { at, heading, length, facing: undefined, gap: Infinity, outlines: [] };
    const outlines = this.outlines
      .near(across)
      .flatMap(({ segment, area }) => (crossingFraction(across, segment) === undefined ? [] : [area]));
    return { at, heading, length, facing, gap: Math.max(0, gap), outlines };
  }
}

/** A storey, with what the later phases still need of its level. */
export interface Floor {
  storey: Storey;
  /** The mapped doors that have not found two sides yet. */
  openings: Opening[];
  /** The ground that mapped walls stand on. */
  walls: Region;
}

export function storeysOf(floors: Floor[]): Map<number, Storey> {
  return new Map(floors.map(({ storey }) => [storey.level, storey]));
}
