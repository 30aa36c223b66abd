import { unknownId } from '@tikrq/indoor-graph';
import type { PartitionIndex } from '../units.js';
import type { CompiledVenue } from './compiled-venue.js';

/** The number of a partition. `field` names the place of an unknown id, and is called only then. */
export function partitionWithId({ graph }: CompiledVenue, id: string, field: () => string): PartitionIndex {
  const partition = graph.spaceIndex.get(id) ?? Infinity;
  if (partition < graph.venue.partitions.length) return partition;
  throw unknownId(graph, id, field(), 'partition');
}
