import { TikrqError } from './errors.js';
import type { IndoorGraph } from './graph.js';
import { didYouMean, quote } from './wording.js';

const MOST_LISTED = 5;

/** The error for an id that a query gives and the venue lacks. `wanted` names what it should be the id of. */
export function unknownId(
  { spaces, spaceIndex, doorIndex }: IndoorGraph,
  id: string,
  field: string,
  wanted = 'partition, door or transport',
): TikrqError {
  const named = spaces.filter(({ name }) => name?.toLowerCase() === id.toLowerCase());
  const listed = named.slice(0, MOST_LISTED).map((space) => quote(space.id));
  const ids = [...spaceIndex.keys(), ...doorIndex.keys()];
  let fix = didYouMean(id, ids) ?? 'Use an id from the venue file.';
  if (named.length > 0)
    fix = `That is a name; its ${named.length > 1 ? 'ids include' : 'id is'} ${listed.join(', ')}.`;
  if (ids.includes(id)) fix = 'That is a door or a transport.';
  return new TikrqError('unknown-id', `There is no ${wanted} ${quote(id)}.`, fix, { field });
}
