import {
  IndoorGraph,
  Locator,
  quote,
  TikrqError,
  type Door,
  type Level,
  type Partition,
  type Point,
  type Venue,
} from '@tikrq/indoor-graph';
import type { Checkpoint } from './instruction.js';

function found<T>(item: T | undefined, kind: string, id: string): T {
  if (item !== undefined) return item;
  const problem = `The venue has no ${kind} ${quote(id)}.`;
  throw new TikrqError('unknown-id', problem, 'Use this venue’s ids, and trips that were planned in it.');
}

/** A name that is not blank. */
export function nameOf({ name }: { name?: string }): string | undefined {
  return name?.trim() || undefined;
}

/** A venue looked up by id. */
export class Site {
  private static readonly known = new WeakMap<Venue, Site>();
  readonly graph: IndoorGraph;
  private readonly locator: Locator;

  private constructor(venue: Venue) {
    this.graph = new IndoorGraph(venue);
    this.locator = new Locator(this.graph);
  }

  /** Kept for as long as the venue is, since its floors remember their lines of sight. */
  static of(venue: Venue): Site {
    const site = Site.known.get(venue) ?? new Site(venue);
    Site.known.set(venue, site);
    return site;
  }

  space(id: string): number {
    return found(this.graph.spaceIndex.get(id), 'partition or transport', id);
  }

  partition(id: string): Partition {
    return found(this.graph.venue.partitions[this.space(id)], 'partition', id);
  }

  door(id: string): Door {
    return this.graph.venue.doors[found(this.graph.doorIndex.get(id), 'door', id)];
  }

  level(id: string): Level {
    return found(this.graph.levels.get(id), 'level', id);
  }

  /** A level as the signs in one of its partitions call it. Buildings may differ. */
  signedLevel(id: string, partition: Partition | undefined): Level {
    const name = partition?.level === id ? partition.properties?.levelName : undefined;
    return typeof name === 'string' ? { ...this.level(id), name } : this.level(id);
  }

  checkpointAt(door: string | undefined): Checkpoint | undefined {
    const kind = door === undefined ? undefined : this.door(door).properties?.checkpoint;
    return kind === 'ticket' || kind === 'security' ? kind : undefined;
  }

  /** The doors of a partition or transport, whichever way they open. */
  doorsOf(id: string): Door[] {
    const { entrances, exits, venue } = this.graph;
    const space = this.space(id);
    return [...new Set([...entrances[space], ...exits[space]])].map((door) => venue.doors[door]);
  }

  centre(id: string): Point | undefined {
    return this.locator.centre(this.space(id));
  }
}
