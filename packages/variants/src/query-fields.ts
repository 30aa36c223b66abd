import { checkInput, shape, type Shape } from '@tikrq/indoor-graph';
import { PROBLEM_INPUT, QUERY_LIMITS, type ProblemKeyword } from '@tikrq/ssa-core';
import type { FullKeyword, Query, QueryChange } from './query.js';

/** The parts of a problem that a later query can take over, if no field that they stand on has changed. */
export type Part = 'source' | 'ending' | 'demand' | 'travel';

interface Field<Value> {
  shape: Shape;
  /** What it is when left out. */
  usual?: Value;
  parts: readonly Part[];
}

const { anything, boolean, choice, list, nullish, number, object, optional } = shape;
const { text, place, fields: core, defaults } = PROBLEM_INPUT;
const positive = optional(number(0, undefined, { aboveMin: true }));

// Seconds may be negative: a window that has opened, or closed, before the departure.
const moment = optional(choice([['text', text]], number(-1e9, 1e9)));

/** The one list of a keyword's fields, beside those of a `ProblemKeyword`. */
const KEYWORD_FIELDS: Record<Exclude<keyof FullKeyword, keyof ProblemKeyword>, Shape> = {
  optional: optional(boolean),
  priority: optional(number(0, 1e6, { whole: true })),
  after: optional(list(text, QUERY_LIMITS.keywords)),
  notBefore: moment,
  notAfter: moment,
};

/** An object with none of the keys that tell a target's kind is held against the keys of all kinds. */
const unknownTarget = object(
  { level: text, x: anything, y: anything, lon: anything, lat: anything, anyOf: anything, nearest: anything },
  { faultOnly: true },
);
const target = choice(
  [
    [['level'], place],
    [['nearest'], object({ nearest: text })],
    [['anyOf'], object({ anyOf: list(place, QUERY_LIMITS.targets, 'Give at least one place.') })],
    ['object', unknownTarget],
  ],
  place,
  'Target',
);

/** The one list of a query's fields. Checking, merging, reuse and a session's cases all read it. */
const QUERY_FIELDS: { [Name in keyof Required<Query>]: Field<Query[Name]> } = {
  source: { shape: core.source, parts: ['source'] },
  keywords: { shape: nullish(PROBLEM_INPUT.keywordsWith(KEYWORD_FIELDS)), usual: [], parts: ['demand'] },
  target: { shape: nullish(target), parts: ['ending'] },
  timeLimit: { shape: core.timeLimit, usual: defaults.timeLimit, parts: [] },
  k: { shape: core.k, usual: defaults.k, parts: [] },
  alpha: { shape: core.alpha, usual: defaults.alpha, parts: ['demand'] },
  ordered: { shape: nullish(boolean), usual: false, parts: ['demand'] },
  minRelevance: { shape: core.minRelevance, usual: defaults.minRelevance, parts: ['demand'] },
  walkingSpeed: { shape: core.walkingSpeed, parts: ['travel'] },
  departAt: { shape: core.departAt, parts: ['travel'] },
  stepFree: { shape: core.stepFree, usual: false, parts: ['travel'] },
  avoid: { shape: core.avoid, usual: [], parts: ['travel'] },
  closed: { shape: core.closed, usual: [], parts: ['travel'] },
  waits: { shape: core.waits, usual: {}, parts: ['travel', 'demand'] },
  timeWeight: { shape: core.timeWeight, parts: [] },
  costs: { shape: core.costs, usual: {}, parts: ['demand'] },
  hours: { shape: core.hours, usual: {}, parts: ['travel'] },
  budget: { shape: nullish(object({ work: positive, ms: positive })), parts: [] },
};

const fields = Object.fromEntries(Object.entries(QUERY_FIELDS).map(([name, field]) => [name, field.shape]));

/** What a query may be, as data. `parseQuery` checks it, and `toJsonSchema` describes it. */
export const queryShape = object(fields, { name: 'Query', copy: 'as-given' }) as Shape<QueryChange>;
/** What a change to a query may be. */
export const changeShape = object(
  { ...fields, source: optional(place) },
  { name: 'QueryChange', copy: 'as-given' },
) as Shape<QueryChange>;

function merge(query: Partial<Query>, change: QueryChange): Query {
  const merged: Record<string, unknown> = { ...query };
  for (const name in change) {
    const value = change[name as keyof Query];
    if (value !== undefined) merged[name] = value;
  }
  const present: Record<string, unknown> = { source: merged.source, keywords: [] };
  for (const name in merged) if (merged[name] !== null) present[name] = merged[name];
  return present as unknown as Query;
}

/** A checked copy, without its null fields. */
export function parseQuery(input: unknown): Query {
  return merge({}, checkInput(queryShape, input, 'invalid-query'));
}

/**
 * Checks a change, and puts its fields in place of the query's own. A null field goes, and so has its default again.
 * `changed` are those whose values differ, defaults applied.
 */
export function applyChange(before: Query, input: QueryChange): { query: Query; changed: (keyof Query)[] } {
  const change = checkInput(changeShape, input, 'invalid-query');
  const query = merge(before, change);
  const changed = (Object.keys(change) as (keyof Query)[]).filter((name) => {
    const { usual } = QUERY_FIELDS[name];
    const [a, b] = [before[name] ?? usual, query[name] ?? usual];
    return a !== b && (typeof a !== 'object' || JSON.stringify(a) !== JSON.stringify(b));
  });
  return { query, changed };
}

/** Whether any of these fields bears on a part. */
export function affects(changed: readonly (keyof Query)[], part: Part): boolean {
  return changed.some((name) => QUERY_FIELDS[name].parts.includes(part));
}
