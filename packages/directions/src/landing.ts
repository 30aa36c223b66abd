import { straight, type Partition } from '@tikrq/indoor-graph';
import type { Passage } from './passages.js';
import { nameOf, type Site } from './site.js';

/** Metres of nameless floor that may lie between a ride and the place that it serves. */
const FORECOURT = 15;

/** The spaces that the doors of one lead to. */
function neighbours(site: Site, id: string): string[] {
  return site.doorsOf(id).map(({ connects }) => connects[connects[0] === id ? 1 : 0]);
}

/** Whether another ride from where this one is boarded leads to the same level, but to another hall. */
function hasRival(site: Site, { via, from }: Passage, goal: Partition): boolean {
  const { partitions } = site.graph.venue;
  const hall = from.door && site.door(from.door).connects.find((id) => id !== via);
  const rides = hall ? neighbours(site, hall).filter((id) => id !== via && !partitions[site.space(id)]) : [];
  return rides
    .flatMap((id) => neighbours(site, id))
    .map((id): Partition | undefined => partitions[site.space(id)])
    .some(
      (other) =>
        other?.level === goal.level && other.id !== hall && nameOf(other) && other.name !== goal.name,
    );
}

/**
 * What a ride leads to, given the passages after it. Where many stairs lead to one level, the platform or the hall is
 * what tells them apart, and what their signs say.
 */
export function towards(site: Site, ride: Passage, next: readonly Passage[]): string | undefined {
  let walked = 0;
  for (const { via, from, to } of next) {
    const partition: Partition | undefined = site.graph.venue.partitions[site.space(via)];
    if (!partition || walked > FORECOURT) break;
    if (nameOf(partition)) {
      const tells =
        partition.category === 'platform' ||
        (partition.kind === 'hallway' && hasRival(site, ride, partition));
      return tells ? nameOf(partition) : undefined;
    }
    walked += straight(from.point, to.point);
  }
  return undefined;
}
