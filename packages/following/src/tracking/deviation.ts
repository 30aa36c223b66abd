import type { Instruction } from '@tikrq/directions';
import { containsPoint, nearestOnWalls, straight, type IndoorGraph, type Point } from '@tikrq/indoor-graph';

/** Metres beside the line at which one is still on the route, apart from noise. */
const LEEWAY = 3;
/** Metres. No fix is trusted more than this. */
const BEST_ACCURACY = 2;
/** In accuracies: the most that one fix counts, and the sum that is proof. So it takes three fixes. */
const MOST_EVIDENCE = 1.5;
const PROOF = 3.2;

/** Whether the walker has left the route, by a CUSUM test on how far the fixes lie from it. */
export class Deviation {
  private evidence = 0;

  get isAbsent(): boolean {
    return this.evidence === 0;
  }

  get isLikely(): boolean {
    return this.evidence > MOST_EVIDENCE / 2;
  }

  get isProven(): boolean {
    return this.evidence >= PROOF;
  }

  /** An `exact` fix is proof by itself. */
  add(gap: number, accuracy: number, exact: boolean): void {
    const scale = Math.max(BEST_ACCURACY, accuracy);
    const excess = (gap - Math.max(LEEWAY + scale, 2 * scale)) / scale;
    if (exact) this.evidence = gap > LEEWAY ? PROOF : 0;
    else this.evidence = Math.min(PROOF, Math.max(0, this.evidence + Math.min(MOST_EVIDENCE, excess)));
  }
}

/** Metres from a point to the area in which an instruction may be carried out; infinite if it has only its line. */
export function gapToArea(
  { venue, spaceIndex }: IndoorGraph,
  instruction: Instruction,
  point: Point,
): number {
  if (instruction.kind === 'ride' && instruction.transport === 'people-mover') {
    // The venue does not say what course it takes, so anywhere between its ends will do.
    const { point: from, toPoint: to } = instruction;
    return straight(point, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]) - straight(from, to) / 2;
  }
  if (instruction.kind !== 'stop') return Infinity;
  const { polygon, kind } = venue.partitions[spaceIndex.get(instruction.partition) as number];
  if (!polygon || kind !== 'room') return Infinity;
  return containsPoint(polygon, point) ? 0 : straight(point, nearestOnWalls(polygon, point));
}
