import type { Venue } from '@tikrq/indoor-graph';
import { Itineraries, type Visit } from './itinerary.js';
import { bestRelevance, errandsOf, score, type Errand } from './matching.js';
import type { Query } from './query.js';
import type { OrderPolicy } from './random-policies.js';
import { Rules } from './rules.js';

export interface StopSet {
  cost: number;
  relevance: number;
  time: number;
  /** Partition ids, sorted. */
  stops: string[];
}

/** Every way to give each errand one of its candidates. */
function assignments(errands: Errand[]): string[][] {
  return errands.reduce<string[][]>(
    (partial, { candidates }) => partial.flatMap((ids) => [...candidates.keys()].map((id) => [...ids, id])),
    [[]],
  );
}

function permutations<T>(items: T[]): T[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

/** The orders of visits that an assignment allows. */
function orders(errands: Errand[], assigned: string[], ordered: boolean): Visit[][] {
  const visits: Visit[] = [];
  assigned.forEach((partition, i) => {
    const shared = (ordered ? visits.slice(-1) : visits).find((visit) => visit.partition === partition);
    if (shared) shared.stay += errands[i].stay;
    else visits.push({ partition, stay: errands[i].stay });
  });
  return ordered ? [visits] : permutations(visits);
}

/** The same under a policy: at each stop, a partition serves what the policy lets it of the errands assigned to it. */
function ordersUnder(
  policy: OrderPolicy,
  errands: Errand[],
  assigned: string[],
  unserved: number,
): Visit[][] {
  if (unserved === 0) return [[]];
  return [...new Set(assigned)].flatMap((partition) => {
    const own = assigned.reduce((mask, id, i) => (id === partition ? mask | (1 << i) : mask), 0);
    const served = policy.serves(unserved, own & unserved);
    if (!served || (!policy.revisits && served !== own)) return [];
    const stay = errands.reduce((sum, errand, i) => sum + (served & (1 << i) ? errand.stay : 0), 0);
    return ordersUnder(policy, errands, assigned, unserved ^ served).map((rest) => [
      { partition, stay },
      ...rest,
    ]);
  });
}

function byRank(a: StopSet, b: StopSet): number {
  const rounded = (x: number, y: number, scale: number): number =>
    Math.round(x * scale) - Math.round(y * scale);
  // Two infinite times give NaN, which falls through as a tie does.
  const difference = rounded(a.cost, b.cost, 1e9) || rounded(a.time, b.time, 1e6);
  if (difference) return difference;
  const i = a.stops.findIndex((id, at) => id !== b.stops[at]);
  if (i < 0 || i === b.stops.length) return a.stops.length - b.stops.length;
  return a.stops[i] < b.stops[i] ? -1 : 1;
}

/** Every valid stop set, ranked, whatever `k` and `timeLimit` say. A set that no route visits has an infinite time. */
export function allSets(venue: Venue, query: Query, policy?: OrderPolicy): StopSet[] {
  const itineraries = new Itineraries(new Rules(venue, query));
  const errands = errandsOf(venue, query);
  const sets = new Map<string, StopSet>();
  for (const assigned of assignments(errands)) {
    if (errands.some((errand, i) => errand.candidates.get(assigned[i]) !== bestRelevance(errand, assigned)))
      continue;
    const stops = [...new Set(assigned)].sort();
    const key = JSON.stringify(stops);
    let set = sets.get(key);
    if (!set) {
      const { cost, relevance } = score(venue, query, errands, stops);
      sets.set(key, (set = { cost, relevance, time: Infinity, stops }));
    }
    const allowed = policy
      ? ordersUnder(policy, errands, assigned, 2 ** errands.length - 1)
      : orders(errands, assigned, query.ordered ?? false);
    for (const visits of allowed) {
      set.time = Math.min(set.time, itineraries.time(visits));
    }
  }
  return [...sets.values()].sort(byRank);
}

/** The answer to a query, by trying every assignment in every order. A `policy` takes the place of its own order. */
export function bruteForce(venue: Venue, query: Query, policy?: OrderPolicy): StopSet[] {
  const { timeLimit = Infinity, k = 3 } = query;
  return allSets(venue, query, policy)
    .filter(({ time }) => time < timeLimit)
    .slice(0, k);
}
