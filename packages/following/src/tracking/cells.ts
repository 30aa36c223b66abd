import type { Instruction } from '@tikrq/directions';
import { nearestOnWalls, straight, type Point } from '@tikrq/indoor-graph';

/** A ride may be much faster than a walk, so it has few cells however long it is. */
const MOST_RIDE_CELLS = 8;

/** A piece of a route, of about a metre on foot. */
export interface Cell {
  /** The number of its instruction. */
  step: number;
  /** More than one on a ride. */
  levels: readonly string[];
  from: Point;
  to: Point;
  /** The metres on foot before it. */
  walked: number;
  isRide: boolean;
}

/** A route in cells. Instruction i has those from `firsts[i]` to before `firsts[i + 1]`, and at least one. */
export interface Cells {
  cells: Cell[];
  firsts: number[];
  /** Metres on foot. */
  length: number;
}

function partWay(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** `levelsBetween` gives the levels that a ride passes, its ends included. */
export function cutIntoCells(
  instructions: readonly Instruction[],
  levelsBetween: (from: string, to: string) => string[],
): Cells {
  const cells: Cell[] = [];
  const firsts: number[] = [];
  let walked = 0;
  instructions.forEach((instruction, step) => {
    const { level, point, line } = instruction;
    const add = (a: Point, b: Point, levels = [level], isRide = false): void => {
      const count = Math.min(Math.ceil(straight(a, b)) || 1, isRide ? MOST_RIDE_CELLS : Infinity);
      for (let i = 0; i < count; i++) {
        cells.push({
          step,
          levels,
          from: partWay(a, b, i / count),
          to: partWay(a, b, (i + 1) / count),
          walked,
          isRide,
        });
        if (!isRide) walked += straight(a, b) / count;
      }
    };
    firsts.push(cells.length);
    line.slice(1).forEach((end, i) => add(line[i], end));
    if (instruction.kind === 'ride')
      add(point, instruction.toPoint, levelsBetween(level, instruction.toLevel), true);
    else if (line.length === 0) add(point, point);
  });
  return { cells, firsts: [...firsts, cells.length], length: walked };
}

/** The point of a cell that is nearest to another. */
export function nearestIn({ from, to }: Cell, point: Point): Point {
  return nearestOnWalls([[from, to]], point);
}

/** Metres from a point to a cell. It allocates nothing, as it runs for every cell at every fix. */
export function gapTo({ from, to }: Cell, x: number, y: number): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const share = Math.max(
    0,
    Math.min(1, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy || 1)),
  );
  return Math.sqrt((from[0] + share * dx - x) ** 2 + (from[1] + share * dy - y) ** 2);
}
