import { checkShape, decodeText, inFile, parseJson, TikrqError } from '@tikrq/indoor-graph';
import * as v from 'valibot';
import { readBytes } from './files.js';

const figure = v.union([v.number(), v.literal('time-out')]);

/** The tables of the performance page. */
export const TOPICS = [
  'queries',
  'hours',
  'conditions',
  'choices',
  'lists',
  'start',
  'memory',
  'serving',
  'interaction',
] as const;

/** One cell of those tables. */
const speedRow = v.object({
  topic: v.picklist(TOPICS),
  work: v.string(),
  mall: v.string(),
  samples: v.number(),
  timeOuts: v.number(),
  /** For times, this is the median. */
  value: figure,
  unit: v.picklist(['ms', 'MB', 'per second', '%']),
  p95Ms: v.optional(figure),
});

/** One algorithm on one query of one of the paper's experiments. */
const sample = v.object({
  experiment: v.string(),
  mall: v.string(),
  setting: v.string(),
  /** The query's place among those that have a route, and among all that were drawn. */
  round: v.number(),
  draw: v.number(),
  algorithm: v.string(),
  /** A query that is not proven timed out, and its figures are lower bounds. */
  proven: v.boolean(),
  ms: v.number(),
  allocatedMb: v.number(),
  sets: v.optional(v.number()),
  dijkstraRuns: v.optional(v.number()),
  /** Both counts are those of a whole search, whether or not this one timed out. */
  countedInFull: v.boolean(),
});

const identicalRate = v.object({
  mall: v.string(),
  k: v.number(),
  queries: v.number(),
  timeOuts: v.number(),
  /** The mean over the queries that finished. */
  rate: figure,
});

const studiedRoute = v.object({
  mall: v.string(),
  keywords: v.string(),
  route: v.string(),
  stops: v.string(),
  relevance: v.number(),
  cost: v.number(),
  time: v.number(),
});

const replay = v.object({
  file: v.string(),
  mall: v.string(),
  queries: v.number(),
  timeOuts: v.number(),
  checked: v.number(),
  wrong: v.number(),
  medianMs: figure,
  p95Ms: v.optional(figure),
  slowestMs: figure,
});

/** What one job measured, or all of them. */
export const measurementsSchema = v.object({
  /** The speed tables, under the key that they were released with. */
  targets: v.array(speedRow),
  samples: v.array(sample),
  identicalRates: v.array(identicalRate),
  caseStudy: v.array(studiedRoute),
  replays: v.array(replay),
  /** How many answers were compared with another algorithm's, a fresh query's or a stored one. */
  compared: v.number(),
  /** Describes each comparison that found a difference. */
  faults: v.array(v.string()),
  /** Jobs that failed, or that a venue could not give queries for, and why. */
  skipped: v.array(v.string()),
});

const setup = v.object({
  date: v.string(),
  /** With placeholders for paths. */
  command: v.string(),
  machine: v.string(),
  /** The median over the jobs of the one-minute load average. The run itself makes it 1. */
  load: v.number(),
  minutes: v.number(),
  timeOutMs: v.number(),
  /** The sections that ran. */
  sections: v.array(v.string()),
});

const resultsSchema = v.object({ setup, ...measurementsSchema.entries });

export type SpeedRow = v.InferOutput<typeof speedRow>;
export type Topic = SpeedRow['topic'];
export type Sample = v.InferOutput<typeof sample>;
export type Measurements = v.InferOutput<typeof measurementsSchema>;
export type Results = v.InferOutput<typeof resultsSchema>;

/** Joins the measurements of several jobs. With none, it gives an empty record. */
export function mergeMeasurements(parts: readonly Measurements[] = []): Measurements {
  return {
    targets: parts.flatMap((part) => part.targets),
    samples: parts.flatMap((part) => part.samples),
    identicalRates: parts.flatMap((part) => part.identicalRates),
    caseStudy: parts.flatMap((part) => part.caseStudy),
    replays: parts.flatMap((part) => part.replays),
    compared: parts.reduce((sum, part) => sum + part.compared, 0),
    faults: parts.flatMap((part) => part.faults),
    skipped: [...new Set(parts.flatMap((part) => part.skipped))],
  };
}

export function readResults(file: string): Results {
  return inFile(file, () => {
    const json = parseJson(decodeText(readBytes(file)));
    if (!('samples' in Object(json)))
      throw new TikrqError('file-error', 'This holds no measurements to render.', 'Run the benchmark again.');
    return checkShape(resultsSchema, json, 'file-error');
  });
}
