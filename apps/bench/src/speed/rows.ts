import { countTimeOuts, readingOf, median, p95Of } from '../measure/stats.js';
import type { SpeedRow } from '../results.js';

type RowValues = Omit<SpeedRow, 'topic' | 'work' | 'mall'>;

export function times(samples: readonly number[]): RowValues {
  return {
    samples: samples.length,
    timeOuts: countTimeOuts(samples),
    value: readingOf(median(samples)),
    unit: 'ms',
    p95Ms: p95Of(samples),
  };
}

/** One figure, which rests on so many queries. */
export function single(value: number, unit: SpeedRow['unit'], samples = 1): RowValues {
  return { samples, timeOuts: 0, value: readingOf(value), unit };
}
