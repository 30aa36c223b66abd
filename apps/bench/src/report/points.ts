import { readingOf, p95Of, TIMED_OUT, type Reading } from '../measure/stats.js';
import { indexSamples, medianOf, type Measure } from '../paper/samples.js';
import type { Results, Sample } from '../results.js';
import { curvesOf } from './curves.js';
import { distinct } from './format.js';
import { DEFAULT } from '../paper/grid.js';

/** One algorithm at one setting of one of the paper's experiments. Its figures are medians. */
export interface PlotPoint {
  /** The paper's number, for a dot of a plot. */
  figure?: number;
  experiment: string;
  mall: string;
  parameter: string;
  value: number | string;
  algorithm: string;
  queries: number;
  timeOuts: number;
  medianMs?: Reading;
  p95Ms?: Reading;
  allocatedMb?: Reading;
  sets?: Reading;
  dijkstraRuns?: Reading;
}

function summarise(samples: readonly Sample[]): Omit<PlotPoint, 'parameter' | 'value'> {
  const middle = (measure: Measure): Reading | undefined => {
    const estimate = medianOf(samples, measure);
    return estimate && readingOf(estimate.median[0] === estimate.median[1] ? estimate.median[0] : TIMED_OUT);
  };
  const { experiment, mall, algorithm } = samples[0];
  return {
    experiment,
    mall,
    algorithm,
    queries: samples.length,
    timeOuts: samples.filter(({ proven }) => !proven).length,
    medianMs: middle('ms'),
    p95Ms: p95Of(samples.map(({ proven, ms }) => (proven ? ms : TIMED_OUT))),
    allocatedMb: middle('allocatedMb'),
    sets: middle('sets'),
    dijkstraRuns: middle('dijkstraRuns'),
  };
}

/** Every dot of every plot, then each experiment's default setting with all its queries. */
export function pointsOf(results: Results): PlotPoint[] {
  const dots = curvesOf(results).flatMap(({ number: figure, axis: { parameter }, dots }) =>
    dots.map(({ value, samples }) => ({ figure, parameter, value, ...summarise(samples) })),
  );
  const [experiments, algorithms] = (['experiment', 'algorithm'] as const).map((field) =>
    distinct(results.samples.map((sample) => sample[field])),
  );
  const defaults = [...indexSamples(results.samples).values()]
    .flatMap((series) =>
      experiments.flatMap((experiment) => algorithms.map((name) => series(experiment, name))),
    )
    .filter((samples) => samples.length)
    .map((samples) => ({ parameter: 'setting', value: DEFAULT.value, ...summarise(samples) }));
  return [...dots, ...defaults];
}
