/** A measured value, or `time-out` if the search ran out of budget first. */
export type Reading = number | 'time-out';

/** What a time-out counts as among samples: slower than any time, and no time itself. */
export const TIMED_OUT = Infinity;

/** The smallest sample that this share of the samples does not exceed, so always a value that was measured. */
export function quantile(samples: readonly number[], share: number): number {
  const sorted = Float64Array.from(samples).sort();
  return sorted[Math.max(0, Math.ceil(share * sorted.length - 1e-9) - 1)];
}

export function median(samples: readonly number[]): number {
  return quantile(samples, 0.5);
}

export function readingOf(value: number): Reading {
  return Number.isFinite(value) ? value : 'time-out';
}

export function sampleOf(figure: Reading): number {
  return figure === 'time-out' ? TIMED_OUT : figure;
}

/** With fewer samples, a p95 is one of the few slowest, and says little. */
const FEWEST_FOR_P95 = 100;

export function p95Of(samples: readonly number[]): Reading | undefined {
  return samples.length < FEWEST_FOR_P95 ? undefined : readingOf(quantile(samples, 0.95));
}

export function countTimeOuts(samples: readonly number[]): number {
  return samples.filter((sample) => sample === TIMED_OUT).length;
}
