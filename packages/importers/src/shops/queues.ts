import { straight, type Door, type Partition, type Venue } from '@tikrq/indoor-graph';
import { groupBy } from '../collections.js';
import { sourceId } from '../fixes/edited-venue.js';
import { distanceTo } from '../geometry/lines.js';
import { Work } from '../work.js';

/** Metres from a place called "security" within which the queues are its own. */
const AT_SECURITY = 30;
const SECURITY = /^(security( (check|checkpoint|control|queue))?|checkpoint)$/i;

/** The doors with a queue, by the feature that they were made of. */
export function queuesIn({ doors }: Venue): Map<string, Door[]> {
  return groupBy(
    doors.filter(({ waitTime }) => waitTime !== undefined),
    ({ id }) => sourceId(id),
  );
}

/** Finds the doors whose queue a row of a shop list sets. */
export class QueueFinder {
  private readonly work = new Work();
  private readonly venue: Venue;
  private readonly bySource: Map<string, Door[]>;
  private readonly byId: Map<string, Door>;
  private readonly security: Door[];

  constructor(venue: Venue) {
    this.venue = venue;
    this.bySource = queuesIn(venue);
    this.byId = new Map(venue.doors.map((door) => [door.id, door]));
    this.security = [...this.bySource.values()]
      .flat()
      .filter(({ properties }) => properties?.checkpoint === 'security');
  }

  withId(id: string): Door[] {
    return this.bySource.get(id) ?? [this.byId.get(id) ?? []].flat();
  }

  /** "Security" with no id is every checkpoint. */
  named(name: string): Door[] {
    return SECURITY.test(name) ? this.security : [];
  }

  /** The wait of a place that is the checkpoint is the queue before it. */
  at({ id, level, category, polygon }: Partition): Door[] {
    if (category !== 'security') return [];
    const door = this.venue.doors.find(({ connects }) => connects.includes(id));
    const gap = ({ x, y }: Door): number =>
      polygon ? distanceTo(this.work, polygon, [x, y]) : door ? straight([door.x, door.y], [x, y]) : Infinity;
    return this.security.filter((queue) => queue.level === level && gap(queue) <= AT_SECURITY);
  }
}
