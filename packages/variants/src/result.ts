import type { Route, Trip } from '@tikrq/indoor-graph';
import type { ReadAs } from '@tikrq/keywords';
import { positionOf, type Outcome, type Rank } from '@tikrq/ssa-core';
import type { Query } from './query.js';
import type { ResolvedQuery } from './resolve.js';

/** A field of the query that is valid, but has no effect as the query stands. */
export interface QueryWarning {
  /** A path into the query, such as `keywords[1].priority`. */
  field: string;
  /** What is ignored and why, in English. */
  message: string;
}

/** What a search found, and how it understood the query. It is plain data. */
export interface QueryResult extends Trip {
  status: 'ok' | 'no-route';
  /** False when the budget ran out or the list is too long: the routes fit, but better ones may exist. */
  proven: boolean;
  /** Only if not proven, and from the default search: the best route that there is has no less than each of these. */
  lowerBound?: Rank;
  /** Keywords that matched nothing as typed, and what each was understood as. */
  readAs?: (ReadAs & { keyword: string })[];
  /** The keywords that have no candidate, as typed. A required one leaves no route; an optional one is skipped. */
  unmatched?: string[];
  warnings?: QueryWarning[];
}

function warningsAbout({ keywords, hours, departAt, costs, alpha }: Query): QueryWarning[] {
  const warnings: QueryWarning[] = [];
  const warn = (field: string, reason: string): unknown =>
    warnings.push({ field, message: `${field} does not bear on the routes, since ${reason}.` });
  if (departAt === undefined && hours && Object.keys(hours).length > 0)
    warn('hours', 'there is no "departAt"');
  if (alpha === 0 && costs && Object.keys(costs).length > 0) warn('costs', '"alpha" is 0');
  keywords.forEach((keyword, i) => {
    if (typeof keyword === 'string') return;
    if (keyword.priority !== undefined && !keyword.optional)
      warn(`keywords[${i}].priority`, 'the errand is not "optional"');
    if (keyword.exact && keyword.at) warn(`keywords[${i}].exact`, '"at" names the shops');
  });
  return warnings;
}

/** Puts a search's routes together with what a caller should know of its query. Empty lists are left out. */
export function resultOf(
  { venue, query, errands, problem }: ResolvedQuery,
  { proven, lowerBound }: Omit<Outcome, 'plans'>,
  routes: readonly Route[],
): QueryResult {
  const { source, approach } = problem.course;
  const result: QueryResult = {
    status: routes.length ? 'ok' : 'no-route',
    proven,
    source: positionOf(venue.graph, source),
    target: routes[0]?.target ?? (approach ? positionOf(venue.graph, approach) : null),
    routes: [...routes],
  };
  for (const { word, readAs, records } of errands) {
    if (readAs) (result.readAs ??= []).push({ keyword: word, ...structuredClone(readAs) });
    if (records.length === 0) (result.unmatched ??= []).push(word);
  }
  const warnings = warningsAbout(query);
  if (warnings.length > 0) result.warnings = warnings;
  if (lowerBound) result.lowerBound = lowerBound;
  return result;
}
