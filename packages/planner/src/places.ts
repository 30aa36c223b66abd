import type { Partition, Venue } from '@tikrq/indoor-graph';

/** A partition that has a name or a category. */
export type PlaceInfo = Pick<Partition, 'id' | 'level' | 'name' | 'category'>;

export function listPlaces({ partitions }: Venue): PlaceInfo[] {
  return partitions
    .filter(({ name, category }) => name || category)
    .map(({ id, level, name, category }) => ({
      id,
      level,
      ...(name && { name }),
      ...(category && { category }),
    }));
}
