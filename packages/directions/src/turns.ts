import { nearestOnWalls, straight, type Point } from '@tikrq/indoor-graph';
import type { Turn } from './instruction.js';
import { heading, swing } from './lines.js';

/** Degrees below which a walker goes "straight on", unless another way is as straight. */
export const LEAST_TURN = 35;
/** Degrees from which a turn is a full one, and from which it is a turn round. */
export const FULL_TURN = 60;
const TURN_ROUND = 155;
/** Metres below which a stretch in an open hall is a sidestep. */
const LEAST_STRETCH = 6;
/** Metres by which a line has to stray from the straight to have a corner. */
const LEAST_BULGE = 0.7;

export function turnOf(degrees: number): Turn | undefined {
  const size = Math.abs(degrees);
  if (size < LEAST_TURN) return undefined;
  if (size > TURN_ROUND) return 'back';
  const side = degrees > 0 ? 'left' : 'right';
  return size < FULL_TURN ? `slight-${side}` : side;
}

/** Drops the lightest corner until none has a finite weight (Visvalingam), and gives the indices of the points that stay. */
function simplified(line: readonly Point[], weightOf: (a: Point, b: Point, c: Point) => number): number[] {
  const kept = line.map((_, i) => i);
  const weight = (k: number): number =>
    k === 0 || k === kept.length - 1
      ? Infinity
      : weightOf(line[kept[k - 1]], line[kept[k]], line[kept[k + 1]]);
  const weights = kept.map((_, k) => weight(k));
  for (;;) {
    const least = weights.reduce((best, value, k) => (value < weights[best] ? k : best), 0);
    if (weights[least] === Infinity) return kept;
    kept.splice(least, 1);
    weights.splice(least, 1);
    for (const k of [least - 1, least]) weights[k] = weight(k);
  }
}

/** A line's ends, and the turns between long stretches. Several slight bends that make one turn are one. */
export function mainTurns(line: readonly Point[]): number[] {
  return simplified(line, (a, b, c) => {
    const [before, after] = [straight(a, b), straight(b, c)];
    const isTurn = Math.min(before, after) >= LEAST_STRETCH && turnOf(swing(heading(a, b), heading(b, c)));
    return isTurn ? Infinity : before + after - straight(a, c);
  });
}

/** A line's ends, and every corner that a walker would notice. */
export function bends(line: readonly Point[]): number[] {
  return simplified(line, (a, b, c) => {
    const bulge = straight(b, nearestOnWalls([[a, c]], b));
    return bulge >= LEAST_BULGE ? Infinity : bulge;
  });
}
