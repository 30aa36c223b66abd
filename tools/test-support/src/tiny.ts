import type { Door, Partition, Polygon, Transport, Venue } from '@tikrq/indoor-graph';
import type { Place, Query } from './query.js';

// Builders for venues that fit on a screen. At the default speed of `trip`, a metre is a second.

type Doorway = Omit<Door, 'id'> & { id?: string };

interface Part {
  partitions?: Partition[];
  transports?: Transport[];
  doors?: Doorway[];
}

export function box(west: number, south: number, east: number, north: number): Polygon {
  return [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
    ],
  ];
}

export function door(a: string, b: string, x: number, y = 0, fields: Partial<Door> = {}): Doorway {
  return { level: 'G', x, y, connects: [a, b], ...fields };
}

/** A partition that answers to these words, and its doors. */
export function shop(id: string, words: string, fields: Partial<Partition>, ...doors: Doorway[]): Part {
  return { partitions: [{ id, level: 'G', kind: 'room', tags: words.split(' '), ...fields }], doors };
}

/** A point partition in the hall. */
export function kiosk(id: string, words: string, x: number, fields: Partial<Partition> = {}): Part {
  return shop(id, words, fields, door('hall', id, x));
}

export function hallway(id: string, polygon: Polygon, level = 'G'): Part {
  return { partitions: [{ id, level, kind: 'hallway', polygon }] };
}

export function transport(id: string, fields: Omit<Transport, 'id'>, ...doors: Doorway[]): Part {
  return { transports: [{ id, ...fields }], doors };
}

/** A long hall that ends at y = 0, and these parts. Doors with no id are `d0`, `d1` and so on. */
export function venueOf(...more: Part[]): Venue {
  const parts = [hallway('hall', box(-100, -10, 1000, 0)), ...more];
  return {
    format: 'tikrq-venue',
    version: 1,
    name: 'Tiny',
    levels: [
      { id: 'G', ordinal: 0, elevation: 0 },
      { id: 'up', ordinal: 1, elevation: 5 },
    ],
    partitions: parts.flatMap((part) => part.partitions ?? []),
    transports: parts.flatMap((part) => part.transports ?? []),
    doors: parts.flatMap((part) => part.doors ?? []).map((fields, i) => ({ id: `d${i}`, ...fields })),
  };
}

export function at(x: number, y = 0): Place {
  return { level: 'G', x, y };
}

/** From x = 0 to `end` along the hall, exact matches only. */
export function trip(end: number | null, words: string, fields: Partial<Query> = {}): Query {
  return {
    source: at(0),
    target: end === null ? null : at(end),
    keywords: words ? words.split(' ') : [],
    minRelevance: 1,
    walkingSpeed: 1,
    ...fields,
  };
}

/** Two arms 10 m apart at the hall, joined 100 m away from it. */
export const HORSESHOE: Polygon = [
  [
    [10, 0],
    [20, 0],
    [20, 100],
    [30, 100],
    [30, 0],
    [40, 0],
    [40, 110],
    [10, 110],
  ],
];
