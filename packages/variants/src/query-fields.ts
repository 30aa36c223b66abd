import { checkShape, fields } from '@tikrq/indoor-graph';
import { INPUT } from '@tikrq/ssa-core';
import * as v from 'valibot';
import type { Query, QueryChange } from './query.js';

/** The parts of a problem that a later query can take over, if no field that they stand on has changed. */
export type Part = 'source' | 'ending' | 'demand' | 'travel';

interface Field<Value> {
  schema: v.GenericSchema;
  /** What it is when left out. */
  usual?: Value;
  parts: readonly Part[];
}

const { fields: core, defaults } = INPUT;
const positive = v.optional(
  v.pipe(v.number(), v.gtValue(0, 'Give a number above 0.'), v.finite('Give a finite number.')),
);

/** The one list of a query's fields. Checking, merging, reuse and a session's cases all read it. */
const QUERY_FIELDS: { [Name in keyof Required<Query>]: Field<Query[Name]> } = {
  source: { schema: core.source, parts: ['source'] },
  keywords: { schema: v.nullish(core.keywords), usual: [], parts: ['demand'] },
  target: { schema: v.nullish(INPUT.place), parts: ['ending'] },
  timeLimit: { schema: core.timeLimit, usual: defaults.timeLimit, parts: [] },
  k: { schema: core.k, usual: defaults.k, parts: [] },
  alpha: { schema: core.alpha, usual: defaults.alpha, parts: ['demand'] },
  ordered: { schema: v.nullish(v.boolean()), usual: false, parts: ['demand'] },
  minRelevance: { schema: core.minRelevance, usual: defaults.minRelevance, parts: ['demand'] },
  walkingSpeed: { schema: core.walkingSpeed, parts: ['travel'] },
  departAt: { schema: core.departAt, parts: ['travel'] },
  stepFree: { schema: core.stepFree, usual: false, parts: ['travel'] },
  avoid: { schema: core.avoid, usual: [], parts: ['travel'] },
  closed: { schema: core.closed, usual: [], parts: ['travel'] },
  budget: { schema: v.nullish(fields({ work: positive, ms: positive })), parts: [] },
};

const NAMES = Object.keys(QUERY_FIELDS) as (keyof Query)[];
const entries = Object.fromEntries(NAMES.map((name) => [name, QUERY_FIELDS[name].schema]));
const querySchema = fields(entries);
const changeSchema = fields({ ...entries, source: v.optional(INPUT.place) });

function merge(query: Partial<Query>, change: QueryChange): Query {
  const merged: Record<string, unknown> = { keywords: [] };
  for (const name of NAMES) {
    const value = change[name] === undefined ? query[name] : change[name];
    if (value !== undefined && value !== null) merged[name] = value;
  }
  return merged as unknown as Query;
}

/** A checked copy, without its null fields. */
export function parseQuery(input: unknown): Query {
  return merge({}, checkShape(querySchema, input, 'invalid-query'));
}

/** Checks a change, and puts its fields in place of the query's own. A null field goes, and so has its default again. */
export function mergeChange(query: Query, change: QueryChange): Query {
  return merge(query, checkShape(changeSchema, change, 'invalid-query'));
}

/** The fields whose values differ, defaults applied. */
export function changedFields(before: Query, after: Query): (keyof Query)[] {
  return NAMES.filter((name) => {
    const { usual } = QUERY_FIELDS[name];
    const [a, b] = [before[name] ?? usual, after[name] ?? usual];
    return a !== b && (typeof a !== 'object' || JSON.stringify(a) !== JSON.stringify(b));
  });
}

/** Whether any of these fields bears on a part. */
export function affects(changed: readonly (keyof Query)[], part: Part): boolean {
  return changed.some((name) => QUERY_FIELDS[name].parts.includes(part));
}
