import {
  containsPoint,
  didYouMean,
  quote,
  straight,
  TikrqError,
  toLocal,
  type Point,
  type Spot,
} from '@tikrq/indoor-graph';
import { keepsNumbers } from '@tikrq/keywords';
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
  const fix =
    completed && keepsNumbers(name, completed)
      ? `Did you mean ${quote(completed)}?`
      : didYouMean(
          name,
          known.filter((other) => keepsNumbers(name, other)),
        );
  throw new TikrqError(
    'unknown-place',
    `There is no place ${quote(name)}.`,
    fix ?? 'Give the name or id of a partition.',
  );
}

/** A position stays in its own partition, as it may lie on a wall, at a kiosk or where outlines overlap. Undefined if it has been moved out. */
function spotIn(
  { graph, locator }: CompiledVenue,
  id: string,
  level: string,
  point: Point,
): Spot | undefined {
  const partition = graph.spaceIndex.get(id) ?? -1;
  const own = graph.venue.partitions[partition];
  if (!own)
    throw new TikrqError('unknown-place', `There is no partition ${quote(id)}.`, 'Leave out "partition".');
  const centre = own.polygon ? undefined : locator.centre(partition);
  const holds = own.polygon ? containsPoint(own.polygon, point) : centre && straight(centre, point) < 1e-6;
  return own.level === level && holds ? { partition, point } : undefined;
}

function find(venue: CompiledVenue, place: Place, arriving: boolean): Spot {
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
  const options = { accuracy: place.accuracy, arriving };
  if ('x' in place) {
    const { level, x, y, partition } = place;
    const stated = partition === undefined ? undefined : spotIn(venue, partition, level, [x, y]);
    return stated ?? locator.locate(level, [x, y], options);
  }
  const { origin } = graph.venue;
  if (origin) return locator.locate(place.level, toLocal(origin, [place.lon, place.lat]), options);
  throw new TikrqError(
    'invalid-query',
    'This venue has no "origin", so no longitude and latitude.',
    'Give x and y.',
  );
}

/** `field` is named in errors, and tells a trip's end from its start. */
export function findPlace(venue: CompiledVenue, place: Place, field: string): Spot {
  try {
    return find(venue, place, field.startsWith('target'));
  } catch (error) {
    throw error instanceof TikrqError ? error.at({ field }) : error;
  }
}
