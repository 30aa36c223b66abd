import type { Spot, Venue } from '@tikrq/indoor-graph';
import {
  anyOrder,
  compileVenue,
  Demand,
  endAt,
  Endpoints,
  findPlace,
  INPUT,
  listErrands,
  weigh,
  type CompiledVenue,
  type Errand,
  type Problem,
} from '@tikrq/ssa-core';
import { openEnd } from './ending.js';
import { givenOrder } from './order.js';
import { affects, changedFields, parseQuery, type Part } from './query-fields.js';
import type { Query } from './query.js';

/** A checked query, and the problem that it is on its venue. */
export interface ResolvedQuery {
  venue: CompiledVenue;
  query: Query;
  errands: Errand[];
  problem: Problem;
}

function isSameSpot(a: Spot, b: Spot | undefined): boolean {
  return a.partition === b?.partition && a.point[0] === b.point[0] && a.point[1] === b.point[1];
}

/** Another name for the same place is no move, so then too the earlier part stays. */
function resolveCourse(
  venue: CompiledVenue,
  query: Query,
  earlier: Endpoints | undefined,
  kept: (part: Part) => Problem | undefined,
): Endpoints {
  let source = kept('source')?.course.source ?? findPlace(venue, query.source, 'source');
  if (earlier && isSameSpot(source, earlier.source)) source = earlier.source;
  let ending = kept('ending')?.course.ending;
  if (!ending) {
    const target = query.target === undefined ? undefined : findPlace(venue, query.target ?? '', 'target');
    ending = !target
      ? openEnd
      : earlier && isSameSpot(target, earlier.approach)
        ? earlier.ending
        : endAt(target);
  }
  const travel = kept('travel')?.course.travel ?? venue.time.travel(query);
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
  const { alpha = INPUT.defaults.alpha, k = INPUT.defaults.k, timeLimit = Infinity } = query;
  const before = earlier?.venue === venue ? earlier : undefined;
  const changed = before ? changedFields(before.query, query) : [];
  // With a departure time, the limit decides which hours matter.
  if (query.departAt !== undefined && changed.includes('timeLimit')) changed.push('departAt');
  const kept = (part: Part): Problem | undefined => (affects(changed, part) ? undefined : before?.problem);

  const course = resolveCourse(venue, query, before?.problem.course, kept);
  const errands = before && kept('demand') ? before.errands : listErrands(venue, query, before?.errands);
  const demand =
    kept('demand')?.demand ??
    new Demand(venue.graph.venue.partitions, errands, weigh(alpha, venue.highestCost, errands.length));
  const order = query.ordered ? givenOrder : anyOrder;
  return { venue, query, errands, problem: { demand, course, order, timeLimit, k } };
}
