import { between, fields, list, TRANSPORT_KINDS, type TransportKind } from '@tikrq/indoor-graph';
import * as v from 'valibot';
import type { Seconds } from '../units.js';
import { QUERY_LIMITS as LIMITS } from './limits.js';

/**
 * A partition's id or name, or a point in the venue's metres or in degrees. A point off the floor moves onto it by up to
 * 1 m, or three times its `accuracy` in metres. A position from an answer keeps its `partition`.
 */
export type Place =
  | string
  | { level: string; x: number; y: number; accuracy?: number; partition?: string }
  | { level: string; lon: number; lat: number; accuracy?: number };

/** What the paper's query says, and the conditions of the walk. Units are metres and seconds. */
export interface ProblemFields {
  source: Place;
  /** Names, categories or tags; with `stay`, that many seconds more at the stop that serves it. */
  keywords: readonly (string | { word: string; stay?: Seconds })[];
  /** Routes take less than this. Default: no limit. */
  timeLimit?: Seconds;
  /** How many routes. Default 3. */
  k?: number;
  /** From 0 (only relevance counts) to 1 (only the shops' costs). Default 0.5. */
  alpha?: number;
  /** The least relevance that a substitute needs. Default 0.1. */
  minRelevance?: number;
  /** In m/s. Default 5 km/h. */
  walkingSpeed?: number;
  /** Venue-local, as `2026-12-21T17:30`. Without it, opening hours are ignored. */
  departAt?: string;
  /** No stairs, no escalators, no door with `stepFree: false`. */
  stepFree?: boolean;
  avoid?: readonly TransportKind[];
  /** Ids of partitions, doors and transports that cannot be used. */
  closed?: readonly string[];
  /** By id: seconds that replace the `waitTime` of a partition, door or transport, as a live feed would. */
  waits?: Readonly<Record<string, Seconds>>;
  /** What an hour costs: routes rank by `cost + timeWeight × time / 3600`. Default 0. */
  timeWeight?: number;
}

export const DEFAULTS = { timeLimit: Infinity, k: 3, alpha: 0.5, minRelevance: 0.1 } as const;

const text = v.pipe(v.string(), v.maxLength(LIMITS.textLength));
const duration = between(0, 1e8);
const coordinate = between(-1e9, 1e9);
const accuracy = v.optional(between(0, 1e9));
const inMetres = fields({ level: text, x: coordinate, y: coordinate, accuracy, partition: v.optional(text) });
const inDegrees = fields({ level: text, lon: between(-180, 180), lat: between(-90, 90), accuracy });
const notAPlace = v.never('Give a name, an id, {"level", "x", "y"} or {"level", "lon", "lat"}.');
const place: v.GenericSchema<Place> = v.lazy((input) => {
  if (typeof input === 'string') return text;
  if (typeof input !== 'object' || input === null) return notAPlace;
  return 'lon' in input || 'lat' in input ? inDegrees : inMetres;
});

/** A list of keywords, whose object form may have more fields than `word` and `stay`. */
function keywordsWith(more: v.ObjectEntries): v.GenericSchema {
  const full = fields({ word: text, stay: v.optional(duration), ...more });
  return list(
    v.lazy((input) => (typeof input === 'object' && input ? full : text)),
    LIMITS.keywords,
  );
}

const notWaits = v.never('Give seconds by id, as { "security": 600 }.');
const tooManyWaits = v.pipe(
  v.any(),
  v.transform((all: object) => Object.keys(all)),
  v.maxLength(LIMITS.waits),
);
/** Any id is a key here, "constructor" too, so the schema is made from the keys that are given. */
const waits = v.lazy((input): v.GenericSchema => {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) return notWaits;
  const ids = Object.keys(input);
  if (ids.length > LIMITS.waits) return tooManyWaits;
  const copied = v.pipe(
    v.any(),
    v.transform((all: object) => ({ ...all })),
  );
  const bad = ids.find((id) => !v.is(duration, input[id as keyof object]));
  return bad === undefined ? copied : v.object({ [bad]: duration });
});

const problemFields: Record<keyof ProblemFields, v.GenericSchema> = {
  source: place,
  keywords: keywordsWith({}),
  timeLimit: v.nullish(
    v.pipe(
      v.number('Give a number of seconds.'),
      v.minValue(0, 'Give a number of seconds that is not negative.'),
      v.finite('Give a finite number of seconds.'),
    ),
  ),
  k: v.nullish(v.pipe(between(1, LIMITS.k), v.integer('Give a whole number.'))),
  alpha: v.nullish(between(0, 1)),
  minRelevance: v.nullish(between(0, 1)),
  walkingSpeed: v.nullish(between(0.01, 100)),
  departAt: v.nullish(text),
  stepFree: v.nullish(v.boolean()),
  avoid: v.nullish(list(v.picklist(TRANSPORT_KINDS), 100)),
  closed: v.nullish(list(text, LIMITS.closed)),
  waits: v.nullish(waits),
  timeWeight: v.nullish(between(0, 1e6)),
};

/** The checks and defaults of `ProblemFields`, for a package that adds fields to them. */
export const INPUT = { text, place, keywordsWith, fields: problemFields, defaults: DEFAULTS };
