import { checkInput, shape, TikrqError, type Shape, type Venue } from '@tikrq/indoor-graph';
import { PROBLEM_INPUT, QUERY_LIMITS } from '@tikrq/ssa-core';
import { parseQuery, type Query } from '@tikrq/variants';
import { fingerprint } from './fingerprint.js';

export interface SavedSession {
  format: 'tikrq-session';
  version: 1;
  /** A fingerprint of the venue. */
  venue: string;
  query: Query;
  /** The stops of the last answer's routes, as partition ids. */
  sets: string[][];
}

const hasSource = (query: unknown): boolean => Object(query).source !== undefined;

/** What a saved session may be, as data. Its query is checked after the rest, by `parseQuery`. */
export const savedShape: Shape<SavedSession> & { fields: Readonly<Record<string, Shape>> } = shape.object({
  format: shape.oneOf(['tikrq-session'], 'A saved session has "format": "tikrq-session".'),
  version: shape.oneOf([1], 'Write "version": 1.'),
  venue: PROBLEM_INPUT.text,
  query: shape.choice<Query>([[hasSource, shape.anything]], 'Give a query with a "source".'),
  sets: shape.list(shape.list(PROBLEM_INPUT.text, QUERY_LIMITS.keywords), QUERY_LIMITS.k),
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

/** Checks a saved session, and that it was saved on this venue. */
export function parseSaved(input: unknown, venue: Venue): SavedSession {
  const { version } = Object(input) as { version?: unknown };
  if (typeof version === 'number' && version > 1) {
    const problem = `The session has format version ${version}; this release reads version 1.`;
    throw new TikrqError('unsupported-version', problem, 'Upgrade tikrq.', { field: 'version' });
  }
  const saved = checkInput(savedShape, input, 'invalid-session');
  const query = checkQuery(saved.query);
  if (saved.venue === fingerprint(venue)) return { ...saved, query };
  throw new TikrqError(
    'venue-changed',
    'The venue is not the one that this session was saved with.',
    'Use the venue that it was saved with, or start a new session from its "query".',
    { field: 'venue' },
  );
}
