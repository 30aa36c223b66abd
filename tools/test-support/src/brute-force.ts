import type { Venue } from '@tikrq/indoor-graph';
import { Itineraries, type Visit } from './itinerary.js';
import { bestRelevance, errandsOf, maySplit, score, type Errand } from './matching.js';
import type { Query } from './query.js';
import type { OrderPolicy } from './random-policies.js';
import { Rules } from './rules.js';

export interface StopSet {
  /** The sum of the priorities of the errands that it leaves out. */
  skipped: number;
  cost: number;
  score: number;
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
  const visits: { partition: string; errands: Errand[] }[] = [];
  assigned.forEach((partition, i) => {
    const shared = (ordered ? visits.slice(-1) : visits).find((visit) => visit.partition === partition);
    if (shared) shared.errands.push(errands[i]);
    else visits.push({ partition, errands: [errands[i]] });
  });
  return ordered ? [visits] : permutations(visits);
}

function subsets<T>(items: readonly T[]): T[][] {
  return items.reduce<T[][]>((all, item) => all.flatMap((subset) => [subset, [...subset, item]]), [[]]);
}

/** The same where a partition may be stopped at as often as one likes. */
function splitOrders(left: Errand[], partitionOf: (errand: Errand) => string, ordered: boolean): Visit[][] {
  if (left.length === 0) return [[]];
  return subsets(left).flatMap((errands) => {
    const rest = left.filter((errand) => !errands.includes(errand));
    const waitsFor = (errand: Errand, other: Errand): boolean =>
      errand.after.includes(other.word) || (ordered && left.indexOf(other) < left.indexOf(errand));
    if (new Set(errands.map(partitionOf)).size !== 1) return [];
    if (errands.some((errand) => rest.some((other) => waitsFor(errand, other)))) return [];
    const visit = { partition: partitionOf(errands[0]), errands };
    return splitOrders(rest, partitionOf, ordered).map((later) => [visit, ...later]);
  });
}

/** The same under a policy: at each stop, a partition serves what the policy lets it of the errands assigned to it. */
function ordersUnder(policy: OrderPolicy, all: Errand[], assigned: string[], unserved: number): Visit[][] {
  if (unserved === 0) return [[]];
  return [...new Set(assigned)].flatMap((partition) => {
    const own = assigned.reduce((mask, id, i) => (id === partition ? mask | (1 << i) : mask), 0);
    const most = policy.serves(unserved, own & unserved);
    if (!most || (!policy.revisits && most !== own)) return [];
    const parts = [...Array(most + 1).keys()].filter((part) =>
      policy.splits ? part && !(part & ~most) && policy.serves(unserved, part) === part : part === most,
    );
    return parts.flatMap((served) => {
      const visit = { partition, errands: all.filter((_, i) => served & (1 << i)) };
      return ordersUnder(policy, all, assigned, unserved ^ served).map((rest) => [visit, ...rest]);
    });
  });
}

function byRank(a: StopSet, b: StopSet): number {
  const rounded = (x: number, y: number, scale: number): number =>
    Math.round(x * scale) - Math.round(y * scale);
  // Two infinite times give NaN, which falls through as a tie does.
  const difference = a.skipped - b.skipped || rounded(a.score, b.score, 1e9) || rounded(a.time, b.time, 1e6);
  if (difference) return difference;
  const i = a.stops.findIndex((id, at) => id !== b.stops[at]);
  if (i < 0 || i === b.stops.length) return a.stops.length - b.stops.length;
  return a.stops[i] < b.stops[i] ? -1 : 1;
}

/**
 * Every valid stop set, ranked, whatever `k` and `timeLimit` say. A set that no route visits has an infinite time. With
 * optional errands, a set is there once for each choice of them that it is valid for.
 */
export function allSets(venue: Venue, query: Query, policy?: OrderPolicy): StopSet[] {
  const { ordered = false, timeWeight } = query;
  const itineraries = new Itineraries(new Rules(venue, query));
  const asked = errandsOf(venue, query);
  const setsWithout = (dropped: Errand[]): StopSet[] => {
    const errands = asked.filter((errand) => !dropped.includes(errand));
    const skipped = dropped.reduce((sum, { priority = 0 }) => sum + priority, 0);
    const sets = new Map<string, Omit<StopSet, 'score'>>();
    for (const assigned of assignments(errands)) {
      if (errands.some((errand, i) => errand.candidates.get(assigned[i]) !== bestRelevance(errand, assigned)))
        continue;
      const stops = [...new Set(assigned)].sort();
      const key = JSON.stringify(stops);
      let set = sets.get(key);
      if (!set) {
        const { cost, relevance } = score(venue, query, errands, stops);
        sets.set(key, (set = { skipped, cost, relevance, time: Infinity, stops }));
      }
      let allowed: Visit[][];
      if (policy) allowed = ordersUnder(policy, errands, assigned, 2 ** errands.length - 1);
      else if (maySplit(query))
        allowed = splitOrders(errands, (errand) => assigned[errands.indexOf(errand)], ordered);
      else allowed = orders(errands, assigned, ordered);
      for (const visits of allowed) set.time = Math.min(set.time, itineraries.time(visits));
    }
    return [...sets.values()].map((set) => ({
      ...set,
      score: set.cost + (timeWeight ? (timeWeight * set.time) / 3600 : 0),
    }));
  };
  return subsets(asked.filter(({ priority }) => priority !== undefined))
    .flatMap(setsWithout)
    .sort(byRank);
}

/** The answer to a query, by trying every assignment in every order. A `policy` takes the place of its own order. */
export function bruteForce(venue: Venue, query: Query, policy?: OrderPolicy): StopSet[] {
  const { timeLimit = Infinity, k = 3 } = query;
  const seen = new Set<string>();
  return allSets(venue, query, policy)
    .filter(({ time, stops }) => time < timeLimit && !seen.has(stops.join()) && seen.add(stops.join()))
    .slice(0, k);
}
