import { didYouMean, quote, TikrqError, toLocal, type Spot } from '@tikrq/indoor-graph';
import type { CompiledVenue } from './compiled-venue.js';
import type { Place } from './fields.js';

const MOST_LISTED = 20;

function findNamed({ graph, words }: CompiledVenue, name: string): number {
  const { partitions } = graph.venue;
  const byId = graph.spaceIndex.get(name);
  if (byId !== undefined && byId < partitions.length) return byId;
  const named = words.readName(name);
  if (named.length === 1) return named[0];
  if (named.length > 1) {
    const asTyped = words.named(name).length > 0;
    const ids = named.slice(0, MOST_LISTED).map((p) => {
      const { id, level, name: own = '' } = partitions[p];
      return `${quote(id)} (${asTyped ? '' : `${quote(own)}, `}level ${quote(level)})`;
    });
    const problem = `${named.length} places ${asTyped ? 'are called' : 'fit'} ${quote(name)}: ${ids.join(', ')}${named.length > MOST_LISTED ? ', …' : ''}.`;
    throw new TikrqError('ambiguous-place', problem, 'Give one of these ids.');
  }
  const completed = partitions[words.search(name, 1).records[0]]?.name;
  const known = partitions.flatMap(({ id, name: own, aliases = [] }) => [
    ...(own ? [own] : []),
    ...aliases,
    id,
  ]);
  const fix = completed ? `Did you mean ${quote(completed)}?` : didYouMean(name, known);
  throw new TikrqError(
    'unknown-place',
    `There is no place ${quote(name)}.`,
    fix ?? 'Give the name or id of a partition.',
  );
}

function find(venue: CompiledVenue, place: Place): Spot {
  const { graph, locator } = venue;
  if (typeof place === 'string') {
    const partition = findNamed(venue, place);
    const point = locator.centre(partition);
    if (point) return { partition, point };
    throw new TikrqError(
      'unknown-place',
      `${quote(place)} has no outline and no door, so no position.`,
      'Give it a door.',
    );
  }
  if ('x' in place) return locator.locate(place.level, [place.x, place.y]);
  const { origin } = graph.venue;
  if (origin) return locator.locate(place.level, toLocal(origin, [place.lon, place.lat]));
  throw new TikrqError(
    'invalid-query',
    'This venue has no "origin", so no longitude and latitude.',
    'Give x and y.',
  );
}

/** `field` is named in errors. */
export function findPlace(venue: CompiledVenue, place: Place, field: string): Spot {
  try {
    return find(venue, place);
  } catch (error) {
    throw error instanceof TikrqError ? error.at({ field }) : error;
  }
}
