import { straight, type Door, type Partition, type Trip, type Venue } from '@tikrq/indoor-graph';
import type { SampleQuery } from './query.js';

const STARTS_TO_TRY = 12;
const ERRANDS = 2;
const FIVE_MINUTES = 300;

interface Doorway {
  partition: Partition;
  door: Door;
}

/** The values, the most frequent first. */
function commonest(values: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([value]) => value);
}

/** Places with a door on the level that has the most: named shops if there are any. */
function doorways({ partitions, doors }: Venue): Doorway[] {
  const doorOf = new Map(doors.flatMap((door) => door.connects.map((id) => [id, door] as const)));
  const all = partitions.flatMap((partition) => {
    const door = doorOf.get(partition.id);
    return door ? [{ partition, door }] : [];
  });
  const named = all.filter(({ partition }) => partition.name);
  const shops = named.filter(({ partition }) => partition.category);
  const best = [shops, named].find((list) => list.length > 1) ?? all;
  const [level] = commonest(best.map(({ partition }) => partition.level));
  return best.filter(({ partition }) => partition.level === level);
}

/** Trips across the building, from its edges first. */
function crossings(all: readonly Doorway[]): [Partition, Partition][] {
  const gap = (a: Doorway, b: Doorway): number => straight([a.door.x, a.door.y], [b.door.x, b.door.y]);
  const farthestFrom = (doorway: Doorway): Doorway[] =>
    [...all].sort((a, b) => gap(b, doorway) - gap(a, doorway));
  const starts = all.length ? farthestFrom(all[0]) : [];
  const tries = Math.min(STARTS_TO_TRY, starts.length);
  // Each try is further in at both ends, since what is cut off tends to lie at the edge.
  return Array.from({ length: tries }, (_, i) => {
    const nth = Math.floor((i * starts.length) / tries / 2);
    return [starts[nth].partition, farthestFrom(starts[nth])[nth].partition];
  });
}

/** A trip with a route to show, for a venue that nothing is known about. */
export function sampleTrip(planner: { venue: Venue; plan(query: SampleQuery): Trip }): SampleQuery {
  const { venue } = planner;
  const candidates = doorways(venue);
  for (const [from, to] of crossings(candidates)) {
    let query: SampleQuery = { source: from.id, target: to.id, keywords: [] };
    let [route] = planner.plan(query).routes;
    if (!route) continue;
    const categories = venue.partitions.flatMap(({ name, category }) => (name && category ? [category] : []));
    const errands = commonest(categories).filter(
      (word) => word !== from.category && word !== to.category && !/^(others?|yes|\s*)$/i.test(word),
    );
    for (const word of errands.slice(0, 3 * ERRANDS)) {
      const longer = { ...query, keywords: [...query.keywords, word] };
      const [found] = planner.plan(longer).routes;
      if (found) [query, route] = [longer, found];
      if (query.keywords.length === ERRANDS) break;
    }
    return { ...query, timeLimit: (Math.floor((1.5 * route.time) / FIVE_MINUTES) + 1) * FIVE_MINUTES };
  }
  const only =
    candidates[0]?.partition ?? venue.partitions.find(({ polygon }) => polygon) ?? venue.partitions[0];
  return { source: only?.id ?? '', keywords: [] };
}
