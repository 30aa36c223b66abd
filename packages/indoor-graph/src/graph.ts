import { createFloor, sightGraph, type Floor } from './floor.js';
import type { Point } from './geometry.js';
import type { Door, Level, Partition, Transport, Venue } from './schema.js';
import type { SightGraph } from './sight.js';

/**
 * A checked venue with everything numbered. A *space* is a partition or a transport: partitions come first, in the
 * venue's order, and transports follow. Doors are numbered in the venue's order.
 */
export class IndoorGraph {
  readonly venue: Venue;
  readonly spaces: readonly (Partition | Transport)[];
  readonly spaceIndex: ReadonlyMap<string, number>;
  readonly doorIndex: ReadonlyMap<string, number>;
  readonly levels: ReadonlyMap<string, Level>;
  readonly doorPoints: readonly Point[];
  /** P2D⊐: the doors by which each space can be entered. */
  readonly entrances: readonly (readonly number[])[];
  /** P2D⊏: the doors by which each space can be left. */
  readonly exits: readonly (readonly number[])[];
  /** D2P⊐: the spaces that each door leads into. */
  readonly leadsInto: readonly (readonly number[])[];
  private readonly floors: (Floor | undefined)[];

  /** Takes a venue from `parseVenue` or `readVenue`. */
  constructor(venue: Venue) {
    this.venue = venue;
    this.spaces = [...venue.partitions, ...(venue.transports ?? [])];
    this.spaceIndex = indexById(this.spaces);
    this.doorIndex = indexById(venue.doors);
    this.levels = new Map(venue.levels.map((level) => [level.id, level]));
    this.doorPoints = venue.doors.map((door) => [door.x, door.y]);
    this.floors = venue.partitions.map(() => undefined);
    const entrances = this.spaces.map((): number[] => []);
    const exits = this.spaces.map((): number[] => []);
    this.leadsInto = venue.doors.map((door: Door, d) => {
      const a = this.spaceIndex.get(door.connects[0]) as number;
      const b = this.spaceIndex.get(door.connects[1]) as number;
      exits[a].push(d);
      entrances[b].push(d);
      if (door.oneWay) return [b];
      exits[b].push(d);
      entrances[a].push(d);
      return [a, b];
    });
    this.entrances = entrances;
    this.exits = exits;
  }

  /** The transport with this space number; undefined for a partition. */
  transport(space: number): Transport | undefined {
    return space < this.floors.length ? undefined : (this.spaces[space] as Transport);
  }

  floor(partition: number): Floor {
    return (this.floors[partition] ??= createFloor(this.venue.partitions[partition].polygon));
  }

  /** The walks between these doors of a partition, as a graph whose points are the doors in the order given. */
  sightGraph(partition: number, doors: readonly number[]): SightGraph {
    return sightGraph(
      this.floor(partition),
      doors.map((door) => this.doorPoints[door]),
    );
  }
}

function indexById(items: readonly { id: string }[]): Map<string, number> {
  const index = new Map<string, number>();
  items.forEach(({ id }, i) => index.set(id, i));
  return index;
}
