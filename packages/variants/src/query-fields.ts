import { between, checkShape, fields, list } from '@tikrq/indoor-graph';
import { INPUT, QUERY_LIMITS } from '@tikrq/ssa-core';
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

// Seconds may be negative: a window that has opened, or closed, before the departure.
const moment = v.optional(v.lazy((input) => (typeof input === 'string' ? INPUT.text : between(-1e9, 1e9))));
const keywords = INPUT.keywordsWith({
  optional: v.optional(v.boolean()),
  priority: v.optional(v.pipe(between(0, 1e6), v.integer('Give a whole number.'))),
  after: v.optional(list(INPUT.text, QUERY_LIMITS.keywords)),
  notBefore: moment,
  notAfter: moment,
});

const anyOf = fields({
  anyOf: v.pipe(list(INPUT.place, QUERY_LIMITS.targets), v.minLength(1, 'Give at least one place.')),
});
const nearest = fields({ nearest: INPUT.text });
const target = v.lazy((input): v.GenericSchema => {
  if (typeof input !== 'object' || input === null || 'level' in input) return INPUT.place;
  return 'nearest' in input ? nearest : 'anyOf' in input ? anyOf : anyTarget;
});
/** It has none of the keys that tell its kind, so this only names the fault. */
const anyTarget = fields({
  level: INPUT.text,
  x: v.any(),
  y: v.any(),
  lon: v.any(),
  lat: v.any(),
  anyOf: v.any(),
  nearest: v.any(),
});

/** The one list of a query's fields. Checking, merging, reuse and a session's cases all read it. */
const QUERY_FIELDS: { [Name in keyof Required<Query>]: Field<Query[Name]> } = {
  source: { schema: core.source, parts: ['source'] },
  keywords: { schema: v.nullish(keywords), usual: [], parts: ['demand'] },
  target: { schema: v.nullish(target), parts: ['ending'] },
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
  waits: { schema: core.waits, usual: {}, parts: ['travel', 'demand'] },
  timeWeight: { schema: core.timeWeight, parts: [] },
  budget: { schema: v.nullish(fields({ work: positive, ms: positive })), parts: [] },
};

const NAMES = Object.keys(QUERY_FIELDS) as (keyof Query)[];
const entries = Object.fromEntries(NAMES.map((name) => [name, QUERY_FIELDS[name].schema]));
/** The valibot checks of a query and of a change, for describing them elsewhere, as in an OpenAPI document. */
export const querySchema: v.GenericSchema<QueryChange> = fields(entries);
export const changeSchema: v.GenericSchema<QueryChange> = fields({
  ...entries,
  source: v.optional(INPUT.place),
});
const EARLY = { abortEarly: true };

/** A checked copy of the fields that are given. Most are not, so each is checked by itself; the whole schema words a fault. */
function check(schema: typeof querySchema, input: unknown): QueryChange {
  const given =
    typeof input === 'object' && !Array.isArray(input) ? (input as Record<string, unknown> | null) : null;
  const checked: Record<string, unknown> = {};
  let valid = given !== null && (schema === changeSchema || given.source !== undefined);
  for (const name in given) {
    const result =
      valid && Object.hasOwn(entries, name) ? v.safeParse(entries[name], given[name], EARLY) : undefined;
    valid = !!result?.success;
    if (valid) checked[name] = result?.output;
  }
  return valid ? checked : checkShape(schema, input, 'invalid-query');
}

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
  return merge({}, check(querySchema, input));
}

/**
 * Checks a change, and puts its fields in place of the query's own. A null field goes, and so has its default again.
 * `changed` are those whose values differ, defaults applied.
 */
export function applyChange(before: Query, input: QueryChange): { query: Query; changed: (keyof Query)[] } {
  const change = check(changeSchema, input);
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
