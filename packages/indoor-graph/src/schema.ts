import { VENUE_LIMITS as LIMITS } from './limits.js';
import {
  boolean,
  date,
  list,
  number,
  object,
  oneOf,
  optional,
  pair,
  text as textUpTo,
} from './shape/builders.js';
import { toJsonSchema } from './shape/json-schema.js';
import type { Checked } from './shape/types.js';

export const TRANSPORT_KINDS = [
  'elevator',
  'stairs',
  'escalator',
  'ramp',
  'moving-walkway',
  'people-mover',
] as const;

const text = textUpTo(LIMITS.textLength);
const id = textUpTo(LIMITS.textLength, 'Give a name that is not empty.');
const flag = optional(boolean);
const coordinate = number(-LIMITS.magnitude, LIMITS.magnitude);
const amount = number(0, LIMITS.magnitude);
const words = optional(list(text, LIMITS.wordsPerPartition));
const openingHours = optional(text);
const properties = optional<Record<string, unknown>>({ type: 'free-object', depth: LIMITS.nesting });

const SHALLOW = { copy: 'shallow' } as const;

const level = object(
  { id, ordinal: coordinate, elevation: coordinate, name: optional(text), properties },
  SHALLOW,
);

const ring = list(pair(coordinate), LIMITS.cornersPerPolygon + 1);

const partition = object(
  {
    id,
    level: id,
    kind: oneOf(['room', 'hallway']),
    polygon: optional(list(ring, LIMITS.cornersPerPolygon)),
    name: optional(text),
    category: optional(text),
    tags: words,
    cost: optional(amount),
    waitTime: optional(amount),
    aliases: words,
    through: flag,
    openingHours,
    properties,
  },
  SHALLOW,
);

const door = object(
  {
    id,
    level: id,
    x: coordinate,
    y: coordinate,
    connects: pair(id),
    oneWay: flag,
    stepFree: flag,
    waitTime: optional(amount),
    openingHours,
    properties,
  },
  SHALLOW,
);

const transport = object(
  {
    id,
    kind: oneOf(TRANSPORT_KINDS),
    waitTime: optional(amount),
    speed: optional(number(0.001, LIMITS.magnitude)),
    lengthPerLevel: optional(amount),
    name: optional(text),
    openingHours,
    properties,
  },
  SHALLOW,
);

const category = object(
  {
    name: id,
    brands: optional(list(text, LIMITS.partitions)),
    parent: optional(id),
    aliases: words,
    properties,
  },
  SHALLOW,
);

export const venueShape = object({
  $schema: optional(text),
  format: oneOf(['tikrq-venue'], 'A venue has "format": "tikrq-venue". To convert a map, use tikrq import.'),
  version: oneOf([1], 'Write "version": 1.'),
  name: text,
  origin: optional(object({ lon: number(-180, 180), lat: number(-89.9, 89.9) })),
  timeZone: optional(id),
  holidays: optional(list(date, 10_000)),
  attribution: optional(text),
  levels: list(level, LIMITS.levels),
  categories: optional(list(category, LIMITS.partitions)),
  partitions: list(partition, LIMITS.partitions),
  transports: optional(list(transport, LIMITS.transports)),
  doors: list(door, LIMITS.doors),
  properties,
});

/** The venue format as JSON Schema (draft 7), for editors. `parseVenue` also checks references, outlines and sizes. */
export function venueJsonSchema(): Record<string, unknown> {
  return {
    title: 'tikrq venue',
    ...toJsonSchema(venueShape),
    $schema: 'http://json-schema.org/draft-07/schema#',
  };
}

/** A building, as a venue file holds it. Units are metres and seconds. */
export type Venue = Checked<typeof venueShape>;
export type Level = Checked<typeof level>;
/** A room or hallway. With no polygon it is a point, such as a kiosk, and stands at its door. */
export type Partition = Checked<typeof partition>;
export type Door = Checked<typeof door>;
export type Transport = Checked<typeof transport>;
export type Category = Checked<typeof category>;
export type TransportKind = Transport['kind'];
export type Origin = NonNullable<Venue['origin']>;
