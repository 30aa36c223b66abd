import { quote, TikrqError, type Spot } from '@tikrq/indoor-graph';
import { endAt, findPlace, type CompiledVenue, type Endpoints, type Ending } from '@tikrq/ssa-core';
import { endAtAny, openEnd } from './ending.js';
import type { Query } from './query.js';

export function isSameSpot(a: Spot, b: Spot | undefined): boolean {
  return a.partition === b?.partition && a.point[0] === b.point[0] && a.point[1] === b.point[1];
}

function placesFor({ words, locator }: CompiledVenue, word: string): Spot[] {
  const spots = [...words.match(word, 1).records].flatMap((partition) => {
    const point = locator.centre(partition);
    return point ? [{ partition, point }] : [];
  });
  if (spots.length > 0) return spots;
  const [near] = words.near(word).filter((other) => words.match(other, 1).records.length > 0);
  const fix = near ? `Did you mean ${quote(near)}?` : 'Give a name, category or tag of this venue.';
  throw new TikrqError('unknown-place', `No place here is ${quote(word)}.`, fix, { field: 'target.nearest' });
}

/** The policy for a query's target. Another name for the same place is no move, so then the `earlier` one stays. */
export function endingFor(
  venue: CompiledVenue,
  target: Query['target'],
  earlier: Endpoints | undefined,
): Ending {
  if (target === undefined || target === null) return openEnd;
  if (typeof target === 'object' && 'nearest' in target) return endAtAny(placesFor(venue, target.nearest));
  if (typeof target === 'object' && 'anyOf' in target)
    return endAtAny(target.anyOf.map((place, i) => findPlace(venue, place, `target.anyOf[${i}]`)));
  const spot = findPlace(venue, target, 'target');
  return earlier && !earlier.ending.targets && isSameSpot(spot, earlier.approach)
    ? earlier.ending
    : endAt(spot);
}
