import {
  checkInput,
  quote,
  shape,
  TikrqError,
  toLocal,
  type Point,
  type Position,
} from '@tikrq/indoor-graph';
import {
  findPlace,
  positionOf,
  PROBLEM_INPUT,
  QUERY_LIMITS,
  type CompiledVenue,
  type Place,
} from '@tikrq/ssa-core';
import type { ResolvedQuery } from '@tikrq/variants';
import type { Fix } from './tracking/matcher.js';
import type { Live, Report } from './types.js';

/** Metres, for a point that states none. */
const USUAL_ACCURACY = 3;

const { boolean, list, number, object, oneOf, optional, record } = shape;
const { duration, place, text } = PROBLEM_INPUT;

export const liveShape = object({
  closed: optional(list(text, QUERY_LIMITS.closed)),
  waits: optional(record(duration, QUERY_LIMITS.waits, 'Give seconds by id, as { "security": 600 }.')),
});

const reportShape = object({
  at: optional(place),
  scanned: optional(place),
  time: optional(duration),
  live: optional(liveShape),
  done: optional(list(text, QUERY_LIMITS.keywords)),
  next: optional(boolean),
  accept: optional(boolean),
  errand: optional(
    object({
      index: number(0, QUERY_LIMITS.keywords, { whole: true }),
      mark: oneOf(['done', 'skipped', 'planned']),
      at: optional(text),
    }),
  ),
  moreTime: optional(duration),
  undo: optional(boolean),
});

export function checkReport(report: Report): Report {
  return checkInput(reportShape, report, 'invalid-query');
}

/** With both of its fields, so that equal data gives equal JSON. */
export function fullLive({ closed = [], waits = {} }: Partial<Live>): Live {
  return { closed, waits };
}

export function checkErrand(
  { errands, venue }: ResolvedQuery,
  { index, mark, at }: NonNullable<Report['errand']>,
): void {
  const refuse = (field: string, problem: string, fix: string): never => {
    throw new TikrqError('invalid-query', problem, fix, { field: `errand.${field}` });
  };
  if (index >= errands.length)
    refuse('index', `There is no errand ${index}.`, 'Give an index into the status’s "errands".');
  if (at === undefined) return;
  if (mark !== 'planned') refuse('at', `An errand that is ${mark} has no shop to go to.`, 'Leave out "at".');
  const { word, records } = errands[index];
  if (!Array.from(records).includes(venue.graph.spaceIndex.get(at) ?? -1))
    refuse(
      'at',
      `${quote(at)} does not serve ${quote(word)}.`,
      'Give the id of a shop that does, or leave out "at".',
    );
}

export function positionAt(venue: CompiledVenue, at: Place, field: string): Position {
  return positionOf(venue.graph, findPlace(venue, at, field));
}

/** A place as a fix. A point stays where it is, on the floor or not. */
export function fixOf(venue: CompiledVenue, at: Place): Fix {
  const {
    levels,
    venue: { origin },
  } = venue.graph;
  if (typeof at !== 'string' && levels.has(at.level)) {
    const point: Point | undefined = 'x' in at ? [at.x, at.y] : origin && toLocal(origin, [at.lon, at.lat]);
    if (point) return { level: at.level, point, accuracy: at.accuracy ?? USUAL_ACCURACY };
  }
  // This also says what is wrong with any other point.
  const { level, x, y } = positionAt(venue, at, 'at');
  return { level, point: [x, y], accuracy: 0 };
}
