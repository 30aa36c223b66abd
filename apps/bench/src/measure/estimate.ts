import { median } from './stats.js';

/** What is known of one figure. A time-out censors it: it is no less than was spent, and may be any more. */
export type Bounds = readonly [least: number, most: number];

/** The median of some figures. */
export interface Estimate {
  count: number;
  /** The two differ only where time-outs hide it. */
  median: Bounds;
  /** Its 95% confidence interval. It is open at both ends for fewer than six figures. */
  interval: Bounds;
}

const TAIL = 0.025;

/** The largest r such that fewer than r heads in `count` tosses have a chance of at most 2.5%. */
export function intervalRank(count: number): number {
  // In logarithms, as 2⁻ⁿ underflows for large n.
  let logChance = -count * Math.LN2;
  let rank = 0;
  for (let tail = Math.exp(logChance); tail <= TAIL; tail += Math.exp(logChance)) {
    logChance += Math.log((count - rank) / (rank + 1));
    rank++;
  }
  return rank;
}

/**
 * The sign test's interval: from the rth smallest figure to the rth largest. It assumes no distribution and draws no
 * random numbers. Each end takes the censored figures at their least favourable, so time-outs can only widen it.
 */
export function estimate(figures: readonly Bounds[]): Estimate | undefined {
  const count = figures.length;
  if (!count) return undefined;
  const [lows, highs] = [0, 1].map((end) => [...Float64Array.from(figures, (bounds) => bounds[end]).sort()]);
  const rank = intervalRank(count);
  return {
    count,
    median: [median(lows), median(highs)],
    interval: rank ? [lows[rank - 1], highs[count - rank]] : [0, Infinity],
  };
}

/** The median of the ratios within pairs. A pair that is censored on both sides, or whose denominator is 0, is left out. */
export function estimateRatio(
  pairs: readonly (readonly [above: Bounds, below: Bounds])[],
): Estimate | undefined {
  return estimate(
    pairs
      .filter(([above, below]) => below[0] > 0 && Math.min(above[1], below[1]) < Infinity)
      .map(([above, below]) => [above[0] / below[1], above[1] / below[0]]),
  );
}
