import type { Meter } from './measure/meter.js';
import type { Results } from './results.js';
import type { Mall } from './work/mall.js';

/** How much is measured. */
export interface Size {
  /** Queries that a planner answers before it is timed. */
  warmUp: number;
  /** Timed queries in a generated suite, and in a row of 8 keywords. */
  suite: number;
  eightKeywords: number;
  /** How long a row of 8 keywords or of real-life conditions may take, and its warm-up, before it makes do with fewer queries. */
  patienceMs: number;
  /** Runs of a whole process. */
  launches: number;
  /** Queries for a process that serves, and lines for `batch`. */
  served: number;
  /** The sizes of the trade fairs. */
  booths: number[];
  /** For the paper's experiments: the queries of a setting, when each gives up, and whether every setting of Table 5 runs. */
  perSetting: number;
  timeOutMs: number;
  wholeGrid: boolean;
}

export const QUICK: Size = {
  warmUp: 1000,
  suite: 100,
  eightKeywords: 40,
  patienceMs: 5000,
  launches: 11,
  served: 10_000,
  booths: [250, 1000, 4000],
  perSetting: 10,
  timeOutMs: 150,
  wholeGrid: false,
};

export const FULL: Size = {
  warmUp: 3000,
  suite: 500,
  eightKeywords: 100,
  patienceMs: 30_000,
  launches: 31,
  served: 10_000,
  booths: [250, 1000, 4000],
  perSetting: 10,
  timeOutMs: 5000,
  wholeGrid: true,
};

/** What the parts of a run share. */
export interface Bench {
  size: Size;
  meter: Meter;
  results: Results;
  /** A folder for files that other processes read. */
  scratch: string;
}

/** One step of the progress bar. */
export interface Job {
  label: string;
  run(): void;
}

export type Section = (bench: Bench, mall: Mall) => Job[];

/** Counts a comparison of two answers, and keeps the fault if there is one. */
export function recordCheck({ results }: Bench, where: string, fault: string | undefined): void {
  results.compared++;
  if (fault) results.faults.push(`${where}: ${fault}`);
}
