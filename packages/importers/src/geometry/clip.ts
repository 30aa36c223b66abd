import { polygonArea, type Point, type Polygon } from '@tikrq/indoor-graph';
import {
  Clipper,
  ClipType,
  EndType,
  FillRule,
  JoinType,
  PolyTree64,
  type Path64,
  type Paths64,
  type PolyPath64,
} from 'clipper2-ts';
import type { Work } from '../work.js';
import { BoxIndex } from './box-index.js';
import { crossingFraction, segments, type Region } from './lines.js';

/** Clipping is exact on integers: millimetres. */
const SCALE = 1000;
const MITRE_LIMIT = 3;
const STEPS_PER_CORNER = 100;
const STEPS_PER_CROSSING = 20_000;
const STEPS_PER_OVERLAP = 200;
const FEW = 50;

/** Counts the work of each crossing before clipping starts, since clipping cannot be interrupted. */
function payForCrossings(work: Work, lines: readonly Point[][]): void {
  const all = lines.flatMap(segments);
  if (all.length < FEW) return;
  const index = new BoxIndex(work, all, (segment) => segment);
  for (const segment of all) {
    const cuts = index.near(segment).map((other) => crossingFraction(segment, other) ?? 0);
    work.spend(STEPS_PER_CROSSING * cuts.filter((cut) => cut > 0.001 && cut < 0.999).length);
  }
}

/** Counts the work of rings that overlap, for the same reason. */
function payForOverlaps(work: Work, paths: Paths64): void {
  if (paths.length < FEW) return;
  const rings = paths.map((path) => path.map(({ x, y }): Point => [x, y]));
  const index = new BoxIndex(work, rings, (ring) => ring);
  for (const ring of rings) work.spend(STEPS_PER_OVERLAP * index.near(ring).length);
}

function toPath(work: Work, line: readonly Point[]): Path64 {
  work.spend(STEPS_PER_CORNER * line.length);
  return line.map(([x, y]) => ({ x: Math.round(x * SCALE), y: Math.round(y * SCALE) }));
}

function toPaths(work: Work, region: Region): Paths64 {
  return region.flat().map((one) => toPath(work, one));
}

function clip(work: Work, type: ClipType, subject: Paths64, other: Paths64, rule = FillRule.NonZero): Region {
  const tree = new PolyTree64();
  const rings = (paths: Paths64): Paths64 => paths.filter((path) => path.length > 2);
  payForOverlaps(work, rings([...subject, ...other]));
  Clipper.booleanOpWithPolyTree(type, rings(subject), rings(other), tree, rule);
  const children = (node: PolyPath64): PolyPath64[] =>
    Array.from({ length: node.count }, (_, i) => node.child(i));
  const ring = (node: PolyPath64): Point[] => (node.poly ?? []).map(({ x, y }) => [x / SCALE, y / SCALE]);
  const region: Region = [];
  const outlines = children(tree);
  for (const outline of outlines) {
    region.push([outline, ...children(outline)].map(ring));
    for (const island of children(outline).flatMap(children)) outlines.push(island);
  }
  return region;
}

/** Makes a region of polygons as maps have them: wound either way, crossing themselves, overlapping. */
export function toRegion(work: Work, polygons: readonly Polygon[]): Region {
  payForCrossings(work, polygons.flat());
  const fill = (ring: Point[]): Region => clip(work, ClipType.Union, [toPath(work, ring)], []);
  const parts = polygons.map(([outline, ...holes]) => subtract(work, fill(outline), holes.flatMap(fill)));
  return parts.length === 1 ? parts[0] : unite(work, parts.flat());
}

export function unite(work: Work, region: Region): Region {
  return clip(work, ClipType.Union, toPaths(work, region), []);
}

export function subtract(work: Work, region: Region, other: Region): Region {
  return other.length ? clip(work, ClipType.Difference, toPaths(work, region), toPaths(work, other)) : region;
}

export function intersect(work: Work, region: Region, other: Region): Region {
  if (!region.length || !other.length) return [];
  return clip(work, ClipType.Intersection, toPaths(work, region), toPaths(work, other));
}

/** Moves the outline outwards, or inwards by a negative amount. */
export function grow(work: Work, region: Region, metres: number): Region {
  if (!region.length) return [];
  const paths = Clipper.inflatePaths(
    toPaths(work, region),
    metres * SCALE,
    JoinType.Miter,
    EndType.Polygon,
    MITRE_LIMIT,
  );
  return clip(work, ClipType.Union, paths, [], FillRule.Positive);
}

/** The ground within `halfWidth` of the lines, cut square at their ends. */
export function widen(work: Work, lines: readonly Point[][], halfWidth: number): Region {
  payForCrossings(work, lines);
  const paths = Clipper.inflatePaths(
    lines.map((one) => toPath(work, one)),
    halfWidth * SCALE,
    JoinType.Miter,
    EndType.Butt,
    2,
  );
  return clip(work, ClipType.Union, paths, []);
}

/** Drops the corners that move the outline by less than `metres`. */
export function simplify(work: Work, region: Region, metres: number): Region {
  return clip(
    work,
    ClipType.Union,
    Clipper.simplifyPaths(toPaths(work, region), metres * SCALE),
    [],
    FillRule.Positive,
  );
}

export function regionArea(region: Region): number {
  return region.reduce((sum, polygon) => sum + polygonArea(polygon), 0);
}

export function outlinesOf({ polygons }: { polygons: readonly Polygon[] }): Point[] {
  return polygons.length === 1 ? polygons[0][0] : polygons.flatMap(([outline]) => outline);
}

/** The share of `region` that lies in `other`. */
export function shareIn(work: Work, region: Region, other: Region): number {
  return regionArea(intersect(work, region, other)) / (regionArea(region) || 1);
}
