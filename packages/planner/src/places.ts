import type { Partition, Venue } from '@tikrq/indoor-graph';
import type { Suggestion } from '@tikrq/keywords';
import type { CompiledVenue } from '@tikrq/ssa-core';

/** A partition that has a name or a category. */
export type PlaceInfo = Pick<Partition, 'id' | 'level' | 'name' | 'category'>;

/** What a picker offers for some text, best first. */
export interface Found {
  /** Those whose name fits, then those that serve the first need. An `id` is a source or a target. */
  places: PlaceInfo[];
  /** Kinds of place and of goods. A `word` is a keyword. */
  needs: Suggestion[];
}

function placeInfo({ id, level, name, category }: Partition): PlaceInfo {
  return { id, level, ...(name && { name }), ...(category && { category }) };
}

export function listPlaces({ partitions }: Venue): PlaceInfo[] {
  return partitions.filter(({ name, category }) => name || category).map(placeInfo);
}

export function searchPlaces({ graph, words }: CompiledVenue, text: string, limit?: number): Found {
  const { records, needs } = words.search(text, limit);
  return { places: records.map((record) => placeInfo(graph.venue.partitions[record])), needs };
}
