import { positionOf, type CompiledVenue } from '@tikrq/ssa-core';
import { resolveChange, resolveQuery, type Query, type ResolvedQuery } from '@tikrq/variants';
import { withLive } from './live.js';
import type { Live } from './types.js';

/**
 * The whole trip's query under live data. A query may end in a closed place, but of several targets a walk keeps only
 * the open ones, if there are any.
 */
export function resolveWhole(venue: CompiledVenue, query: Query, live: Live): ResolvedQuery {
  const whole = resolveQuery(venue, withLive(query, live));
  const { targets } = whole.problem.course;
  const anyOf = targets
    .map((spot) => positionOf(venue.graph, spot))
    .filter(({ partition }) => !live.closed.includes(partition));
  return anyOf.length > 0 && anyOf.length < targets.length
    ? resolveChange(whole, { target: { anyOf } })
    : whole;
}
