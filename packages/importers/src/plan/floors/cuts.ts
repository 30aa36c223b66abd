import { straight, type Point } from '@tikrq/indoor-graph';
import { maxBy } from '../../collections.js';
import type { ImportContext } from '../../context.js';
import { BoxIndex } from '../../geometry/box-index.js';
import { intersect, outlinesOf, subtract, widen } from '../../geometry/clip.js';
import {
  advance,
  contains,
  crossingFraction,
  distanceToOutline,
  distanceToSegment,
  dot,
  headingOf,
  interpolate,
  last,
  lineLength,
  middleOf,
  rightOf,
  sampleAt,
  samples,
  segments,
  type Segment,
} from '../../geometry/lines.js';
import { restrictArea } from '../model/areas.js';
import { isUnrestricted, undirected } from '../model/restriction.js';
import type { Area, Line, Opening, Path } from '../model/types.js';
import { Footways } from './footways.js';
import { aroundDoors, isWalked, lengthened, PATH_HALF_WIDTH } from './strips.js';

/** Metres. The widest hallway that a gate or steps block wholly, and the widest that a restricted footway does. */
const WIDEST_SPANNED = 12;
const WIDEST_PASSAGE = 4;
/** Metres to each side that a barrier blocks in a wider hall, or on a footway. */
const HALF_GATE = 2 * PATH_HALF_WIDTH;
/** Metres. A shorter restricted footway needs a cut, or the strips at its two ends would meet round it. */
const SHORT_WAY = 3;
const STEPS_WIDTH = 2;
/** Metres within which a point is on a line, and the stride with which a hallway is measured. */
const ON = 0.1;
/** Metres from a door at which its sides are looked for, and within which one door serves a footway. */
const ASIDE = 0.3;
const SAME_DOOR = 0.5;

export const AMID_OPEN_FLOOR =
  'It restricts passing, but the floor beside it is mapped as open, so routes may go round it.';

/** One level's lines that block a walk, with the openings in them. */
export interface Cuts {
  /** Mapped walls, which part all ground. */
  walls: Point[][];
  acrossAreas: Point[][];
  acrossPaths: Point[][];
  openings: Opening[];
  /** The ground of steps that lie in a hallway. */
  steps: Area[];
}

/**
 * Only a door can restrict a walk, and within one partition everybody walks freely. So whatever restricts passing on
 * open floor or on a footway gets a cut across the way, with a door in it.
 */
class Cutter {
  private readonly cuts: Cuts = { walls: [], acrossAreas: [], acrossPaths: [], openings: [], steps: [] };
  private readonly areas: BoxIndex<Area>;
  private readonly walls: BoxIndex<Segment>;
  private readonly footways: Footways;
  private readonly context: ImportContext;
  /** The cuts made for points, which other footways may cross. */
  private readonly gates: Segment[] = [];

  constructor(areas: Area[], walls: Line[], paths: Path[], context: ImportContext) {
    this.areas = new BoxIndex(
      context.work,
      areas.filter(({ role }) => role !== 'obstacle'),
      outlinesOf,
    );
    this.walls = new BoxIndex(
      context.work,
      walls.flatMap(({ line }) => segments(line)),
      (segment) => segment,
    );
    this.footways = new Footways(context.work, paths);
    this.context = context;
  }

  cut(walls: Line[], openings: Opening[], paths: Path[]): Cuts {
    const gaps: Point[] = [];
    const points = openings.filter(({ line }) => line.length === 1);
    const doors = new BoxIndex(this.context.work, points, ({ line }) => line);
    for (const opening of openings) if (opening.line.length > 1) this.cutAlong(opening, doors);
    const gates = openings.filter(
      ({ line, freestanding, restriction }) =>
        freestanding && !isUnrestricted(restriction) && this.areasAt(middleOf(line)).length,
    );
    const rows = new BoxIndex(
      this.context.work,
      gates.flatMap(({ line }) => segments(line)),
      (segment) => segment,
    );
    for (const opening of points) {
      const [at] = opening.line;
      const isPlain = [opening, ...this.footways.legsAt(at).map(({ path }) => path)].every(
        ({ restriction }) => isUnrestricted(restriction),
      );
      // A plain door is a gap in its wall. Any other has to stay a door, so its wall is left whole.
      if (isPlain) {
        gaps.push(at);
        this.cuts.openings.push(opening);
      } else this.cutAt(opening, rows);
    }
    const doored = new Set(
      points.flatMap(({ line }) => this.footways.legsAt(line[0]).map(({ path }) => path)),
    );
    for (const path of paths) if (!isUnrestricted(path.restriction)) this.cutPath(path, doored.has(path));
    this.letFootwaysPass();
    const plain = new BoxIndex(this.context.work, gaps, (at) => [at]);
    this.cuts.walls = walls.flatMap(({ line }) => aroundDoors(line, plain)).map(lengthened);
    return this.cuts;
  }

  private areasAt(at: Point): Area[] {
    return this.areas
      .near([at])
      .filter(({ polygons }) => polygons.some((polygon) => contains(this.context.work, polygon, at)));
  }

  /** The hallway or other passage at a point, unless a shop stands there. */
  private hallAt(at: Point): Area | undefined {
    const areas = this.areasAt(at);
    return areas.every(({ role, destination }) => role === 'hallway' || (role === 'room' && !destination))
      ? maxBy(areas, ({ role }) => Number(role === 'room'))
      : undefined;
  }

  /** The line across a hallway from side to side, if that is at most `widest` long. */
  private span(at: Point, heading: Point, widest: number): Segment | undefined {
    const hall = this.hallAt(at);
    const isSame = (other: Area | undefined): boolean =>
      other === hall || [hall, other].every((area) => area?.role === 'hallway');
    if (!hall || hall.setting === 'platform') return undefined;
    const [left, right] = [-1, 1].map((side) => {
      const end = (metres: number): Point => advance(at, rightOf(heading), side * metres);
      const walls = this.walls
        .near([at, end(widest)])
        .map((wall) => crossingFraction([at, end(widest)], wall) ?? Infinity);
      const farthest = Math.min(widest + ON, widest * Math.min(...walls));
      let metres = ON;
      while (metres < farthest && isSame(this.hallAt(end(metres)))) metres += ON;
      return end(metres);
    });
    return straight(left, right) <= widest + 3 * ON ? [left, right] : undefined;
  }

  /** A kerb, a long gate or a row of turnstiles. A footway that crosses it has to pass it, or a door of its own. */
  private cutAlong(opening: Opening, doors: BoxIndex<Opening>): void {
    const { line, freestanding, restriction } = opening;
    if (!freestanding || isUnrestricted(restriction)) return void this.cuts.openings.push(opening);
    if (this.areas.near(line, ASIDE).length) {
      this.cuts.acrossAreas.push(lengthened(line));
      this.cuts.openings.push(opening);
    }
    for (const { at } of segments(line).flatMap((segment) => this.footways.crossing(segment)))
      if (
        doors.near([at], SAME_DOOR).every((door) => isUnrestricted(door.restriction)) &&
        !this.areasAt(at).length
      )
        this.cutAt({ ...opening, line: [at], freestanding: undefined });
  }

  private cutAt(
    opening: Opening,
    rows = new BoxIndex<Segment>(this.context.work, [], (segment) => segment),
  ): void {
    const [at] = opening.line;
    const wall = [...this.walls.near([at], ON), ...rows.near([at], ON)].find(
      (segment) => distanceToSegment(segment, at) < ON,
    );
    if (wall) return void this.cuts.openings.push({ ...opening, across: rightOf(headingOf(...wall)) });
    const legs = this.footways.legsAt(at).map(({ heading }) => heading);
    const outside = legs.filter((heading) => !this.areasAt(advance(at, heading, ASIDE)).length);
    const onOutline = this.areas
      .near([at], ASIDE)
      .some(({ polygons }) =>
        polygons.some((polygon) => distanceToOutline(this.context.work, polygon, at) < ASIDE),
      );
    const ways = onOutline ? outside : legs;
    if (ways.length === 2 && dot(ways[0], ways[1]) < 0)
      return this.cutAcross(opening, headingOf(ways[0], ways[1]));
    if (ways.length > 2 && !outside.length) {
      // In a hall, one footway leads up to a gate and several fan out behind it.
      const lone = maxBy(ways, (way) => -ways.reduce((sum, other) => sum + dot(way, other), 0)) as Point;
      return this.cutAcross(opening, lone);
    }
    if (ways.length > 1) {
      // At a junction or a sharp bend no one line parts the footways, so each is cut a little way along.
      const restriction = undirected(opening.restriction ?? {});
      for (const heading of ways)
        this.cutAcross(
          {
            ...opening,
            restriction,
            place: undefined,
            line: [advance(at, heading, PATH_HALF_WIDTH + ASIDE)],
          },
          heading,
        );
      return void this.cuts.openings.push(opening);
    }
    const narrowest = !onOutline && opening.restriction?.checkpoint && this.narrowestWay(at);
    if (narrowest) this.cutAcross(opening, narrowest);
    else this.cuts.openings.push(opening);
  }

  /** The way along a corridor, for a gate that stands in it on no footway. */
  private narrowestWay(at: Point): Point | undefined {
    const headings = Array.from({ length: 12 }, (_, i): Point => [
      Math.cos((i * Math.PI) / 12),
      Math.sin((i * Math.PI) / 12),
    ]);
    return maxBy(headings, (heading) => {
      const span = this.span(at, heading, WIDEST_SPANNED);
      return span ? -straight(...span) : -Infinity;
    });
  }

  private cutAcross(opening: Opening, heading: Point, width?: number): void {
    const {
      id,
      line: [at],
    } = opening;
    const span = width ? undefined : this.span(at, heading, WIDEST_SPANNED);
    const half = width ? width / 2 + ON : HALF_GATE;
    const gate = span ?? ([-half, half].map((metres) => advance(at, rightOf(heading), metres)) as Segment);
    const inArea = this.areasAt(at).length > 0;
    if (inArea && !span && !width) this.context.warn(id, AMID_OPEN_FLOOR);
    if (inArea) this.cuts.acrossAreas.push(gate);
    this.cuts.acrossPaths.push(gate);
    this.cuts.openings.push({ ...opening, across: heading });
    this.gates.push(gate);
  }

  /** Steps and restricted footways that run in a hallway, or are too short to keep their neighbours apart. */
  private cutPath(path: Path, hasDoor: boolean): void {
    const { id, level, line, isSteps, width, restriction = {} } = path;
    const stretches = samples(this.context.work, line, 1);
    const middle = sampleAt(stretches, lineLength(line) / 2);
    const door = (at: Point, heading: Point): Opening => ({
      id: `${id}:door`,
      level,
      line: [at],
      restriction,
      forward: heading,
      inferred: 'footway',
    });
    const areas = this.areasAt(middle.at);
    if (isSteps && areas.some((area) => area.restriction?.stepFree === false)) return;
    if (isSteps) this.layStepsIn(path);
    const before = !areas.length && lineLength(line) < HALF_GATE ? this.approachTo(path) : undefined;
    if (before) return this.cutAcross(door(before.at, before.heading), before.heading);
    if (areas.length ? isSteps && this.hallAt(middle.at) : lineLength(line) < SHORT_WAY) {
      const made = door(middle.at, middle.heading);
      return this.cutAcross(
        areas.length ? { ...made, id } : made,
        middle.heading,
        areas.length ? width : undefined,
      );
    }
    const hall = this.hallAt(middle.at);
    if (!hall || isSteps || hasDoor) return;
    const narrow = this.span(middle.at, middle.heading, WIDEST_PASSAGE);
    if (narrow) this.cutAcross(door(middle.at, middle.heading), middle.heading);
    else if (stretches.every(({ at }) => this.hallAt(at) === hall)) this.context.warn(id, AMID_OPEN_FLOOR);
  }

  /** A point on the one footway that leads to an end of a very short way, clear of the strips that meet there. */
  private approachTo(path: Path): { at: Point; heading: Point } | undefined {
    return [path.line[0], last(path.line)].flatMap((end, i) => {
      const [leg, other] = this.footways.legsAt(end).filter((one) => one.path !== path);
      const at = leg && !other && isWalked(leg.path) && advance(end, leg.heading, PATH_HALF_WIDTH + ASIDE);
      if (!at || this.footways.legsAt(at).length !== 2 || this.areasAt(at).length) return [];
      return [{ at, heading: i ? leg.heading : headingOf(at, end) }];
    })[0];
  }

  private layStepsIn(path: Path): void {
    const { id, level, line, width = STEPS_WIDTH, restriction = {} } = path;
    const ground = widen(this.context.work, [line], width / 2);
    const beside = this.footways.passing(path, width).map((other) => other.line);
    const own = subtract(
      this.context.work,
      ground,
      beside.length ? widen(this.context.work, beside, PATH_HALF_WIDTH / 2) : [],
    );
    for (const hall of this.areas.near(line, width).filter(({ role }) => role === 'hallway')) {
      const polygons = intersect(this.context.work, own, hall.polygons);
      const place = { properties: { inferred: true, why: 'ground of steps in a hallway' } };
      const area = { ...hall, id: `${id}:steps`, level, polygons, edge: 'open' as const, place };
      restrictArea(area, undirected(restriction));
      if (polygons.length) this.cuts.steps.push(area);
    }
  }

  /** Adds a door wherever another footway crosses a cut, since the length of a cut is only a guess. */
  private letFootwaysPass(): void {
    const doors = new BoxIndex(this.context.work, [...this.cuts.openings], ({ line }) => line);
    for (const gate of this.gates)
      for (const { at, path } of this.footways.crossing(gate)) {
        const gated = doors
          .near([at], SHORT_WAY)
          .some(
            ({ line, restriction }) =>
              !isUnrestricted(restriction) && this.footways.legsAt(line[0]).some((leg) => leg.path === path),
          );
        if (!isWalked(path) || gated || straight(at, interpolate(...gate)) < ON) continue;
        const across = rightOf(headingOf(...gate));
        this.cuts.openings.push({
          id: `${path.id}:door`,
          level: path.level,
          line: [at],
          across,
          inferred: 'footway',
        });
      }
  }
}

export function cutLevel(
  areas: Area[],
  walls: Line[],
  openings: Opening[],
  paths: Path[],
  context: ImportContext,
): Cuts {
  return new Cutter(areas, walls, paths, context).cut(walls, openings, paths);
}
