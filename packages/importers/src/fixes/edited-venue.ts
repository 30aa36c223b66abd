import {
  containsPoint,
  nearestOnWalls,
  polygonArea,
  quote,
  straight,
  toLocal,
  type Door,
  type Partition,
  type Point,
  type Transport,
  type Venue,
} from '@tikrq/indoor-graph';
import { maxBy } from '../collections.js';
import { BoxIndex } from '../geometry/box-index.js';
import { fold } from '../text.js';
import { Work } from '../work.js';
import type { Position } from './fix.js';

/** Metres from a fix's position to its door: where the id is given too, and where it is not. */
const WITH_ID = 3;
const ALONE = 1;

/** Why a fix does not fit the venue, as the map now is. */
export class Misfit extends Error {}

export interface LevelPoint {
  level: string;
  point: Point;
}

export interface NearbyPartition {
  partition: Required<Pick<Partition, 'polygon'>> & Partition;
  /** 0 inside it. */
  gap: number;
  /** The nearest point of its outline. */
  wall: Point;
}

/** The id that the source gave, without the number that tells its pieces apart. */
export function sourceId(id: string): string {
  return id.replace(/#\d+$/, '');
}

/** A venue that is being corrected, and the ways in which a fix finds things in it. */
export class EditedVenue {
  doors: Door[];
  readonly transports: Transport[];
  private readonly work = new Work();
  private readonly original: Venue;
  private readonly byId: Map<string, Partition>;
  private readonly index: BoxIndex<NearbyPartition['partition']>;

  constructor(venue: Venue) {
    this.original = venue;
    this.doors = venue.doors.map((door) => ({ ...door }));
    this.transports = (venue.transports ?? []).map((transport) => ({ ...transport }));
    this.byId = new Map(venue.partitions.map((partition) => [partition.id, partition]));
    const drawn = venue.partitions.filter(
      (one): one is NearbyPartition['partition'] => !!one.polygon?.length,
    );
    this.index = new BoxIndex(this.work, drawn, ({ polygon }) => polygon[0]);
  }

  get venue(): Venue {
    const { original, doors, transports } = this;
    return { ...original, doors, ...(transports.length > 0 && { transports }) };
  }

  partition(id: string): Partition | undefined {
    return this.byId.get(id);
  }

  transport(id: string): Transport | undefined {
    return this.transports.find((transport) => transport.id === id);
  }

  ordinal(level: string): number {
    return this.original.levels.find(({ id }) => id === level)?.ordinal ?? 0;
  }

  freeId(wanted: string): string {
    const taken = new Set([...this.doors, ...this.transports].map(({ id }) => id));
    let id = wanted;
    for (let count = 2; taken.has(id) || this.byId.has(id); count++) id = `${wanted}#${count}`;
    return id;
  }

  locate({ level: given, x = 0, y = 0, lon, lat = 0 }: Position): LevelPoint {
    const { levels, origin } = this.original;
    const level =
      levels.find(({ id }) => id === given) ??
      levels.find(({ id, name }) => [id, name].map(fold).includes(fold(given)));
    if (!level) throw new Misfit(`There is no level ${quote(given)}.`);
    if (lon === undefined) return { level: level.id, point: [x, y] };
    if (!origin) throw new Misfit('The venue has no origin, so give x and y in metres.');
    return { level: level.id, point: toLocal(origin, [lon, lat]) };
  }

  /** The partitions within `reach`, nearest first, and of those that hold the point the smallest. */
  around({ level, point }: LevelPoint, reach: number): NearbyPartition[] {
    return this.index
      .near([point], reach)
      .filter((partition) => partition.level === level)
      .map((partition) => {
        const wall = nearestOnWalls(partition.polygon, point);
        return { partition, wall, gap: containsPoint(partition.polygon, point) ? 0 : straight(point, wall) };
      })
      .filter(({ gap }) => gap <= reach)
      .sort((a, b) => a.gap - b.gap || polygonArea(a.partition.polygon) - polygonArea(b.partition.polygon));
  }

  /** The nearest of these doors, within `reach`. */
  nearest(doors: Door[], { level, point }: LevelPoint, reach: number): Door | undefined {
    const gap = ({ x, y }: Door): number => straight([x, y], point);
    return maxBy(
      doors.filter((door) => door.level === level && gap(door) <= reach),
      (door) => -gap(door),
    );
  }

  /** An id alone means all the doors that were made of one feature. A position picks one. */
  findDoors(id: string | undefined, at: Position | undefined): Door[] {
    const wanted = id === undefined ? undefined : at ? sourceId(id) : id;
    const named = this.doors.filter(
      (door) => wanted === undefined || [door.id, sourceId(door.id)].includes(wanted),
    );
    if (id !== undefined && !named.length) throw new Misfit(`There is no door ${quote(id)}.`);
    if (!at) return named;
    const reach = id === undefined ? ALONE : WITH_ID;
    // Of doors in one place, the one with the very id comes first.
    const door = this.nearest([...named.filter((one) => one.id === id), ...named], this.locate(at), reach);
    if (door) return [door];
    throw new Misfit(
      `No door ${id === undefined ? '' : `${quote(id)} `}is within ${reach} m of its position.`,
    );
  }

  doorsOf(id: string): Door[] {
    return this.doors.filter(({ connects }) => connects.includes(id));
  }

  findTransport(id: string | undefined, at: Position | undefined): Transport {
    const named = this.transports.filter(
      (one) => id === undefined || one.id === id || (at && sourceId(one.id) === sourceId(id)),
    );
    if (id !== undefined && !named.length) throw new Misfit(`There is no transport ${quote(id)}.`);
    if (!at) return named[0];
    const ids = new Set(named.map((one) => one.id));
    const doors = this.doors.filter(({ connects }) => connects.some((side) => ids.has(side)));
    const reach = id === undefined ? WITH_ID : 5 * WITH_ID;
    const door = this.nearest(doors, this.locate(at), reach);
    const found = named.find((one) => door?.connects.includes(one.id));
    if (found) return found;
    throw new Misfit(
      `No transport ${id === undefined ? '' : `${quote(id)} `}has a door within ${reach} m of its position.`,
    );
  }
}
