import type { Point } from '@tikrq/indoor-graph';
import { append, DisjointSets, unique } from '../../collections.js';
import type { ImportContext } from '../../context.js';
import type { Work } from '../../work.js';
import { isNever, reversed, stricter, undirected, type Restriction } from '../model/restriction.js';
import type { Poi } from '../model/types.js';
import {
  isPartition,
  partsOf,
  type DraftDoor,
  type DraftPartition,
  type DraftTransport,
  type Piece,
  type Space,
} from './spaces.js';

const LONGEST_ID = 200;

/** The venue in the making. */
export class VenueDraft {
  readonly context: ImportContext;
  readonly work: Work;
  readonly partitions = new Set<DraftPartition>();
  readonly transports = new Set<DraftTransport>();
  readonly doors = new Set<DraftDoor>();
  /** Mapped doors that nobody may use. Nothing is inferred in their place. */
  readonly locked: { at: Point; sides: Space[]; isBackDoor?: boolean }[] = [];
  /** Mapped doors for vehicles, which are opened only if nothing else joins their sides. */
  readonly lastResorts: DraftDoor[] = [];
  /** Places that will become points: mapped ones, named entrances, and rooms that others cover. */
  readonly pois: Poi[] = [];
  /** What the map puts past security. */
  readonly secure = new Set<Space>();
  /** The shafts that transports have replaced, each with its two-way transport if it has one. */
  readonly formerShafts = new Map<Piece, DraftTransport | undefined>();
  private readonly bySpace = new Map<Space, DraftDoor[]>();
  private readonly uses = new Map<string, number>();

  constructor(context: ImportContext) {
    this.context = context;
    this.work = context.work;
  }

  /** The source's id if it is free, else with `#2`, `#3` and so on. */
  claimId(source: string): string {
    const base = source.slice(0, LONGEST_ID);
    let [id, count] = [base, this.uses.get(base) ?? 1];
    while (this.uses.has(id)) id = `${base}#${++count}`;
    this.uses.set(id, 1).set(base, count);
    return id;
  }

  addPartition<T extends DraftPartition>(partition: T): T {
    partition.id = this.claimId(partition.id);
    this.partitions.add(partition);
    return partition;
  }

  /** What a door into a piece leads to: the piece itself, or the transport that has replaced it. */
  spaceAt(piece: Piece): Space | undefined {
    return this.formerShafts.has(piece) ? this.formerShafts.get(piece) : piece;
  }

  /** Adds a door as its restriction leaves it: locked, one-way, two-way, or one each way with hours of its own. */
  addDoor(door: DraftDoor): void {
    const { at, from, to, oneWay, heading, restriction = {} } = door;
    const along = (door: DraftDoor, own: Restriction): DraftDoor[] =>
      own.closed || isNever(own.hours) || isNever(own.forward)
        ? []
        : [{ ...door, restriction: stricter(undirected(own), { hours: own.forward }) }];
    const isAlike = String(restriction.forward) === String(restriction.backward);
    const back: DraftDoor = {
      ...door,
      from: to,
      to: from,
      heading: heading && [-heading[0], -heading[1]],
      oneWay: true,
    };
    const doors =
      oneWay || isAlike
        ? along(door, restriction)
        : [...along({ ...door, oneWay: true }, restriction), ...along(back, reversed(restriction))];
    if (!doors.length) {
      this.locked.push({ at, sides: [from, to] });
      if (!door.inferred) this.context.features.leave(door.id, 'doors closed to the public');
    }
    for (const door of doors) {
      this.doors.add(door);
      for (const side of unique([door.from, door.to])) append(this.bySpace, side, door);
    }
  }

  /** Makes a door stricter. */
  restrict(door: DraftDoor, restriction: Restriction): void {
    this.doors.delete(door);
    this.addDoor({ ...door, restriction: stricter(door.restriction, restriction) });
  }

  doorsOf(space: Space): DraftDoor[] {
    return (this.bySpace.get(space) ?? []).filter((door) => this.doors.has(door));
  }

  doorsBetween(a: Space, b: Space): DraftDoor[] {
    return this.doorsOf(a).filter(({ from, to }) => (from === a ? to : from) === b);
  }

  remove(space: Space): void {
    for (const door of this.doorsOf(space)) {
      this.doors.delete(door);
      if (!door.inferred) this.context.features.leave(door.id, 'doors of spaces that were dropped');
    }
    if (isPartition(space)) this.partitions.delete(space);
    else this.transports.delete(space);
  }

  /** Removes a space for good, and gives the account its `reason` for it. */
  discard(space: Space, reason: string): void {
    this.remove(space);
    for (const { id } of partsOf(space)) this.context.features.leave(id, reason);
  }

  /** The spaces that doors connect, whichever way they open, and if asked whether or not they do. */
  components(evenLocked = false): DisjointSets<Space> {
    const groups = new DisjointSets<Space>();
    for (const { from, to } of this.doors) groups.join(from, to);
    for (const { sides } of evenLocked ? this.locked : []) groups.join(sides[0], sides[1]);
    return groups;
  }
}
