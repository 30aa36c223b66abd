// Finds out why something cannot be done, by lifting one kind of condition at a time.
import { fullKeyword, type QueryChange } from '@tikrq/variants';
import type { Cause } from '../types.js';
import type { Found, Rest, Wishes } from './rest.js';

function idsOn({ route }: Found): (string | null)[] {
  return route.path.flatMap(({ via, to }) => [via, to]);
}

function shutCause({ resolved: { venue, problem } }: Rest, place: string): Cause {
  const isOpenNow = problem.course.travel.enter(-1, venue.graph.spaceIndex.get(place) as number, 0) === 0;
  const hasHours = venue.graph.spaces[venue.graph.spaceIndex.get(place) as number].openingHours !== undefined;
  return { reason: 'shut', place, ...(isOpenNow && hasHours && { soon: true }) };
}

/** `closed` are the live closures. Undefined if there is a route as it is. */
export function whyNoRoute(rest: Rest, wishes: Wishes, closed: readonly string[]): Cause | undefined {
  if (rest.best(wishes)) return undefined;
  const { query, problem } = rest.resolved;
  const reopened: QueryChange = { closed: query.closed?.filter((id) => !closed.includes(id)) };
  const keywords = query.keywords.map((keyword) => ({
    ...fullKeyword(keyword),
    notBefore: undefined,
    notAfter: undefined,
  }));
  const closure = (found: Found | undefined): Cause | undefined => {
    const place = found && idsOn(found).find((id) => id !== null && closed.includes(id));
    return place ? { reason: 'closed', place } : undefined;
  };
  const byClosure = closed.length > 0 && closure(rest.with(reopened).best(wishes));
  if (byClosure) return byClosure;
  if (problem.demand.hasWindows && rest.with({ keywords }).best(wishes)) return { reason: 'missed' };
  const free = rest.with({ ...reopened, keywords, departAt: null }).best(wishes);
  if (!free) return { reason: 'unreachable' };
  const { graph } = rest.resolved.venue;
  const isShut = ({ via }: { via: string }): boolean =>
    problem.course.travel.enter(-1, graph.spaceIndex.get(via) as number, 0) > 0;
  const place = free.route.path.slice(1).find(isShut)?.via ?? free.route.stops.at(0)?.partition;
  return closure(free) ?? (place === undefined ? { reason: 'unreachable' } : shutCause(rest, place));
}

/** Why an errand is no longer at its shop. `shut` has the shops that mean a long wait, each with the place to blame. */
export function whyNotAt(
  rest: Rest,
  errand: number,
  shop: string | undefined,
  { closed, shut }: { closed: readonly string[]; shut: ReadonlyMap<string, string> },
): Cause {
  if (shop !== undefined) {
    if (!rest.candidates(errand).includes(shop)) return { reason: 'gone', place: shop };
    if (rest.resolved.query.closed?.includes(shop)) return { reason: 'closed', place: shop };
    if (shut.has(shop)) return shutCause(rest, shut.get(shop) as string);
  }
  const alone: Wishes = (n) => n === errand && { at: shop };
  const cause = whyNoRoute(rest, alone, closed);
  if (cause) return cause;
  const place = shut.get(rest.best(alone)?.shops.get(errand)?.partition ?? '');
  return place === undefined ? { reason: 'no-time' } : shutCause(rest, place);
}
