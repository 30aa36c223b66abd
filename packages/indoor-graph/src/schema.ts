import * as v from 'valibot';
import { VENUE_LIMITS as LIMITS } from './limits.js';
import { between, fields, list } from './shape.js';
import { isShallow } from './text.js';

export const TRANSPORT_KINDS = [
  'elevator',
  'stairs',
  'escalator',
  'ramp',
  'moving-walkway',
  'people-mover',
] as const;

const text = v.pipe(v.string(), v.maxLength(LIMITS.textLength));
const id = v.pipe(
  v.string(),
  v.minLength(1, 'Give a name that is not empty.'),
  v.maxLength(LIMITS.textLength),
);
const coordinate = between(-LIMITS.magnitude, LIMITS.magnitude);
const amount = between(0, LIMITS.magnitude);
const words = v.optional(list(text, LIMITS.wordsPerPartition));
const openingHours = v.optional(text);
const properties = v.optional(
  v.custom<Record<string, unknown>>(
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value) && isShallow(value),
    `Give an object nested at most ${LIMITS.nesting} deep.`,
  ),
);

const level = fields({ id, ordinal: coordinate, elevation: coordinate, name: v.optional(text), properties });

const ring = list(v.strictTuple([coordinate, coordinate]), LIMITS.cornersPerPolygon + 1);

const partition = fields({
  id,
  level: id,
  kind: v.picklist(['room', 'hallway']),
  polygon: v.optional(list(ring, LIMITS.cornersPerPolygon)),
  name: v.optional(text),
  category: v.optional(text),
  tags: words,
  cost: v.optional(amount),
  waitTime: v.optional(amount),
  aliases: words,
  through: v.optional(v.boolean()),
  openingHours,
  properties,
});

const door = fields({
  id,
  level: id,
  x: coordinate,
  y: coordinate,
  connects: v.strictTuple([id, id]),
  oneWay: v.optional(v.boolean()),
  stepFree: v.optional(v.boolean()),
  openingHours,
  properties,
});

const transport = fields({
  id,
  kind: v.picklist(TRANSPORT_KINDS),
  waitTime: v.optional(amount),
  speed: v.optional(between(0.001, LIMITS.magnitude)),
  lengthPerLevel: v.optional(amount),
  name: v.optional(text),
  openingHours,
  properties,
});

const category = fields({
  name: id,
  brands: v.optional(list(text, LIMITS.partitions)),
  parent: v.optional(id),
  aliases: words,
  properties,
});

export const venueSchema = fields({
  $schema: v.optional(text),
  format: v.literal(
    'tikrq-venue',
    'A venue has "format": "tikrq-venue". To convert a map, use tikrq import.',
  ),
  version: v.literal(1, 'Write "version": 1.'),
  name: text,
  origin: v.optional(fields({ lon: between(-180, 180), lat: between(-89.9, 89.9) })),
  timeZone: v.optional(id),
  holidays: v.optional(list(v.pipe(v.string(), v.isoDate('Write dates as 2026-12-25.')), 10_000)),
  attribution: v.optional(text),
  levels: list(level, LIMITS.levels),
  categories: v.optional(list(category, LIMITS.partitions)),
  partitions: list(partition, LIMITS.partitions),
  transports: v.optional(list(transport, LIMITS.transports)),
  doors: list(door, LIMITS.doors),
  properties,
});

/** A building, as a venue file holds it. Units are metres and seconds. */
export type Venue = v.InferOutput<typeof venueSchema>;
export type Level = v.InferOutput<typeof level>;
/** A room or hallway. With no polygon it is a point, such as a kiosk, and stands at its door. */
export type Partition = v.InferOutput<typeof partition>;
export type Door = v.InferOutput<typeof door>;
export type Transport = v.InferOutput<typeof transport>;
export type Category = v.InferOutput<typeof category>;
export type TransportKind = Transport['kind'];
export type Origin = NonNullable<Venue['origin']>;
