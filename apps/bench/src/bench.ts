import type { Findings } from './results.js';
import type { Size } from './size.js';
import type { Mall } from './work/mall.js';

/** What the parts of a run share. */
export interface Bench {
  size: Size;
  /** The ids of all the malls that are measured. */
  malls: string[];
  /** A folder for files that other processes read. */
  scratch: string;
}

/** In running order. The planner's own speed comes first, so that the baselines cannot sway how its code is compiled. */
export const STAGES = { speed: 0, headline: 1, sweeps: 2 } as const;

/** One step of the progress bar, and one line of the journal. It depends on no other job, so a run can resume at any. */
export interface Job {
  /** Jobs with the same label are the same job. */
  label: string;
  /** Default `STAGES.speed`. */
  stage?: number;
  /** Within a stage, every experiment has its nth query before any has the next, so that drift hits all alike. */
  round?: number;
  /** It times the `tikrq` command, so it is stale once that is another. */
  usesCli?: boolean;
  run(found: Findings): void;
}

export type Section = (bench: Bench, mall: Mall) => Job[];

/** Counts a comparison of two answers, and keeps the fault if there is one. */
export function recordCheck(found: Findings, where: string, fault: string | undefined): void {
  found.compared++;
  if (fault) found.faults.push(`${where}: ${fault}`);
}
