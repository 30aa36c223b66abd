import * as v from 'valibot';
import { VENUE_LIMITS as LIMITS } from './limits.js';
import { between, fields, list, oneOf, optional, pair, withTest } from './schema-parts.js';
import { isShallow } from './text.js';

export const TRANSPORT_KINDS = [
  'elevator',
  'stairs',
  'escalator',
  'ramp',
  'moving-walkway',
  'people-mover',
] as const;

const isText = (value: unknown): boolean => typeof value === 'string' && value.length <= LIMITS.textLength;
const isProperties = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && isShallow(value);

const text = withTest(v.pipe(v.string(), v.maxLength(LIMITS.textLength)), isText);
const id = withTest(
  v.pipe(v.string(), v.minLength(1, 'Give a name that is not empty.'), v.maxLength(LIMITS.textLength)),
  (value) => value !== '' && isText(value),
);
const flag = optional(withTest(v.boolean(), (value) => typeof value === 'boolean'));
const coordinate = between(-LIMITS.magnitude, LIMITS.magnitude);
const amount = between(0, LIMITS.magnitude);
const words = optional(list(text, LIMITS.wordsPerPartition));
const openingHours = optional(text);
const properties = optional(
  withTest(
    v.custom<Record<string, unknown>>(isProperties, `Give an object nested at most ${LIMITS.nesting} deep.`),
    isProperties,
  ),
);

const level = fields({ id, ordinal: coordinate, elevation: coordinate, name: optional(text), properties });

const ring = list(pair(coordinate), LIMITS.cornersPerPolygon + 1);

const partition = fields({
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
});

const door = fields({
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
});

const transport = fields({
  id,
  kind: oneOf(TRANSPORT_KINDS),
  waitTime: optional(amount),
  speed: optional(between(0.001, LIMITS.magnitude)),
  lengthPerLevel: optional(amount),
  name: optional(text),
  openingHours,
  properties,
});

const category = fields({
  name: id,
  brands: optional(list(text, LIMITS.partitions)),
  parent: optional(id),
  aliases: words,
  properties,
});

export const venueSchema = fields({
  $schema: optional(text),
  format: v.literal(
    'tikrq-venue',
    'A venue has "format": "tikrq-venue". To convert a map, use tikrq import.',
  ),
  version: v.literal(1, 'Write "version": 1.'),
  name: text,
  origin: optional(fields({ lon: between(-180, 180), lat: between(-89.9, 89.9) })),
  timeZone: optional(id),
  holidays: optional(list(v.pipe(v.string(), v.isoDate('Write dates as 2026-12-25.')), 10_000)),
  attribution: optional(text),
  levels: list(level, LIMITS.levels),
  categories: optional(list(category, LIMITS.partitions)),
  partitions: list(partition, LIMITS.partitions),
  transports: optional(list(transport, LIMITS.transports)),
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
