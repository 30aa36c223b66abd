import type { TransportKind } from '@tikrq/indoor-graph';

export type Place =
  string | { level: string; x: number; y: number } | { level: string; lon: number; lat: number };
export interface FullKeyword {
  word: string;
  stay?: number;
  optional?: boolean;
  priority?: number;
  after?: readonly string[];
  notBefore?: number | string;
  notAfter?: number | string;
  at?: readonly string[] | Record<string, number>;
  notAt?: readonly string[];
  exact?: boolean;
}
export type Keyword = string | FullKeyword;
export type Target = Place | { anyOf: readonly Place[] } | { nearest: string };

/** The planner's query, declared again because the planner's tests depend on this package. */
export interface Query {
  source: Place;
  target?: Target | null;
  keywords: readonly Keyword[];
  timeLimit?: number;
  k?: number;
  alpha?: number;
  ordered?: boolean;
  minRelevance?: number;
  walkingSpeed?: number;
  departAt?: string;
  stepFree?: boolean;
  avoid?: readonly TransportKind[];
  closed?: readonly string[];
  waits?: Record<string, number>;
  timeWeight?: number;
  costs?: Record<string, number>;
  hours?: Record<string, string>;
}

export type QueryChange = { [Field in keyof Query]?: Query[Field] | null };

/** The query that a session stands at after a change: fields are replaced whole, and null removes one. */
export function applyChange(query: Query, change: QueryChange): Query {
  const entries = Object.entries({ ...query, ...change }).filter(([, value]) => value !== null);
  return Object.fromEntries(entries) as unknown as Query;
}
