import type { Job } from '../bench.js';
import type { Findings } from '../results.js';

/** A job for each query of an experiment, so that an interrupt loses little and experiments can take turns. */
export function inRounds(
  name: string,
  stage: number,
  count: number,
  run: (found: Findings, round: number) => void,
): Job[] {
  return Array.from({ length: count }, (_, round) => ({
    label: `${name}, query ${round + 1}`,
    stage,
    round,
    run: (found) => run(found, round),
  }));
}
