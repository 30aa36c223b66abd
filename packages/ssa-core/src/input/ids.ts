import { didYouMean, quote, TikrqError } from '@tikrq/indoor-graph';
import type { PartitionIndex } from '../units.js';
import type { CompiledVenue } from './compiled-venue.js';

const MOST_LISTED = 5;

function fixFor({ graph, words }: CompiledVenue, id: string): string {
  const { partitions } = graph.venue;
  if (graph.doorIndex.has(id) || graph.spaceIndex.has(id))
    return `That is a ${graph.doorIndex.has(id) ? 'door' : 'transport'}; give the id of a shop.`;
  const named = words.named(id).map((partition) => quote(partitions[partition].id));
  if (named.length === 1) return `That is a name; its id is ${named[0]}.`;
  const more = named.length > MOST_LISTED ? ', …' : '';
  if (named.length > 1)
    return `That is a name; its ids are ${named.slice(0, MOST_LISTED).join(', ')}${more}.`;
  const known = partitions.map((partition) => partition.id);
  return didYouMean(id, known) ?? 'Use the id of a partition in the venue file.';
}

/** The number of a partition. `field` names the place of an unknown id, and is called only then. */
export function partitionWithId(venue: CompiledVenue, id: string, field: () => string): PartitionIndex {
  const partition = venue.graph.spaceIndex.get(id);
  if (partition !== undefined && partition < venue.graph.venue.partitions.length) return partition;
  throw new TikrqError('unknown-id', `There is no partition ${quote(id)}.`, fixFor(venue, id), {
    field: field(),
  });
}
