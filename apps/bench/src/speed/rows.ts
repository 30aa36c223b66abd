import { countTimeOuts, figureOf, median, p95Of } from '../measure/stats.js';
import type { SpeedRow } from '../results.js';

type Figures = Omit<SpeedRow, 'topic' | 'work' | 'mall'>;

export function times(samples: readonly number[]): Figures {
  return {
    samples: samples.length,
    timeOuts: countTimeOuts(samples),
    value: figureOf(median(samples)),
    unit: 'ms',
    p95Ms: p95Of(samples),
  };
}

/** One figure, which rests on so many queries. */
export function single(value: number, unit: SpeedRow['unit'], samples = 1): Figures {
  return { samples, timeOuts: 0, value: figureOf(value), unit };
}
