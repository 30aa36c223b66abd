import { checkInput, shape, TikrqError, type Position, type Shape, type Venue } from '@tikrq/indoor-graph';
import { PROBLEM_INPUT, QUERY_LIMITS } from '@tikrq/ssa-core';
import { parseQuery, type Query } from '@tikrq/variants';

export interface SavedSession {
  format: 'tikrq-session';
  version: 1;
  /** A fingerprint of the venue. */
  venue: string;
  query: Query;
  /** The stops of the last answer's routes, as partition ids. */
  sets: string[][];
  /** Where its source and target were, and the venue's origin, so that it can go on in a changed venue. */
  ends?: { source: Position; target?: Position; origin?: Venue['origin'] };
  /** The errands that are done, so that one can be reported again. */
  done?: string[];
}

const hasSource = (query: unknown): boolean => Object(query).source !== undefined;

const { text } = PROBLEM_INPUT;
const coordinate = shape.number(-1e9, 1e9);
const position = shape.object({ partition: text, level: text, x: coordinate, y: coordinate });
const origin = shape.object({ lon: shape.number(-180, 180), lat: shape.number(-90, 90) });

/** A session remembers this many finished errands. */
export const MOST_DONE = 1000;

/** What a saved session may be, as data. Its query is checked after the rest, by `parseQuery`. */
export const savedShape: Shape<SavedSession> & { fields: Readonly<Record<string, Shape>> } = shape.object({
  format: shape.oneOf(['tikrq-session'], 'A saved session has "format": "tikrq-session".'),
  version: shape.oneOf([1], 'Write "version": 1.'),
  venue: text,
  query: shape.choice<Query>([[hasSource, shape.anything]], 'Give a query with a "source".'),
  sets: shape.list(shape.list(text, QUERY_LIMITS.keywords), QUERY_LIMITS.k),
  ends: shape.optional(
    shape.object({ source: position, target: shape.optional(position), origin: shape.optional(origin) }),
  ),
  done: shape.optional(shape.list(text, MOST_DONE)),
});

function checkQuery(query: Query): Query {
  try {
    return parseQuery(query);
  } catch (error) {
    if (!(error instanceof TikrqError)) throw error;
    const code = error.code === 'invalid-query' ? 'invalid-session' : error.code;
    throw new TikrqError(code, error.problem, error.fix, { field: `query.${error.field}` });
  }
}

/** A checked copy of a saved session. */
export function parseSaved(input: unknown): SavedSession {
  const { version } = Object(input) as { version?: unknown };
  if (typeof version === 'number' && version > 1) {
    const problem = `The session has format version ${version}; this release reads version 1.`;
    throw new TikrqError('unsupported-version', problem, 'Upgrade tikrq.', { field: 'version' });
  }
  const saved = checkInput(savedShape, input, 'invalid-session');
  return { ...saved, query: checkQuery(saved.query) };
}
