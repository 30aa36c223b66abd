import { straight, type Point } from '@tikrq/indoor-graph';
import { groupBy } from '../../collections.js';
import { BoxIndex } from '../../geometry/box-index.js';
import { simplify, subtract, widen } from '../../geometry/clip.js';
import {
  advance,
  contains,
  distanceToSegment,
  headingOf,
  last,
  samples,
  segments,
  type Region,
} from '../../geometry/lines.js';
import type { Work } from '../../work.js';
import { isDirected, restrictionKey, undirected } from '../model/restriction.js';
import type { Area, Path } from '../model/types.js';

export const PATH_HALF_WIDTH = 0.75;
export const WALL_HALF_WIDTH = 0.05;
const DOOR_HALF_WIDTH = 0.45;
/** Lines are lengthened by this much, so that those that meet leave no crack. */
const OVERRUN = 0.1;

export function lengthened(line: readonly Point[]): Point[] {
  const beyond = (before: Point, end: Point): Point => advance(end, headingOf(before, end), OVERRUN);
  return [beyond(line[1], line[0]), ...line.slice(1, -1), beyond(line[line.length - 2], last(line))];
}

/** Whether the footway gets a strip of ground: it is open, and no flight of steps. */
export function isWalked({ isSteps, restriction, within }: Path): boolean {
  return !isSteps && !restriction?.closed && !within?.closed;
}

/** The parts of a wall on either hand of the plain doors in it. */
export function aroundDoors(line: Point[], doors: BoxIndex<Point>): Point[][] {
  const inWall = segments(line).flatMap((segment) =>
    doors.near(segment, OVERRUN).filter((at) => distanceToSegment(segment, at) < OVERRUN),
  );
  if (!inWall.length) return [line];
  return segments(line).flatMap(([a, b]) => {
    const gaps = inWall.filter((at) => distanceToSegment([a, b], at) < OVERRUN).map((at) => straight(a, at));
    const reach = DOOR_HALF_WIDTH + OVERRUN;
    const ends = [0, ...gaps.sort((p, q) => p - q).flatMap((at) => [at - reach, at + reach]), straight(a, b)];
    return ends.flatMap((to, i) =>
      i % 2 && to > ends[i - 1]
        ? [[ends[i - 1], to].map((metres) => advance(a, headingOf(a, b), metres))]
        : [],
    );
  });
}

export function wallGround(work: Work, lines: Point[][]): Region {
  return lines.flatMap((line) => widen(work, [line], WALL_HALF_WIDTH));
}

/**
 * Gives footway lines some ground where they run outside every area. Plain footways share theirs. One that is
 * restricted keeps its own, so that its doors can say so.
 */
export function pathAreas(work: Work, paths: Path[], areas: Area[], walls: Region): Area[] {
  const groups = groupBy(
    paths.filter(isWalked),
    ({ id, restriction = {}, within }) =>
      restrictionKey(restriction, within) + (isDirected(restriction) ? id : ''),
  );
  const index = new BoxIndex(
    work,
    [...areas.flatMap(({ polygons }) => polygons), ...walls],
    ([outline]) => outline,
  );
  const taken: Region = [];
  return [...groups]
    .sort(([a], [b]) => a.length - b.length)
    .flatMap(([, group]) => {
      const strips = widen(
        work,
        group.map(({ line }) => lengthened(line)),
        PATH_HALF_WIDTH,
      );
      const earlier = new BoxIndex(work, taken, ([outline]) => outline);
      const free = strips.flatMap((strip) =>
        subtract(work, [strip], [...index.near(strip[0]), ...earlier.near(strip[0])]),
      );
      for (const strip of strips) taken.push(strip);
      const centre = group.flatMap((path) => samples(work, path.line, 0.5).map(({ at }) => ({ at, path })));
      const centres = new BoxIndex(work, centre, ({ at }) => [at]);
      return simplify(work, free, 0.004).flatMap((polygon): Area[] => {
        // The rest is where a strip only sticks out of the hallway that its line runs in.
        const path = centres.near(polygon[0]).find(({ at }) => contains(work, polygon, at))?.path;
        if (!path) return [];
        const { id, level, within } = path;
        const restriction = undirected(path.restriction ?? {});
        const place = { properties: { inferred: true, why: 'ground along footway lines' } };
        return [{ id, level, role: 'path', polygons: [polygon], edge: 'open', place, restriction, within }];
      });
    });
}
