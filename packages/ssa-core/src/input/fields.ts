import { shape, TRANSPORT_KINDS, type Shape, type TransportKind } from '@tikrq/indoor-graph';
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

/** An errand: what is wanted, and which shops may serve it. */
export interface ProblemKeyword {
  /** A name, category or tag. With `at` it is only a label. */
  word: string;
  /** That much longer at the stop that serves it. */
  stay?: Seconds;
  /** Its candidates are exactly these partitions: a list of ids, or by id a relevance above 0 and at most 1. */
  at?: readonly string[] | Readonly<Record<string, number>>;
  /** Ids of partitions that do not serve it. They may still serve other errands, and be passed through. */
  notAt?: readonly string[];
  /** Only relevance 1 counts, and the word is taken as typed. It does not bear on `at`. */
  exact?: boolean;
}

/** What the paper's query says, and the conditions of the walk. Units are metres and seconds. */
export interface ProblemFields {
  source: Place;
  /** Names, categories or tags. */
  keywords: readonly (string | ProblemKeyword)[];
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
  /** By id: what replaces a partition's static `cost`, such as a price. PC_max is the highest cost after that. */
  costs?: Readonly<Record<string, number>>;
  /** By id: what replaces the `openingHours` of a partition, door or transport. They count only with `departAt`. */
  hours?: Readonly<Record<string, string>>;
}

export const DEFAULTS = { timeLimit: Infinity, k: 3, alpha: 0.5, minRelevance: 0.1 } as const;

const { boolean, choice, list, nullish, number, object, oneOf, optional, record } = shape;

const text = shape.text(LIMITS.textLength);
const duration = number(0, 1e8);
const coordinate = number(-1e9, 1e9);
const accuracy = optional(number(0, 1e9));
const place = choice<Place>(
  [
    ['text', text],
    [['lon', 'lat'], object({ level: text, lon: number(-180, 180), lat: number(-90, 90), accuracy })],
    ['object', object({ level: text, x: coordinate, y: coordinate, accuracy, partition: optional(text) })],
  ],
  'Give a name, an id, {"level", "x", "y"} or {"level", "lon", "lat"}.',
  'Place',
);

const shops = list(text, LIMITS.shops);
const AT_FIX = 'Give a list of ids, or a relevance by id, as { "cafe-1": 0.8 }.';
const keywordFields: Record<keyof ProblemKeyword, Shape> = {
  word: text,
  stay: optional(duration),
  at: optional(choice([['list', shops]], record(number(0, 1, { aboveMin: true }), LIMITS.shops, AT_FIX))),
  notAt: optional(shops),
  exact: optional(boolean),
};

/** A list of keywords, whose object form may have more fields than those of a `ProblemKeyword`. */
function keywordsWith(more: Record<string, Shape>): Shape {
  const full = object({ ...keywordFields, ...more }, { name: 'FullKeyword' });
  return list(choice([['object', full]], text), LIMITS.keywords);
}

const fields: Record<keyof ProblemFields, Shape> = {
  source: place,
  keywords: keywordsWith({}),
  timeLimit: nullish(number(0, undefined, { unit: 'seconds' })),
  k: nullish(number(1, LIMITS.k, { whole: true })),
  alpha: nullish(number(0, 1)),
  minRelevance: nullish(number(0, 1)),
  walkingSpeed: nullish(number(0.01, 100)),
  departAt: nullish(text),
  stepFree: nullish(boolean),
  avoid: nullish(list(oneOf(TRANSPORT_KINDS), 100)),
  closed: nullish(list(text, LIMITS.closed)),
  waits: nullish(record(duration, LIMITS.waits, 'Give seconds by id, as { "security": 600 }.')),
  timeWeight: nullish(number(0, 1e6)),
  costs: nullish(record(number(0, 1e8), LIMITS.costs, 'Give a cost by id, as { "cafe-1": 3.5 }.')),
  hours: nullish(record(text, LIMITS.hours, 'Give hours by id, as { "cafe-1": "Mo-Fr 09:00-18:00" }.')),
};

/** The shapes and defaults of `ProblemFields`, for a package that adds fields to them. */
export const PROBLEM_INPUT = { text, duration, place, keywordsWith, fields, defaults: DEFAULTS };
