import type { Venue } from '@tikrq/indoor-graph';
import {
  compileVenue,
  Demand,
  Endpoints,
  findPlace,
  INPUT,
  listErrands,
  weigh,
  type CompiledVenue,
  type Problem,
} from '@tikrq/ssa-core';
import { addConditions, hasClockTimes, orderOf, type ConditionedErrand } from './conditions.js';
import { affects, changedFields, parseQuery, type Part } from './query-fields.js';
import type { Query } from './query.js';
import { endingFor, isSameSpot } from './targets.js';

/** A checked query, and the problem that it is on its venue. */
export interface ResolvedQuery {
  venue: CompiledVenue;
  query: Query;
  errands: ConditionedErrand[];
  problem: Problem;
}

function resolveCourse(
  venue: CompiledVenue,
  query: Query,
  earlier: Endpoints | undefined,
  kept: (part: Part) => ResolvedQuery | undefined,
): Endpoints {
  let source = kept('source')?.problem.course.source ?? findPlace(venue, query.source, 'source');
  // Another name for the same place is no move.
  if (earlier && isSameSpot(source, earlier.source)) source = earlier.source;
  const ending = kept('ending')?.problem.course.ending ?? endingFor(venue, query.target, earlier);
  const travel = kept('travel')?.problem.course.travel ?? venue.time.travel(query);
  const same = earlier?.source === source && earlier.ending === ending && earlier.travel === travel;
  return same ? earlier : new Endpoints(travel, source, ending);
}

/**
 * Checks a query, and turns its fields into a problem's policies. Bad input throws a `TikrqError`. The parts that it
 * shares with an `earlier` query on the same venue are the same objects, and are not worked out again.
 */
export function resolveQuery(
  input: Venue | CompiledVenue,
  asked: Query,
  earlier?: ResolvedQuery,
): ResolvedQuery {
  const venue = compileVenue(input);
  const query = parseQuery(asked);
  const { alpha = INPUT.defaults.alpha, k = INPUT.defaults.k, timeLimit = Infinity, timeWeight } = query;
  const before = earlier?.venue === venue ? earlier : undefined;
  const changed = before ? changedFields(before.query, query) : [];
  if (changed.includes('departAt') && hasClockTimes(query)) changed.push('keywords');
  // With a departure time, the limit decides which hours matter.
  if (query.departAt !== undefined && changed.includes('timeLimit')) changed.push('departAt');
  const kept = (part: Part): ResolvedQuery | undefined => (affects(changed, part) ? undefined : before);

  const course = resolveCourse(venue, query, before?.problem.course, kept);
  const { openingHours, stopWaits } = course.travel;
  const same = kept('demand');
  const errands =
    same?.errands ?? addConditions(listErrands(venue, query, before?.errands), query, openingHours?.clock);
  const { demand, order } = same?.problem ?? {
    demand: new Demand(
      venue.graph.venue.partitions,
      errands,
      weigh(alpha, venue.highestCost, errands.length),
      stopWaits,
    ),
    order: orderOf(errands, query),
  };
  return { venue, query, errands, problem: { demand, course, order, timeLimit, k, timeWeight } };
}
