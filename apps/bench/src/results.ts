import type { Figure } from './measure/stats.js';

/** One figure of the targets table. */
export interface TargetRow {
  work: string;
  mall: string;
  samples: number;
  /** The row was too slow for all its queries. */
  cutShort?: boolean;
  timeOuts: number;
  /** What `most` or `least` is about. */
  value: Figure;
  unit: 'sweeps' | 'ms' | 'MB' | 'times' | 'per second' | '%';
  ms?: Figure;
  sweeps?: Figure;
  /** For a ratio: the milliseconds of what `ms` is compared with. */
  againstMs?: Figure;
  most?: number;
  least?: number;
  met?: boolean;
}

/** One algorithm at one setting of one of the paper's experiments. */
export interface Point {
  experiment: string;
  mall: string;
  parameter: string;
  value: number | string;
  algorithm: string;
  queries: number;
  timeOuts: number;
  medianMs: Figure;
  p95Ms: Figure;
  /** The median of what a query allocates. */
  allocatedMb: Figure;
}

export interface IdenticalRate {
  mall: string;
  k: number;
  queries: number;
  timeOuts: number;
  /** The mean over the queries that finished. */
  rate: Figure;
}

export interface StudiedRoute {
  mall: string;
  keywords: string;
  route: string;
  stops: string;
  relevance: number;
  cost: number;
  time: number;
}

export interface Replay {
  file: string;
  mall: string;
  queries: number;
  timeOuts: number;
  checked: number;
  wrong: number;
  medianMs: Figure;
  p95Ms: Figure;
  slowestMs: Figure;
  medianSweeps: Figure;
}

export interface Setup {
  date: string;
  /** With placeholders for paths. */
  command: string;
  machine: string;
  /** The one-minute load average at the start. */
  load: number;
  sweepGraph: 'hangzhou' | 'generated';
  sweepMs: number;
  /** Where both graphs are at hand: a sweep of the generated one, in sweeps of Hangzhou's. */
  generatedSweep?: number;
  timeOutMs: number;
}

export interface Results {
  setup: Setup;
  targets: TargetRow[];
  points: Point[];
  identicalRates: IdenticalRate[];
  caseStudy: StudiedRoute[];
  replays: Replay[];
  /** How many answers were compared with another algorithm's, a fresh query's or a stored one. */
  compared: number;
  /** Those that differed. */
  faults: string[];
  /** Jobs that a venue could not give queries for, and why. */
  skipped: string[];
}
