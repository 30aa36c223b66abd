import type { Job } from '../job.js';
import type { Measurements } from '../results.js';

/** A job for each query of an experiment, so that an interrupt loses little and experiments can take turns. */
export function inRounds(
  name: string,
  stage: number,
  count: number,
  run: (measurements: Measurements, round: number) => void,
): Job[] {
  return Array.from({ length: count }, (_, round) => ({
    label: `${name}, query ${round + 1}`,
    stage,
    round,
    run: (measurements) => run(measurements, round),
  }));
}
