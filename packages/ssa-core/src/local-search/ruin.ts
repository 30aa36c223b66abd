import type { Random } from './random.js';
import type { TourStop, Tour } from './tour.js';

/** Most ruins are small, as they are quick to repair; a few reach this share of the stops. */
const MOST_SHARE = 0.7;

/** The ruining half of large-neighbourhood search: takes out a run of stops, those nearest to one, or any. Returns them. */
export function ruin({ stops, graph }: Tour, random: Random): TourStop[] {
  const count = Math.min(stops.length, 1 + Math.floor(random.next() ** 2 * (3 + MOST_SHARE * stops.length)));
  const kind = random.below(5);
  if (kind < 2 || count === 0) return stops.splice(random.below(stops.length - count + 1), count);
  const row = graph.from(stops[random.below(stops.length)].vertex);
  const keys = stops.map(({ vertex }) =>
    kind === 4 ? random.next() : row[vertex.entry] * (1 + random.next()),
  );
  const last = Float64Array.from(keys).sort()[count - 1];
  const removed: TourStop[] = [];
  for (let p = stops.length - 1; p >= 0; p--) if (keys[p] <= last) removed.push(...stops.splice(p, 1));
  return removed;
}
