import type { Measurements } from './results.js';
import type { RunSize } from './size.js';
import type { Mall } from './work/mall.js';

/** What every section of a run is given. */
export interface RunContext {
  size: RunSize;
  /** The ids of all the malls that are measured. */
  malls: string[];
  /** A folder for files that other processes read. */
  scratch: string;
}

/** Stages run in this order. The planner is timed first, so that the baselines cannot affect how V8 optimises it. */
export const STAGES = { speed: 0, headline: 1, sweeps: 2 } as const;

/** One step of the progress bar, and one line of the journal. It depends on no other job, so a run can resume at any. */
export interface Job {
  /** Jobs with the same label are the same job. */
  label: string;
  /** Default `STAGES.speed`. */
  stage?: number;
  /** Within a stage, every experiment has its nth query before any has the next, so that drift hits all alike. */
  round?: number;
  /** The job times the `tikrq` command, so it runs again if that command has been rebuilt. */
  usesCli?: boolean;
  run(measurements: Measurements): void | Promise<void>;
}

/** A named experiment or group of table rows, as the jobs that measure it on one mall. */
export type Section = (context: RunContext, mall: Mall) => Job[];

/** Counts a comparison of two answers, and keeps the fault if there is one. */
export function recordCheck(measurements: Measurements, where: string, fault: string | undefined): void {
  measurements.compared++;
  if (fault) measurements.faults.push(`${where}: ${fault}`);
}
