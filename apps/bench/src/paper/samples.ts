import { estimate, estimateRatio, type Bounds, type Estimate } from '../measure/estimate.js';
import type { Sample } from '../results.js';
import { SSA } from './algorithms.js';
import { DEFAULT } from './grid.js';

export const MEASURES = ['ms', 'allocatedMb', 'sets', 'dijkstraRuns'] as const;

export type Measure = (typeof MEASURES)[number];

/** One algorithm's samples at one setting. */
export type Series = (experiment: string, algorithm?: string, setting?: string) => Sample[];

/** By mall, in the order in which they were measured. */
export function indexSamples(samples: readonly Sample[]): Map<string, Series> {
  const groups = new Map<string, Sample[]>();
  const malls = new Map<string, Series>();
  for (const sample of samples) {
    const { mall } = sample;
    const key = JSON.stringify([mall, sample.experiment, sample.algorithm, sample.setting]);
    if (!groups.get(key)?.push(sample)) groups.set(key, [sample]);
    if (malls.has(mall)) continue;
    malls.set(
      mall,
      (experiment, algorithm = SSA, setting = DEFAULT.key) =>
        groups.get(JSON.stringify([mall, experiment, algorithm, setting])) ?? [],
    );
  }
  return malls;
}

/** Empty where the algorithm has no such count. */
function boundsOf(sample: Sample, measure: Measure): Bounds[] {
  const value = sample[measure];
  const isWhole = measure === 'sets' || measure === 'dijkstraRuns' ? sample.countedInFull : sample.proven;
  return value === undefined ? [] : [[value, isWhole ? value : Infinity]];
}

export function medianOf(samples: readonly Sample[], measure: Measure = 'ms'): Estimate | undefined {
  return estimate(samples.flatMap((sample) => boundsOf(sample, measure)));
}

/** Over the queries that both were asked. */
export function ratioOf(
  above: readonly Sample[],
  below: readonly Sample[],
  measure: Measure = 'ms',
): Estimate | undefined {
  const partners = new Map(below.map((sample) => [sample.draw, boundsOf(sample, measure)]));
  return estimateRatio(
    above.flatMap((sample) =>
      boundsOf(sample, measure).flatMap((own) =>
        (partners.get(sample.draw) ?? []).map((other) => [own, other] as const),
      ),
    ),
  );
}
