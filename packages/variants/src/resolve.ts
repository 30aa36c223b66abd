import type { Venue } from '@tikrq/indoor-graph';
import {
  compileVenue,
  demandFor,
  Endpoints,
  findPlace,
  listErrands,
  PROBLEM_INPUT,
  type CompiledVenue,
  type Problem,
} from '@tikrq/ssa-core';
import { addConditions, hasClockTimes, orderOf, type ConditionedErrand } from './conditions.js';
import { affects, applyChange, parseQuery, type Part } from './query-fields.js';
import type { Query, QueryChange } from './query.js';
import { endingFor, isSameSpot } from './targets.js';

/** A checked query, and the problem that it is on its venue. */
export interface ResolvedQuery {
  venue: CompiledVenue;
  query: Query;
  /** After a change: the fields whose values it changed, defaults applied. */
  changed: (keyof Query)[];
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

function resolve(
  venue: CompiledVenue,
  query: Query,
  changed: (keyof Query)[],
  before?: ResolvedQuery,
): ResolvedQuery {
  const { defaults } = PROBLEM_INPUT;
  const { k = defaults.k, timeLimit = Infinity, timeWeight } = query;
  const stale = [...changed];
  if (changed.includes('departAt') && hasClockTimes(query)) stale.push('keywords');
  // With a departure time, the limit decides which hours matter.
  if (query.departAt !== undefined && changed.includes('timeLimit')) stale.push('departAt');
  const kept = (part: Part): ResolvedQuery | undefined => (affects(stale, part) ? undefined : before);

  const course = resolveCourse(venue, query, before?.problem.course, kept);
  const { openingHours, stopWaits } = course.travel;
  const same = kept('demand');
  const errands = same?.errands ?? addConditions(listErrands(venue, query), query, openingHours?.clock);
  const { demand, order } = same?.problem ?? {
    demand: demandFor(venue, errands, query, stopWaits),
    order: orderOf(errands, query),
  };
  return { venue, query, changed, errands, problem: { demand, course, order, timeLimit, k, timeWeight } };
}

/** Checks a query, and turns its fields into a problem's policies. Bad input throws a `TikrqError`. */
export function resolveQuery(venue: Venue | CompiledVenue, query: Query): ResolvedQuery {
  return resolve(compileVenue(venue), parseQuery(query), []);
}

/** The same for a change to a query. The parts that it leaves alone are the same objects, and are not worked out again. */
export function resolveChange(before: ResolvedQuery, change: QueryChange): ResolvedQuery {
  const { query, changed } = applyChange(before.query, change);
  return resolve(before.venue, query, changed, before);
}
